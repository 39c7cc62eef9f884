package org.qanvas.model;

import java.util.List;

/** An order in which a queue takes its waiting jobs, other than their order of arrival. */
public final class WaitingOrder extends Keyword {
    /** Any waiting job is as likely to be next. */
    public static final WaitingOrder RANDOM = new WaitingOrder("random");

    /** The latest arrival is next, and interrupts nobody. */
    public static final WaitingOrder LCFS_NON_PREEMPTIVE = new WaitingOrder("lcfs-non-preemptive");

    private WaitingOrder(String word) {
        super(word);
    }

    /** {@return all words of this kind} */
    public static List<WaitingOrder> values() {
        return List.of(RANDOM, LCFS_NON_PREEMPTIVE);
    }
}
