package org.qanvas.singlequeue;

import java.util.Arrays;
import java.util.List;
import org.qanvas.method.Run;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.LogArithmetic;
import org.qanvas.shape.EventCounts;
import org.qanvas.shape.Transform;

/**
 * The jobs in M/G/1, which departures see as they are at a random time. Let A be the arrivals during a service. The flows across the cut
 * below n jobs balance: P(n)·P(A = 0) = P(0)·P(A ≥ n) + Σ P(i)·P(A > n − i), over i from 1 to n − 1. This subtracts nothing, and costs the
 * length times the counts that A can reach.
 */
final class DepartureCount implements JobCount {
    /** The moments that bound the tail. With these, the bound on a geometric one is close down to 1e-110. */
    private static final int MOMENTS = 256;

    private static final double NANOS_PER_TERM = 1;
    private static final double NANOS_PER_COUNT_OF_A_CLASS = 2000;

    /** The logarithm of the least normal double. */
    private static final double LOG_FLOOR = -708;

    private final LoneQueue queue;
    private final List<Transform> transforms;

    /** ln(E[(λS)ᵏ] / k!) over all classes, which is ln E[C(A, k)]. */
    private final double[] logArrivalMoments;

    /** ln E[C(N, k)]. */
    private final double[] logMoments;

    DepartureCount(LoneQueue queue) {
        this.queue = queue;
        transforms =
                queue.classes().stream().map(own -> own.shape().transform()).toList();
        logArrivalMoments = new double[MOMENTS + 1];
        Arrays.fill(logArrivalMoments, Double.NEGATIVE_INFINITY);
        for (int r = 0; r < transforms.size(); r++) {
            double[] own = transforms.get(r).logMoments(MOMENTS + 1);
            double logShare = Math.log(share(r));
            double logMean = Math.log(meanArrivals(r));
            Arrays.setAll(
                    logArrivalMoments,
                    k -> LogArithmetic.sum(
                            logArrivalMoments[k], logShare + own[k] + k * logMean - Combinatorics.logFactorial(k)));
        }
        logMoments = logMoments(logArrivalMoments, Math.log(queue.idleShare()));
    }

    /** With aₖ = E[C(A, k)], the binomial moments of N are bₖ = aₖ + Σ aᵢ₊₁·bₖ₋ᵢ / (1 − ρ), over i from 1 to k. Only finite ones are kept. */
    private static double[] logMoments(double[] ofArrivals, double logIdleShare) {
        double[] logs = new double[MOMENTS];
        int k = 1;
        for (; k < MOMENTS && Double.isFinite(ofArrivals[k + 1]); k++) {
            logs[k] = ofArrivals[k];
            for (int i = 1; i <= k; i++) {
                logs[k] = LogArithmetic.sum(logs[k], ofArrivals[i + 1] + logs[k - i] - logIdleShare);
            }
        }
        return Arrays.copyOf(logs, k);
    }

    private double share(int position) {
        return queue.classes().get(position).rate() / queue.rate();
    }

    private double meanArrivals(int position) {
        return queue.rate() * queue.classes().get(position).service();
    }

    @Override
    public double logTail(int jobs) {
        return logTail(logMoments, jobs);
    }

    /** Markov's inequality: P(N > n) ≤ E[C(N, k)] / C(n + 1, k) for every k. */
    private static double logTail(double[] logBinomialMoments, int count) {
        double least = 0;
        double logBinomial = 0;
        for (int k = 1; k < logBinomialMoments.length && k - 1 <= count; k++) {
            logBinomial += Math.log((count + 2.0 - k) / k);
            least = Math.min(least, logBinomialMoments[k] - logBinomial);
        }
        return least;
    }

    @Override
    public double nanos(int length) {
        double reach = reach(length);
        return NANOS_PER_TERM * reach * (length - reach / 2) + NANOS_PER_COUNT_OF_A_CLASS * reach * transforms.size();
    }

    /** A count of arrivals from which on the probabilities underflow, or else the length. */
    private int reach(int length) {
        int reach = 1;
        while (reach < length && logTail(logArrivalMoments, reach) > LOG_FLOOR) {
            reach *= 2;
        }
        return Math.min(reach, length);
    }

    @Override
    public double[] head(int length, Run run) {
        int reach = reach(length);
        double[] above = new double[reach];
        double[] excess = new double[reach + 1];
        double none = 0;
        for (int r = 0; r < transforms.size(); r++) {
            run.check();
            EventCounts arrivals = transforms.get(r).events(meanArrivals(r), reach);
            double share = share(r);
            Arrays.setAll(above, k -> above[k] + share * arrivals.above(k));
            Arrays.setAll(excess, k -> excess[k] + share * arrivals.excess(k));
            none += share * transforms.get(r).at(meanArrivals(r));
        }
        double[] head = new double[length + 1];
        head[0] = queue.idleShare();
        for (int n = 1; n < length && head[n - 1] >= Double.MIN_NORMAL; n++) {
            run.check();
            head[n] = crossing(head, above, n) / none;
        }
        // The balances of all later cuts, added up, give the rest.
        head[length] = crossing(head, excess, length) / head[0];
        return head;
    }

    /** The right side of the balance below some number of jobs, for a tail of the arrivals that is 0 past its array. */
    private static double crossing(double[] probabilities, double[] tail, int jobs) {
        double sum = jobs <= tail.length ? probabilities[0] * tail[jobs - 1] : 0;
        for (int k = Math.min(jobs, tail.length) - 1; k >= 1; k--) {
            sum += probabilities[jobs - k] * tail[k];
        }
        return sum;
    }
}
