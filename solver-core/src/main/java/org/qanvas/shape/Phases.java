package org.qanvas.shape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.util.Limits;

/**
 * A time as a walk through phases that each last an exponential time. Immutable.
 *
 * @param starts by phase, the probability that a time which knows nothing of earlier ones begins there
 * @param moves by phase, the ways out of it, at the rates of a time whose mean is 1
 */
public record Phases(List<Double> starts, List<List<Move>> moves) {
    /** The phase after a move that ends a time, if the next time begins afresh. */
    public static final int AFRESH = -1;

    /** No Markov chain that fits could follow more phases through a queue. */
    static final int MOST = 10_000;

    static final Phases ONE = sideBySide(List.of(1.0), List.of(1.0));

    /**
     * A way out of a phase.
     *
     * @param to the next phase of this time, or the first of the next if this one ends
     */
    public record Move(int to, double rate, boolean ends) {}

    /** Erlang's equal phases, one after another. */
    static Phases inSeries(int count) {
        return new Phases(
                IntStream.range(0, count)
                        .mapToObj(phase -> phase == 0 ? 1.0 : 0.0)
                        .toList(),
                IntStream.rangeClosed(1, count)
                        .mapToObj(next -> List.of(new Move(next == count ? AFRESH : next, count, next == count)))
                        .toList());
    }

    /** Branches of one phase each. */
    static Phases sideBySide(List<Double> probabilities, List<Double> means) {
        return new Phases(
                probabilities,
                means.stream()
                        .map(mean -> List.of(new Move(AFRESH, 1 / mean, true)))
                        .toList());
    }

    public int size() {
        return starts.size();
    }

    /** By phase, the mean time that is spent in it. They add up to 1. */
    public double[] meanStays() {
        if (size() <= Limits.MARKOVIAN_PHASES) {
            return new PhaseTransform(this).meanStays();
        }
        // Only Erlang's equal phases can be more.
        double[] stays = new double[size()];
        Arrays.fill(stays, 1.0 / size());
        return stays;
    }
}
