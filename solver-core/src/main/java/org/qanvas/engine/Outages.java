package org.qanvas.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.numeric.Lattice;
import org.qanvas.solution.Availability;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.solver.Run;
import org.qanvas.solver.StateVisitor;
import org.qanvas.util.TimeUnits;

/**
 * Availability and the frequency of failures. The frequency is the flow from up states to down states, in which chain r
 * leaves station k at the rate α(nₖ)·(nₖᵣ/nₖ)/serviceₖᵣ. Time: states × moves.
 */
final class Outages implements StateVisitor {
    /** The condition's value is remembered if its counts can take no more values than this. */
    private static final int MOST_REMEMBERED = 1 << 24;

    private final Network network;
    private final Measure condition;
    /** The condition's coordinates, then those that the moves' rates need. */
    private final List<Coordinate> coordinates;

    private final Step[] steps;
    private final int[] counts;
    private final int[] strides;
    /** 0 for unknown, 1 for up, 2 for down. */
    private final byte[] known;

    private final Sum up = Sum.create();
    private final Sum down = Sum.create();
    private final Sum frequency = Sum.create();

    /** A move, where its rate's counts stand, and which of the condition's counts it lowers and raises. */
    private record Step(Move move, int own, int total, int[] lowered, int[] raised, int shift) {}

    private Outages(Network network, Measure condition, List<Move> moves) {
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
                        .map(r -> network.chains().get(r).population())
                        .sum())
                .toArray();
        boolean remembered = network.isClosed() && Lattice.count(most) <= MOST_REMEMBERED;
        known = new byte[remembered ? (int) Lattice.count(most) : 0];
        if (remembered) {
            Arrays.setAll(strides, new Lattice(most)::stride);
        }
        steps = moves.stream().map(this::step).filter(Objects::nonNull).toArray(Step[]::new);
    }

    static Availability of(Network network, Measure condition, States states, Run run) {
        List<Move> moves = new ArrayList<>();
        for (int r = 0; r < network.chains().size(); r++) {
            int chain = r;
            Workload workload = network.chains().get(r);
            if ((workload.open() || workload.population() > 0)
                    && condition.coordinates().stream()
                            .anyMatch(c -> c.covers(c.station(), chain) && workload.demand(c.station()) > 0)) {
                Optional<List<Move>> own = Move.of(network, r);
                if (own.isEmpty()) {
                    return withoutFrequency(
                            network,
                            condition,
                            states,
                            run,
                            "Give the chain '" + workload.name() + "' a routing in place of its visits.");
                }
                moves.addAll(own.get());
            }
        }
        try {
            return new Outages(network, condition, moves).sum(states, run, true);
        } catch (SolverRefusal tooLarge) {
            return withoutFrequency(network, condition, states, run, tooLarge.getMessage());
        }
    }

    private static Availability withoutFrequency(
            Network network, Measure condition, States states, Run run, String reason) {
        Availability availability = new Outages(network, condition, List.of()).sum(states, run, false);
        run.note("There is no failure frequency. " + reason);
        return availability;
    }

    private Availability sum(States states, Run run, boolean withFrequency) {
        states.forEach(coordinates, condition.isFalse(), run, this);
        double total = up.getAsDouble() + down.getAsDouble();
        double unavailability = down.getAsDouble() / total;
        return new Availability(
                up.getAsDouble() / total,
                unavailability,
                TimeUnits.perYear(network.model().timeUnit()).stream()
                        .map(year -> year * unavailability)
                        .findFirst(),
                withFrequency ? OptionalDouble.of(frequency.getAsDouble() / total) : OptionalDouble.empty());
    }

    private @Nullable Step step(Move move) {
        int[] lowered = covering(move.from(), move.chain());
        int[] raised = covering(move.to(), move.chain());
        if (lowered.length + raised.length == 0) {
            return null;
        }
        int shift = Arrays.stream(raised).map(i -> strides[i]).sum()
                - Arrays.stream(lowered).map(i -> strides[i]).sum();
        if (move.from() == Move.OUTSIDE) {
            return new Step(move, 0, 0, lowered, raised, shift);
        }
        // Where one chain alone comes, or none waits, one count tells the rate.
        boolean alone = network.chains().stream()
                        .filter(chain -> chain.demand(move.from()) > 0)
                        .count()
                == 1;
        int own = slot(alone ? Coordinate.total(move.from()) : new Coordinate(move.from(), move.chain()));
        return new Step(
                move,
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
            if ((step.move().from() == Move.OUTSIDE || state[step.own()] > 0) && !isUpAfter(step, index)) {
                failing += step.move().rate(network, state[step.own()], state[step.total()]);
            }
        }
        up.add(probability);
        frequency.add(probability * failing);
    }

    private boolean isUpAfter(Step step, int index) {
        if (known.length > 0 && known[index + step.shift()] != 0) {
            return known[index + step.shift()] == 1;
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
        if (known[index] == 0) {
            known[index] = (byte) (condition.at(counts) != 0 ? 1 : 2);
        }
        return known[index] == 1;
    }
}
