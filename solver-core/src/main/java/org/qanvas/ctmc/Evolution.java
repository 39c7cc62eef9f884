package org.qanvas.ctmc;

import java.util.Arrays;
import java.util.List;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.solution.SolveOptions;

/**
 * The expected rewards of a Markov chain at any time, v exp(Qt) f, each to 1e-7 of the expected size of that reward, down to about
 * 1e-240. What is worked out for one time is kept for the next. Thread-safe.
 *
 * <p>It follows a {@link JumpSeries}, which ends early if the weights settle. When that has cost as much as {@link Squaring} would, or
 * a tenth of the time that is left, it goes on with the cheaper of the two, or refuses.
 */
public final class Evolution {
    private static final double TRIAL_SHARE = 0.1;
    private static final double LONGEST_TRIAL_SECONDS = 10;

    /** An overdue run is left to say so itself. */
    private static final double LEAST_SECONDS_LEFT = 0.01;

    private final JumpChain chain;
    private final double[] start;
    private final Rewards rewards;
    private final JumpSeries series;
    private final Squaring squaring;

    /**
     * @param start the weights of the first states at time 0; the others have none
     * @param rewards each with its value in every state
     */
    public Evolution(RateMatrix rates, double[] start, List<double[]> rewards) {
        this.chain = new JumpChain(rates);
        this.start = Arrays.copyOf(start, rates.states());
        this.rewards = new Rewards(rewards);
        this.series = new JumpSeries(chain, this.start, this.rewards);
        this.squaring = new Squaring(chain);
    }

    /** A time in which even the fastest state is left only about once. */
    public double shortTime() {
        return 1 / chain.clockRate();
    }

    /** The rewards at a finite time. A refusal is a clause such as "it would take about 3 hours". */
    public double[] at(double time, Run run) {
        return at(time, time, run);
    }

    /** The same for a caller who expects to go on to a later time, and would rather be refused now than on the way there. */
    public synchronized double[] at(double time, double latest, Run run) {
        run.check();
        double ticks = Math.min(time * chain.clockRate(), Double.MAX_VALUE);
        if (ticks == 0) {
            return rewards.under(start);
        }
        return isBetterSquared(ticks, Math.max(ticks, latest * chain.clockRate()), run)
                ? rewards.under(squaring.advanced(start, ticks, run))
                : series.at(ticks, run);
    }

    private boolean isBetterSquared(double ticks, double latestTicks, Run run) {
        Cost squared = squaring.costOfReaching(latestTicks);
        double trialSeconds = Math.min(TRIAL_SHARE * run.secondsLeft(), LONGEST_TRIAL_SECONDS);
        if (squared.fits(limits(run))) {
            trialSeconds = Math.min(trialSeconds, squared.seconds());
        }
        while (!series.reaches(ticks) && series.spent().seconds() < trialSeconds) {
            series.tick(run);
        }
        if (series.reaches(ticks)) {
            return false;
        }
        SolveOptions limits = limits(run);
        Cost stepped = series.costOfReaching(latestTicks);
        boolean isSquared = Cost.preference(limits).compare(squared, stepped) < 0;
        Cost cheaper = isSquared ? squared : stepped;
        // The refusal names the user's limit, so the time that has passed is added to the cost.
        double limit = run.options().timeLimitSeconds();
        double passed = Double.isFinite(limit) ? limit - limits.timeLimitSeconds() : 0;
        cheaper.plus(new Cost(passed, 0)).require(run.options());
        return isSquared;
    }

    private static SolveOptions limits(Run run) {
        return run.options().withTimeLimit(Math.max(run.secondsLeft(), LEAST_SECONDS_LEFT));
    }
}
