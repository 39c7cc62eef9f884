package org.qanvas.ctmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;

/**
 * The time until a Markov chain is left by an exit that counts. Both the weight that has left so and the weight that is still there are
 * sums without subtraction, from an {@link Evolution}, so either end of the distribution is accurate to 1e-7 relatively. Brent's method
 * finds a quantile from the smaller of the two, between milestones that are kept.
 */
public final class Absorption implements TimeLaw {
    private static final int COUNTED = 0;
    private static final int REMAINING = 1;

    /** The ratio of each milestone's time to the last, which bounds the work that is done in vain. */
    private static final double MILESTONE_RATIO = 1.2;

    /** A search towards time 0 costs little, and takes larger strides. */
    private static final double EARLY_RATIO = 16;

    /** The rest of the distribution is forecast no further than so many times the present. */
    private static final double FURTHEST_FORECAST = 4;

    /** Weight that remains no longer matters when it is this share of what has been counted. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final double TIME_ACCURACY = 1e-10;

    private record Weights(double time, double counted, double remaining) {}

    private final Evolution evolution;
    private final double atOnce;
    private final double total;
    private final List<Weights> milestones = new ArrayList<>();

    private Absorption(Evolution evolution, double startWeight, double atOnce, double total) {
        this.evolution = evolution;
        this.atOnce = atOnce;
        this.total = total;
        milestones.add(new Weights(0, 0, startWeight));
    }

    /**
     * The distribution for a chain and its exits.
     *
     * @param rates the moves among states that are all left for good in the end
     * @param start the weights of the first states at time 0; the others have none
     * @param atOnce a weight that is counted at time 0
     * @param counted by state, the rate of leaving for good in a way that counts
     * @param uncounted by state, the rate of leaving for good in any other way. Quantiles need all to be 0
     * @param total the weight that stands for a probability of 1
     */
    public static Absorption of(
            RateMatrix rates, double[] start, double atOnce, double[] counted, double[] uncounted, double total) {
        int states = rates.states();
        RateMatrix.Builder withExits = new RateMatrix.Builder();
        for (int state = 0; state < states; state++) {
            for (int move = rates.first(state); move < rates.first(state + 1); move++) {
                withExits.add(rates.target(move), rates.rate(move));
            }
            if (counted[state] > 0) {
                withExits.add(states, counted[state]);
            }
            if (uncounted[state] > 0) {
                withExits.add(states + 1, uncounted[state]);
            }
            withExits.endState();
        }
        withExits.endState();
        withExits.endState();
        double[] isCounted = new double[states + 2];
        isCounted[states] = 1;
        double[] isRemaining = new double[states + 2];
        Arrays.fill(isRemaining, 0, states, 1);
        Evolution evolution = new Evolution(withExits.build(), start, List.of(isCounted, isRemaining));
        return new Absorption(evolution, Arrays.stream(start).sum(), atOnce, total);
    }

    @Override
    public synchronized double atMost(double time, Run run) {
        if (time < 0) {
            return 0;
        }
        Weights weights = milestones.get(0);
        for (int next = 1; weights.time() < time && weights.remaining() > negligibleBeside(weights); next++) {
            weights = timeOf(next) < time
                    ? milestone(next, this::negligibleBeside, time, run)
                    : weightsAt(time, time, run);
        }
        return Math.min(1, (atOnce + weights.counted()) / total);
    }

    private double negligibleBeside(Weights weights) {
        return Math.max(NEGLIGIBLE * (atOnce + weights.counted()), JumpChain.LEAST_WEIGHT);
    }

    @Override
    public synchronized double quantile(double share, Run run) {
        double toCount = share * total - atOnce;
        double toRemain = (1 - share) * total;
        // This rises through 0 at the quantile, and is nearly straight in a tail.
        ToDoubleFunction<Weights> excess = toCount < toRemain
                ? weights -> logRatio(weights.counted(), toCount)
                : weights -> -logRatio(weights.remaining(), toRemain);
        if (toCount <= 0 || milestones.get(0).remaining() <= toRemain) {
            return 0;
        }
        int next = 1;
        while (excess.applyAsDouble(milestone(next, weights -> toRemain, Double.MAX_VALUE, run)) < 0) {
            if (milestones.get(next).remaining() <= JumpChain.LEAST_WEIGHT) {
                throw new IllegalArgumentException("The distribution never reaches " + share + ".");
            }
            next++;
        }
        DoubleUnaryOperator excessAt = time -> excess.applyAsDouble(weightsAt(time, time, run));
        double late = timeOf(next);
        double early = next > 1 ? timeOf(next - 1) : late / EARLY_RATIO;
        while (early > 0 && excessAt.applyAsDouble(early) > 0) {
            late = early;
            early /= EARLY_RATIO;
        }
        // The two ways of advancing may disagree in the last digits about a milestone that is the quantile.
        if (excessAt.applyAsDouble(late) <= 0 || early == 0) {
            return late;
        }
        return new BrentSolver(TIME_ACCURACY, 0, 0).findRoot(excessAt, early, late);
    }

    private static double logRatio(double weight, double goal) {
        return Math.log(Math.max(weight, Double.MIN_NORMAL) / goal);
    }

    private double timeOf(int milestone) {
        return evolution.shortTime() * Math.pow(MILESTONE_RATIO, milestone - 1);
    }

    /** A milestone on the way to the time when only some weight remains, or to a deadline if that is sooner. */
    private Weights milestone(int index, ToDoubleFunction<Weights> toRemain, double deadline, Run run) {
        if (index == milestones.size()) {
            Weights last = milestones.get(index - 1);
            Weights before = milestones.get(Math.max(0, index - 2));
            double decay = logRatio(before.remaining(), last.remaining()) / (last.time() - before.time());
            double needed = decay > 0 ? logRatio(last.remaining(), toRemain.applyAsDouble(last)) / decay : 0;
            double forecast = Math.min(last.time() + needed, Math.min(deadline, FURTHEST_FORECAST * last.time()));
            milestones.add(weightsAt(timeOf(index), forecast, run));
        }
        return milestones.get(index);
    }

    private Weights weightsAt(double time, double latest, Run run) {
        double[] sums = evolution.at(time, latest, run);
        return new Weights(time, sums[COUNTED], sums[REMAINING]);
    }
}
