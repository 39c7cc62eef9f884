package org.qanvas.app.drawing;

import java.awt.Font;
import java.util.Optional;
import java.util.function.Function;
import org.qanvas.app.report.Estimates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.StationResult;
import org.qanvas.util.Numbers;

/** A result as a card words it. One that was simulated is set in italics, and has no more digits than its interval allows. */
record CardFigure(String text, boolean simulated) {
    private static final int DIGITS = 3;
    private static final int LOSS_DIGITS = 2;
    private static final double PER_CENT = 100;
    /** A shorter queue than this shows a digit fewer, since its leading zeros take the room. */
    private static final double SHORT_QUEUE = 0.1;
    /** Utilizations beyond these would round to 0 % or 100 %, and look like an idle or a saturated station. */
    private static final double NEARLY_IDLE = 0.005;

    private static final double NEARLY_SATURATED = 0.995;
    /** A utilization whose interval is narrower than this has the whole per cents that a card shows. */
    private static final double WIDEST_FOR_WHOLE_PER_CENTS = 0.1;

    /** A delay is never busy, and a group's jobs are its working units. */
    static boolean hasUtilization(Station station) {
        return station.kind() != Station.Kind.DELAY && !(station.role() instanceof Role.ComponentGroup);
    }

    static CardFigure jobs(DiagramResults results, String station, StationResult result) {
        return jobs(results, Figure.ofStation(station, Figure.QUEUE_LENGTH), result.queueLength());
    }

    /** The jobs outside a region; empty if none wait. */
    static Optional<CardFigure> waiting(DiagramResults results, String region) {
        Figure figure = Figure.ofRegion(region, Figure.WAITING_JOBS);
        return Optional.ofNullable(results.details().figures().get(figure))
                .filter(jobs -> jobs > 0)
                .map(jobs -> jobs(results, figure, jobs));
    }

    private static CardFigure jobs(DiagramResults results, Figure figure, double jobs) {
        int digits = jobs < SHORT_QUEUE ? DIGITS - 1 : DIGITS;
        return of(
                results,
                figure,
                jobs,
                Numbers.rounded(jobs, digits),
                interval -> Estimates.number(jobs, coarsened(jobs, interval, digits))
                        .brief());
    }

    static CardFigure utilization(DiagramResults results, String station, StationResult result) {
        double share = result.utilization();
        String whole = percent(share);
        return of(
                results,
                Figure.ofStation(station, Figure.UTILIZATION),
                share,
                whole,
                interval -> interval.high() - interval.low() >= WIDEST_FOR_WHOLE_PER_CENTS || share == 0
                        ? Estimates.percent(share, interval).brief()
                        : (Character.isDigit(whole.charAt(0)) ? Estimates.ABOUT : "") + whole);
    }

    /** A drop probability; empty if no job is lost. */
    static Optional<CardFigure> loss(DiagramResults results, Figure figure) {
        double share = results.details().figures().getOrDefault(figure, 0.0);
        return share > 0
                ? Optional.of(of(
                        results,
                        figure,
                        share,
                        Numbers.rounded(PER_CENT * share, LOSS_DIGITS) + "%",
                        interval -> Estimates.percent(share, coarsened(share, interval, LOSS_DIGITS))
                                .brief()))
                : Optional.empty();
    }

    /** The one figure that a zoomed-out card keeps. */
    static CardFigure load(DiagramResults results, Station station, StationResult result) {
        if (hasUtilization(station)) {
            return utilization(results, station.name(), result);
        }
        CardFigure jobs = jobs(results, station.name(), result);
        return station.role() instanceof Role.ComponentGroup
                ? new CardFigure(jobs.text + " up", jobs.simulated)
                : jobs.after("L ");
    }

    private static CardFigure of(
            DiagramResults results, Figure figure, double value, String plain, Function<Interval, String> estimate) {
        Interval interval = results.details().intervals().get(figure);
        if (interval == null) {
            return new CardFigure((results.exact() ? "" : "≈") + plain, false);
        }
        return Estimates.varies(value, interval)
                ? new CardFigure(estimate.apply(interval).replace(" ", ""), true)
                : new CardFigure(plain, false);
    }

    /** An interval that is at least so wide that it leaves a value no more digits than a card has room for. */
    private static Interval coarsened(double value, Interval interval, int digits) {
        // Twice the last digit's unit keeps rounding from moving it to the next.
        double least = value > 0 ? 2 * Math.pow(10, Math.floor(Math.log10(value)) - digits + 1) : 0;
        return interval.high() - interval.low() >= 2 * least ? interval : new Interval(value - least, value + least);
    }

    private static String percent(double utilization) {
        if (utilization > 0 && utilization < NEARLY_IDLE) {
            return "<1%";
        }
        if (utilization < 1 && utilization > NEARLY_SATURATED) {
            return ">99%";
        }
        return Math.round(PER_CENT * utilization) + "%";
    }

    CardFigure after(String words) {
        return new CardFigure(words + text, simulated);
    }

    Font font(Font upright) {
        return simulated ? upright.deriveFont(upright.getStyle() | Font.ITALIC) : upright;
    }
}
