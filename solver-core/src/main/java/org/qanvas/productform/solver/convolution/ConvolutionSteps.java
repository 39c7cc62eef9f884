package org.qanvas.productform.solver.convolution;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.CommonSymbols;
import org.qanvas.productform.solver.Means;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/**
 * Tells the steps of a convolution: one column of constants for the delays, one for each added queue, and then the
 * results. The solver adds each queue several times, and only the first complete sequence is told.
 */
final class ConvolutionSteps {
    private static final String CONSTANTS_SHEET = "Normalizing constants G(n)";
    private static final String RESULTS_SHEET = "Results";
    private final Trace trace;
    private final ClosedNetwork network;
    private final ConvolutionTables tables;
    private String currentColumn = "";
    private int queuesTold;

    ConvolutionSteps(Trace trace, ClosedNetwork network, ConvolutionTables tables) {
        this.trace = trace;
        this.network = network;
        this.tables = tables;
        CommonSymbols.define(trace, network)
                .define(
                        "G_k(n)",
                        "The normalizing constant: the weight of all ways to place n jobs at the delays and the first k queues")
                .define("G(n), G^{-k}(n)", "The same for the whole network, and for all of it but the queue k")
                .define("F_k(j), P(j)", "The weight of j jobs at the queue k, and their probability")
                .define("X_r", "The throughput of the chain r, in cycles")
                .define("Q_k", "The mean number of jobs at the queue k, with those in service: the textbook's L");
    }

    void delays(ExtendedDoubleArray table) {
        double[] think = network.thinkTimes();
        String names = IntStream.range(0, network.stations())
                .filter(network::isDelay)
                .mapToObj(network.stationNames()::get)
                .collect(Collectors.joining(" + "));
        boolean hasDelays = network.queues().length < network.stations();
        currentColumn = hasDelays ? names : "no station";
        for (int i = 0; i < table.size(); i++) {
            int[] jobs = byChain(i);
            String text = hasDelays
                    ? "The first column has " + names + " alone, where nobody waits. This is its weight for n = "
                            + SheetCell.vector(jobs) + "."
                    : "With no station, only the empty network has a weight.";
            Trace.Draft step = trace.step(
                            text,
                            jobs.length == 1 ? "G_0(n) = \\frac{Z^n}{n!}" : "G_0(n) = \\prod_r \\frac{Z_r^{n_r}}{n_r!}")
                    .then(symbol(0, i) + " = ");
            for (int r = 0; r < jobs.length; r++) {
                step.then((r > 0 ? " \\cdot " : "") + "\\frac{(#)^{" + jobs[r] + "}}{" + jobs[r] + "!}", think[r]);
            }
            step.gives(cell(i, currentColumn), table.get(i).toDouble());
        }
    }

    void queue(int station, ExtendedDoubleArray base, ExtendedDoubleArray table) {
        if (queuesTold == network.queues().length) {
            return;
        }
        String previousColumn = currentColumn;
        String name = network.stationNames().get(station);
        currentColumn = "+ " + name;
        queuesTold++;
        for (int i = 0; i < table.size(); i++) {
            Trace.Draft step = network.isLoadDependent(station)
                    ? loadDependentStep(station, i, previousColumn, base)
                    : fixedRateStep(station, i, previousColumn, base, table);
            step.gives(cell(i, currentColumn), table.get(i).toDouble());
        }
    }

    private Trace.Draft fixedRateStep(
            int station, int index, String previousColumn, ExtendedDoubleArray base, ExtendedDoubleArray table) {
        Trace.Draft step = trace.step(
                        "For n = " + label(index) + ", "
                                + network.stationNames().get(station)
                                + " is either empty, which is the cell to the left, or holds one job more than in a cell above.",
                        network.chains() == 1
                                ? "G_k(n) = G_{k-1}(n) + D_k \\cdot G_k(n - 1)"
                                : "G_k(n) = G_{k-1}(n) + \\sum_r D_{kr} \\cdot G_k(n - 1_r)")
                .then(symbol(queuesTold, index) + " = ")
                .plus("#", base.get(index).toDouble())
                .reads(cell(index, previousColumn));
        for (int axis = 0; axis < network.chains(); axis++) {
            double demand = network.demand(station, tables.chainOfAxis[axis]);
            int fewer = index - tables.lattice.stride(axis);
            if (demand > 0 && tables.lattice.coordinate(index, axis) > 0) {
                step.plus("# \\cdot #", demand, table.get(fewer).toDouble()).reads(cell(fewer, currentColumn));
            }
        }
        return step;
    }

