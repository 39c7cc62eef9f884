package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.qanvas.method.Run;
import org.qanvas.numeric.Cholesky;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.saddle.IntegrandPeak;

/** The integrand e^(−Σu)·∏ᵣ Lᵣ^Nᵣ, with each Lᵣ = Zᵣ + Σₖ Dₖᵣ uₖ scaled to 1 at the mode, and chains sorted by population. */
final class LaguerreIntegrand {
    /** So many scaled sums multiply within the range of a double, and share one logarithm. */
    private static final int MOST_IN_GROUP = 20;

    final int[] queues;
    final int[] chainOf;
    final double[][] slopes;
    final double[] think;
    final double[] scales;
    /** Where each run of chains with one population ends, and that population. */
    final int[] groupEnds;

    final double[] groupPopulations;
    final IntegrandPeak mode;

    LaguerreIntegrand(ClosedNetwork network, Run run) {
        double[] delays = network.thinkTimes();
        queues = network.queues();
        IntegrandPeak found = IntegrandPeak.of(
                Arrays.stream(queues).mapToObj(k -> network.demands()[k]).toArray(double[][]::new),
                delays,
                network.populations(),
                run);

        mode = found;
        chainOf = IntStream.range(0, network.chains())
                .boxed()
                .sorted(Comparator.comparingInt(network::population))
                .mapToInt(r -> r)
                .toArray();
        scales = Arrays.stream(chainOf).mapToDouble(r -> found.sums()[r]).toArray();
        slopes = Arrays.stream(queues)
                .mapToObj(k -> Arrays.stream(chainOf)
                        .mapToDouble(r -> network.demand(k, r) / found.sums()[r])
                        .toArray())
                .toArray(double[][]::new);
        think = Arrays.stream(chainOf)
                .mapToDouble(r -> delays[r] / found.sums()[r])
                .toArray();
        groupEnds = IntStream.rangeClosed(1, chainOf.length)
                .filter(c -> c == chainOf.length
                        || c % MOST_IN_GROUP == 0
                        || network.population(chainOf[c]) != network.population(chainOf[c - 1]))
                .toArray();
        groupPopulations = Arrays.stream(groupEnds)
                .mapToDouble(end -> network.population(chainOf[end - 1]))
                .toArray();
    }

    /** The logarithm of the integral by Laplace's method, relative to the integrand at the mode. */
    double logVolume() {
        return Arrays.stream(mode.point())
                        .map(u -> Math.log(u) + Math.log(2 * Math.PI) / 2)
                        .sum()
                - new Cholesky(mode.curvature()).logDeterminant();
    }

    /** How many nodes of a rule lie within so many units of the peak's logarithm, from the Gaussian in √u. */
    double expectedNodes(int size, double depth) {
        int axes = queues.length;
        double log = axes / 2.0 * Math.log(2 * Math.PI * depth)
                - LogGamma.value(axes / 2.0 + 1)
                - new Cholesky(mode.curvature()).logDeterminant();
        for (double u : mode.point()) {
            log += Math.log(Math.sqrt(u * Math.max(1, 4.0 * size - u)) / (2 * Math.PI));
        }
        return Math.min(Math.pow(size, axes), Math.max(size, 1.3 * Math.exp(log)));
    }
}
