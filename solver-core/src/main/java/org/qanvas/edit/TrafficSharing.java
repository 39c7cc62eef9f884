package org.qanvas.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.network.Network;
import org.qanvas.util.Maps;

/**
 * Sends the jobs of one chain after another to the copies of stations too, and keeps what each chain's throughput and
 * response time mean. Those depend on the reference station, which therefore must not come to see only half the jobs.
 */
final class TrafficSharing {
    private static final String COUNTER_NAME = "Dispatch";

    /** Past this many, the sets of stations that share their work are not named one by one. */
    private static final int MOST_NAMED_POOLS = 3;

    /** The name of each copied station's copy. */
    private final Map<String, String> copies;

    /** For each copied reference station, the station that was added in front of it. */
    private final Map<String, String> counters = new HashMap<>();

    private final Set<List<String>> pools = new LinkedHashSet<>();

    /** Each sentence without its subject, and the chains that it is true of. */
    private final Map<String, List<String>> chainsBySentence = new LinkedHashMap<>();

    private Model model;

    /** Starts from a model that has the copies, which no chain visits yet. */
    TrafficSharing(Model model, Map<String, String> copies) {
        this.model = model;
        this.copies = copies;
    }

    Model model() {
        return model;
    }

    void share(Chain original) {
        Map<String, String> visited = new LinkedHashMap<>(copies);
        visited.keySet().retainAll(original.service().keySet());
        Optional<String> reference = Network.reference(model, original).filter(visited::containsKey);
        // Time at a second delay would count as response time, and a delay has no queue to shorten.
        reference
                .filter(this::isDelay)
                .ifPresent(delay -> tell(
                        original,
                        "don't visit " + visited.remove(delay) + ", since " + delay + " is their reference station."));
        leaveOutJoinsWithoutTheirFork(original, visited);
        if (visited.isEmpty()) {
            return;
        }
        tellOfMoreTasks(original, visited);
        Chain chain = withImpliedRoute(original);
        if (reference.filter(visited::containsKey).isPresent()
                && !chain.isOpen()
                && !chain.routing().isEmpty()) {
            chain = countedElsewhere(chain, reference.orElseThrow());
        }
        SharedRoute route = new SharedRoute(model, chain, visited);
        model = model.with(route.chain());
        pools.addAll(route.pools());
    }

    /** All tasks of a fork must end at one join, so a join's copy is of use only with a copy of everything from the fork on. */
    private void leaveOutJoinsWithoutTheirFork(Chain chain, Map<String, String> visited) {
        for (String join : Junctions.named(model, Junction.JOIN)) {
            if (visited.containsKey(join)
                    && !copies.keySet()
                            .containsAll(Junctions.leadingTo(model, chain, join).keySet())) {
                tell(chain, "don't visit " + visited.remove(join) + ", since all of a fork's tasks end at one join.");
            }
        }
    }

    private void tellOfMoreTasks(Chain chain, Map<String, String> visited) {
        for (String fork : Junctions.named(model, Junction.FORK)) {
            List<String> branches = chain.routing().row(fork).keySet().stream()
                    .filter(visited::containsKey)
                    .map(visited::get)
                    .toList();
            if (!visited.containsKey(fork) && !branches.isEmpty()) {
                tell(chain, "now have more tasks, which " + fork + " sends to " + SideEffects.listed(branches) + ".");
            }
        }
    }

    /** Two stations imply a route, which the failure frequency needs, and three don't. */
    private Chain withImpliedRoute(Chain chain) {
        List<String> stations = List.copyOf(chain.service().keySet());
        boolean isLoop = !chain.isOpen()
                && chain.routing().isEmpty()
                && stations.size() == 2
                && chain.visits().values().stream().allMatch(visits -> Quantities.is(visits, 1));
        if (!isLoop || Groups.upCondition(model).isEmpty()) {
            return chain;
        }
        Chain there = Links.add(chain, new Routing.Link(stations.get(0), stations.get(1)));
        return Links.add(there, new Routing.Link(stations.get(1), stations.get(0)));
    }

    /** The chain with a reference station that has no copy, and that every job passes as often as the old one. */
    private Chain countedElsewhere(Chain chain, String reference) {
        Optional<String> neighbour = chain.service().keySet().stream()
                .filter(other -> !copies.containsKey(other) && !isDelay(other))
                .filter(other -> isOnlyWay(chain, reference, other) || isOnlyWay(chain, other, reference))
                .findFirst();
        if (neighbour.isPresent()) {
            tell(chain, "now have " + neighbour.get() + " as their reference station, which all of them still pass.");
            return chain.withReference(neighbour.get());
        }
        String counter = counters.computeIfAbsent(reference, this::addCounter);
        tell(
                chain,
                "now pass " + counter
                        + ", a new reference station that takes no time, so that throughput counts all of them.");
        return throughCounter(chain, reference, counter);
    }

    /** Whether one link is the only way out of a station and the only way into another. */
    private static boolean isOnlyWay(Chain chain, String from, String to) {
        return Links.of(chain).stream()
                .filter(link -> link.from().equals(from) || link.to().equals(to))
                .toList()
                .equals(List.of(new Routing.Link(from, to)));
    }

    private String addCounter(String reference) {
        String name = Renames.free(model, Element.Type.STATION, COUNTER_NAME);
        model = model.with(Station.delay(name)
                .withPosition(model.station(reference).orElseThrow().position()));
        return name;
    }

    /** The chain with every link into its reference station led to the counter, and from there on to that station. */
    private static Chain throughCounter(Chain chain, String reference, String counter) {
        UnaryOperator<String> diverted = to -> to.equals(reference) ? counter : to;
        Routing old = chain.routing();
        Routing routing = new Routing(
                Maps.transform(old.rows(), from -> from, row -> Maps.transform(row, diverted, p -> p)),
                old.entry(),
                old.shared().stream()
                        .map(link -> new Routing.Link(link.from(), diverted.apply(link.to())))
                        .toList());
        Chain passing = chain.withService(counter, 0).withRouting(routing).withReference(counter);
        return Links.add(passing, new Routing.Link(counter, reference));
    }

    private boolean isDelay(String station) {
        return model.station(station)
                .filter(own -> own.kind() == Station.Kind.DELAY)
                .isPresent();
    }

    private void tell(Chain chain, String sentence) {
        chainsBySentence.computeIfAbsent(sentence, key -> new ArrayList<>()).add(chain.name());
    }

    /** Which stations share their work, and what became of the reference stations. */
    Stream<String> sentences() {
        List<List<String>> widest = pools.stream()
                .filter(pool ->
                        pools.stream().noneMatch(other -> other.size() > pool.size() && other.containsAll(pool)))
                .toList();
        Stream<String> sharing = widest.size() > MOST_NAMED_POOLS
                ? Stream.of(
                        "Each copy shares the work evenly with its original, and with stations numbered like it that had the same share.")
                : widest.stream().map(pool -> SideEffects.listed(pool) + " share their work evenly.");
        return Stream.concat(
                sharing,
                chainsBySentence.entrySet().stream()
                        .map(e -> "Jobs of " + SideEffects.listed(e.getValue()) + " " + e.getKey()));
    }
}
