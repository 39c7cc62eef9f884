package org.qanvas.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.model.ShapeKind.DETERMINISTIC;
import static org.qanvas.model.ShapeKind.EMPIRICAL;
import static org.qanvas.model.ShapeKind.ERLANG;
import static org.qanvas.model.ShapeKind.EXPONENTIAL;
import static org.qanvas.model.ShapeKind.GAMMA;
import static org.qanvas.model.ShapeKind.HYPEREXPONENTIAL;
import static org.qanvas.model.ShapeKind.LOGNORMAL;
import static org.qanvas.model.ShapeKind.MARKOVIAN;
import static org.qanvas.model.ShapeKind.NORMAL;
import static org.qanvas.model.ShapeKind.PARETO;
import static org.qanvas.model.ShapeKind.UNIFORM;
import static org.qanvas.model.ShapeKind.WEIBULL;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;

class TimeDistributionsTest {
    private static final int DRAWS = 40_000;
    private static final TimeShape ON_OFF = markovian("-10.1 0.1; 0.1 -1.1", "10 0; 0 1");

    private static TimeDistribution of(TimeShape shape) {
        return TimeDistributions.of(shape, number -> number.number().orElseThrow(), Element.MODEL, "The shape");
    }

    private static TimeShape withScv(ShapeKind kind, double scv) {
        return TimeShape.of(kind).with(TimeShape.SCV, Quantity.of(scv));
    }

    private static TimeShape erlang(double phases) {
        return TimeShape.of(ERLANG).with(TimeShape.PHASES, Quantity.of(phases));
    }

    private static TimeShape branches(double p, double ratio) {
        return TimeShape.of(HYPEREXPONENTIAL)
                .with(TimeShape.P, Quantity.of(p))
                .with(TimeShape.RATIO, Quantity.of(ratio));
    }

    private static TimeShape measured(Double... values) {
        return TimeShape.of(EMPIRICAL).withValues(List.of(values));
    }

    private static TimeShape markovian(String d0, String d1) {
        return TimeShape.of(MARKOVIAN).withD0(rows(d0)).withD1(rows(d1));
    }

    private static List<List<Quantity>> rows(String text) {
        return Arrays.stream(text.split("; "))
                .map(row -> Arrays.stream(row.split(" ")).map(Quantity::new).toList())
                .toList();
    }

    private static UniformRandomProvider random() {
        return new SplitMix64(7L);
    }

    private static double[] draw(DoubleSupplier times) {
        return DoubleStream.generate(times).limit(DRAWS).toArray();
    }

    @Test
    void distributionFunctionsHaveTheirKnownValues() {
        assertThat(of(TimeShape.EXPONENTIAL).cumulative(2)).isCloseTo(1 - Math.exp(-2), within(1e-15));
        assertThat(of(TimeShape.of(DETERMINISTIC)).cumulative(0.999)).isEqualTo(0);
        assertThat(of(TimeShape.of(DETERMINISTIC)).cumulative(1)).isEqualTo(1);
        assertThat(of(erlang(2)).cumulative(1)).isCloseTo(1 - 3 * Math.exp(-2), within(1e-14));
        assertThat(of(markovian("-7 7; 0 -7", "0 0; 7 0")).cumulative(1))
                .isCloseTo(1 - 3 * Math.exp(-2), within(1e-14));
        // The square of a standard normal variable is gamma with scv 2.
        assertThat(of(withScv(GAMMA, 2)).cumulative(1)).isCloseTo(0.6826894921370859, within(1e-14));
        assertThat(of(withScv(LOGNORMAL, 3)).cumulative(0.5)).isCloseTo(0.5, within(1e-14));
        assertThat(of(withScv(WEIBULL, 5)).cumulative(2)).isCloseTo(1 - Math.exp(-2), within(1e-13));
        assertThat(of(withScv(PARETO, 1.0 / 3)).cumulative(2)).isCloseTo(1 - 1.0 / 27, within(1e-14));
        assertThat(of(withScv(UNIFORM, 1.0 / 3)).cumulative(0.5)).isCloseTo(0.25, within(1e-14));
        // A cut at the peak leaves the half-normal distribution.
        assertThat(of(withScv(NORMAL, Math.PI / 2 - 1)).cumulative(Math.sqrt(Math.PI / 2)))
                .isCloseTo(0.6826894921370859, within(1e-12));
        double twoBranches = 1 - 0.25 * Math.exp(-0.5) - 0.75 * Math.exp(-1.5);
        assertThat(of(branches(0.25, 3)).cumulative(1)).isCloseTo(twoBranches, within(1e-14));
        assertThat(of(withScv(HYPEREXPONENTIAL, 5.0 / 3)).cumulative(1)).isCloseTo(twoBranches, within(1e-14));
        assertThat(of(measured(8.0, 4.0, 0.0, 4.0)).cumulative(1)).isEqualTo(0.75);
    }

