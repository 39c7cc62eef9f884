package org.qanvas.productform.solver.mva;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.network.RateCurve;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/** Tells the marginal probabilities that MVA keeps at a queue with several servers or with rates, and how they enter its times. */
final class MarginalSteps {
    /** So many probabilities get a step each at one population, and the further ones share the last of those steps. */
    private static final int MOST_TOLD = 3;

    private final Trace trace;
    private final ClosedNetwork network;
    /** The probabilities that were told, by their cells. */
    private final Map<SheetCell, Double> told = new HashMap<>();

    MarginalSteps(Trace trace, ClosedNetwork network) {
        this.trace = trace;
        this.network = network;
        for (int k : network.queues()) {
            if (network.isLoadDependent(k)) {
                trace.define(
                        "p_k(j | n)",
                        "The marginal probability of j jobs at the queue k, with n in the network. With none there, it is 1 for j = 0");
                told.put(cell(k, 0, new int[network.chains()]), 1.0);
                if (!network.rate(k).isServers()) {
                    trace.define("s", "The number of jobs from which the speed of a queue stays the same");
                }
            }
        }
    }

    /** Begins the step for the residence time of a job that meets the network at the population {@code fewer}. */
    Trace.Draft residence(String text, int station, double demand, double jobsMet, int[] fewer) {
        RateCurve rate = network.rate(station);
        double top = rate.at(rate.level());
        Trace.Draft step = rate.isServers()
                ? trace.step(
                        text + " The sum counts the servers that stay idle.",
                        "W_k(n) = \\frac{D_k}{c} \\cdot (1 + Q_k(n - 1) + \\sum_{j < c} (c - 1 - j) \\cdot p_k(j | n - 1))")
                : trace.step(
                        text + " The sum corrects for the speeds with few jobs.",
                        "W_k(n) = \\frac{D_k}{\\alpha(s)} \\cdot (1 + Q_k(n - 1) + \\sum_{j < s} (j + 1) \\cdot (\\frac{\\alpha(s)}{\\alpha(j + 1)} - 1) \\cdot p_k(j | n - 1))");
        step.then("W = \\frac{#}{#} \\cdot (1 + # + ", demand, top, jobsMet);
        for (int j = 0; j <= Math.min(rate.level() - 2, Arrays.stream(fewer).sum()); j++) {
            step.plus("# \\cdot #", (j + 1) * (top / rate.at(j + 1) - 1), probability(station, j, fewer))
                    .reads(cell(station, j, fewer));
        }
        return step.then(")");
    }

    /** Tells p(0 … s − 1) at one population, once its throughputs are known. */
    void tell(int station, int[] jobs, double[] throughput, double[] probabilities) {
        int last = Math.min(probabilities.length - 1, Arrays.stream(jobs).sum());
        for (int j = 1; j <= Math.min(last, MOST_TOLD); j++) {
            boolean tellsRest = j == MOST_TOLD && last > j;
            Trace.Draft step =
                    ofSomeJobs(station, j, jobs, throughput, tellsRest).then(" = #", probabilities[j]);
            for (int i = j; i <= (tellsRest ? last : j); i++) {
                step.writes(cell(station, i, jobs), probabilities[i]);
            }
            step.done();
        }
        tellEmpty(station, jobs, throughput, Arrays.copyOf(probabilities, last + 1));
        IntStream.rangeClosed(0, last).forEach(j -> told.put(cell(station, j, jobs), probabilities[j]));
    }

    private Trace.Draft ofSomeJobs(int station, int j, int[] jobs, double[] throughput, boolean tellsRest) {
        Trace.Draft step = trace.step(
                        "The marginal probability of " + Numbers.count(j, "job") + " at " + name(station)
                                + " follows from that of one job fewer, both there and in the network."
                                + (tellsRest ? " So do those of more jobs." : ""),
                        network.chains() == 1
                                ? "p_k(j | n) = \\frac{D_k \\cdot X(n) \\cdot p_k(j - 1 | n - 1)}{\\alpha(j)}"
                                : "p_k(j | n) = \\frac{\\sum_r D_{kr} \\cdot X_r(n) \\cdot p_k(j - 1 | n - 1_r)}{\\alpha(j)}")
                .then("p(" + j + ") = \\frac{");
        for (int r : network.visitorsOf(station)) {
            int[] fewer = MvaSteps.withoutOne(jobs, r);
            if (jobs[r] > 0) {
                step.plus(
                                "# \\cdot # \\cdot #",
                                network.demand(station, r),
                                throughput[r],
                                probability(station, j - 1, fewer))
                        .reads(cell(station, j - 1, fewer));
            }
        }
        if (Arrays.stream(network.visitorsOf(station)).allMatch(r -> jobs[r] == 0)) {
            step.then("0");
        }
        return step.then("}{#}", network.rate(station).at(j));
    }

    private void tellEmpty(int station, int[] jobs, double[] throughput, double[] probabilities) {
        RateCurve rate = network.rate(station);
        double top = rate.at(rate.level());
        String work = network.chains() == 1 ? "D_k \\cdot X(n)" : "\\sum_r D_{kr} \\cdot X_r(n)";
        Trace.Draft step = trace.step(
                        "The mean speed of " + name(station)
                                + " equals the work that comes to it, which gives the probability that it is busy, and so that it is empty.",
                        "1 - p_k(0 | n) = \\frac{" + work
                                + (rate.isServers()
                                        ? " + \\sum_{0 < j < c} (c - j) \\cdot p_k(j | n)}{c}"
                                        : " + \\sum_{0 < j < s} (\\alpha(s) - \\alpha(j)) \\cdot p_k(j | n)}{\\alpha(s)}"))
                .then("1 - p(0) = \\frac{");
        Arrays.stream(network.visitorsOf(station))
                .forEach(r -> step.plus("# \\cdot #", network.demand(station, r), throughput[r]));
        for (int j = 1; j < probabilities.length; j++) {
            step.plus("# \\cdot #", top - rate.at(j), probabilities[j]).reads(cell(station, j, jobs));
        }
        step.then("}{#} = #, \\quad p(0)", top, 1 - probabilities[0]).gives(cell(station, 0, jobs), probabilities[0]);
    }

    private double probability(int station, int j, int[] jobs) {
        return told.getOrDefault(cell(station, j, jobs), 0.0);
    }

    private SheetCell cell(int station, int j, int[] jobs) {
        return MvaSteps.cell(jobs, "p(" + j + ") " + name(station));
    }

    private String name(int station) {
        return network.stationNames().get(station);
    }
}
