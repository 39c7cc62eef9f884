package org.qanvas.app.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.plot.RunningMeanChart;
import org.qanvas.solution.Solution;

/**
 * The running means of some figures at evenly spaced times. When it is full, every second sample goes and the spacing
 * doubles, so that it covers a run of any length in bounded memory. Immutable.
 */
final class MeanHistory {
    static final int MOST_SAMPLES = 256;

    private final List<Metric> metrics;
    private final double spacing;

    /** Sample i is of the time (i + 1) × spacing. It has each metric's value, or NaN where there is none yet. */
    private final List<double[]> samples;

    MeanHistory(List<Metric> metrics, double spacing) {
        this(metrics, spacing, List.of());
    }

    private MeanHistory(List<Metric> metrics, double spacing, List<double[]> samples) {
        this.metrics = metrics;
        this.spacing = spacing;
        this.samples = samples;
    }

    double nextTime() {
        return (samples.size() + 1) * spacing;
    }

    /** The time at which it will be full. */
    double horizon() {
        return MOST_SAMPLES * spacing;
    }

    /** With the means at {@link #nextTime}. */
    MeanHistory with(Solution means) {
        List<double[]> more = new ArrayList<>(samples);
        more.add(metrics.stream()
                .mapToDouble(metric -> metric.in(means).orElse(Double.NaN))
                .toArray());
        if (more.size() < MOST_SAMPLES) {
            return new MeanHistory(metrics, spacing, more);
        }
        return new MeanHistory(
                metrics,
                2 * spacing,
                IntStream.range(0, MOST_SAMPLES / 2)
                        .mapToObj(i -> more.get(2 * i + 1))
                        .toList());
    }

    List<RunningMeanChart.Point> of(Metric metric) {
        int column = metrics.indexOf(metric);
        return IntStream.range(0, column < 0 ? 0 : samples.size())
                .mapToObj(i -> new RunningMeanChart.Point((i + 1) * spacing, samples.get(i)[column]))
                .filter(point -> Double.isFinite(point.value()))
                .toList();
    }
}
