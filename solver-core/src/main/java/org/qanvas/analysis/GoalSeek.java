package org.qanvas.analysis;

import java.util.Optional;
import org.qanvas.edit.Target;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.solution.Interval;

/**
 * The least or the greatest whole value of a target at which a metric meets a limit. {@link GoalSearch} tells how it is
 * found.
 *
 * @param atMost whether the metric must stay at or below the limit, and not at or above it
 */
public record GoalSeek(Target target, int from, int to, boolean greatest, Metric metric, boolean atMost, double limit) {
    /**
     * The first value that is known to meet the goal and the metric there; or, if there is none, the value that came nearest.
     *
     * @param exact whether every solve on the way was exact
     * @param interval that of the metric, if it was simulated
     * @param undecided the values before it that may meet the goal too, or may not
     * @param skipped whether values were passed over because those on both sides of them missed the goal
     * @param doubts why the metric may lie outside its interval; empty if nothing suggests it
     * @param miss the value just before it, if that has a result which misses the goal
     * @param overloaded the values from the start of the search on at which a queue grows without end
     */
    public record Outcome(
            boolean met,
            int value,
            double metric,
            boolean exact,
            Optional<Interval> interval,
            Optional<Span> undecided,
            boolean skipped,
            String doubts,
            Optional<Miss> miss,
            Optional<Span> overloaded) {}

    /** A value that fails the goal, and the metric there with any interval. */
    public record Miss(int value, double metric, Optional<Interval> interval) {}

    /** The whole numbers from one to another, both included. */
    public record Span(int least, int greatest) {}

    public Outcome run(Model model, Run run) {
        if (from > to) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    Element.MODEL,
                    "The range from " + from + " to " + to + " is empty. Let it start at the smaller number.");
        }
        return new GoalSearch(this, metric.narrowed(model), run).outcome();
    }

    /** How far a result is from the limit; zero or negative if it meets it. */
    double shortfall(double result) {
        return atMost ? result - limit : limit - result;
    }
}
