package org.qanvas.ctmc;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;

/**
 * The rewards of a {@link JumpChain} after 0, 1, 2 … ticks, worked out as far as they are needed, and kept. A time t takes about Λt
 * passes over the transitions, or those until the weights settle; another time up to t then takes some 15 √(Λt) terms.
 */
final class JumpSeries {
    /** The share of a reward that the terms left out of its sum may have. */
    private static final double LEFT_OUT = 1e-12;

    /** No Poisson probability this many standard deviations below the mean is within the range of doubles. */
    private static final double WIDEST_DEVIATIONS = 40;

    /** Most sums end this many standard deviations past the mean. */
    private static final double USUAL_DEVIATIONS = 8;

    /** Settling is tested whenever the series has grown by this share of its length, or by the least span. */
    private static final int TESTS_PER_DOUBLING = 6;

    private static final int LEAST_SPAN = 32;
    private static final double NANOS_PER_TICK = 40;

    /** While an array grows to twice its length, both are there. */
    private static final double BYTES_PER_VALUE = 3.0 * Double.BYTES;

    private final JumpChain chain;
    private final Rewards rewards;
    private final double totalWeight;

    /** By reward and tick. */
    private final double[][] values;

    private int ticks;
    private double[] weights;
    private double[] spare;
    private double[] lastTested;
    private int lastTestedTick;
    private @Nullable SettledDecay decay;

    JumpSeries(JumpChain chain, double[] start, Rewards rewards) {
        this.chain = chain;
        this.rewards = rewards;
        totalWeight = Arrays.stream(start).sum();
        values = new double[rewards.count()][LEAST_SPAN];
        weights = start.clone();
        spare = new double[start.length];
        lastTested = start;
        keepRewards();
    }

    /** Whether the rewards after so many expected ticks need little or no more work. */
    boolean reaches(double expectedTicks) {
        return knows(expectedTicks + USUAL_DEVIATIONS * Math.sqrt(expectedTicks));
    }

    private boolean knows(double tick) {
        return tick <= ticks || (decay != null && tick - lastTestedTick <= decay.reach());
    }

    Cost spent() {
        return costOf(ticks);
    }

    /** The work that is left until it {@link #reaches}, if the weights don't settle. */
    Cost costOfReaching(double expectedTicks) {
        double last = expectedTicks + USUAL_DEVIATIONS * Math.sqrt(expectedTicks);
        return costOf(Math.max(0, last - ticks));
    }

    private Cost costOf(double more) {
        return Cost.ofNanos(
                more * (NANOS_PER_TICK + chain.nanosPerTick() + rewards.terms()),
                more * BYTES_PER_VALUE * rewards.count());
    }

    void tick(Run run) {
        run.check();
        chain.tick(weights, spare);
        double[] before = weights;
        weights = spare;
        spare = before;
        ticks++;
        keepRewards();
        int span = ticks - lastTestedTick;
        if (span >= Math.max(LEAST_SPAN, lastTestedTick / TESTS_PER_DOUBLING)) {
            decay = new SettledDecay(chain, rewards, lastTested, span, weights);
            lastTested = weights.clone();
            lastTestedTick = ticks;
        }
    }

    private void keepRewards() {
        double[] sums = rewards.under(weights);
        for (int reward = 0; reward < sums.length; reward++) {
            if (ticks == values[reward].length) {
                values[reward] = Arrays.copyOf(values[reward], 2 * ticks);
            }
            values[reward][ticks] = sums[reward];
        }
    }

    /** The rewards after a Poisson number of ticks. */
    double[] at(double expectedTicks, Run run) {
        double[] sums = new double[rewards.count()];
        SettledDecay settled = decay;
        if (settled != null && reaches(expectedTicks)) {
            // The runs that keep their weight longest are those with fewer ticks.
            double likeliest = expectedTicks * (1 - settled.leak());
            if (likeliest - WIDEST_DEVIATIONS * Math.sqrt(likeliest) > lastTestedTick) {
                Arrays.setAll(sums, reward -> settled.afterPoisson(reward, expectedTicks, lastTestedTick));
                return sums;
            }
        }
        // The Poisson probabilities are relative to the likeliest, from which they fall faster than geometrically.
        long mode = (long) expectedTicks;
        double total = 0;
        double chance = 1;
        for (long tick = mode; tick >= 0 && matters(chance, tick / expectedTicks, sums, total); tick--) {
            total += add(sums, chance, tick, run);
            chance *= tick / expectedTicks;
        }
        chance = expectedTicks / (mode + 1);
        for (long tick = mode + 1; matters(chance, expectedTicks / (tick + 1), sums, total); tick++) {
            total += add(sums, chance, tick, run);
            chance *= expectedTicks / (tick + 1);
        }
        for (int reward = 0; reward < sums.length; reward++) {
            sums[reward] /= total;
        }
        return sums;
    }

    /** Whether terms that begin with some chance, and fall by at least some ratio, could change any of the sums. */
    private boolean matters(double chance, double ratio, double[] sums, double total) {
        if (chance < JumpChain.LEAST_WEIGHT) {
            return false;
        }
        double rest = chance / (1 - ratio);
        boolean matters = !(rest > 0 && rest <= LEFT_OUT * total);
        for (int reward = 0; reward < sums.length && !matters; reward++) {
            matters = rest * totalWeight * rewards.largest(reward) > LEFT_OUT * Math.abs(sums[reward]);
        }
        return matters;
    }

    private double add(double[] sums, double chance, long tick, Run run) {
        while (!knows((double) tick)) {
            tick(run);
        }
        for (int reward = 0; reward < sums.length; reward++) {
            sums[reward] += chance
                    * (tick <= ticks || decay == null
                            ? values[reward][(int) tick]
                            : decay.after(reward, (double) (tick - lastTestedTick)));
        }
        return chance;
    }
}
