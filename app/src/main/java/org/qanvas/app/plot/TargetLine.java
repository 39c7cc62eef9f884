package org.qanvas.app.plot;

import java.util.Optional;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.qanvas.app.drawing.Theme;
import org.qanvas.edit.TypedTimes;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.Numbers;

/**
 * A value that a chart's quantity is held against, such as a promised response time.
 *
 * @param label empty for the usual one
 */
public record TargetLine(double value, String label) {
    private static final int LONGEST_LABEL = 60;
    /** An axis can't be worked out for sizes near the ends of a double's range. */
    private static final double LARGEST = 1e100;
    /** The room beyond a line at the end of its axis, as a share of the axis. */
    private static final double MARGIN = 0.08;

    /**
     * The line that was typed for a chart. A time or a rate may have a unit.
     *
     * @throws ModelException if the chart's quantity can't have that value, or the label is too long
     */
    public static TargetLine read(String typed, String label, Chart chart, Model model) {
        if (typed.isBlank()) {
            throw refusal("The target line has no value. Write one like 0.5.");
        }
        Subject.Values values = chart.subject().values();
        TypedTimes.Dimension dimension = switch (values) {
            case TIME -> TypedTimes.Dimension.TIME;
            case RATE -> TypedTimes.Dimension.RATE;
            default -> TypedTimes.Dimension.NEITHER;
        };
        double value =
                TypedNumbers.parse(TypedTimes.read(typed, dimension, model).text());
        String wanted = wantedInstead(value, values, chart.isLogarithmic());
        if (!wanted.isEmpty()) {
            throw refusal("The target line can't be at " + Numbers.brief(value) + ". " + wanted);
        }
        return new TargetLine(value, ChartEdits.line(label, "target line's label", LONGEST_LABEL));
    }

    /** What to write in place of a value that won't do; empty if it will. */
    private static String wantedInstead(double value, Subject.Values values, boolean logarithmic) {
        if (values == Subject.Values.PROBABILITY && (value < 0 || value > 1)) {
            return "Write a probability from 0 to 1, or one like 5 %.";
        }
        if (logarithmic && value < 1 / LARGEST) {
            return "The scale is logarithmic, so write a number above 0, from 1e-100 on.";
        }
        if (values != Subject.Values.ANY && value < 0) {
            return "This quantity is never negative, so write 0 or more.";
        }
        return Math.abs(value) > LARGEST ? "Write a number of a size up to 1e100." : "";
    }

    private static ModelException refusal(String message) {
        return new ModelException(Cause.OUT_OF_RANGE, Element.MODEL, message);
    }

    /** The label with the value. */
    public String text() {
        return (label.isEmpty() ? "Target" : label) + ": " + Numbers.probability(value);
    }

    /** Widens an axis to take the line in, and returns the line on it. A logarithmic axis has no place for 0. */
    Optional<Guide> placeOn(ValueAxis axis, RectangleEdge edge, Theme theme) {
        if (!CurvePlot.hasPlace(value, axis)) {
            return Optional.empty();
        }
        double low = Math.min(value, axis.getLowerBound());
        double high = Math.max(value, axis.getUpperBound());
        if (axis instanceof LogAxis) {
            double room = Math.pow(high, MARGIN) / Math.pow(low, MARGIN);
            axis.setRange(Math.min(low, value / room), Math.max(high, value * room));
        } else {
            double room = MARGIN * (high - low);
            axis.setRange(low == 0 ? 0 : Math.min(low, value - room), Math.max(high, value + room));
        }
        return Optional.of(new Guide(axis, edge, value, text(), theme.danger(), true));
    }
}
