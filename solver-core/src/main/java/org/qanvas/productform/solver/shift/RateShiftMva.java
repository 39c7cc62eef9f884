package org.qanvas.productform.solver.shift;

import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * MVA without probabilities (Casale, 2006). For each vector t of rate shifts, (29) gives the load-dependent demands
 * ρᵢ(n, t) = ρᵢ(n − 1, t)·X(n − 1, t)/X(n − 1, t + eᵢ), (28) the throughput and (18) the queues. Only load-dependent
 * queues are shifted, and only until their rates level off. Time: N × M × ∏ sᵢ.
 */
public final class RateShiftMva implements Solver {
    @Override
    public Profile profile() {
        return Profile.of("rate-shift-mva", ClosedNetwork.ONE_CHAIN, Accuracy.AS_PROMISED);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireOneChain();
        double vectors = Lattice.count(lastShifts(network));
        int queues = network.queues().length;
        return Cost.ofNanos(vectors * network.jobs() * (5 + 4.0 * queues), vectors * (2 * queues + 1) * Double.BYTES);
    }

    private static int[] lastShifts(ClosedNetwork network) {
        return Arrays.stream(network.queues())
                .map(k -> network.rate(k).level() - 1)
                .toArray();
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        int[] queues = network.queues();
        int[] corner = lastShifts(network);
        Lattice lattice = new Lattice(corner);
        double think = network.thinkTimes()[0];
        double[] throughput = new double[lattice.size()];
        double[][] demand = new double[queues.length][lattice.size()];
        double[][] queue = new double[queues.length][lattice.size()];
        int[] shifts = new int[queues.length];
        Sum logConstant = Sum.create();
        long steps = 0;
        for (int n = 1; n <= network.jobs(); n++) {
            // In place: a vector needs only itself and later ones, with one job fewer.
            for (int t = 0; t < lattice.size(); t++, Lattice.advance(shifts, corner, 0)) {
                if ((++steps & 0xfff) == 0) {
                    run.progress(n / (double) network.jobs());
                }
                int shifted = 0;
                for (int shift : shifts) {
                    shifted += shift;
                }
                if (shifted > network.jobs() - n) {
                    continue;
                }
                double cycle = think;
                for (int q = 0; q < queues.length; q++) {
                    int next = shifts[q] < corner[q] ? t + lattice.stride(q) : t;
                    demand[q][t] = n == 1
                            ? network.demand(queues[q], 0)
                                    / network.rate(queues[q]).at(shifts[q] + 1)
                            : demand[q][t] * (throughput[t] / throughput[next]);
                    queue[q][t] = demand[q][t] * (1 + queue[q][next]);
                    cycle += queue[q][t];
                }
                throughput[t] = n / cycle;
                for (double[] own : queue) {
                    own[t] *= throughput[t];
                }
            }
            logConstant.add(-Math.log(throughput[0]));
        }
        Means means = new Means(network);
        means.logNormalizingConstant = logConstant.getAsDouble();
        means.throughput[0] = throughput[0];
        for (int q = 0; q < queues.length; q++) {
            means.queue[queues[q]][0] = queue[q][0];
            means.busy[queues[q]] = demand[q][0] * throughput[0];
        }
        return means;
    }
}
