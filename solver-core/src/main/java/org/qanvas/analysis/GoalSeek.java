package org.qanvas.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentSkipListMap;
import org.qanvas.edit.SweepAxis;
import org.qanvas.edit.Target;
import org.qanvas.engine.Refusals;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;

/**
 * The least or the greatest whole value of a target at which a metric meets a limit. Every value on the way is solved,
 * since with falling rates no metric need be monotonic.
 *
 * @param atMost whether the metric must stay at or below the limit, and not at or above it
 */
public record GoalSeek(Target target, int from, int to, boolean greatest, Metric metric, boolean atMost, double limit) {
    private static final int LARGEST_BATCH = 256;

    /**
     * The value that was found and the metric there; or, if the goal is not met, the value that came nearest.
     *
     * @param exact whether every solve on the way was exact
     */
    public record Outcome(boolean met, int value, double metric, boolean exact) {}

    public Outcome run(Model model, Run run) {
        if (from > to) {
            throw new ModelException(
                    "The range from " + from + " to " + to + " is empty. Let it start at the smaller number.");
        }
        double[] values = SweepAxis.range(target, greatest ? to : from, greatest ? from : to, 1)
                .values();
        Model narrowed = metric.narrowed(model);
        Run solving = new Run(
                run.options().withMeasures(metric.needsStates()),
                run.withoutProgress().monitor());
        Optional<Outcome> nearest = Optional.empty();
        String reason = metric + " has no value in this range.";
        boolean exact = true;
        for (int start = 0, size = 4; start < values.length; start += size, size = Math.min(LARGEST_BATCH, 2 * size)) {
            run.progress(start / (double) values.length);
            Map<Integer, Sweep.Point> points = new ConcurrentSkipListMap<>();
            new Sweep(
                            narrowed,
                            List.of(new SweepAxis(
                                    target, Arrays.copyOfRange(values, start, Math.min(values.length, start + size)))))
                    .run(solving, point -> points.put(point.index(), point));
            for (Sweep.Point point : points.values()) {
                int value = (int) values[start + point.index()];
                // A model that is overloaded there misses the goal; one that is too large to solve might meet it.
                if (point.failure().orElse(null) instanceof SolverRefusal refusal) {
                    throw Refusals.reworded(
                            refusal, "At " + value + ": " + refusal.getMessage() + " Narrow the range.");
                }
                reason = point.failure().map(Throwable::getMessage).orElse(reason);
                exact &= point.solution().map(Solution::exact).orElse(true);
                double result = point.solution()
                        .map(metric::in)
                        .orElse(OptionalDouble.empty())
                        .orElse(Double.NaN);
                if (shortfall(result) <= 0) {
                    return new Outcome(true, value, result, exact);
                }
                if (shortfall(result)
                        < nearest.map(best -> shortfall(best.metric())).orElse(Double.POSITIVE_INFINITY)) {
                    nearest = Optional.of(new Outcome(false, value, result, exact));
                }
            }
        }
        if (nearest.isEmpty()) {
            throw new ModelException(reason);
        }
        return nearest.get();
    }

    private double shortfall(double result) {
        return atMost ? result - limit : limit - result;
    }
}
