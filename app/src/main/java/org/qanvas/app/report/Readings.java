package org.qanvas.app.report;

import java.util.OptionalDouble;
import org.qanvas.analysis.Metric;
import org.qanvas.edit.TypedTimes;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.solution.Solution;
import org.qanvas.util.Durations;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** Results as people read them: utilization in per cent, and times in the unit that suits them. The values stay exact. */
public final class Readings {
    /** Times to failure and to repair are seldom known to more digits. */
    private static final int AVAILABILITY_DIGITS = 3;

    private Readings() {}

    /** What a metric is called beside its reading. That of the downtime says "a year" itself. */
    public static String name(Metric metric) {
        return metric.kind() == Metric.Kind.DOWNTIME ? "Downtime" : DisplayNames.of(metric);
    }

    /** A metric of a solved model, with its unit; {@link Cell#NONE} if the solution lacks it. */
    public static Cell of(Metric metric, Model model, Solution solution) {
        if (metric.kind() == Metric.Kind.DOWNTIME
                && TimeUnits.perYear(model.timeUnit()).isEmpty()) {
            // The downtime follows from the unavailability, whatever the unit. It has no value in that unit, though.
            return solution.availability()
                    .map(figures -> Cell.of(downtime(figures.unavailability() * TimeUnits.YEAR_SECONDS, "s")))
                    .orElse(Cell.NONE);
        }
        return of(metric, metric.in(solution).orElse(Double.NaN), model);
    }

    /** A value of a metric, with its unit. */
    public static Cell of(Metric metric, double value, Model model) {
        return Double.isFinite(value) ? new Cell(text(metric, value, model), value) : Cell.NONE;
    }

    private static String text(Metric metric, double value, Model model) {
        String unit = model.timeUnit();
        if (metric.kind() == Metric.Kind.UTILIZATION) {
            return isShare(metric, model) ? Numbers.percent(value) : Numbers.brief(value) + " jobs";
        }
        if (metric.kind() == Metric.Kind.DOWNTIME) {
            return downtime(value, unit);
        }
        if (metric.kind().dimension() == TypedTimes.Dimension.TIME) {
            boolean rough =
                    metric.kind().isOfAvailability() && TimeUnits.perYear(unit).isPresent();
            return Durations.text(value, unit, rough ? AVAILABILITY_DIGITS : Numbers.BRIEF_DIGITS);
        }
        return Cell.of(metric, value).text() + DisplayNames.term(metric).suffix(unit);
    }

    private static String downtime(double time, String unit) {
        return time == 0 ? "none" : Durations.text(time, unit, AVAILABILITY_DIGITS) + " a year";
    }

    /** Whether a metric is a utilization between 0 and 1, as that of a delay is not. */
    public static boolean isShare(Metric metric, Model model) {
        return metric.kind() == Metric.Kind.UTILIZATION
                && model.station(metric.names().get(0))
                        .filter(station -> station.kind() == Station.Kind.QUEUE)
                        .isPresent();
    }

    /** A time of a table of means. */
    static Cell time(OptionalDouble time, Model model) {
        double value = time.orElse(Double.NaN);
        return Double.isFinite(value)
                ? new Cell(Durations.text(value, model.timeUnit(), Numbers.BRIEF_DIGITS), value)
                : Cell.NONE;
    }
}
