package org.qanvas.app.report;

import java.util.OptionalDouble;
import org.qanvas.analysis.Metric;
import org.qanvas.edit.TypedTimes;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.util.Durations;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** Results as people read them: utilization in per cent, and times in the unit that suits them. The values stay exact. */
public final class Readings {
    /** Times to failure and to repair are seldom known to more digits. */
    private static final int AVAILABILITY_DIGITS = 3;

    /** Tables of Erlang's formulas have this many. */
    private static final int SHARE_DIGITS = 4;

    /** Exact results promise no more. */
    private static final int MOST_SHARE_DIGITS = 9;

    private static final double PER_CENT = 100;

    private static final String A_YEAR = " a year";

    private Readings() {}

    /** What a metric is called beside its reading. That of the downtime says "a year" itself. */
    public static String name(Metric metric, Model model) {
        return metric.kind() == Metric.Kind.DOWNTIME ? "Downtime" : DisplayNames.of(metric, model);
    }

    /** A time that is given in a model's unit, in the unit that suits it. */
    public static String duration(double time, String unit) {
        return Durations.text(time, unit, Numbers.BRIEF_DIGITS);
    }

    /** An exact share of the jobs in per cent. A rare loss keeps its digits, and so does a service level near to all. */
    public static String shareOfJobs(double share) {
        int nines = share < 1 ? (int) -Math.log10(1 - share) : 0;
        return Numbers.rounded(PER_CENT * share, Math.min(MOST_SHARE_DIGITS, Math.max(SHARE_DIGITS, nines + 2))) + " %";
    }

    /** A metric of a solved model, with its unit and any interval; {@link Cell#NONE} if the solution lacks it. */
    public static Cell of(Metric metric, Model model, Solution solution) {
        if (metric.kind() == Metric.Kind.DOWNTIME
                && TimeUnits.perYear(model.timeUnit()).isEmpty()) {
            return downtimeWithoutUnit(solution);
        }
        double value = metric.in(solution).orElse(Double.NaN);
        return metric.interval(solution)
                .filter(interval -> Estimates.varies(value, interval))
                .map(interval -> Cell.simulated(value, interval, estimate(metric, value, interval, model)))
                .orElseGet(() -> of(metric, value, model));
    }

    /** The downtime follows from the unavailability, whatever the unit. It has no value in that unit, though. */
    private static Cell downtimeWithoutUnit(Solution solution) {
        Metric unavailability = Metric.of(Metric.Kind.UNAVAILABILITY);
        double seconds = unavailability.in(solution).orElse(Double.NaN) * TimeUnits.YEAR_SECONDS;
        if (Double.isNaN(seconds)) {
            return Cell.NONE;
        }
        return Cell.of(unavailability
                .interval(solution)
                .map(share -> new Interval(share.low() * TimeUnits.YEAR_SECONDS, share.high() * TimeUnits.YEAR_SECONDS))
                .map(interval -> Estimates.time(seconds, interval, "s")
                        .followedBy(A_YEAR)
                        .full())
                .orElseGet(() -> downtime(seconds, "s")));
    }

    /** A simulated value of a metric, with its unit. */
    public static Estimates.Text estimate(Metric metric, double value, Interval interval, Model model) {
        if (isShare(metric, model)) {
            return Estimates.percent(value, interval);
        }
        if (metric.kind().dimension() == TypedTimes.Dimension.TIME) {
            return Estimates.time(value, interval, model.timeUnit())
                    .followedBy(metric.kind() == Metric.Kind.DOWNTIME ? A_YEAR : "");
        }
        return Estimates.number(value, interval)
                .followedBy(
                        metric.kind() == Metric.Kind.UTILIZATION
                                ? " jobs"
                                : DisplayNames.term(metric).suffix(model.timeUnit()));
    }

    /** A value of a metric, with its unit. */
    public static Cell of(Metric metric, double value, Model model) {
        return Double.isFinite(value) ? new Cell(text(metric, value, model), value) : Cell.NONE;
    }

    private static String text(Metric metric, double value, Model model) {
        String unit = model.timeUnit();
        if (isShare(metric, model)) {
            return metric.kind().isShareOfJobs() ? shareOfJobs(value) : Numbers.percent(value);
        }
        if (metric.kind() == Metric.Kind.UTILIZATION) {
            return Numbers.brief(value) + " jobs";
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
        return time == 0 ? "none" : Durations.text(time, unit, AVAILABILITY_DIGITS) + A_YEAR;
    }

    /** Whether a metric is read in per cent: a share of the jobs, or a utilization other than a delay's. */
    public static boolean isShare(Metric metric, Model model) {
        return metric.kind().isShareOfJobs()
                || (metric.kind() == Metric.Kind.UTILIZATION
                        && model.station(metric.names().get(0))
                                .filter(station -> station.kind() == Station.Kind.QUEUE)
                                .isPresent());
    }

    /** A time of a table of means. */
    static Cell time(OptionalDouble time, Model model) {
        double value = time.orElse(Double.NaN);
        return Double.isFinite(value) ? new Cell(duration(value, model.timeUnit()), value) : Cell.NONE;
    }
}
