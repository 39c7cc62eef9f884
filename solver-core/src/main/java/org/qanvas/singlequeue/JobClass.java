package org.qanvas.singlequeue;

import java.util.Set;
import org.qanvas.shape.TimeDistribution;

/**
 * The jobs of one chain at the queue.
 *
 * @param chain an index into the network's chains
 * @param totalRate the arrival rate over all copies of the queue
 * @param service the mean service time, which is positive
 * @param priority 0 for all classes if the queue favours none
 * @param after holds the routers that its jobs pass once they are served, and none that they pass before
 */
record JobClass(
        int chain,
        double totalRate,
        int copies,
        double service,
        TimeDistribution shape,
        int priority,
        Set<Integer> after) {
    /** The arrival rate λ at one copy. */
    double rate() {
        return totalRate / copies;
    }

    /** The work λ·E[S] that arrives per unit of time. */
    double load() {
        return rate() * service;
    }

    /** E[S²]. */
    double secondMoment() {
        return service * service * (1 + shape.scv());
    }

    /** λ·E[S²] / 2: what it adds to the work that is left of the job in service, at a random time. */
    double residualWork() {
        return load() * service * (1 + shape.scv()) / 2;
    }
}
