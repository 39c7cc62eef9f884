package org.qanvas.app.playback;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.qanvas.model.Junction;
import org.qanvas.model.Role;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.RegionRules;
import org.qanvas.simulation.Happening;
import org.qanvas.simulation.JobSight;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Says what the jobs did in one event. */
record Narration(Frame frame) {
    private static final int MOST_SENTENCES = 3;

    /** Jobs that do the same share a sentence. */
    String text() {
        Map<String, Long> counts = frame.happenings().stream()
                .collect(Collectors.groupingBy(
                        happening -> subject(happening) + " " + deed(happening),
                        LinkedHashMap::new,
                        Collectors.counting()));
        String told = counts.entrySet().stream()
                .limit(MOST_SENTENCES)
                .map(entry -> entry.getKey() + (entry.getValue() > 1 ? " (" + entry.getValue() + " times)." : "."))
                .collect(Collectors.joining(" "));
        long untold = counts.values().stream()
                .skip(MOST_SENTENCES)
                .mapToLong(count -> count)
                .sum();
        return untold == 0 ? told : told + " And " + Numbers.count((double) untold, "more move") + ".";
    }

    private String subject(Happening happening) {
        Network network = frame.network();
        String noun = "A job";
        if (is(from(happening), Junction.FORK) || is(to(happening), Junction.JOIN)) {
            noun = "A task";
        } else if (happening.path().stream()
                .anyMatch(k ->
                        k != Move.OUTSIDE && network.model().stations().get(k).role() != null)) {
            noun = "A unit";
        }
        return network.chains().size() == 1
                ? noun
                : noun + " of "
                        + Spelling.excerpt(
                                network.chains().get(happening.chain()).name());
    }

    private String deed(Happening happening) {
        int from = from(happening);
        int to = to(happening);
        return switch (happening.kind()) {
            case MOVED -> move(happening) + outcome(happening);
            case BLOCKED ->
                happening.path().size() == 1
                        ? "is blocked, since " + name(to) + " is full"
                        : "is blocked at " + name(from) + ", since " + name(to) + " is full";
            case HELD_OUTSIDE -> "must wait outside " + regionOf(to) + ", which is full";
            case DROPPED -> "finds no room " + whereFull(to) + ", and is lost";
            case ABANDONED -> "gives up waiting at " + name(from);
        };
    }

    private String move(Happening happening) {
        int from = from(happening);
        int to = to(happening);
        if (to == Move.OUTSIDE) {
            return from == Move.OUTSIDE ? "passes through the network" : "leaves the network from " + name(from);
        }
        if (from == Move.OUTSIDE) {
            return "arrives at " + name(to);
        }
        if (happening.path().size() == 1) {
            return "is let in to " + name(to);
        }
        if (isGroup(from)) {
            return "fails and goes to " + name(to);
        }
        if (isGroup(to)) {
            return "is up again";
        }
        return from == to ? "comes back to " + name(to) : "goes from " + name(from) + " to " + name(to);
    }

    private String outcome(Happening happening) {
        int to = to(happening);
        boolean waits = to != Move.OUTSIDE
                && frame.stations().get(to).activityOf(happening.job()).equals(Optional.of(JobSight.Activity.WAITING));
        return waits && !isGroup(to) ? ", where it waits" : "";
    }

    /** A station in a region may be full itself, or only its region. A happening doesn't tell which. */
    private String whereFull(int station) {
        if (regionsOf(station).isEmpty()) {
            return "at " + name(station);
        }
        boolean hasOwnLimit = frame.network().rules().stations().get(station).isFinite();
        return hasOwnLimit ? "on its way to " + name(station) : "in " + regionOf(station);
    }

    private String regionOf(int station) {
        List<RegionRules> regions = regionsOf(station);
        return regions.size() == 1 ? Spelling.excerpt(regions.get(0).name()) : "a region of " + name(station);
    }

    private List<RegionRules> regionsOf(int station) {
        return frame.network().rules().regions().stream()
                .filter(region -> region.stations().contains(station))
                .toList();
    }

    private boolean isGroup(int station) {
        return frame.network().model().stations().get(station).role() instanceof Role.ComponentGroup;
    }

    private boolean is(int station, Junction junction) {
        return station != Move.OUTSIDE
                && junction.equals(
                        frame.network().rules().stations().get(station).junction());
    }

    private String name(int station) {
        return station == Move.OUTSIDE
                ? "the source"
                : Spelling.excerpt(frame.network().stationName(station));
    }

    private static int from(Happening happening) {
        return happening.path().get(0);
    }

    private static int to(Happening happening) {
        return happening.path().get(happening.path().size() - 1);
    }
}
