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
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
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
    /** Values are solved in batches, on all cores. The batches double, so that an early answer wastes little work. */
    private static final int FIRST_BATCH = 4;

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
                    Cause.OUT_OF_RANGE,
                    Element.MODEL,
                    "The range from " + from + " to " + to + " is empty. Let it start at the smaller number.");
        }
        double[] values = SweepAxis.range(target, greatest ? to : from, greatest ? from : to, 1)
                .values();
        Model narrowed = metric.narrowed(model);
        Run solving = new Run(
                run.options().withMeasures(metric.needsStates()),
                run.withoutProgress().monitor());
        Search search = new Search();
        for (int start = 0, size = FIRST_BATCH;
                start < values.length;
                start += size, size = Math.min(LARGEST_BATCH, 2 * size)) {
            run.progress(start / (double) values.length);
            double[] batch = Arrays.copyOfRange(values, start, Math.min(values.length, start + size));
            Map<Integer, Sweep.Point> points = new ConcurrentSkipListMap<>();
            new Sweep(narrowed, List.of(new SweepAxis(target, batch)))
                    .run(solving, point -> points.put(point.index(), point));
            for (Sweep.Point point : points.values()) {
                if (search.meetsGoal((int) batch[point.index()], point)) {
                    return search.best();
                }
            }
        }
        return search.best();
    }

    /** What the values so far have shown. */
    private final class Search {
        private Optional<Outcome> best = Optional.empty();
        private Optional<RuntimeException> lastFailure = Optional.empty();
        private boolean exact = true;

        boolean meetsGoal(int value, Sweep.Point point) {
            // A model that is overloaded there misses the goal; one that is too large to solve might meet it.
            if (point.failure().orElse(null) instanceof SolverRefusal refusal) {
                throw Refusals.reworded(refusal, "At " + value + ": " + refusal.getMessage() + " Narrow the range.");
            }
            lastFailure = point.failure().or(() -> lastFailure);
            exact &= point.solution().map(Solution::exact).orElse(true);
            double result = point.solution()
                    .map(metric::in)
                    .orElse(OptionalDouble.empty())
                    .orElse(Double.NaN);
            boolean met = shortfall(result) <= 0;
            if (met
                    || shortfall(result)
                            < best.map(nearest -> shortfall(nearest.metric())).orElse(Double.POSITIVE_INFINITY)) {
                best = Optional.of(new Outcome(met, value, result, exact));
            }
            return met;
        }

        /** The value that met the goal or came nearest. If none had a result, the last one's failure is thrown. */
        Outcome best() {
            return best.orElseThrow(() -> lastFailure.orElseGet(() ->
                    new ModelException(Cause.OUT_OF_RANGE, Element.MODEL, metric + " has no value in this range.")));
        }
    }

    /** How far a result is from the limit; zero or negative if it meets it. */
    private double shortfall(double result) {
        return atMost ? result - limit : limit - result;
    }
}