    @Test
    void theMomentsOfEachDistributionFunctionAreThoseAskedFor() {
        for (ShapeKind kind : List.of(HYPEREXPONENTIAL, GAMMA, LOGNORMAL, WEIBULL, PARETO, UNIFORM, NORMAL)) {
            for (double scv : new double[] {0.05, 0.3, 0.99, 2}) {
                if (ScvRange.of(kind).orElseThrow().holds(scv)) {
                    assertMoments(withScv(kind, scv), scv);
                }
            }
        }
        assertMoments(erlang(5), 0.2);
        assertMoments(branches(0.25, 3), 5.0 / 3);
        assertMoments(markovian("-1 0; 0 -3", "0.25 0.75; 0.75 2.25"), 5.0 / 3);
        assertMoments(measured(8.0, 4.0, 0.0, 4.0), 0.5);
    }

    /** Integrates the tail over the logarithm of the time. A Pareto tail outlasts the digits of a probability. */
    private static void assertMoments(TimeShape shape, double scv) {
        TimeDistribution distribution = of(shape);
        double step = 0.002;
        double mean = 0;
        double square = 0;
        for (int i = -7000; i < 7000; i++) {
            double time = Math.exp((i + 0.5) * step);
            double slice = (1 - distribution.cumulative(time)) * time * step;
            mean += slice;
            square += 2 * time * slice;
        }
        assertThat(distribution.scv()).as(shape::toString).isCloseTo(scv, within(1e-12));
        assertThat(mean).as(shape::toString).isCloseTo(1, within(shape.kind() == EMPIRICAL ? 1e-3 : 1e-5));
        assertThat(square)
                .as(shape::toString)
                .isCloseTo(
                        1 + scv,
                        within((1 + scv) * (shape.kind() == PARETO ? 0.04 : shape.kind() == EMPIRICAL ? 2e-3 : 1e-5)));
    }

    @Test
    void drawnTimesFollowTheDistributionFunctionEvenAtTheExtremes() {
        for (ShapeKind kind : ShapeKind.values()) {
            ScvRange.of(kind)
                    .ifPresent(range -> DoubleStream.of(ScvRange.LEAST_POSITIVE, 0.3, 0.7, 4, range.most())
                            .filter(range::holds)
                            .forEach(scv -> assertDraws(withScv(kind, scv))));
        }
        List.of(
                        TimeShape.EXPONENTIAL,
                        TimeShape.of(DETERMINISTIC),
                        erlang(3),
                        erlang(1e6),
                        branches(0.1, 50),
                        branches(0.5, 1e-300),
                        ON_OFF,
                        markovian("-1e9 1e9; 0 -1", "0 0; 1 0"),
                        measured(1.0, 2.0, 9.0),
                        measured(1e308, 1.5e308))
                .forEach(TimeDistributionsTest::assertDraws);
    }

    private static void assertDraws(TimeShape shape) {
        TimeDistribution distribution = of(shape);
        double[] times = draw(distribution.independentTimes(random()));
        assertThat(Arrays.stream(times).allMatch(time -> time >= 0 && Double.isFinite(time)))
                .as(shape::toString)
                .isTrue();
        for (double limit : new double[] {-1, 0.01, 0.5, 0.999, 1.001, 3, 1e20, Double.POSITIVE_INFINITY}) {
            double share = shareUpTo(times, limit);
            assertThat(share).as(() -> shape + " at " + limit).isCloseTo(distribution.cumulative(limit), within(0.01));
        }
    }

