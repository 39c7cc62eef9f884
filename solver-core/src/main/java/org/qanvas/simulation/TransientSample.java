package org.qanvas.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.expression.Range;
import org.qanvas.method.TransientPoint;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;

/**
 * The readings of independent replications at some times, and their means with 95 % intervals. A probability gets Wilson's score
 * interval, (p + z²/2n ± z √(p(1 − p)/n + z²/4n²)) / (1 + z²/n), and any other mean Student's.
 */
final class TransientSample {
    private static final double NORMAL_QUANTILE = 1.959964;

    /** A station with less than this share of the fullest one's jobs is held to the precision of one with that share. */
    private static final double LEAST_SHARE_OF_JOBS = 0.1;

    private final List<TransientGauge> gauges;
    private final List<Double> times;

    /** By time and gauge, the first replication's readings. Sums of the differences from them don't lose a small variance. */
    private final double[][] origins;

    private final double[][] sums;
    private final double[][] squares;
    private long count;

    TransientSample(List<TransientGauge> gauges, List<Double> times, double[][] origins) {
        this.gauges = gauges;
        this.times = times;
        this.origins = origins;
        sums = new double[times.size()][gauges.size()];
        squares = new double[times.size()][gauges.size()];
    }

    /** An empty sample that can be added to this one. */
    TransientSample part() {
        return new TransientSample(gauges, times, origins);
    }

    long count() {
        return count;
    }

    void add(double[][] readings) {
        for (int time = 0; time < sums.length; time++) {
            for (int gauge = 0; gauge < gauges.size(); gauge++) {
                double difference = readings[time][gauge] - origins[time][gauge];
                sums[time][gauge] += difference;
                squares[time][gauge] += difference * difference;
            }
        }
        count++;
    }

    void add(TransientSample part) {
        for (int time = 0; time < sums.length; time++) {
            for (int gauge = 0; gauge < gauges.size(); gauge++) {
                sums[time][gauge] += part.sums[time][gauge];
                squares[time][gauge] += part.squares[time][gauge];
            }
        }
        count += part.count;
    }

    List<TransientPoint> points() {
        return IntStream.range(0, times.size()).mapToObj(this::point).toList();
    }

    private TransientPoint point(int time) {
        Map<Figure, Double> values = new LinkedHashMap<>();
        Map<Figure, Interval> intervals = new LinkedHashMap<>();
        for (int gauge = 0; gauge < gauges.size(); gauge++) {
            values.put(gauges.get(gauge).figure(), mean(time, gauge));
            intervals.put(gauges.get(gauge).figure(), interval(time, gauge));
        }
        return new TransientPoint(times.get(time), values, intervals);
    }

    private double mean(int time, int gauge) {
        return (origins[time][gauge] * (double) count + sums[time][gauge]) / (double) count;
    }

    private Interval interval(int time, int gauge) {
        double n = (double) count;
        double mean = mean(time, gauge);
        Range range = gauges.get(gauge).range();
        boolean isUnanimous = squares[time][gauge] == 0;
        if (isUnanimous && (times.get(time) == 0 || range.isPoint())) {
            return new Interval(mean, mean);
        }
        if (gauges.get(gauge).kind() == TransientGauge.Kind.TRUTH) {
            double pull = NORMAL_QUANTILE * NORMAL_QUANTILE / n;
            double halfWidth = Math.sqrt(pull * mean * (1 - mean) + pull * pull / 4);
            double low = (mean + pull / 2 - halfWidth) / (1 + pull);
            double high = (mean + pull / 2 + halfWidth) / (1 + pull);
            return new Interval(mean == 0 ? 0 : low, mean == 1 ? 1 : high);
        }
        double variance = Math.max(0, squares[time][gauge] - sums[time][gauge] * sums[time][gauge] / n) / (n - 1);
        // A unit's change that no replication has shown may still come in a few of as many.
        double unseen = Sample.UNSEEN_EVENTS / n * Math.min(1, range.high() - range.low());
        double halfWidth = isUnanimous ? unseen : Sample.student(roundedCount()) * Math.sqrt(variance / n);
        // A mean near either end of its range is made by few events, and is skewed away from that end.
        double above = mean - range.low();
        double below = range.high() - mean;
        if (!isUnanimous && above > 0 && below > 0 && Double.isFinite(Math.min(above, below))) {
            Estimate distance = Sample.positive(Math.min(above, below), halfWidth, 0);
            Estimate estimate = distance.map(own -> above < below ? range.low() + own : range.high() - own);
            return new Interval(Math.min(mean, estimate.low()), Math.max(mean, estimate.high()));
        }
        return new Interval(
                Math.min(mean, Math.max(range.low(), mean - halfWidth)),
                Math.max(mean, Math.min(range.high(), mean + halfWidth)));
    }

    /** Student's factors are kept, so few different ones are asked for. */
    private int roundedCount() {
        return Integer.highestOneBit((int) count);
    }

    /**
     * The widest half-width of any figure over the largest size that this figure has at any of the times. A probability's size is its
     * distance from 0 or 1.
     *
     * @param awaitsUnseen whether a figure that has had no size at all counts as wholly imprecise
     */
    double error(boolean awaitsUnseen) {
        double mostJobs = IntStream.range(0, gauges.size())
                .filter(gauge -> gauges.get(gauge).kind() == TransientGauge.Kind.JOBS)
                .mapToDouble(this::size)
                .max()
                .orElse(0);
        double worst = 0;
        for (int gauge = 0; gauge < gauges.size(); gauge++) {
            boolean isJobs = gauges.get(gauge).kind() == TransientGauge.Kind.JOBS;
            double size = Math.max(size(gauge), isJobs ? LEAST_SHARE_OF_JOBS * mostJobs : 0);
            for (int time = 0; time < times.size() && (size > 0 || awaitsUnseen); time++) {
                Interval interval = interval(time, gauge);
                double halfWidth = (interval.high() - interval.low()) / 2;
                worst = Math.max(worst, halfWidth == 0 ? 0 : Math.min(1, halfWidth / size));
            }
        }
        return worst;
    }

    private double size(int gauge) {
        boolean isTruth = gauges.get(gauge).kind() == TransientGauge.Kind.TRUTH;
        return IntStream.range(0, times.size())
                .mapToDouble(time -> mean(time, gauge))
                .map(mean -> isTruth ? Math.min(mean, 1 - mean) : Math.abs(mean))
                .max()
                .orElse(0);
    }
}
