package org.qanvas.productform.solver.shift;

import java.util.Arrays;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * MVA without probabilities (Casale, 2006). It solves the network for each vector t that shifts its queues' rates.
 * Equation (29) gives the load-dependent demands ρᵢ(n, t) = ρᵢ(n − 1, t)·X(n − 1, t)/X(n − 1, t + eᵢ), where eᵢ shifts
 * queue i once more. Then (28) gives the throughput, and (18) the queue lengths. Only load-dependent queues are
 * shifted, and only until their rates level off. Time: N × M × ∏ sᵢ.
 */
public final class RateShiftMva implements Solver {
    private static final double NANOS_PER_VECTOR = 5;
    private static final double NANOS_PER_QUEUE = 4;

    @Override
    public Profile profile() {
        return Profile.of("rate-shift-mva", AcceptedModels.ONE_CHAIN, Accuracy.AS_PROMISED);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireOneChain();
        double vectors = Lattice.count(lastShifts(network));
        int queues = network.queues().length;
        return Cost.ofNanos(
                vectors * network.jobs() * (NANOS_PER_VECTOR + NANOS_PER_QUEUE * queues),
                vectors * (2 * queues + 1) * Double.BYTES);
    }

    /** By queue, the shift from which its rates no longer change. */
    private static int[] lastShifts(ClosedNetwork network) {
        return Arrays.stream(network.queues())
                .map(k -> network.rate(k).level() - 1)
                .toArray();
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        return new ShiftedMvaRecursion(network, lastShifts(network), run).solve();
    }
}
