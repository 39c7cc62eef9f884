package org.qanvas.productform.solver.saddle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * A closed network seen as an open one with arrival rates zᵣ, which makes its stations independent. The probability
 * that it holds exactly N is G(N)·∏zᵣ^Nᵣ divided by the generating function at z. Unlike G(N), that probability fits in
 * a double.
 *
 * <p>The rates are called radii, since the contour integral uses them as the radii of its circles.
 */
public final class TiltedNetwork {
    /** Past the mean plus so many standard deviations and so many jobs, Poisson terms are below the smallest double. */
    private static final double POISSON_REACH_DEVIATIONS = 40;

    private static final double POISSON_REACH_JOBS = 400;

    private final ClosedNetwork network;
    private final int[] queues;
    private final QueueSeries[] series;
    private final double[] think;
    private final double[] radii;
    private final double[] loads;
    private final double[][] shares;
    private final double jobsAtDelays;

    private TiltedNetwork(ClosedNetwork network, int[] queues, QueueSeries[] series, double[] think, double[] radii) {
        this.network = network;
        this.queues = queues;
        this.series = series;
        this.think = think;
        this.radii = radii;
        loads = new double[queues.length];
        shares = new double[queues.length + 1][radii.length];
        double delayLoad = 0;
        for (int q = 0; q <= queues.length; q++) {
            double[] demands = q < queues.length ? network.demands()[queues[q]] : think;
            double sum = 0;
            for (int r = 0; r < radii.length; r++) {
                sum += demands[r] * radii[r];
            }
            for (int r = 0; sum > 0 && r < radii.length; r++) {
                shares[q][r] = demands[r] * radii[r] / sum;
            }
            if (q < queues.length) {
                loads[q] = sum / series[q].lastRate();
            } else {
                delayLoad = sum;
            }
        }
        jobsAtDelays = delayLoad;
    }

    /** The network with these arrival rates. */
    public static TiltedNetwork of(ClosedNetwork network, double[] radii) {
        int[] queues = network.queues();
        return new TiltedNetwork(
                network,
                queues,
                Arrays.stream(queues).mapToObj(k -> QueueSeries.of(network, k)).toArray(QueueSeries[]::new),
                network.thinkTimes(),
                radii);
    }

    public TiltedNetwork withRadii(double[] other) {
        return new TiltedNetwork(network, queues, series, think, other);
    }

    public ClosedNetwork network() {
        return network;
    }

    /** The number of queues. As an index, it stands for all delays together. */
    public int queues() {
        return queues.length;
    }

    /** The index of a queue among all stations. */
    public int station(int queue) {
        return queues[queue];
    }

    public QueueSeries series(int queue) {
        return series[queue];
    }

    public double radius(int chain) {
        return radii[chain];
    }

    /** Σᵣ Dₖᵣ zᵣ over the queue's last rate. The queue is stable if this is below 1. */
    public double load(int queue) {
        return loads[queue];
    }

    /** The mean number of jobs at all delays. */
    public double jobsAtDelays() {
        return jobsAtDelays;
    }

    /** Each chain's share of the jobs at a queue, or at the delays. */
    public double[] shares(int queue) {
        return shares[queue];
    }

    /** The logarithm of the generating function; infinite if a queue is overloaded. */
    public double logGeneratingFunction() {
        double sum = jobsAtDelays;
        for (int q = 0; q < queues.length; q++) {
            sum += loads[q] < 1 ? series[q].moments(loads[q], true).log() : Double.POSITIVE_INFINITY;
        }
        return sum;
    }

    /** Adding this to the logarithm of the probability of holding exactly N gives log G(N). */
    public double logScale() {
        return logGeneratingFunction()
                - IntStream.range(0, radii.length)
                        .mapToDouble(r -> network.population(r) * Math.log(radii[r]))
                        .sum();
    }

    /**
     * The covariance of the chains' populations, whose means go into {@code means}.
     *
     * @param withinStations to leave out how the stations' totals vary, and keep only how each splits into chains
     */
    public double[][] covariance(double[] means, boolean withinStations) {
        double[][] covariance = new double[radii.length][radii.length];
        for (int q = 0; q <= queues.length; q++) {
            QueueSeries.Moments moments = q < queues.length
                    ? series[q].moments(loads[q], false)
                    : new QueueSeries.Moments(0, jobsAtDelays, jobsAtDelays);
            double excess = (withinStations ? 0 : moments.variance()) - moments.mean();
            for (int r = 0; r < radii.length; r++) {
                means[r] += moments.mean() * shares[q][r];
                covariance[r][r] += moments.mean() * shares[q][r];
                for (int s = 0; shares[q][r] > 0 && s < radii.length; s++) {
                    covariance[r][s] += excess * shares[q][r] * shares[q][s];
                }
            }
        }
        return covariance;
    }

    /** The Poisson probabilities of 0 to {@code last} jobs at a delay with this mean. */
    public static double[] poisson(double mean, int last) {
        int reach = (int) Math.min(last, mean + POISSON_REACH_DEVIATIONS * Math.sqrt(mean) + POISSON_REACH_JOBS);
        ExtendedDoubleArray terms = ExtendedDoubleArray.products(reach, n -> mean / n);
        ExtendedDouble total = ExtendedDouble.exp(mean);
        double[] probabilities = new double[last + 1];
        for (int n = 0; n <= reach; n++) {
            probabilities[n] = terms.get(n).ratio(total);
        }
        return probabilities;
    }
}
