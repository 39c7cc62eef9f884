package org.qanvas.app.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Cell;
import org.qanvas.solution.Interval;

/**
 * The distribution of a chain's response time or of the wait at a queue, as points.
 *
 * @param mean names the time by its mean
 * @param points by ascending time
 * @param percentiles by per cent, those of {@link #MARKED} that are reached
 * @param doubts why simulated points may lie outside their intervals; empty if nothing suggests it
 */
public record TimeCurve(Metric mean, List<Point> points, Map<Double, Cell> percentiles, String doubts) {
    /** The percentiles that a chart marks and a table lists. */
    static final List<Double> MARKED = List.of(50.0, 90.0, 95.0, 99.0);

    static final double ALL_PERCENT = 100;

    /**
     * The share of the jobs that take no longer than a time.
     *
     * @param band that share's 95 % interval, if it was simulated
     */
    record Point(double time, double share, Optional<Interval> band) {}

    boolean isOfWait() {
        return mean.kind() == Metric.Kind.WAITING_TIME;
    }

    boolean isSimulated() {
        return points.stream().anyMatch(point -> point.band().isPresent());
    }

    /** That of the chain or the queue. */
    String name() {
        return mean.names().get(0);
    }

    /** The points up to the first that leaves no more than a share of their whole rise. Where jobs give up, that ends below 1. */
    static List<Point> whileRising(List<Point> points, double shareLeft) {
        double highest = points.get(points.size() - 1).share();
        double least = shareLeft * (highest - points.get(0).share());
        long rising = points.stream()
                .takeWhile(point -> highest - point.share() > least)
                .count();
        return points.subList(0, (int) Math.min(points.size(), Math.max(2, rising + 1)));
    }
}
