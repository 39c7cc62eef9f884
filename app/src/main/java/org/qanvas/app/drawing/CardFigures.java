package org.qanvas.app.drawing;

import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.solution.StationResult;
import org.qanvas.util.Numbers;

/** A station's results as a card words them. */
final class CardFigures {
    private static final int DIGITS = 3;

    /** A shorter queue than this shows a digit fewer, since its leading zeros take the room. */
    private static final double SHORT_QUEUE = 0.1;

    /** Utilizations beyond these would round to 0 % or 100 %, and look like an idle or a saturated station. */
    private static final double NEARLY_IDLE = 0.005;

    private static final double NEARLY_SATURATED = 0.995;

    private CardFigures() {}

    /** A delay is never busy, and a group's jobs are its working units. */
    static boolean hasUtilization(Station station) {
        return station.kind() != Station.Kind.DELAY && !(station.role() instanceof Role.ComponentGroup);
    }

    static String jobs(StationResult result) {
        double jobs = result.queueLength();
        return Numbers.rounded(jobs, jobs < SHORT_QUEUE ? DIGITS - 1 : DIGITS);
    }

    static String percent(double utilization) {
        if (utilization > 0 && utilization < NEARLY_IDLE) {
            return "<1%";
        }
        if (utilization < 1 && utilization > NEARLY_SATURATED) {
            return ">99%";
        }
        return Math.round(100 * utilization) + "%";
    }

    /** The one figure that a zoomed-out card keeps. */
    static String load(Station station, StationResult result) {
        if (hasUtilization(station)) {
            return percent(result.utilization());
        }
        return station.role() instanceof Role.ComponentGroup ? jobs(result) + " up" : "Q " + jobs(result);
    }
}