    @Test
    void onlySuccessiveTimesOfABurstyShapeKeepTheirPhase() {
        TimeDistribution bursty = of(ON_OFF);
        double[] successive = draw(bursty.successiveTimes(random()));
        assertThat(Arrays.stream(successive).average().orElseThrow()).isCloseTo(1, within(0.08));
        assertThat(neighbourCovariance(successive) / bursty.scv() > 0.25).isTrue();
        assertThat(neighbourCovariance(draw(bursty.independentTimes(random()))) / bursty.scv())
                .isCloseTo(0, within(0.02));
        UniformRandomProvider random = random();
        double[] firsts = draw(() -> bursty.successiveTimes(random).getAsDouble());
        assertThat(Arrays.stream(firsts).average().orElseThrow()).isCloseTo(1, within(0.04));
    }

    private static double shareUpTo(double[] times, double limit) {
        int count = 0;
        for (double time : times) {
            count += time <= limit ? 1 : 0;
        }
        return (double) count / times.length;
    }

    private static double neighbourCovariance(double[] times) {
        double sum = 0;
        for (int i = 1; i < times.length; i++) {
            sum += (times[i - 1] - 1) * (times[i] - 1);
        }
        return sum / (times.length - 1);
    }

    @Test
    void aShapeIsBurstyOnlyIfItsTimesDependOnEachOther() {
        assertThat(of(ON_OFF).isBursty()).isTrue();
        assertThat(of(markovian("-1 0; 0 -2", "0 1; 2 0")).isBursty()).isTrue();
        assertThat(of(markovian("-1000.000001 0.000001; 0.000001 -1.000001", "1000 0; 0 1"))
                        .isBursty())
                .isTrue();
        assertThat(of(markovian("-7 7; 0 -7", "0 0; 7 0")).isBursty()).isFalse();
        // A source that is silent in one phase always starts anew in the other.
        assertThat(of(markovian("-11 1; 1 -1", "10 0; 0 0")).isBursty()).isFalse();
        // Two copies of one Erlang shape take turns, which no time can tell.
        assertThat(of(markovian("-1 1 0 0; 0 -1 0 0; 0 0 -1 1; 0 0 0 -1", "0 0 0 0; 0 0 1 0; 0 0 0 0; 1 0 0 0"))
                        .isBursty())
                .isFalse();
    }

    @Test
    void theExponentialDistributionIsKnownHoweverItIsWritten() {
        for (TimeShape shape : List.of(
                erlang(1),
                withScv(GAMMA, 1),
                withScv(WEIBULL, 1),
                withScv(HYPEREXPONENTIAL, 1),
                branches(0.3, 1),
                branches(1, 5),
                markovian("-4", "4"),
                markovian("-3 1; 5 -7", "2 0; 0 2"),
                markovian("-2 1; 0 -1", "1 0; 1 0"))) {
            assertThat(of(shape).isExponential()).as(shape::toString).isTrue();
        }
        for (TimeShape shape : List.of(
                withScv(LOGNORMAL, 1),
                withScv(PARETO, 1),
                measured(0.0, 2.0),
                ON_OFF,
                markovian("-7 7; 0 -7", "0 0; 7 0"))) {
            assertThat(of(shape).isExponential()).as(shape::toString).isFalse();
        }
    }

    @Test
    void anScvOfZeroIsAFixedTime() {
        assertThat(of(withScv(PARETO, 0)).independentTimes(random()).getAsDouble())
                .isEqualTo(1);
        assertThat(of(measured(3.0, 3.0)).scv()).isEqualTo(0);
    }

