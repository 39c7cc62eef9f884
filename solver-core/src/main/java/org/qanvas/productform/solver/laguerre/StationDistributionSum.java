package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * One station's distribution, summed over nodes. At a node, each job of chain r is at the station with the probability
 * Dₖᵣ uₖ/Lᵣ, or Dₖᵣ/Lᵣ at a delay, independently of the others; so its jobs are a sum of binomial variables. Time:
 * about 200·R·√(variance of one chain × that of all) for each node.
 */
final class StationDistributionSum {
    /** The estimate takes a binomial distribution to be kept over this many standard deviations in all. */
    private static final int DEVIATIONS_KEPT = 13;

    /** It adds so many terms to the width of one chain's distribution, and to that of the sum of the earlier ones. */
    private static final int EXTRA_BINOMIAL_TERMS = 4;

    private static final int EXTRA_SUM_TERMS = 16;

    /** The station's axis; negative for a delay. */
    private final int axis;

    private final int[] populations;
    private final double[] demands;
    private final double negligible;
    private final double[] binomial;

    /**
     * At the current node, the weight of each number of jobs of the chains so far. Only the entries from {@code low} to
     * {@code high} count.
     */
    private double[] sum;

    private double[] spare;
    private int low;
    private int high;

    /** For each number of jobs, the weight so far. */
    final double[] weights;

    /** Weights below {@code negligible} are dropped from both tails. */
    StationDistributionSum(ClosedNetwork network, LaguerreIntegrand integrand, int station, double negligible) {
        this.negligible = negligible;
        axis = Arrays.binarySearch(integrand.queues, station);
        populations = Arrays.stream(integrand.chainOf).map(network::population).toArray();
        demands = new double[populations.length];
        Arrays.setAll(demands, c -> network.demand(station, integrand.chainOf[c]) / integrand.scales[c]);
        weights = new double[network.capacity(station) + 1];
        binomial = new double[weights.length];
        sum = new double[weights.length];
        spare = new double[weights.length];
    }

    /** The estimated multiplications for a node at this point, if all Lᵣ are 1 there, as they are at the mode. */
    double operations(double[] point) {
        double operations = 0;
        double variance = 0;
        for (int c = 0; c < demands.length; c++) {
            double p = Math.min(1, demand(c, point));
            double chainVariance = populations[c] * p * (1 - p);
            operations +=
                    Math.min(populations[c] + 1, DEVIATIONS_KEPT * Math.sqrt(chainVariance) + EXTRA_BINOMIAL_TERMS)
                            * (DEVIATIONS_KEPT * Math.sqrt(variance) + EXTRA_SUM_TERMS);
            variance += chainVariance;
        }
        return operations;
    }

    private double demand(int chain, double[] point) {
        return axis < 0 ? demands[chain] : demands[chain] * point[axis];
    }

    /** Adds a node with this weight, at which the chains' sums Lᵣ are as given. */
    void add(double weight, double[] point, double[] sums) {
        low = 0;
        high = 0;
        sum[0] = weight;
        for (int c = 0; c < sums.length && weight > negligible; c++) {
            if (demands[c] > 0) {
                addChain(populations[c], Math.min(1, demand(c, point) / sums[c]), negligible / weight);
            }
        }
        for (int n = low; n <= high && weight > negligible; n++) {
            weights[n] += sum[n];
        }
    }

    /**
     * Adds a chain whose jobs are each at the station with probability p. The binomial terms start at 1 for the
     * likeliest number and go outwards until they fall to {@code least}, so none overflows. They are then divided by
     * their sum.
     */
    private void addChain(int jobs, double p, double least) {
        int first = Math.min(jobs, (int) ((jobs + 1) * p));
        int last = first;
        double total = 1;
        binomial[first] = 1;
        for (; first > 0 && binomial[first] > least; first--) {
            binomial[first - 1] = binomial[first] * (first * (1 - p) / ((jobs - first + 1) * p));
            total += binomial[first - 1];
        }
        for (; last < jobs && binomial[last] > least; last++) {
            binomial[last + 1] = binomial[last] * ((jobs - last) * p / ((last + 1) * (1 - p)));
            total += binomial[last + 1];
        }
        convolve(first, last, 1 / total);
    }

    private void convolve(int first, int last, double scale) {
        double[] from = sum;
        double[] to = spare;
        Arrays.fill(to, low + first, high + last + 1, 0);
        for (int k = first; k <= last; k++) {
            double factor = scale * binomial[k];
            for (int n = low; n <= high; n++) {
                to[n + k] += factor * from[n];
            }
        }
        sum = to;
        spare = from;
        low += first;
        high += last;
        while (low < high && to[low] < negligible) {
            low++;
        }
        while (low < high && to[high] < negligible) {
            high--;
        }
    }
}
