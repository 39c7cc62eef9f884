package org.qanvas.singlequeue;

import java.util.Arrays;
import org.qanvas.method.Run;
import org.qanvas.shape.EventCounts;

/**
 * The jobs in G/M/c at a random time, from sums of positive terms alone. Let G(n, j) be the mean time with j jobs between an arrival that makes
 * them n and the next, and q(n) the probability that an arrival finds n. Then P(j) is in proportion to Σ q(n − 1)·G(n, j), and the flows across
 * the cut below j jobs give q(j − 1)·φ(j/a) = j·μ·Σ q(n − 1)·G(n, j), over n > j. From c − 1 on, q falls by σ.
 *
 * <p>G(n, j) for n ≥ c comes from a Poisson stream of rate c·μ, each of whose events ends the service at a random server, if that has one. Jobs
 * in service are interchangeable, so leaving one out turns row n into row n − 1. It costs about 60·c² steps.
 */
final class RenewalCount implements JobCount {
    /** What is left out of a sum is below e to the minus this, relatively. */
    private static final double DEPTH = 40;

    /** Smaller probabilities are taken for 0, since arithmetic on those near underflow is slow. */
    private static final double FLOOR = 1e-290;

    private static final double NANOS_PER_STEP = 3;
    private static final double NANOS_PER_EVENT = 2000;
    private static final double NANOS_PER_COUNT = 30;

    private final Takacs form;
    private final int servers;
    private final GeometricTail tail;

    /** After so many events, all but a negligible share of c jobs are done. */
    private final double steps;

    /** The events that count if jobs wait too. */
    private final double events;

    RenewalCount(Takacs form) {
        this.form = form;
        servers = form.queue().servers();
        tail = new GeometricTail(servers, form.root(), form.gap());
        steps = Math.ceil(servers * (Math.log(servers) + DEPTH));
        events = steps + 1 + Math.ceil((DEPTH - Math.log(form.gap())) / -tail.logRatio());
    }

    @Override
    public double logTail(int jobs) {
        return tail.logBound(jobs);
    }

    @Override
    public double nanos(int length) {
        return NANOS_PER_COUNT * length
                + (servers == 1 ? 0 : NANOS_PER_STEP * steps * servers + NANOS_PER_EVENT * events);
    }

    @Override
    public double[] head(int length, Run run) {
        LoneQueue queue = form.queue();
        return tail.head(
                servers == 1 ? new double[] {queue.idleShare(), queue.load() * form.gap()} : weights(run), length);
    }

    /** Times are in units of 1/(c·μ), and q(c − 1) starts as 1. */
    private double[] weights(Run run) {
        double[] row = new double[servers + 1];
        double[] weights = new double[servers + 1];
        fillFullRows(row, weights, run);
        double found = 1;
        for (int n = servers; n >= 1; n--) {
            run.check();
            for (int j = 0; j <= n; j++) {
                weights[j] += found * row[j];
            }
            for (int j = 0; j < n; j++) {
                row[j] = ((n - j) * row[j] + (j + 1) * row[j + 1]) / n;
            }
            if (n > 1) {
                found = foundBelow(n - 1, weights);
            }
        }
        return weights;
    }

    /** q(jobs − 1). If it would be above 1, the weights shrink instead, so that nothing overflows. */
    private double foundBelow(int jobs, double[] weights) {
        double down = weights[jobs] * jobs / servers;
        double up = form.transform().at(jobs / form.queue().load());
        if (down < up) {
            return down / up;
        }
        Arrays.setAll(weights, j -> up == 0 ? 0 : weights[j] * (up / down));
        return 1;
    }

    /** Adds G(c, j) to the first array, and the sum of σᵐ·G(c + m, j) over m ≥ 1 to the second. */
    private void fillFullRows(double[] full, double[] waiting, Run run) {
        int last = (int) events;
        EventCounts counts = form.transform().events(1 / form.queue().loadPerServer(), last + 1);
        double[] afterLine = new double[last + 1];
        for (int k = last - 1; k >= 0; k--) {
            afterLine[k] = form.root() * (counts.above(k + 1) + afterLine[k + 1]);
        }
        double[] left = new double[servers + 1];
        left[servers] = 1;
        int step = 0;
        for (; step < steps && counts.above(step) > 0; step++) {
            run.check();
            for (int j = 0; j <= servers; j++) {
                full[j] += left[j] * counts.above(step);
                waiting[j] += left[j] * afterLine[step];
                double next = (left[j] * (servers - j) + (j < servers ? left[j + 1] * (j + 1) : 0)) / servers;
                left[j] = next < FLOOR ? 0 : next;
            }
        }
        // The queue is empty for whatever time is left.
        full[0] += counts.excess(step);
        double excess = 0;
        for (int k = last; k > step; k--) {
            excess = form.root() * (counts.excess(k) + excess);
        }
        waiting[0] += excess;
    }
}
