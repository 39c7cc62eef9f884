package org.qanvas.productform.outages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.expression.Range;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.ChainFamily;
import org.qanvas.network.Measure;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.productform.states.MeasureMeans;
import org.qanvas.productform.states.Walk;
import org.qanvas.productform.states.WalkPlanner;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.VisitResult;
import org.qanvas.util.TimeUnits;

/** Finds the availability of a solved network and the frequency of its failures, in one walk over its states if
 * that is affordable, and else by the arrival theorem. */
public final class AvailabilityStudy {
    private final MeasureMeans measureMeans;
    private final Solution means;
    private final Network network;
    private final WalkPlanner walks;
    private final Measure condition;
    private final Run run;

    public AvailabilityStudy(WalkPlanner walks, MeasureMeans measureMeans, Solution means, Measure condition, Run run) {
        this.walks = walks;
        this.measureMeans = measureMeans;
        this.means = means;
        this.condition = condition;
        this.run = run;
        network = walks.network();
    }

    public Availability figures() {
        List<Move> moves = new ArrayList<>();
        for (int r = 0; r < network.chains().size(); r++) {
            Optional<List<Move>> own = matters(r) ? Move.of(network, r) : Optional.of(List.of());
            if (own.isEmpty()) {
                return withoutFrequency(
                        Element.chain(network.chains().get(r).name()),
                        "Give the chain '" + network.chains().get(r).name() + "' a routing in place of its visits.");
            }
            moves.addAll(own.get());
        }
        return inOneWalk(moves).orElseGet(() -> byArrivals(moves));
    }

    /** Whether a chain's jobs ever add to a count that the condition reads, as that chain or as one that they become. */
    private boolean matters(int chain) {
        ChainFamily family = network.chains().get(chain).family();
        return (family.arrivalRate() > 0 || network.jobs(chain) > 0)
                && family.chains().stream()
                        .anyMatch(r -> condition.coordinates().stream()
                                .anyMatch(c -> c.covers(c.station(), r)
                                        && network.chains().get(r).demand(c.station()) > 0));
    }

    /** The figures from one list of states, if that is finite and costs no more than a walk for each chain would. */
    private Optional<Availability> inOneWalk(List<Move> moves) {
        if (walks.isOpen(condition)) {
            return Optional.empty();
        }
        Outages outages = new Outages(network, condition, moves, run);
        if (walks.isOpen(outages.conditionWithRateCounts())
                || walks.splitsFamilies(outages.conditionWithRateCounts())) {
            return Optional.empty();
        }
        Walk walk = walks.listed(outages.conditionWithRateCounts(), 0, outages.nanosPerState(), run);
        if (!walk.cost().fits(run.options()) || walk.cost().seconds() > secondsByArrivals()) {
            return Optional.empty();
        }
        walk.forEach(run, outages);
        return Optional.of(
                figures(outages.availability(), outages.unavailability(), OptionalDouble.of(outages.frequency())));
    }

    /** The arrival theorem takes a walk for each chain, and up to two for the availability. */
    private double secondsByArrivals() {
        return secondsOfAWalk() * (network.chains().size() + 2);
    }

    private double secondsOfAWalk() {
        return walks.best(condition.indicatorOf(false), MeasureMeans.FIRST_ALLOWED, run)
                .cost()
                .seconds();
    }

    private Availability withoutFrequency(Element element, String reason) {
        run.note(new Note(Cause.NO_FAILURE_FREQUENCY, element, "There is no failure frequency. " + reason));
        return withFrequency(OptionalDouble.empty());
    }

    /** Whichever of up and down is the rarer is summed itself, so that it keeps its digits. */
    private Availability withFrequency(OptionalDouble frequency) {
        double down = measureMeans.expectation(condition.indicatorOf(false), run);
        double up = down < 0.5 ? 1 - down : measureMeans.expectation(condition.indicatorOf(true), run);
        return figures(up, Math.min(1, down), frequency);
    }

    private Availability figures(double up, double down, OptionalDouble frequency) {
        return new Availability(
                up,
                down,
                TimeUnits.perYear(network.model().timeUnit()).stream()
                        .map(year -> year * down)
                        .findFirst(),
                frequency);
    }

    /**
     * By the arrival theorem (Lavenberg and Reiser, 1980), a job on the move finds the others as they are in the network
     * without it. So each move's flow counts with the probability that the system is up before it and down after it.
     */
    private Availability byArrivals(List<Move> moves) {
        Map<Integer, List<Move>> byFamily = moves.stream()
                .collect(Collectors.groupingBy(
                        move -> network.chains().get(move.chain()).family().first(),
                        TreeMap::new,
                        Collectors.toList()));
        // Each move asks the condition up to twice, and the availability takes a walk of its own.
        Cost cost = new Cost(secondsOfAWalk() * (1 + byFamily.size() + moves.size() / 2.0), 0);
        if (!cost.fits(run.options())) {
            return withoutFrequency(Element.MODEL, "It " + cost.excess(run.options()) + ".");
        }
        if (!means.exact()
                && byFamily.keySet().stream()
                        .anyMatch(r -> !network.chains().get(r).open())) {
            return withoutFrequency(Element.MODEL, "It needs exact throughputs. Choose an exact solver.");
        }
        double frequency = 0;
        for (Map.Entry<Integer, List<Move>> own : byFamily.entrySet()) {
            WalkPlanner found = network.chains().get(own.getKey()).open()
                    ? walks
                    : WalkPlanner.of(network.withoutOneJob(own.getKey()), run);
            frequency += new MeasureMeans(found)
                    .average(failing(own.getValue()), run)
                    .mean();
        }
        return withFrequency(OptionalDouble.of(frequency));
    }

    /** A move's flow, and which of the condition's counts its job is part of before and after. */
    private record Crossing(double flow, int[] before, int[] after) {}

    /** The flow of those moves that take the system down, as a function of the other jobs. */
    private Measure failing(List<Move> moves) {
        List<Crossing> crossings = moves.stream()
                .map(move -> new Crossing(
                        flow(move), covering(move.from(), move.chain()), covering(move.to(), move.nextChain())))
                .filter(crossing -> !Arrays.equals(crossing.before(), crossing.after()))
                .toList();
        Range anyFlow =
                Range.between(0, crossings.stream().mapToDouble(Crossing::flow).sum(), false);
        return condition.derived(
                counts -> {
                    double flow = 0;
                    for (Crossing crossing : crossings) {
                        flow += isUpWith(counts, crossing.before()) && !isUpWith(counts, crossing.after())
                                ? crossing.flow()
                                : 0;
                    }
                    return flow;
                },
                (low, high) -> anyFlow);
    }

    private double flow(Move move) {
        Workload chain = network.chains().get(move.chain());
        if (move.from() == Move.OUTSIDE) {
            return move.speed();
        }
        VisitResult visit = Objects.requireNonNull(
                means.station(network.stationName(move.from())).chains().get(chain.name()));
        return visit.throughput() * chain.service()[move.from()] * move.speed();
    }

    /** The counts that a job adds to. Each stands as the first of its sum, so that a move within a sum changes nothing. */
    private int[] covering(int station, int chain) {
        return IntStream.range(0, condition.coordinates().size())
                .filter(i -> condition.coordinates().get(i).covers(station, chain))
                .map(i -> condition.firstOfSum()[i])
                .sorted()
                .toArray();
    }

    private boolean isUpWith(int[] counts, int[] slots) {
        for (int slot : slots) {
            counts[slot]++;
        }
        boolean up = condition.at(counts) != 0;
        for (int slot : slots) {
            counts[slot]--;
        }
        return up;
    }
}