    @Test
    void badNumbersAreRefusedWithARemedy() {
        assertRefused(TimeShape.of(GAMMA), Cause.INCOMPLETE, "Give it 'scv'");
        assertRefused(
                TimeShape.of(HYPEREXPONENTIAL).with(TimeShape.P, Quantity.of(0.5)), Cause.INCOMPLETE, "no 'ratio'");
        assertRefused(
                branches(0.5, 2).with(TimeShape.SCV, Quantity.of(2)),
                Cause.CONFLICT,
                "either 'scv', or 'p' and 'ratio'");
        assertRefused(withScv(EXPONENTIAL, 2), Cause.CONFLICT, "no use for 'scv'");
        assertRefused(erlang(2).withValues(List.of(1.0)), Cause.CONFLICT, "no use for 'values'");
        assertRefused(withScv(UNIFORM, 0.34), Cause.OUT_OF_RANGE, "to 1/3, or make the shape gamma");
        assertRefused(withScv(NORMAL, 1), Cause.OUT_OF_RANGE, "to 0.99");
        assertRefused(withScv(HYPEREXPONENTIAL, 0.9), Cause.OUT_OF_RANGE, "from 1 to");
        for (double scv : new double[] {-1, 1e-300, 1e300}) {
            assertRefused(withScv(WEIBULL, scv), Cause.OUT_OF_RANGE, "from 1e-6 to 10000.");
        }
        for (double phases : new double[] {0, 2.5, 1e12}) {
            assertRefused(erlang(phases), Cause.OUT_OF_RANGE, "whole number");
        }
        assertRefused(branches(1.5, 2), Cause.OUT_OF_RANGE, "probability");
        assertRefused(branches(0.5, 0), Cause.OUT_OF_RANGE, "above 0");
        assertRefused(branches(1e-300, 1e300), Cause.OUT_OF_RANGE, "nearer to 1");
        assertRefused(measured(), Cause.INCOMPLETE, "no measured times");
        assertRefused(measured(1.0, -2.0), Cause.OUT_OF_RANGE, "-2");
        assertRefused(measured(0.0, 0.0), Cause.OUT_OF_RANGE, "only times of 0");
    }

    @Test
    void badMatricesAreRefusedWithARemedy() {
        assertRefused(TimeShape.of(MARKOVIAN), Cause.INCOMPLETE, "no matrix 'd0'");
        assertRefused(markovian("-1 1; -1", "0 0; 1 0"), Cause.CONFLICT, "'d0' 2 rows of 2 numbers");
        assertRefused(markovian("-1", "0 0; 1 0"), Cause.CONFLICT, "'d1' 1 row of 1 number");
        assertRefused(markovian("-1 1; 0 -1", "0 0; 3 0"), Cause.CONFLICT, "diagonal entry in 'd0' -3");
        assertRefused(markovian("-1 -1; 0 -1", "2 0; 1 0"), Cause.OUT_OF_RANGE, "row 1, column 2 of 'd0'");
        assertRefused(markovian("-1 1; 1 -1", "0 0; 0 0"), Cause.CONFLICT, "never end");
        assertRefused(markovian("-1 0; 0 0", "0 1; 0 0"), Cause.CONFLICT, "never leaves phase 2");
        assertRefused(markovian("-1 0; 0 -2", "1 0; 0 2"), Cause.CONFLICT, "from phase 1 to phase 2");
        assertRefused(markovian("-1 1; 0 -2", "0 0; 0 2"), Cause.CONFLICT, "from phase 2 to phase 1");
        assertRefused(markovian("-1e8 1e8; 1e8 -100000001", "0 0; 1 0"), Cause.TOO_LARGE, "changes phase");
        assertRefused(markovian("-1e300 1e300; 0 -1e-300", "0 0; 1e-300 0"), Cause.OUT_OF_RANGE, "within a factor");
        assertRefused(markovian("-1e999", "1e999"), Cause.OUT_OF_RANGE, "no finite rate");
    }

    private static void assertRefused(TimeShape shape, Cause cause, String words) {
        ModelException refusal = catchThrowableOfType(ModelException.class, () -> of(shape));
        assertThat(refusal.problems().get(0).details().cause()).isEqualTo(cause);
        assertThat(refusal.getMessage()).contains(words);
    }
}
