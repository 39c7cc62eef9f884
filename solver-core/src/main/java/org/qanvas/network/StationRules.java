package org.qanvas.network;

import org.jspecify.annotations.Nullable;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Junction;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.Station;
import org.qanvas.model.WaitingOrder;

/**
 * How a station treats its jobs, beyond the speed at which it serves them.
 *
 * @param junction null for a station that serves jobs
 * @param priority null if it treats all chains alike; never non-preemptive under processor sharing
 * @param capacity the most jobs at each copy, or {@link #UNLIMITED}
 * @param blocks whether an open job that finds it full waits upstream, rather than being lost
 * @param balance the rule that chooses a copy; null for chance
 * @param needed the tasks that a join waits for, or {@link #ALL_TASKS}
 */
public record StationRules(
        @Nullable Junction junction,
        Order order,
        @Nullable PriorityRule priority,
        int capacity,
        boolean blocks,
        @Nullable Dispatch balance,
        int needed) {
    public static final int UNLIMITED = Integer.MAX_VALUE;
    public static final int ALL_TASKS = Integer.MAX_VALUE;

    /** The rules of a station that has no details. */
    static StationRules plain(Station station) {
        return new StationRules(null, Order.of(station), null, UNLIMITED, false, null, ALL_TASKS);
    }

    /** Which jobs are in service. */
    public enum Order {
        /** All, each with a server of its own. Delays and junctions have this. */
        ALL_AT_ONCE,
        SHARING,
        FIRST_COME,
        LAST_COME_PREEMPTIVE,
        LAST_COME,
        RANDOM;

        public static Order of(Station station) {
            if (station.kind() == Station.Kind.DELAY) {
                return ALL_AT_ONCE;
            }
            WaitingOrder waiting = station.details().waitingOrder();
            if (waiting != null) {
                return waiting == WaitingOrder.RANDOM ? RANDOM : LAST_COME;
            }
            return switch (station.discipline()) {
                case PS -> SHARING;
                case FCFS -> FIRST_COME;
                case LCFS -> LAST_COME_PREEMPTIVE;
            };
        }

        /** Whether service starts on arrival, so that only the mean of its time matters (Kelly's symmetric queues). */
        public boolean isSymmetric() {
            return this == ALL_AT_ONCE || this == SHARING || this == LAST_COME_PREEMPTIVE;
        }
    }

    public boolean isFinite() {
        return capacity != UNLIMITED;
    }
}
