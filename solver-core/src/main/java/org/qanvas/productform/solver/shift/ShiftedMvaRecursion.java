package org.qanvas.productform.solver.shift;

import org.apache.commons.numbers.core.Sum;
import org.qanvas.method.Run;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;

/** The recursion of {@link RateShiftMva}: the results for every vector of shifts, updated as the jobs join. */
final class ShiftedMvaRecursion {
    /** The vectors between two reports of progress; a power of two. */
    private static final int PROGRESS_INTERVAL = 1 << 12;

    private final ClosedNetwork network;
    private final Run run;
    private final int[] queues;
    private final int[] lastShifts;
    private final Lattice lattice;
    private final double think;

    /** By vector of shifts. */
    private final double[] throughput;

    /** By queue, then vector of shifts. */
    private final double[][] demand;

    private final double[][] queueLength;

    ShiftedMvaRecursion(ClosedNetwork network, int[] lastShifts, Run run) {
        this.network = network;
        this.lastShifts = lastShifts;
        this.run = run;
        queues = network.queues();
        lattice = new Lattice(lastShifts);
        think = network.thinkTimes()[0];
        throughput = new double[lattice.size()];
        demand = new double[queues.length][lattice.size()];
        queueLength = new double[queues.length][lattice.size()];
    }

    Means solve() {
        int jobs = network.jobs();
        int[] shifts = new int[queues.length];
        Sum logConstant = Sum.create();
        long steps = 0;
        for (int n = 1; n <= jobs; n++) {
            // This works in place, since a vector needs only itself and later ones, with one job fewer.
            for (int t = 0; t < lattice.size(); t++, Lattice.advance(shifts, lastShifts, 0)) {
                if ((++steps & (PROGRESS_INTERVAL - 1)) == 0) {
                    run.progress(n / (double) jobs);
                }
                int totalShift = 0;
                for (int shift : shifts) {
                    totalShift += shift;
                }
                // Each job that is still to join uses up one shift, so a larger total is never read.
                if (totalShift <= jobs - n) {
                    update(n, t, shifts);
                }
            }
            logConstant.add(-Math.log(throughput[0]));
        }
        return means(logConstant.getAsDouble());
    }

    /** Takes the vector with the index t from n − 1 jobs to n. */
    private void update(int n, int t, int[] shifts) {
        double cycle = think;
        for (int q = 0; q < queues.length; q++) {
            int next = shifts[q] < lastShifts[q] ? t + lattice.stride(q) : t;
            demand[q][t] = n == 1
                    ? network.demand(queues[q], 0) / network.rate(queues[q]).at(shifts[q] + 1)
                    : demand[q][t] * (throughput[t] / throughput[next]);
            // This is the residence time, until the throughput is known.
            queueLength[q][t] = demand[q][t] * (1 + queueLength[q][next]);
            cycle += queueLength[q][t];
        }
        throughput[t] = n / cycle;
        for (double[] byVector : queueLength) {
            byVector[t] *= throughput[t];
        }
    }

    private Means means(double logConstant) {
        Means means = new Means(network);
        means.logNormalizingConstant = logConstant;
        means.throughput[0] = throughput[0];
        for (int q = 0; q < queues.length; q++) {
            means.queue[queues[q]][0] = queueLength[q][0];
            means.busy[queues[q]] = demand[q][0] * throughput[0];
        }
        return means;
    }
}
