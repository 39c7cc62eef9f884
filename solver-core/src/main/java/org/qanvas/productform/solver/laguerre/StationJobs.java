package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * One station's distribution, summed over nodes. At a node, each job of chain r is at the station with the probability
 * Dₖᵣ uₖ/Lᵣ, or Dₖᵣ/Lᵣ at a delay, independently of the others; so its jobs are a sum of binomial variables. Time: about
 * 200·R·√(variance of one chain × that of all) for each node.
 */
final class StationJobs {
    /** A binomial distribution is kept to about so many standard deviations in all. */
    private static final int WIDTH = 13;

    private final int axis;
    private final int[] populations;
    private final double[] demands;
    private final double negligible;
    private final double[] binomial;
    private double[] sum;
    private double[] spare;
    private int low;
    private int high;
    /** For each number of jobs, the weight so far. */
    final double[] weights;

    /** Weights below {@code negligible} are dropped from both tails. */
    StationJobs(ClosedNetwork network, LaguerreIntegrand bell, int station, double negligible) {
        this.negligible = negligible;
        axis = Arrays.binarySearch(bell.queues, station);
        populations = Arrays.stream(bell.chainOf).map(network::population).toArray();
        demands = new double[populations.length];
        Arrays.setAll(demands, c -> network.demand(station, bell.chainOf[c]) / bell.scales[c]);
        weights = new double[network.capacity(station) + 1];
        binomial = new double[weights.length];
        sum = new double[weights.length];
        spare = new double[weights.length];
    }

    /** The products that the node at a point takes, where all Lᵣ are 1. */
    double operations(double[] point) {
        double operations = 0;
        double variance = 0;
        for (int c = 0; c < demands.length; c++) {
            double p = Math.min(1, demand(c, point));
            double own = populations[c] * p * (1 - p);
            operations += Math.min(populations[c] + 1, WIDTH * Math.sqrt(own) + 4) * (WIDTH * Math.sqrt(variance) + 16);
            variance += own;
        }
        return operations;
    }

    private double demand(int chain, double[] point) {
        return axis < 0 ? demands[chain] : demands[chain] * point[axis];
    }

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

    /** The binomial terms go outwards from the likeliest, so that none overflows, and are scaled by their sum. */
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
