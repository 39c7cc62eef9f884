package org.qanvas.singlequeue;

import java.util.Optional;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;
import org.qanvas.solution.Distribution;

/**
 * The wait in M/D/1 under first come, first served, as a sum of positive terms. Let k be the first multiple of the service time D past t.
 * Look at the queue a time kD − t before a job arrives. The job waits longer than t just if those that wait then, with those that arrive
 * between, are k or more. With N jobs present then and A Poisson arrivals between, P(W > t) = Σ P(A = j)·P(N > k − j) over j < k, plus P(A ≥ k).
 */
final class FixedServiceWait {
    /** A probability of a longer queue below this is too small for a share near 1 to tell. */
    private static final double NEGLIGIBLE = 1e-24;

    /** Less than one job arrives in a service, so more than this many have a probability below the negligible one. */
    private static final int MOST_ARRIVALS = 26;

    private final double service;
    private final double load;

    /** P(N ≥ n). */
    private final double[] atLeast;

    private FixedServiceWait(double service, double load, double[] atLeast) {
        this.service = service;
        this.load = load;
        this.atLeast = atLeast;
    }

    /** Absent unless all jobs have the same fixed service time, or if the load is too near 1 to list the queue's lengths. */
    static Optional<FixedServiceWait> at(LoneQueue queue, Run run) {
        double service = queue.classes().get(0).service();
        if (queue.classes().stream().anyMatch(own -> own.shape().scv() != 0 || own.service() != service)) {
            return Optional.empty();
        }
        JobCount count = new DepartureCount(queue);
        return Tails.length(count, CountFunction.ONE, NEGLIGIBLE).stream()
                .mapToObj(length ->
                        new FixedServiceWait(service, queue.load(), new Distribution(count.head(length, run)).tails()))
                .findFirst();
    }

    /** The distribution of the wait and a fixed time after it. */
    TimeLaw followedBy(double time) {
        return new FormulaLaw(total -> total < time ? 0 : 1 - longerThan((total - time) / service), service);
    }

    private double longerThan(double services) {
        double k = Math.floor(services) + 1;
        double mean = load * (k - services);
        double arrivals = Math.exp(-mean);
        double sum = 0;
        for (int j = 0; j <= MOST_ARRIVALS; j++) {
            double needed = j < k ? k - j + 1 : 0;
            sum += needed < atLeast.length ? arrivals * atLeast[(int) needed] : 0;
            arrivals *= mean / (j + 1);
        }
        return sum;
    }
}
