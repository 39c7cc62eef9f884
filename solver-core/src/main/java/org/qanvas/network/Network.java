package org.qanvas.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.TimeShape;

/**
 * A complete, valid model in numbers. Stations and chains have the model's order.
 *
 * @param rates by station, the rates of one of its copies
 * @param copies by station, how many identical ones share its visits evenly
 * @param systemUp the condition for an availability report, if the model has one
 * @param warnings what is legal but probably not meant
 * @param obstacles what takes its product form away; none if it has one
 */
public record Network(
        Model model,
        List<RateCurve> rates,
        List<Integer> copies,
        List<Workload> chains,
        Rules rules,
        List<Measure> measures,
        @Nullable Measure systemUp,
        List<Problem> warnings,
        List<Obstacle> obstacles) {

    /** Checks and evaluates a model, or throws a {@link ModelException} with a problem for each faulty element. */
    public static Network of(Model model) {
        return of(model, () -> {});
    }

    /** The same, with a checkpoint before each element at which the caller can cancel by throwing. */
    public static Network of(Model model, Runnable checkpoint) {
        return new NetworkEvaluator(model, checkpoint).evaluate();
    }

    /** The first delay that a chain visits, else its first queue, else a junction. It lies outside the branches of any fork. */
    public static Optional<String> defaultReference(Model model, Chain chain) {
        return referenceCandidates(model, chain).findFirst();
    }

    /** A chain's stations, the most fitting reference first. */
    static Stream<String> referenceCandidates(Model model, Chain chain) {
        Set<String> inBranches = Forks.stationsInside(model, chain);
        Map<String, Station> stations = new HashMap<>();
        model.stations().forEach(station -> stations.put(station.name(), station));
        Comparator<Station> fitness = Comparator.comparing((Station station) ->
                        inBranches.contains(station.name()) || station.details().junction() == Junction.JOIN)
                .thenComparing(Station::isJunction)
                .thenComparing(station -> station.kind() != Station.Kind.DELAY);
        return chain.service().keySet().stream()
                .sorted(Comparator.comparing(stations::get, Comparator.nullsLast(fitness)));
    }

    /** The station at which a chain's cycles are counted. An open chain has none unless it names one. */
    public static Optional<String> reference(Model model, Chain chain) {
        return Optional.ofNullable(chain.reference())
                .or(() -> chain.isOpen() ? Optional.empty() : defaultReference(model, chain));
    }

    /** The quantities that must be whole: numbers of jobs, servers, copies, units, places, tasks and phases, and priorities. */
    public static Stream<Quantity> counts(Model model) {
        List<String> forks = model.stations().stream()
                .filter(station -> station.details().junction() == Junction.FORK)
                .map(Station::name)
                .toList();
        return Stream.of(
                        model.chains().stream().flatMap(chain -> counts(chain, forks)),
                        model.stations().stream().flatMap(Network::counts),
                        model.details().regions().stream().map(CapacityRegion::capacity))
                .flatMap(counts -> counts);
    }

    private static Stream<Quantity> counts(Chain chain, List<String> forks) {
        ChainDetails details = chain.details();
        return Stream.of(
                        Stream.ofNullable(chain.population()),
                        Stream.ofNullable(details.priority()),
                        forks.stream().flatMap(fork -> chain.routing().row(fork).values().stream()),
                        Stream.concat(Stream.of(details.arrivals()), details.shapes().values().stream())
                                .flatMap(shape ->
                                        Stream.ofNullable(shape.numbers().get(TimeShape.PHASES))))
                .flatMap(counts -> counts);
    }

    private static Stream<Quantity> counts(Station station) {
        StationDetails details = station.details();
        return Stream.of(
                        station.role() instanceof Role.ComponentGroup group
                                ? Stream.of(group.active(), group.needed())
                                : Stream.ofNullable(station.servers()),
                        Stream.ofNullable(details.copies()),
                        Stream.ofNullable(details.capacity()),
                        Stream.ofNullable(details.needed()))
                .flatMap(counts -> counts);
    }

    public boolean hasProductForm() {
        return obstacles.isEmpty();
    }

    /**
     * This network, for work that holds only under product form.
     *
     * @throws ModelException with a problem for each obstacle
     */
    public Network requireProductForm() {
        if (!hasProductForm()) {
            throw Obstacle.rejection(obstacles);
        }
        return this;
    }

    public int stationCount() {
        return rates.size();
    }

    public int copies(int station) {
        return copies.get(station);
    }

    public boolean hasCopies() {
        return copies.stream().anyMatch(count -> count > 1);
    }

    public String stationName(int station) {
        return model.stations().get(station).name();
    }

    /** The position of a station, or -1. */
    public int stationIndex(String name) {
        return model.stations().stream().map(Station::name).toList().indexOf(name);
    }

    /** The position of a chain, or -1. */
    public int chainIndex(String name) {
        return chains.stream().map(Workload::name).toList().indexOf(name);
    }

    public boolean isClosed() {
        return chains.stream().noneMatch(Workload::open);
    }

    /** The number of jobs in all closed chains. */
    public int population() {
        return chains.stream().mapToInt(Workload::population).sum();
    }

    /** The closed jobs that can be of a chain: its own, and those of the chains that it shares jobs with. */
    public int jobs(int chain) {
        int jobs = 0;
        for (int member : chains.get(chain).family().chains()) {
            jobs += chains.get(member).population();
        }
        return jobs;
    }

    /** Whether jobs become a chain or cease to be it, so that its own population or arrival rate doesn't tell its flow. */
    public boolean switches(int chain) {
        return chains.get(chain).family().switches();
    }

    /** The network that a job of a closed chain finds on arrival: this one with that job taken out. The model stays. */
    public Network withoutOneJob(int chain) {
        int giver = chains.get(chain).family().chains().stream()
                .filter(r -> chains.get(r).population() > 0)
                .findFirst()
                .orElse(chain);
        List<Workload> fewer = new ArrayList<>(chains);
        fewer.set(giver, chains.get(giver).withPopulation(chains.get(giver).population() - 1));
        return new Network(model, rates, copies, List.copyOf(fewer), rules, measures, systemUp, warnings, obstacles);
    }

    /** The most closed jobs or tasks that can spend time at a station, over all its copies, if it has room for all. */
    public int capacity(int station) {
        return Workload.jobsAt(chains, station, chain -> chain.demand(station) > 0);
    }

    /** The work that open chains bring to a station per unit of time, over all its copies. */
    public double openLoad(int station) {
        double load = 0;
        for (Workload chain : chains) {
            load += chain.openLoad(station);
        }
        return load;
    }

    /** A coordinate as a table's heading: "Repair" or "Repair, cpu". */
    public String label(Coordinate coordinate) {
        return stationName(coordinate.station())
                + (coordinate.isTotal()
                        ? ""
                        : ", " + chains.get(coordinate.chain()).name());
    }
}
