package org.qanvas.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Chain;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.network.Network;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/** Says what an edit did to the routes and reference stations, which decide what every result means, and what else the model lost by it. */
public final class SideEffects {
    /** A list names this many things before its last part, which counts the rest if there are several. */
    private static final int MOST_NAMED = 4;

    private static final int PERCENT_DIGITS = 3;

    private final Model before;
    private final Model after;

    /** Each sentence without its subject, and the chains that it is true of. */
    private final Map<String, List<String>> chainsBySentence = new LinkedHashMap<>();

    private SideEffects(Model before, Model after) {
        this.before = before;
        this.after = after;
    }

    /** A sentence for each side effect; none for an edit that only renames, or only adds the next step of a route. */
    public static List<String> of(Model before, Model after) {
        SideEffects effects = new SideEffects(before, after);
        if (effects.isRenaming()) {
            return List.of();
        }
        // A moved reference comes first, since the drawing doesn't show it.
        effects.forEachKeptChain(effects::compareReference);
        effects.forEachKeptChain(effects::compareRoute);
        effects.forEachKeptChain(effects::compareChangesOfChain);
        return Stream.concat(
                        effects.chainsBySentence.entrySet().stream()
                                .map(e -> "Jobs of " + listed(e.getValue()) + " " + e.getKey()),
                        new LostDetails(before, after).sentences())
                .toList();
    }

    /** Hands over the old and the new form of each chain that both models have. */
    private void forEachKeptChain(BiConsumer<Chain, Chain> comparison) {
        for (Chain chain : after.chains()) {
            before.chain(chain.name()).ifPresent(old -> comparison.accept(old, chain));
        }
    }

    private boolean isRenaming() {
        return before.stations().size() == after.stations().size()
                && !Renames.names(before, Element.Type.STATION).equals(Renames.names(after, Element.Type.STATION));
    }

    private void compareRoute(Chain old, Chain chain) {
        if (old.routing().isEmpty()
                && !chain.routing().isEmpty()
                && (old.service().size() > 2 || !old.visits().isEmpty())) {
            add(chain, "now follow links, in place of the visits that they had.");
        } else if (!old.routing().isEmpty()
                && chain.routing().isEmpty()
                && chain.service().size() > 1) {
            add(chain, "have no links left, and now visit each of their stations once.");
        } else if (!old.routing().isEmpty() && !old.routing().equals(chain.routing())) {
            Stream.concat(
                            Stream.of(Routing.OUTSIDE),
                            chain.service().keySet().stream().filter(old.service()::containsKey))
                    .forEach(from -> compareRow(old, chain, from));
        }
    }

    /** A change of chain that the user took away from a station which could keep it is the edit itself. */
    private void compareChangesOfChain(Chain old, Chain chain) {
        boolean lostAChain = after.chains().size() < before.chains().size();
        old.details().becomes().forEach((station, row) -> {
            boolean lostItsPlace = !chain.service().containsKey(station) || Junctions.isFork(after, station);
            List<String> lost = row.keySet().stream()
                    .filter(other -> !chain.details()
                            .becomes()
                            .getOrDefault(station, Map.of())
                            .containsKey(other))
                    .filter(other ->
                            lostItsPlace || (lostAChain && after.chain(other).isEmpty()))
                    .toList();
            if (!lost.isEmpty()) {
                add(chain, "no longer change to " + listed(lost) + " at " + station + ".");
            }
        });
    }

    private void compareReference(Chain old, Chain chain) {
        Optional<String> was = Network.reference(before, old);
        Optional<String> is = Network.reference(after, chain);
        boolean chosen = chain.reference() != null && !chain.reference().equals(old.reference());
        if (was.isPresent() && !was.equals(is) && !chosen && !chain.service().isEmpty()) {
            add(
                    chain,
                    is.map(station -> "now have " + station + " as their reference station, in place of " + was.get()
                                    + ".")
                            .orElse("have no reference station any more."));
        }
    }

    /**
     * Reports where a station's jobs go, if more than one of its probabilities changed. A single change is the edit
     * itself, and no side effect.
     */
    private void compareRow(Chain old, Chain chain, String from) {
        Map<String, Quantity> was = destinations(old, from);
        Map<String, Quantity> is = destinations(chain, from);
        long changed = Stream.concat(was.keySet().stream(), is.keySet().stream())
                .distinct()
                .filter(to -> !Objects.equals(was.get(to), is.get(to)))
                .count();
        boolean nextStep = old.routing().row(from).isEmpty()
                && is.size() == 1
                && !old.service().keySet().containsAll(is.keySet());
        if (changed > 1 && !was.isEmpty() && !nextStep) {
            add(
                    chain,
                    Junctions.isFork(after, from) && !chain.routing().row(from).isEmpty()
                            ? whereTasksGo(from, chain.routing().row(from))
                            : whereJobsGo(from, is, chain.details().dispatch().get(from)));
        }
    }

    private static String whereTasksGo(String fork, Map<String, Quantity> row) {
        List<String> branches = row.entrySet().stream()
                .map(e -> e.getKey() + (Quantities.is(e.getValue(), 1) ? "" : " (" + e.getValue() + " tasks)"))
                .toList();
        return "now send tasks from " + fork + " to " + listed(branches) + ".";
    }

    /** Under a rule that chooses among the links, only the way out has a probability that counts. */
    private static String whereJobsGo(String from, Map<String, Quantity> destinations, @Nullable Dispatch rule) {
        boolean entering = from.equals(Routing.OUTSIDE);
        if (destinations.isEmpty()) {
            return entering ? "have no entry any more." : "have no link out of " + from + " any more.";
        }
        List<String> places = destinations.entrySet().stream()
                .map(e -> (e.getKey().equals(Routing.OUTSIDE) ? "the exit" : e.getKey())
                        + (destinations.size() == 1
                                        || (rule != null && !e.getKey().equals(Routing.OUTSIDE))
                                ? ""
                                : " (" + percent(e.getValue()) + ")"))
                .toList();
        return (entering ? "now enter at " : "now go from " + from + " to ")
                + listed(places)
                + (rule == null ? "." : ", by " + rule + ".");
    }

    private static Map<String, Quantity> destinations(Chain chain, String from) {
        Map<String, Quantity> row = chain.routing().row(from);
        return Links.hasExit(chain, from) ? Maps.with(row, Routing.OUTSIDE, Quantities.rest(row.values())) : row;
    }

    private static String percent(Quantity probability) {
        return probability.number().isPresent()
                ? Numbers.rounded(100 * probability.number().getAsDouble(), PERCENT_DIGITS) + " %"
                : probability.text();
    }

    private void add(Chain chain, String sentence) {
        chainsBySentence.computeIfAbsent(sentence, key -> new ArrayList<>()).add(chain.name());
    }

    /** One or more names as prose: "A, B and C", or "A, B, C, D and 2 more". */
    static String listed(List<String> names) {
        int named = Math.min(MOST_NAMED, names.size() - 1);
        String last = named < names.size() - 1 ? (names.size() - named) + " more" : names.get(named);
        return named == 0 ? last : String.join(", ", names.subList(0, named)) + " and " + last;
    }

    /** Some sentences as one text, without those that are empty. */
    static String joined(Stream<String> sentences) {
        return sentences.filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }
}
