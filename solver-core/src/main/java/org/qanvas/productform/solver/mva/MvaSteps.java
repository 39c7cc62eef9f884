package org.qanvas.productform.solver.mva;

import java.util.stream.IntStream;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/** Tells MVA's steps at each population vector. */
record MvaSteps(Trace trace, ClosedNetwork network) {
    private static final String SHEET = "By population";

    /** Tells one population vector. The residence times are by chain, then by queue. */
    void point(int[] jobs, double[][] residence, double[] throughput) {
        int[] queues = network.queues();
        int[] chainsWithJobs =
                IntStream.range(0, jobs.length).filter(r -> jobs[r] > 0).toArray();
        for (int r : chainsWithJobs) {
            tellThroughput(r, jobs, residence[r], throughput[r]);
        }
        for (int q = 0; q < queues.length; q++) {
            tellQueueLength(q, jobs, chainsWithJobs, residence, throughput);
        }
    }

    private void tellThroughput(int r, int[] jobs, double[] residence, double throughput) {
        int[] queues = network.queues();
        int[] fewer = IntStream.range(0, jobs.length)
                .map(s -> jobs[s] - (s == r ? 1 : 0))
                .toArray();
        Trace.Draft cycle = trace.step(
                        "Little's law for the whole cycle" + ofChain(r) + ", at n = " + SheetCell.vector(jobs) + ".",
                        "X(n) = \\frac{n}{Z + \\sum_k W_k(n)}")
                .then("X = \\frac{" + jobs[r] + "}{")
                .plus("#", network.thinkTimes()[r]);
        for (int q = 0; q < queues.length; q++) {
            if (network.demand(queues[q], r) > 0) {
                tellResidence(queues[q], r, jobs, fewer, residence[q]);
                cycle.plus("#", residence[q]).reads(cell(jobs, "W " + name(queues[q]) + ofChain(r)));
            }
        }
        cycle.then("}").gives(cell(jobs, "X" + ofChain(r)), throughput);
    }

    private void tellQueueLength(int q, int[] jobs, int[] chainsWithJobs, double[][] residence, double[] throughput) {
        int[] queues = network.queues();
        Trace.Draft step = trace.step(
                        "Little's law for " + name(queues[q]) + ".",
                        network.chains() == 1
                                ? "Q_k(n) = X(n) \\cdot W_k(n)"
                                : "Q_k(n) = \\sum_r X_r(n) \\cdot W_{kr}(n)")
                .then("Q = ");
        double sum = 0;
        for (int r : chainsWithJobs) {
            step.plus("# \\cdot #", throughput[r], residence[r][q])
                    .reads(cell(jobs, "X" + ofChain(r)))
                    .reads(cell(jobs, "W " + name(queues[q]) + ofChain(r)));
            sum += throughput[r] * residence[r][q];
        }
        step.gives(cell(jobs, "Q " + name(queues[q])), sum);
    }

    private void tellResidence(int station, int chain, int[] jobs, int[] fewer, double time) {
        double demand = network.demand(station, chain);
        boolean dependent = network.isLoadDependent(station);
        trace.step(
                        "A job" + ofChain(chain) + " that arrives at " + name(station)
                                + " meets the network as it is without that job, at n = " + SheetCell.vector(fewer)
                                + ".",
                        dependent
                                ? "W_k(n) = D_k \\cdot \\sum_j \\frac{j + 1}{\\alpha(j + 1)} \\cdot p_k(j | n - 1)"
                                : "W_k(n) = D_k \\cdot (1 + Q_k(n - 1))")
                .then(
                        dependent ? "W = # \\cdot #" : "W = # \\cdot (1 + #)",
                        demand,
                        time / demand - (dependent ? 0 : 1))
                .reads(cell(fewer, "Q " + name(station)))
                .gives(cell(jobs, "W " + name(station) + ofChain(chain)), time);
    }

    private String name(int station) {
        return network.stationNames().get(station);
    }

    private String ofChain(int chain) {
        return network.chains() == 1 ? "" : " of " + network.chainNames().get(chain);
    }

    private static SheetCell cell(int[] jobs, String column) {
        return new SheetCell(SHEET, "n = " + SheetCell.vector(jobs), column);
    }
}
