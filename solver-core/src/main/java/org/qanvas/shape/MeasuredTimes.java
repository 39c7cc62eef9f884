package org.qanvas.shape;

import java.util.List;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;

/**
 * Some measured times, none negative and not all 0.
 *
 * @param unit the unit of all of them; empty if they name none
 */
public record MeasuredTimes(List<Double> times, String unit) {
    public MeasuredTimes {
        times = List.copyOf(times);
        if (times.stream().noneMatch(time -> time > 0)) {
            throw new ModelException(
                    Cause.INCOMPLETE, Element.MODEL, "There is no time above 0. Paste some, one on each line.");
        }
    }

    public double mean() {
        return times.stream().mapToDouble(time -> time / times.size()).sum();
    }

    /** The shape that draws from the times as they are. */
    public TimeShape shape() {
        return TimeShape.of(ShapeKind.EMPIRICAL).withValues(times);
    }

    /** That of {@link #shape}, whose variance divides by the number of times. */
    public double scv() {
        return Empirical.of(times, new ShapeProblems(Element.MODEL, "The shape"))
                .scv();
    }
}
