package org.qanvas.singlequeue;

import java.util.Optional;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;

/** The formulas of one kind of queue, with the quantities that they pass through. Immutable. */
sealed interface ClosedForm permits ErlangB, ErlangC, PollaczekKhinchine, Cobham, Takacs {
    LoneQueue queue();

    /** The mean time at the queue of an admitted job, less its own work. */
    double waitingTime(JobClass own);

    /** The share of the admitted jobs that find every server busy. */
    double waitProbability();

    /** The share of the arrivals that find no room. */
    default double lostShare() {
        return 0;
    }

    /** The share of the others, which keeps its digits where nearly all are lost. */
    default double admittedShare() {
        return 1;
    }

    /** The distribution of the number of jobs, if it has a closed form. */
    Optional<JobCount> jobs();

    /** The distribution of the wait of all classes together, if it has a closed form. */
    default Optional<TimeLaw> waitingTimes(Run run) {
        return Optional.empty();
    }

    /** The distribution of a class's response time, if it has a closed form. */
    default Optional<TimeLaw> responseTimes(JobClass own, Run run) {
        return Optional.empty();
    }
}
