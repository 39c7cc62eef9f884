package org.qanvas.app.whatif;

import java.util.regex.Pattern;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Readings;
import org.qanvas.edit.TypedTimes;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.TimeUnits;

/** The limit of a goal, as people type it. */
final class GoalLimit {
    private static final double PER_CENT = 100;
    private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.,]+");

    private GoalLimit() {}

    /** The limit in the model's unit, or as a share from 0 to 1; a {@link ModelException} says why there is none. */
    static double read(String typed, Metric watched, Model model) {
        double limit = TypedNumbers.parse(TypedTimes.read(
                        understood(typed, watched, model), watched.kind().dimension(), model)
                .text());
        if (Readings.isShare(watched, model) && (limit < 0 || limit > 1)) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    Element.MODEL,
                    "This result is a share. Write a goal from 0 to 100 %, such as " + example(watched, model) + ".");
        }
        return limit;
    }

    /** The text with the per cent that it leaves out. Every share is at most 1, so a goal from 1 on can mean nothing else. */
    static String understood(String typed, Metric watched, Model model) {
        String text = typed.strip();
        return Readings.isShare(watched, model) && isPercentage(text) ? text + " %" : typed;
    }

    private static boolean isPercentage(String text) {
        try {
            return BARE_NUMBER.matcher(text).matches()
                    && TypedNumbers.parse(text) >= 1
                    && TypedNumbers.parse(text) <= PER_CENT;
        } catch (ModelException noNumber) {
            return false;
        }
    }

    static String example(Metric watched, Model model) {
        if (Readings.isShare(watched, model)) {
            return watched.kind().isOfLosses() ? "1 %" : "80 %";
        }
        if (watched.kind().dimension() == TypedTimes.Dimension.TIME
                && TimeUnits.perYear(model.timeUnit()).isPresent()) {
            return "2 " + model.timeUnit();
        }
        return watched.kind() == Metric.Kind.AVAILABILITY ? "0.999" : "2";
    }
}
