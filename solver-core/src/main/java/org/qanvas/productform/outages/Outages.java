package org.qanvas.productform.outages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.reduction.PooledRates;
import org.qanvas.productform.states.WalkPlanner;

/**
 * Availability and the frequency of failures in one walk over closed states. The frequency is the flow from up states to
 * down states, in which chain r leaves station k at the rate α(nₖ)·(nₖᵣ/nₖ)/serviceₖᵣ. Time: states × moves.
 */
final class Outages implements StateVisitor {
    private static final double NANOS_PER_MOVE = 12;

    /** The condition's value is remembered if its counts can take no more values than this. */
    private static final int MOST_REMEMBERED = 1 << 24;

    /** The estimate has one move in this many ask the condition in each state, unless its values are remembered. */
    private static final double MOVES_PER_EVALUATION = 4;

    private static final byte UNKNOWN = 0;
    private static final byte UP = 1;
    private static final byte DOWN = 2;

    private final Network network;
    private final Measure condition;
    /** The condition's coordinates, then those that the moves' rates need. */
    private final List<Coordinate> coordinates;

    private final Step[] steps;
    private final int[] counts;
    private final int[] strides;
    /** The condition's value by the index of its counts: {@link #UNKNOWN}, {@link #UP} or {@link #DOWN}. */
    private final byte[] known;

    private final Sum up = Sum.create();
    private final Sum down = Sum.create();
    private final Sum frequency = Sum.create();

    /**
     * A move, prepared for the walk.
     *
     * @param rates those of the station that it leaves, with all its copies together
     * @param own where a state has the jobs of the move's chain at the station that it leaves
     * @param total where it has all jobs at that station
     * @param lowered the condition's counts that the job leaves
     * @param raised those that it joins
     * @param shift what the move adds to the index of the condition's counts
     */
    private record Step(Move move, RateCurve rates, int own, int total, int[] lowered, int[] raised, int shift) {}

    Outages(Network network, Measure condition, List<Move> moves, Run run) {
        this.network = network;
        this.condition = condition;
        List<Coordinate> read = condition.coordinates();
        coordinates = new ArrayList<>(read);
        counts = new int[read.size()];
        strides = new int[read.size()];
        int[] most = read.stream()
                .mapToInt(c -> IntStream.range(0, network.chains().size())
                        .filter(r -> c.covers(c.station(), r)
                                && network.chains().get(r).demand(c.station()) > 0)
                        .map(r -> network.chains().get(r).family().first())
                        .distinct()
                        .map(network::jobs)
                        .sum())
                .toArray();
        boolean remembered = Lattice.count(most) <= MOST_REMEMBERED;
        known = new byte[remembered ? (int) Lattice.count(most) : 0];
        if (remembered) {
            Arrays.setAll(strides, new Lattice(most)::stride);
        }
        Map<Integer, RateCurve> rates = new HashMap<>();
        steps = moves.stream()
                .map(move -> step(
                        move,
                        k -> rates.computeIfAbsent(
                                k, station -> PooledRates.of(network, station, network.capacity(station), run))))
                .filter(Objects::nonNull)
                .toArray(Step[]::new);
    }

    /** The condition, with all the counts that a walk must hand over. */
    Measure conditionWithRateCounts() {
        return condition.tellingApart(coordinates);
    }

    /** The estimated time of a visit. */
    double nanosPerState() {
        double evaluations = known.length > 0 ? 1 : 1 + steps.length / MOVES_PER_EVALUATION;
        return NANOS_PER_MOVE * steps.length + evaluations * WalkPlanner.evaluationNanos(condition);
    }

    double availability() {
        return share(up);
    }

    double unavailability() {
        return share(down);
    }

    double frequency() {
        return share(frequency);
    }

    private double share(Sum part) {
        return part.getAsDouble() / (up.getAsDouble() + down.getAsDouble());
    }

    private @Nullable Step step(Move move, IntFunction<RateCurve> ratesAt) {
        int[] lowered = covering(move.from(), move.chain());
        int[] raised = covering(move.to(), move.nextChain());
        if (lowered.length + raised.length == 0) {
            return null;
        }
        int shift = Arrays.stream(raised).map(i -> strides[i]).sum()
                - Arrays.stream(lowered).map(i -> strides[i]).sum();

        // The total will do for the chain's count if no other chain comes there. A delay's rate needs no total.
        boolean alone = network.chains().stream()
                        .filter(chain -> chain.demand(move.from()) > 0)
                        .count()
                == 1;
        int own = slot(alone ? Coordinate.total(move.from()) : new Coordinate(move.from(), move.chain()));
        return new Step(
                move,
                ratesAt.apply(move.from()),
                own,
                network.rates().get(move.from()).isDelay() ? own : slot(Coordinate.total(move.from())),
                lowered,
                raised,
                shift);
    }

    private int[] covering(int station, int chain) {
        return IntStream.range(0, counts.length)
                .filter(i -> coordinates.get(i).covers(station, chain))
                .toArray();
    }

    private int slot(Coordinate coordinate) {
        if (!coordinates.contains(coordinate)) {
            coordinates.add(coordinate);
        }
        return coordinates.indexOf(coordinate);
    }

    @Override
    public void visit(int[] state, double probability) {
        int index = 0;
        for (int i = 0; i < counts.length; i++) {
            counts[i] = state[i];
            index += state[i] * strides[i];
        }
        if (!isUp(index)) {
            down.add(probability);
            return;
        }
        double failing = 0;
        for (Step step : steps) {
            if (state[step.own()] > 0 && !isUpAfter(step, index)) {
                failing += step.move().rate(step.rates(), state[step.own()], state[step.total()]);
            }
        }
        up.add(probability);
        frequency.add(probability * failing);
    }

    private boolean isUpAfter(Step step, int index) {
        if (known.length > 0 && known[index + step.shift()] != UNKNOWN) {
            return known[index + step.shift()] == UP;
        }
        apply(step, 1);
        boolean result = isUp(index + step.shift());
        apply(step, -1);
        return result;
    }

    private void apply(Step step, int sign) {
        for (int i : step.lowered()) {
            counts[i] -= sign;
        }
        for (int i : step.raised()) {
            counts[i] += sign;
        }
    }

    private boolean isUp(int index) {
        if (known.length == 0) {
            return condition.at(counts) != 0;
        }
        if (known[index] == UNKNOWN) {
            known[index] = condition.at(counts) != 0 ? UP : DOWN;
        }
        return known[index] == UP;
    }
}
