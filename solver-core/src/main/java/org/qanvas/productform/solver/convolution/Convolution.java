package org.qanvas.productform.solver.convolution;

import java.util.Arrays;
import java.util.Optional;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.numeric.Lattice;
import org.qanvas.numeric.LeaveOneOut;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * Buzen's convolution (1973) with load-dependent stations, in extended range.
 *
 * <p>Gₖ(n) = Σⱼ Fₖ(j)·Gₖ₋₁(n − j); Xᵣ = G(N − 1ᵣ)/G(N); each station's distribution, and from it its utilization,
 * tails and mean, comes from the network without that station (Sinclair, "Convolution with Load-Dependent Service
 * Rates", (10), (12), (15), (16)). Nothing is ever subtracted. Time: ∏(Nᵣ + 1) × R × Σ sₖ × log M, where station k's
 * rate levels off at sₖ; memory: log M tables.
 */
public final class Convolution implements Solver {
    private static final double NANOS_PER_TERM = 5;

    /** Reading one station's distribution costs about this many multiply-adds for each entry. */
    private static final double READING_TERMS_PER_QUEUE = 4;

    private static final double SETUP_TERMS_PER_ENTRY = 2;

    /** Starting a row of the table costs as much as this many entries, which matters where rows are short. */
    private static final double OVERHEAD_TERMS_PER_ROW = 3;

    /** The tables that are alive besides the partial results of leaving each queue out. */
    private static final double WORKING_TABLES = 4;

    /** A station's own weights take about this many entries for each job. */
    private static final double SIDE_ENTRIES_PER_JOB = 3;

    @Override
    public Profile profile() {
        return Profile.of(
                "convolution", AcceptedModels.ANY, Accuracy.POSITIVE_TERMS, Capability.AUTOMATIC, Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        int queues = network.queues().length;
        double depth = LeaveOneOut.rounds(queues);
        return cost(
                network,
                network.populations(),
                depth + 1.0 / Math.max(1, queues),
                READING_TERMS_PER_QUEUE * queues,
                depth + WORKING_TABLES);
    }

    /** The cost of convolving all queues {@code rounds} times, with further terms for each entry, in so many tables. */
    static Cost cost(ClosedNetwork network, int[] populations, double rounds, double furtherTerms, double tables) {
        double entries = Lattice.count(populations);
        double terms = Arrays.stream(network.queues())
                                .mapToDouble(k -> ConvolutionTables.termsPerEntry(network, k))
                                .sum()
                        * rounds
                + furtherTerms
                + SETUP_TERMS_PER_ENTRY;
        double rowOverhead =
                1 + OVERHEAD_TERMS_PER_ROW / (Arrays.stream(populations).max().orElse(0) + 1);
        return Cost.ofNanos(
                entries * terms * rowOverhead * NANOS_PER_TERM,
                (entries * tables + SIDE_ENTRIES_PER_JOB * network.jobs()) * ExtendedDoubleArray.BYTES_PER_ENTRY);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        ConvolutionTables tables = new ConvolutionTables(network, network.populations(), run);
        Means means = new Means(network);
        int[] queues = network.queues();
        ExtendedDouble[] constant = {ExtendedDouble.ONE};
        Optional<ConvolutionSteps> steps = run.trace().map(trace -> new ConvolutionSteps(trace, network, tables));
        ExtendedDoubleArray delays = tables.delays(network.thinkTimes());
        steps.ifPresent(teller -> teller.delays(delays));
        LeaveOneOut.Addition<ExtendedDoubleArray> addition = (base, k) -> {
            ExtendedDoubleArray table = tables.withQueue(base, k);
            steps.ifPresent(teller -> teller.queue(k, base, table));
            return table;
        };
        if (queues.length == 0) {
            readConstants(tables, delays, network.populations(), means);
        }
        LeaveOneOut.forEach(delays, queues, addition, (others, k) -> {
            // The first queue to be visited also completes the table of the whole network.
            if (k == queues[0]) {
                constant[0] = readConstants(tables, addition.with(others, k), network.populations(), means);
            }
            readStation(
                    k,
                    new StationWeights(network, tables, k, others).at(network.populations(), constant[0], run),
                    means);
            run.progress((k + 1.0) / network.stations());
        });
        steps.ifPresent(teller -> teller.results(means));
        return means;
    }

    /** The cost of {@link #marginal}, which convolves the other stations, and reads the result twice. */
    public static Cost marginalCost(ClosedNetwork network, int station) {
        double own = network.isDelay(station) ? 0 : ConvolutionTables.termsPerEntry(network, station);
        return cost(network, network.populations(), 1, 2 * READING_TERMS_PER_QUEUE - own, WORKING_TABLES);
    }

    /** The queue-length distribution of any one station. */
    public static double[] marginal(ClosedNetwork network, int station, Run run) {
        ConvolutionTables tables = new ConvolutionTables(network, network.populations(), run);
        StationWeights weights = new StationWeights(network, tables, station, tables.of(k -> k != station));
        return weights.at(network.populations(), weights.constant(run), run).probabilities();
    }

    /** Fills in log G and the throughputs from the table of the whole network, and returns G. */
    static ExtendedDouble readConstants(
            ConvolutionTables tables, ExtendedDoubleArray all, int[] populations, Means means) {
        int index = tables.lattice.index(tables.byAxis(populations));
        ExtendedDouble constant = all.get(index);
        means.logNormalizingConstant = constant.log();
        for (int axis = 0; axis < populations.length; axis++) {
            int r = tables.chainOfAxis[axis];
            means.throughput[r] = all.get(index - tables.lattice.stride(axis)).ratio(constant);
        }
        return constant;
    }

    static void readStation(int station, StationWeights.Marginal marginal, Means means) {
        double[] probabilities = marginal.probabilities();
        means.queue[station] = marginal.means();
        means.marginals.put(station, probabilities);
        for (int n = 1; n < probabilities.length; n++) {
            means.busy[station] += probabilities[n];
        }
    }
}
