package org.qanvas.model;

import java.util.List;

/** How a queue favours the chains of a higher priority. */
public final class PriorityRule extends Keyword {
    /** They are the first to get a server that becomes free. */
    public static final PriorityRule NON_PREEMPTIVE = new PriorityRule("non-preemptive");

    /** They take a server from a job of a lower priority, whose work later resumes. */
    public static final PriorityRule PREEMPTIVE = new PriorityRule("preemptive");

    private PriorityRule(String word) {
        super(word);
    }

    /** {@return all words of this kind} */
    public static List<PriorityRule> values() {
        return List.of(NON_PREEMPTIVE, PREEMPTIVE);
    }
}
