package org.qanvas.productform.waiting;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * A random number of exponential stages of one rate ν, and perhaps a last one of a rate μ ≤ ν.
 *
 * <p>Stages end at the ticks of a Poisson process of the rate ν, and the last one at each tick with the probability μ/ν. So
 * P(T ≤ t) = Σₘ Poisson(m; νt)·P(done after m ticks), and likewise P(T > t). All terms are positive. Time: some 20·√(νt) of them.
 */
final class StagedTime implements PlainTime {
    static final StagedTime ZERO = of(new double[] {1}, 1);

    /** A Poisson term is left out, with all further from the mode, once it is below this share of the sum. */
    private static final double NEGLIGIBLE = 1e-17;

    /** With so many ticks to expect, fewer than half of them has a probability below any double. */
    private static final double MANY_TICKS = 1e4;

    private final double[] stages;
    private final double rate;
    private final OptionalDouble lastRate;

    /** The probability that the last stage ends at a tick. */
    private final double ending;

    /** By the ticks so far, up to the most stages there can be, the probabilities that the time is over and that it isn't. */
    private final double[] done;

    private final double[] pending;

    private StagedTime(double[] weights, double rate, OptionalDouble lastRate) {
        int length = weights.length;
        while (length > 1 && weights[length - 1] == 0) {
            length--;
        }
        stages = Arrays.copyOf(weights, length);
        this.rate = length == 1 ? lastRate.orElse(rate) : rate;
        this.lastRate = lastRate;
        ending = Math.min(1, lastRate.orElse(this.rate) / this.rate);
        done = new double[length];
        pending = new double[length];
        for (int ticks = length - 2; ticks >= 0; ticks--) {
            pending[ticks] = pending[ticks + 1] + stages[ticks + 1];
        }
        double over = 0;
        double inLast = 0;
        for (int ticks = 0; ticks < length; ticks++) {
            over += lastRate.isPresent() ? ending * inLast : stages[ticks];
            inLast = lastRate.isPresent() ? (1 - ending) * inLast + stages[ticks] : 0;
            done[ticks] = over;
            pending[ticks] += inLast;
        }
    }

    /** A mixture of Erlang times, with by their number of stages, from 0 on, their probabilities. */
    static StagedTime of(double[] stages, double rate) {
        return new StagedTime(stages, rate, OptionalDouble.empty());
    }

    /** The same and then one more stage, whose rate is not above that of the others. */
    static StagedTime endingWith(double[] stages, double rate, double lastRate) {
        return new StagedTime(stages, rate, OptionalDouble.of(lastRate));
    }

    @Override
    public double atMost(double time) {
        int most = stages.length - 1;
        return isSurelyOver(time)
                ? 1
                : mean(
                        time,
                        ticks -> ticks <= most
                                ? done[(int) ticks]
                                : done[most] - pending[most] * Math.expm1(logStaying(ticks - most)));
    }

    @Override
    public double beyond(double time) {
        return isSurelyOver(time) ? 0 : mean(time, this::pendingAfter);
    }

    private boolean isSurelyOver(double time) {
        return rate * time > MANY_TICKS && pendingAfter((long) (rate * time / 2)) == 0;
    }

    private double pendingAfter(long ticks) {
        int most = stages.length - 1;
        return ticks <= most ? pending[(int) ticks] : pending[most] * Math.exp(logStaying(ticks - most));
    }

    private double logStaying(long ticks) {
        return (double) ticks * Math.log1p(-ending);
    }

    /** The mean of a probability that depends on the number of ticks within a time. */
    private double mean(double time, LongToDoubleFunction probability) {
        double expected = rate * time;
        long mode = (long) expected;
        double atMode = mode == 0 ? Math.exp(-expected) : RegularizedGamma.P.derivative((double) mode + 1, expected);
        double sum = 0;
        double term = atMode;
        for (long ticks = mode; term > Math.max(NEGLIGIBLE * sum, Double.MIN_NORMAL); ticks++) {
            sum += term * probability.applyAsDouble(ticks);
            term *= expected / (double) (ticks + 1);
        }
        term = atMode;
        for (long ticks = mode - 1; ticks >= 0 && term > Math.max(NEGLIGIBLE * sum, Double.MIN_NORMAL); ticks--) {
            term *= (double) (ticks + 1) / expected;
            sum += term * probability.applyAsDouble(ticks);
        }
        return sum;
    }

    @Override
    public double scale() {
        return Arrays.stream(pending).sum() / rate + 1 / lastRate.orElse(rate);
    }

    @Override
    public boolean addTo(PhaseMixture phases, double weight) {
        phases.addStages(stages, rate, lastRate, weight);
        return true;
    }
}
