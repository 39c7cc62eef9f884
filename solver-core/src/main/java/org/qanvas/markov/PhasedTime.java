package org.qanvas.markov;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qanvas.shape.Phases;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.shape.TimeDistributions;

/**
 * A time of some mean and phase-type shape, as the chain follows it. A phase is stored as one more than its position, and 0
 * stands for a time that hasn't begun. If every time begins in the same phase, 0 stands for that too, which saves states.
 */
final class PhasedTime {
    static final int FRESH = 0;

    /** A way out of a phase, with the stored phase that it leads to. */
    record Move(int to, double rate, boolean ends) {}

    /** Whether a time begins where the one before it ended. */
    final boolean isBursty;

    final boolean isInstant;

    private final int[] firstPhases;
    private final double[] firstProbabilities;

    /** By stored phase. */
    private final Move[][] moves;

    /** Where times are {@code independent}, even a bursty shape begins each one afresh. */
    PhasedTime(TimeDistribution shape, double mean, boolean independent) {
        isInstant = mean == 0;
        isBursty = shape.isBursty() && !independent && !isInstant;
        Phases phases =
                (isInstant ? TimeDistributions.EXPONENTIAL : shape).phases().orElseThrow();
        int[] starts = IntStream.range(0, phases.size())
                .filter(phase -> phases.starts().get(phase) > 0)
                .toArray();
        int certain = starts.length == 1 ? starts[0] : Phases.AFRESH;
        IntUnaryOperator stored = phase -> phase == certain || phase == Phases.AFRESH ? FRESH : phase + 1;
        firstPhases = Arrays.stream(starts).map(stored).toArray();
        firstProbabilities =
                Arrays.stream(starts).mapToDouble(phases.starts()::get).toArray();
        moves = new Move[phases.size() + 1][0];
        for (int phase = 0; phase < phases.size() && !isInstant; phase++) {
            moves[stored.applyAsInt(phase)] = phases.moves().get(phase).stream()
                    .map(move -> new Move(
                            move.ends() && !isBursty ? FRESH : stored.applyAsInt(move.to()),
                            move.rate() / mean,
                            move.ends()))
                    .toArray(Move[]::new);
        }
    }

    int phases() {
        return moves.length - 1;
    }

    /** Whether a stored phase is that of a time whose first phase is still to be chosen. */
    boolean isUndecided(int stored) {
        return stored == FRESH && firstPhases.length > 1;
    }

    /** The stored phase of a time that goes on, or begins. */
    int decided(int stored, Branches branches) {
        return isUndecided(stored) ? firstPhases[branches.choose(firstProbabilities)] : stored;
    }

    Move[] movesFrom(int stored) {
        return moves[stored];
    }

    /** A stored phase as people count them, from 1. */
    int number(int stored) {
        return stored != FRESH
                ? stored
                : IntStream.range(1, moves.length)
                        .filter(other -> moves[other].length == 0)
                        .findFirst()
                        .orElse(1);
    }
}
