package org.qanvas.shape;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws the times of a Markovian shape by walking through its phases. */
final class PhaseWalk {
    private final double[] meanStays;
    private final ZigguratSampler.Exponential exponential;
    private final DiscreteSampler start;
    private final DiscreteSampler[] moves;
    private int phase;

    /** The tables that all walks of one shape share. */
    static final class Plan {
        /** A table needs a generator to be built, and each walk swaps in its own. */
        private static final UniformRandomProvider NEVER_ASKED = () -> 0;

        private final double[] meanStays;
        private final SharedStateDiscreteSampler start;

        /** By phase, the next move: of 2n outcomes, the first n end no time. */
        private final SharedStateDiscreteSampler[] moves;

        Plan(PhaseRates rates, double mean, double[] startingPhases) {
            int size = rates.size();
            meanStays = new double[size];
            start = GuideTableDiscreteSampler.of(NEVER_ASKED, startingPhases);
            moves = new SharedStateDiscreteSampler[size];
            for (int from = 0; from < size; from++) {
                double[] chances = new double[2 * size];
                for (int to = 0; to < size; to++) {
                    chances[to] = rates.hidden(from, to);
                    chances[size + to] = rates.ending(from, to);
                }
                meanStays[from] = 1 / (mean * rates.total(from));
                moves[from] = GuideTableDiscreteSampler.of(NEVER_ASKED, chances);
            }
        }
    }

    PhaseWalk(Plan plan, UniformRandomProvider random) {
        meanStays = plan.meanStays;
        exponential = ZigguratSampler.Exponential.of(random);
        start = plan.start.withUniformRandomProvider(random);
        moves = Arrays.stream(plan.moves)
                .map(table -> table.withUniformRandomProvider(random))
                .toArray(DiscreteSampler[]::new);
        phase = start.sample();
    }

    /** A time that begins in the phase in which the one before it ended. */
    double next() {
        double time = 0;
        int move = phase;
        do {
            time += meanStays[move] * exponential.sample();
            move = moves[move].sample();
        } while (move < moves.length);
        phase = move - moves.length;
        return time;
    }

    /** A time that knows nothing of those before it. */
    double afresh() {
        phase = start.sample();
        return next();
    }
}
