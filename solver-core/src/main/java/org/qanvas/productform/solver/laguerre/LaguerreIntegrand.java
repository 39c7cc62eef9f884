package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.qanvas.method.Run;
import org.qanvas.numeric.Cholesky;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.saddle.IntegrandPeak;

/**
 * The integrand e^(−Σu)·∏ᵣ Lᵣ^Nᵣ, with each Lᵣ = Zᵣ + Σₖ Dₖᵣ uₖ scaled to 1 at the mode. Chains are sorted by
 * population, and c is a position in that order. Chains of equal population form a group, whose sums L are multiplied
 * first so that they share one logarithm.
 */
final class LaguerreIntegrand {
    /** The product of this many scaled sums stays within the range of a double. */
    private static final int MOST_CHAINS_IN_GROUP = 20;

    /** The estimate expects this many times the nodes that the Gaussian predicts. */
    private static final double NODE_COUNT_FACTOR = 1.3;

    /** The station of each axis. */
    final int[] queues;

    /** The chain at each position. */
    final int[] chainOf;

    /** The scaled demands, by axis and position. */
    final double[][] slopes;

    /** The scaled think times, by position. */
    final double[] think;

    /** Lᵣ at the mode before scaling, by position. */
    final double[] scales;

    /** The position at which each group ends. */
    final int[] groupEnds;

    final double[] groupPopulations;
    final IntegrandPeak mode;

    LaguerreIntegrand(ClosedNetwork network, Run run) {
        double[] delays = network.thinkTimes();
        queues = network.queues();
        IntegrandPeak peak = IntegrandPeak.of(
                Arrays.stream(queues).mapToObj(k -> network.demands()[k]).toArray(double[][]::new),
                delays,
                network.populations(),
                run);

        mode = peak;
        chainOf = IntStream.range(0, network.chains())
                .boxed()
                .sorted(Comparator.comparingInt(network::population))
                .mapToInt(r -> r)
                .toArray();
        scales = Arrays.stream(chainOf).mapToDouble(r -> peak.sums()[r]).toArray();
        slopes = Arrays.stream(queues)
                .mapToObj(k -> Arrays.stream(chainOf)
                        .mapToDouble(r -> network.demand(k, r) / peak.sums()[r])
                        .toArray())
                .toArray(double[][]::new);
        think = Arrays.stream(chainOf)
                .mapToDouble(r -> delays[r] / peak.sums()[r])
                .toArray();
        groupEnds = IntStream.rangeClosed(1, chainOf.length)
                .filter(c -> c == chainOf.length
                        || c % MOST_CHAINS_IN_GROUP == 0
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

    /**
     * About how many nodes have a term within a factor e^depth of the peak. It is the volume of a Gaussian's ellipsoid
     * times the density of nodes, which near u is √((4n − u)/u)/2π for a rule of n nodes.
     */
    double expectedNodes(int size, double depth) {
        int axes = queues.length;
        double log = axes / 2.0 * Math.log(2 * Math.PI * depth)
                - LogGamma.value(axes / 2.0 + 1)
                - new Cholesky(mode.curvature()).logDeterminant();
        for (double u : mode.point()) {
            log += Math.log(Math.sqrt(u * Math.max(1, 4.0 * size - u)) / (2 * Math.PI));
        }
        return Math.min(Math.pow(size, axes), Math.max(size, NODE_COUNT_FACTOR * Math.exp(log)));
    }
}
