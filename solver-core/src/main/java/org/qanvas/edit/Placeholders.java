package org.qanvas.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/** Service times that the editor made up so that a new drawing solves at once. They must never pass for data. */
public final class Placeholders {
    /** The sentence names this many stations, and counts the rest. */
    private static final int MOST_NAMED = 4;

    private Placeholders() {}

    /** The stations where a chain has one, in the order of its service times. */
    public static List<String> of(Chain chain) {
        return chain.service().keySet().stream()
                .filter(chain.details().placeholders()::contains)
                .toList();
    }

    public static int count(Model model) {
        return model.chains().stream().mapToInt(chain -> of(chain).size()).sum();
    }

    /** What results must say beside them, if the model has placeholders. */
    public static Optional<String> sentence(Model model) {
        List<String> stations = model.chains().stream()
                .flatMap(chain -> of(chain).stream())
                .distinct()
                .toList();
        if (stations.isEmpty()) {
            return Optional.empty();
        }
        String named = stations.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (stations.size() > MOST_NAMED ? " and " + (stations.size() - MOST_NAMED) + " more" : "");
        return Optional.of("The results rest on " + Numbers.count(count(model), "placeholder time") + " at " + named
                + ". Type the real " + (count(model) == 1 ? "one." : "ones."));
    }

    /** The chain with a made-up service time at a station. */
    static Chain put(Chain chain, String station, Quantity time) {
        return marked(chain.withService(Maps.with(chain.service(), station, time)), station, true);
    }

    /** The chain with its service time at a station marked as made up, or as typed. */
    static Chain marked(Chain chain, String station, boolean placeholder) {
        Set<String> stations = new HashSet<>(chain.details().placeholders());
        if (placeholder) {
            stations.add(station);
        } else {
            stations.remove(station);
        }
        return chain.withDetails(chain.details().withPlaceholders(stations));
    }
}
