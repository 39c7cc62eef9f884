package org.qanvas.app.drawing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.app.report.ServiceOrder;
import org.qanvas.model.Chain;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.model.WhenFull;

/** Finds the {@link Traits} of a model's stations. The model may be unfinished or wrong. */
final class ModelTraits {
    /** More chains than this that differ at a station are summed up in a word. */
    private static final int MOST_CHAINS_NAMED = 3;

    private final Model model;
    private final JunctionRoutes junctions;
    private final boolean hasOneQueue;
    /** The stations about which some chain says more than its time. Only these need a look at the chains. */
    private final Set<String> mentioned = new HashSet<>();

    ModelTraits(Model model) {
        this.model = model;
        junctions = new JunctionRoutes(model);
        hasOneQueue = model.stations().stream()
                        .filter(station -> ServiceOrder.of(station) != ServiceOrder.NONE)
                        .count()
                == 1;
        for (Chain chain : model.chains()) {
            mentioned.addAll(chain.details().shapes().keySet());
            mentioned.addAll(chain.details().patience().keySet());
            mentioned.addAll(chain.details().becomes().keySet());
        }
    }

    Traits of(Station station) {
        List<String> phrases = Stream.of(priority(station), balance(station), ofChains(station))
                .flatMap(own -> own)
                .toList();
        Quantity capacity = station.details().capacity();
        boolean drops = capacity != null && drops(station);
        String limit = capacity == null
                ? ""
                : "K = " + Notation.count(model, capacity) + Notation.SEPARATOR + fate(station, drops);
        ServiceOrder order = ServiceOrder.of(station);
        // Sharing is the default, and is named only where other traits make the order matter, or where a reader would
        // take a lone queue for the textbook's.
        boolean plain = order == ServiceOrder.SHARING && capacity == null && phrases.isEmpty() && !hasOneQueue;
        return new Traits(
                plain ? ServiceOrder.NONE : order,
                limit,
                drops,
                rule(station),
                station.details().junction() == Junction.ROUTER,
                phrases);
    }

    private List<Chain> visitors(Station station) {
        return model.chains().stream()
                .filter(chain -> chain.service().containsKey(station.name()))
                .toList();
    }

    /** A closed job is never lost, and one from outside has no server to keep. */
    private boolean drops(Station station) {
        List<Chain> visitors = visitors(station);
        return station.details().whenFull() == WhenFull.DROP
                ? visitors.isEmpty() || visitors.stream().anyMatch(Chain::isOpen)
                : visitors.stream()
                        .anyMatch(chain ->
                                chain.isOpen() && junctions.firstStops(chain).contains(station.name()));
    }

    private String fate(Station station, boolean drops) {
        boolean blocks = station.details().whenFull() == WhenFull.BLOCK
                || !visitors(station).stream().allMatch(Chain::isOpen);
        return blocks && drops ? "blocks, drops" : drops ? "drops" : "blocks";
    }

    private String rule(Station station) {
        Junction junction = station.details().junction();
        if (junction == null) {
            return "";
        }
        if (junction == Junction.ROUTER) {
            List<String> rules = visitors(station).stream()
                    .map(chain -> Notation.rule(chain.details().dispatch().get(station.name())))
                    .distinct()
                    .toList();
            return rules.size() > 1 ? "by chain" : rules.stream().findFirst().orElse(Notation.rule(null));
        }
        Optional<String> tasks = junctions.tasksAt(station);
        if (junction == Junction.FORK) {
            return tasks.map(count -> count + (count.equals("1") ? " task" : " tasks"))
                    .orElse("tasks");
        }
        Quantity needed = station.details().needed();
        return needed == null
                ? tasks.map(count -> "all " + count).orElse("all")
                : tasks.map(count -> Notation.count(model, needed) + " of " + count)
                        .orElse("first " + Notation.count(model, needed));
    }

    private Stream<String> priority(Station station) {
        PriorityRule rule = station.details().priority();
        return rule == null
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(rule == PriorityRule.PREEMPTIVE ? "preemptive priority" : "priority"),
                        ranking(visitors(station)).stream());
    }

    /** Such as "gold > silver", if the chains are few and their priorities are numbers that differ. */
    private Optional<String> ranking(List<Chain> chains) {
        ToDoubleFunction<Chain> rank = chain -> Notation.resolved(
                        model, Objects.requireNonNullElse(chain.details().priority(), Quantity.of(0)))
                .number()
                .orElse(Double.NaN);
        long ranks = chains.stream()
                .mapToDouble(rank)
                .filter(Double::isFinite)
                .distinct()
                .count();
        return ranks < 2 || ranks < chains.size() || ranks > MOST_CHAINS_NAMED
                ? Optional.empty()
                : Optional.of(chains.stream()
                        .sorted(Comparator.comparingDouble(rank).reversed())
                        .map(Chain::name)
                        .collect(Collectors.joining(" > ")));
    }

    private static Stream<String> balance(Station station) {
        Dispatch balance = station.details().balance();
        return balance == null || !CardSizes.isStacked(station)
                ? Stream.empty()
                : Stream.of("by " + Notation.rule(balance));
    }

    private Stream<String> ofChains(Station station) {
        String name = station.name();
        if (!mentioned.contains(name)) {
            return Stream.empty();
        }
        List<Chain> visitors = visitors(station);
        return Stream.of(
                        byChain(
                                visitors,
                                "shapes by chain",
                                chain -> Notation.shape(
                                        model, chain.details().shapes().getOrDefault(name, TimeShape.EXPONENTIAL))),
                        byChain(visitors, "patience by chain", chain -> patience(chain, name)),
                        byChain(
                                visitors,
                                "jobs change chain",
                                chain -> RouteArrow.showsChange(chain, name)
                                        ? ""
                                        : String.join(", ", Notation.changes(chain, name))))
                .flatMap(own -> own);
    }

    private String patience(Chain chain, String station) {
        Quantity patience = chain.details().patience().get(station);
        return patience == null
                ? ""
                : ("patience " + Notation.number(model, patience) + " " + model.timeUnit()).strip();
    }

    /** One phrase if all chains agree, else one for each that has any, with its name. */
    private static Stream<String> byChain(List<Chain> chains, String summary, Function<Chain, String> phrase) {
        List<Chain> having =
                chains.stream().filter(chain -> !phrase.apply(chain).isEmpty()).toList();
        if (chains.stream().map(phrase).distinct().count() == 1) {
            return having.stream().limit(1).map(phrase);
        }
        return having.size() > MOST_CHAINS_NAMED
                ? Stream.of(summary)
                : having.stream().map(chain -> chain.name() + ": " + phrase.apply(chain));
    }
}
