package org.qanvas.productform.solver.mva;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.CommonSymbols;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/** Tells MVA's steps at each population vector. */
final class MvaSteps {
    private static final String SHEET = "By population";

    private final Trace trace;
    private final ClosedNetwork network;
    private final MarginalSteps marginals;
    /** The queue lengths that were told, by their cells. */
    private final Map<SheetCell, Double> queueLengths = new HashMap<>();

    MvaSteps(Trace trace, ClosedNetwork network) {
        this.trace = trace;
        this.network = network;
        CommonSymbols.define(trace, network)
                .define("W_k(n)", "The time a cycle at the queue k, waiting and in service, with n jobs in the network")
                .define("X(n)", "The throughput, in cycles")
                .define("Q_k(n)", "The mean number of jobs at the queue k, with those in service: the textbook's L");
        marginals = new MarginalSteps(trace, network);
    }

    /** Tells one population vector. The residence times are by chain, then by queue, and the probabilities by queue. */
    void point(int[] jobs, double[][] residence, double[] throughput, double[][] probabilities) {
        int[] queues = network.queues();
        int[] chainsWithJobs =
                IntStream.range(0, jobs.length).filter(r -> jobs[r] > 0).toArray();
        for (int r : chainsWithJobs) {
            tellThroughput(r, jobs, residence[r], throughput[r]);
        }
        for (int q = 0; q < queues.length; q++) {
            tellQueueLength(q, jobs, chainsWithJobs, residence, throughput);
            if (network.isLoadDependent(queues[q])) {
                marginals.tell(queues[q], jobs, throughput, probabilities[q]);
            }
        }
    }

    private void tellThroughput(int r, int[] jobs, double[] residence, double throughput) {
        int[] queues = network.queues();
        int[] fewer = withoutOne(jobs, r);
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
        queueLengths.put(cell(jobs, "Q " + name(queues[q])), sum);
    }

    private void tellResidence(int station, int chain, int[] jobs, int[] fewer, double time) {
        double demand = network.demand(station, chain);
        SheetCell met = cell(fewer, "Q " + name(station));
        double jobsMet = queueLengths.getOrDefault(met, 0.0);
        String text = "A job" + ofChain(chain) + " that arrives at " + name(station)
                + " meets the network as it is without that job, at n = " + SheetCell.vector(fewer) + ".";
        Trace.Draft step = network.isLoadDependent(station)
                ? marginals.residence(text, station, demand, jobsMet, fewer)
                : trace.step(text, "W_k(n) = D_k \\cdot (1 + Q_k(n - 1))")
                        .then("W = # \\cdot (1 + #)", demand, jobsMet);
        step.reads(met).gives(cell(jobs, "W " + name(station) + ofChain(chain)), time);
    }

    static int[] withoutOne(int[] jobs, int chain) {
        return IntStream.range(0, jobs.length)
                .map(r -> jobs[r] - (r == chain ? 1 : 0))
                .toArray();
    }

    private String name(int station) {
        return network.stationNames().get(station);
    }

    private String ofChain(int chain) {
        return network.chains() == 1 ? "" : " of " + network.chainNames().get(chain);
    }

    static SheetCell cell(int[] jobs, String column) {
        return new SheetCell(SHEET, "n = " + SheetCell.vector(jobs), column);
    }
}
