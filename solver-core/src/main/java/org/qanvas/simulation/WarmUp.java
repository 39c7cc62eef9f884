package org.qanvas.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Keeps each station's mean queue length, and the network's mean number of jobs, in each slice of time, and tells whether the start still shows in it.
 *
 * <p>MSER cuts a series y₁ … yₙ at the d that makes Σ(yᵢ − ȳ)² / (n − d)² over the rest least. A station has settled if that
 * cuts off no more than a quarter, or if the replications show no drift after that quarter: Student's t on the difference
 * between the two halves of the rest. The second test keeps noise at one of many stations from holding up the run.
 *
 * <p>Noise can hide a slow start from both. So the run must also be long beside the time τ for which each queue remembers its
 * length, which shows in the replications: a mean over a time T has 2τ/T times the variance of the length itself.
 */
final class WarmUp {
    /** When there are this many slices, pairs of them are merged, and the next ones are twice as long. */
    static final int MOST_SLICES = 32;

    /** The chance that a settled model is taken not to have settled, at any station. */
    private static final double FALSE_ALARM = 0.1;

    /** The same once the warm-up is discarded, when an alarm costs all that has been counted. */
    private static final double LATE_FALSE_ALARM = 1e-4;

    /** A drift below this share of the precision changes nothing. */
    private static final double HARMLESS_SHARE = 0.1;

    private static final double FEWEST_CORRELATION_TIMES = 10;

    private final List<Integer> copies;
    private final int replications;
    private final double harmlessDrift;
    private final double settledLimit;
    private final double lateLimit;
    /** By station, replication and slice. The whole network comes last, since jobs outside a region are at no station. */
    private final double[][][] means;
    /** By station and replication, the area that was counted before the present slice. */
    private final double[][] areasBefore;

    private final double[] durationsBefore;
    private int slices;
    private int discardedSlices;

    WarmUp(List<Integer> copies, int replications, double precision) {
        int stations = copies.size() + 1;
        this.copies = copies;
        this.replications = replications;
        harmlessDrift = HARMLESS_SHARE * precision;
        means = new double[stations][replications][MOST_SLICES];
        areasBefore = new double[stations][replications];
        durationsBefore = new double[replications];
        TDistribution student = TDistribution.of(replications - 1);
        settledLimit = student.inverseSurvivalProbability(FALSE_ALARM / 2 / stations);
        lateLimit = student.inverseSurvivalProbability(LATE_FALSE_ALARM / 2 / stations);
    }

    int slices() {
        return slices;
    }

    void addSlice(Sample sample) {
        for (int i = 0; i < replications; i++) {
            Tallies tallies = sample.replications().get(i);
            for (int k = 0; k < means.length; k++) {
                double area = k < copies.size() ? tallies.stations[k].area : tallies.jobArea();
                means[k][i][slices] = (area - areasBefore[k][i]) / (tallies.duration() - durationsBefore[i]);
                areasBefore[k][i] = area;
            }
            durationsBefore[i] = tallies.duration();
        }
        slices++;
    }

    void mergePairs() {
        slices /= 2;
        discardedSlices = (discardedSlices + 1) / 2;
        for (double[][] station : means) {
            for (double[] series : station) {
                for (int slice = 0; slice < slices; slice++) {
                    series[slice] = (series[2 * slice] + series[2 * slice + 1]) / 2;
                }
            }
        }
    }

    /** The tallies have been cleared. */
    void discard() {
        discardedSlices = slices;
        Arrays.stream(areasBefore).forEach(areas -> Arrays.fill(areas, 0));
        Arrays.fill(durationsBefore, 0);
    }

    /** Whether the run so far will do as its warm-up. */
    boolean hasSettled(Sample sample) {
        int quarter = slices / 4;
        return IntStream.range(0, copies.size()).allMatch(station -> outlastsCorrelation(sample, station))
                && IntStream.range(0, sample.replications().get(0).regions.length)
                        .allMatch(region -> outlastsCorrelation(
                                sample,
                                tallies -> tallies.regions[region].outside.area,
                                tallies -> tallies.regions[region].outsideSquares,
                                1))
                && Arrays.stream(means)
                        .noneMatch(station -> truncation(station) > quarter && drifts(station, quarter, settledLimit));
    }

    private boolean outlastsCorrelation(Sample sample, int station) {
        return outlastsCorrelation(
                sample,
                tallies -> tallies.stations[station].area,
                tallies -> tallies.stations[station].squares,
                copies.get(station));
    }

    /** From the integrals of the length of so many queues, and of its square. */
    private boolean outlastsCorrelation(
            Sample sample, ToDoubleFunction<Tallies> area, ToDoubleFunction<Tallies> squares, int queues) {
        double time = queues * sample.total(Tallies::duration);
        double mean = sample.total(area) / time;
        double variance = sample.total(squares) / time - mean * mean;
        double ofMeans =
                sample.total(tallies -> Math.pow(area.applyAsDouble(tallies) / queues / tallies.duration() - mean, 2))
                        / (replications - 1);
        return ofMeans * FEWEST_CORRELATION_TIMES <= 2 * variance || Math.sqrt(ofMeans) <= harmlessDrift * mean;
    }

    /** Whether what was kept still drifts, as after a slow start that a fast one hid. */
    boolean keptPartDrifts() {
        return slices - discardedSlices >= 2
                && Arrays.stream(means).anyMatch(station -> drifts(station, discardedSlices, lateLimit));
    }

    private int truncation(double[][] station) {
        double[] series = IntStream.range(0, slices)
                .mapToDouble(slice ->
                        Arrays.stream(station).mapToDouble(own -> own[slice]).sum())
                .toArray();
        return IntStream.rangeClosed(0, slices / 2)
                .boxed()
                .min(Comparator.comparingDouble(cut -> squares(series, cut, slices) / (slices - cut) / (slices - cut)))
                .orElseThrow();
    }

    private boolean drifts(double[][] station, int from, double limit) {
        int middle = (from + slices) / 2;
        double[] changes = Arrays.stream(station)
                .mapToDouble(own -> mean(own, middle, slices) - mean(own, from, middle))
                .toArray();
        double level = Arrays.stream(station)
                        .mapToDouble(own -> mean(own, from, slices))
                        .sum()
                / replications;
        double error = Math.sqrt(squares(changes, 0, replications) / replications / (replications - 1));
        return Math.abs(mean(changes, 0, replications)) > Math.max(limit * error, harmlessDrift * level);
    }

    private static double mean(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum / (to - from);
    }

    private static double squares(double[] values, int from, int to) {
        double mean = mean(values, from, to);
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += (values[i] - mean) * (values[i] - mean);
        }
        return sum;
    }
}
