package org.qanvas.method;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.util.Maps;

/**
 * Some {@link TransientFigures} at one time.
 *
 * @param intervals those of the figures that were simulated
 */
public record TransientPoint(double time, Map<Figure, Double> values, Map<Figure, Interval> intervals) {
    public TransientPoint {
        values = Maps.copy(values);
        intervals = Maps.copy(intervals);
    }

    public double value(Figure figure) {
        return requireNonNull(values.get(figure));
    }

    public Optional<Interval> interval(Figure figure) {
        return Optional.ofNullable(intervals.get(figure));
    }
}
