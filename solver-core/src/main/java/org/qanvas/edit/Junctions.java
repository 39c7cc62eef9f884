package org.qanvas.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.qanvas.model.Chain;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.util.Maps;

/** What an edit must know of routers, forks and joins. A chain alone can't tell them from other stations. */
public final class Junctions {
    private static final Quantity NO_TIME = Quantity.of(0);
    private static final Quantity ONE_TASK = Quantity.of(1);

    private Junctions() {}

    /** Whether the numbers on a station's links count tasks, and are no probabilities. */
    public static boolean isFork(Model model, String station) {
        return is(model, station, Junction.FORK);
    }

    static boolean is(Model model, String station, Junction junction) {
        return model.station(station)
                .filter(own -> own.details().junction() == junction)
                .isPresent();
    }

    static List<String> named(Model model, Junction junction) {
        return model.stations().stream()
                .filter(station -> station.details().junction() == junction)
                .map(Station::name)
                .toList();
    }

    /**
     * The model after a change to one chain, such as any of {@link Links}. A junction gets no time in place of a placeholder, and
     * a fork's new link one task in place of an even share. The model must have the stations already.
     */
    public static Model edit(Model model, Chain chain, UnaryOperator<Chain> change) {
        return model.with(mended(model, chain, change.apply(chain)));
    }

    static Chain mended(Model model, Chain before, Chain after) {
        Chain result = after;
        for (Station station : model.stations()) {
            String name = station.name();
            if (station.isJunction() && after.details().placeholders().contains(name)) {
                result = withoutTime(result, name);
            }
            if (station.details().junction() == Junction.FORK) {
                result = withTasks(result, name, before.routing().row(name));
            }
        }
        return withoutIdleDispatch(result);
    }

    static Chain withoutTime(Chain chain, String junction) {
        return Placeholders.marked(chain.withService(Maps.with(chain.service(), junction, NO_TIME)), junction, false);
    }

    /** The chain in which a fork's even shares have the tasks that those links had, or else one. */
    private static Chain withTasks(Chain chain, String fork, Map<String, Quantity> earlier) {
        Map<String, Quantity> row = new LinkedHashMap<>(chain.routing().row(fork));
        row.replaceAll((to, tasks) -> chain.routing().shared().contains(new Routing.Link(fork, to))
                ? earlier.getOrDefault(to, ONE_TASK)
                : tasks);
        return withTypedRow(chain, fork, row);
    }

    /** The chain with other links from a station, none of which is an even share. */
    static Chain withTypedRow(Chain chain, String from, Map<String, Quantity> row) {
        Routing routing = chain.routing().withRow(from, row);
        return chain.withRouting(new Routing(
                routing.rows(),
                routing.entry(),
                routing.shared().stream()
                        .filter(link -> !link.from().equals(from))
                        .toList()));
    }

    /** The chain without a rule for choosing a link at any station that has none. */
    static Chain withoutIdleDispatch(Chain chain) {
        return chain.withDetails(chain.details()
                .withDispatch(Maps.keeping(
                        chain.details().dispatch(),
                        station -> !chain.routing().row(station).isEmpty())));
    }

    /** The number of tasks of a job that reach a join; 1 while no fork leads to it. */
    static Quantity tasksAt(Model model, String join) {
        return model.chains().stream()
                .flatMap(chain -> leadingTo(model, chain, join).entrySet().stream()
                        .filter(Map.Entry::getValue)
                        .map(fork -> chain.routing().row(fork.getKey()).values().stream()
                                .reduce(Quantity.of(0), Quantities::plus)))
                .findFirst()
                .orElse(ONE_TASK);
    }

    /** The stations from a join's forks up to the join, each with whether it is one of those forks. */
    static Map<String, Boolean> leadingTo(Model model, Chain chain, String join) {
        List<String> forks = named(model, Junction.FORK);
        List<String> joins = named(model, Junction.JOIN);
        Map<String, Boolean> found = new LinkedHashMap<>();
        // The walk goes against the links, and keeps for each station how many forks must still be passed.
        Deque<Map.Entry<String, Integer>> toVisit = new ArrayDeque<>(List.of(Map.entry(join, 1)));
        while (!toVisit.isEmpty()) {
            Map.Entry<String, Integer> next = toVisit.remove();
            chain.routing().rows().forEach((from, row) -> {
                int depth = next.getValue() + (joins.contains(from) ? 1 : 0) - (forks.contains(from) ? 1 : 0);
                if (row.containsKey(next.getKey()) && found.putIfAbsent(from, depth == 0) == null && depth > 0) {
                    toVisit.add(Map.entry(from, depth));
                }
            });
        }
        return found;
    }
}