    private Trace.Draft loadDependentStep(int station, int index, String previousColumn, ExtendedDoubleArray base) {
        Trace.Draft step = trace.step(
                        "For n = " + label(index) + ", "
                                + network.stationNames().get(station)
                                + " holds some j of the jobs, with weight F(j), and the stations before it hold the rest.",
                        "G_k(n) = \\sum_j F_k(j) \\cdot G_{k-1}(n - j), \\quad "
                                + (network.chains() == 1
                                        ? "F_k(j) = \\frac{D_k^j}{\\alpha(1) \\cdots \\alpha(j)}"
                                        : "F_k(j) = \\frac{|j|!}{\\alpha(1) \\cdots \\alpha(|j|)} \\prod_r \\frac{D_{kr}^{j_r}}{j_r!}"))
                .then(symbol(queuesTold, index) + " = ");
        int[] corner = tables.lattice.point(index);
        int[] held = new int[corner.length];
        do {
            int total = Arrays.stream(held).sum();
            ExtendedDouble weight =
                    ConvolutionTables.crowding(network.rate(station), total).get(total);
            for (int axis = 0; axis < held.length; axis++) {
                weight = weight.times(
                        ConvolutionTables.powers(network.demand(station, tables.chainOfAxis[axis]), held[axis])
                                .get(held[axis]));
            }
            int rest = index - tables.lattice.index(held);
            if (!weight.isZero() && !base.get(rest).isZero()) {
                step.plus("# \\cdot #", weight.toDouble(), base.get(rest).toDouble())
                        .reads(cell(rest, previousColumn));
            }
        } while (Lattice.advance(held, corner, 0));
        return step;
    }

    void results(Means means) {
        int last = tables.lattice.size() - 1;
        double constant = Math.exp(means.logNormalizingConstant);
        for (int axis = 0; axis < network.chains(); axis++) {
            int r = tables.chainOfAxis[axis];
            trace.step(
                            "The throughput of " + network.chainNames().get(r)
                                    + " is a ratio of two cells in the last column.",
                            "X_r = \\frac{G(N - 1_r)}{G(N)}")
                    .then("X = \\frac{#}{#}", means.throughput[r] * constant, constant)
                    .reads(cell(last, currentColumn))
                    .reads(cell(last - tables.lattice.stride(axis), currentColumn))
                    .gives(
                            new SheetCell(
                                    RESULTS_SHEET,
                                    "Throughput of " + network.chainNames().get(r),
                                    "value"),
                            means.throughput[r]);
        }
        new TreeMap<>(means.marginals).forEach((station, probabilities) -> {
            String name = network.stationNames().get(station);
            Trace.Draft step = trace.step(
                            "The same table without " + name + " gives its distribution, and from that its mean.",
                            "P(j) = \\frac{F_k(j) \\cdot G^{-k}(N - j)}{G(N)}, \\quad Q_k = \\sum_j j \\cdot P(j)")
                    .then("Q = ");
            IntStream.range(1, probabilities.length).forEach(j -> step.plus(j + " \\cdot #", probabilities[j]));
            step.gives(
                    new SheetCell(RESULTS_SHEET, "Queue length at " + name, "value"),
                    Arrays.stream(means.queue[station]).sum());
        });
    }

    private int[] byChain(int index) {
        int[] jobs = new int[network.chains()];
        for (int axis = 0; axis < jobs.length; axis++) {
            jobs[tables.chainOfAxis[axis]] = tables.lattice.coordinate(index, axis);
        }
        return jobs;
    }

    private String label(int index) {
        return SheetCell.vector(byChain(index));
    }

    private String symbol(int stations, int index) {
        return "G_{" + stations + "}(" + label(index).replaceAll("[()]", "") + ")";
    }

    private SheetCell cell(int index, String stations) {
        return new SheetCell(CONSTANTS_SHEET, "n = " + label(index), stations);
    }
}
