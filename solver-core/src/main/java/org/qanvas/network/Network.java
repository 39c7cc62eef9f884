package org.qanvas.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Station;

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

    /** The first delay that a chain visits, else its first station. */
    public static Optional<String> defaultReference(Model model, Chain chain) {
        Set<String> delays = model.stations().stream()
                .filter(s -> s.kind() == Station.Kind.DELAY && !s.isJunction())
                .map(Station::name)
                .collect(Collectors.toSet());
        return chain.service().keySet().stream()
                .filter(delays::contains)
                .findFirst()
                .or(() -> chain.service().keySet().stream().findFirst());
    }

    /** The station at which a chain's cycles are counted. An open chain has none unless it names one. */
    public static Optional<String> reference(Model model, Chain chain) {
        return Optional.ofNullable(chain.reference())
                .or(() -> chain.isOpen() ? Optional.empty() : defaultReference(model, chain));
    }

    /** The quantities that must be whole: numbers of jobs, servers, copies and units. */
    public static Stream<Quantity> counts(Model model) {
        return Stream.concat(
                model.chains().stream().flatMap(chain -> Stream.ofNullable(chain.population())),
                model.stations().stream().flatMap(Network::counts));
    }

    private static Stream<Quantity> counts(Station station) {
        return Stream.concat(
                station.role() instanceof Role.ComponentGroup group
                        ? Stream.of(group.active(), group.needed())
                        : Stream.ofNullable(station.servers()),
                Stream.ofNullable(station.details().copies()));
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

    /** The network that a job of a closed chain finds on arrival: this one with that job taken out. The model stays. */
    public Network withoutOneJob(int chain) {
        List<Workload> fewer = new ArrayList<>(chains);
        Workload own = chains.get(chain);
        fewer.set(
                chain,
                new Workload(
                        own.name(),
                        false,
                        own.population() - 1,
                        0,
                        own.listed(),
                        own.service(),
                        own.visits(),
                        own.reference(),
                        own.next()));
        return new Network(model, rates, copies, List.copyOf(fewer), rules, measures, systemUp, warnings, obstacles);
    }

    /** The most closed jobs that a station can hold, over all its copies. */
    public int capacity(int station) {
        return Workload.jobsAt(chains, station);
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
