package org.qanvas.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BounderTest {
    private static final List<String> FORMS = List.of(
            "(%s + %s)",
            "(%s - %s)",
            "(%s * %s)",
            "(%s / %s)",
            "(%s ^ %s)",
            "(-%s)",
            "min(%s, %s)",
            "max(%s, %s)",
            "abs(%s)",
            "sqrt(%s)",
            "exp(%s)",
            "log(%s)",
            "floor(%s)",
            "ceil(%s)",
            "if(%s, %s, %s)",
            "atleast(%s, %s, %s)",
            "(%s < %s)",
            "(%s >= %s)",
            "(%s == %s)",
            "(%s != %s)",
            "(%s and %s)",
            "(%s or %s)",
            "(not %s)");
    private static final List<String> LEAVES = List.of("a", "b", "a", "b", "p", "0", "1", "2", "3", "0.5");
    private static final Scope SCOPE = name -> counts -> name.equals("p") ? 1.25 : counts[name.equals("a") ? 0 : 1];

    private static double slopeOf(String name) {
        return name.equals("p") ? 1 : 0;
    }

    private static String formula(SplittableRandom random, int depth) {
        return depth == 0 || random.nextInt(6) == 0
                ? LEAVES.get(random.nextInt(LEAVES.size()))
                : FORMS.get(random.nextInt(FORMS.size()))
                        .formatted(formula(random, depth - 1), formula(random, depth - 1), formula(random, depth - 1));
    }

    @Property(tries = 2000, seed = "11")
    void everyValueAndSlopeInABoxLiesWithinItsBounds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String text = formula(random, 3);
        Expression expression = Expression.parse(text);
        int[] low = {random.nextInt(3), random.nextInt(3)};
        int[] high = {low[0] + random.nextInt(5), low[1] + random.nextInt(5)};
        for (int a = low[0]; a <= high[0]; a++) {
            for (int b = low[1]; b <= high[1]; b++) {
                int[] counts = {a, b};
                assertWithin(
                        text,
                        expression.compile(SCOPE).at(counts),
                        expression.enclosure(SCOPE).over(low, high));
                assertWithin(
                        "slope of " + text,
                        expression.derivative(SCOPE, BounderTest::slopeOf).at(counts),
                        expression
                                .derivativeEnclosure(SCOPE, BounderTest::slopeOf)
                                .over(low, high));
            }
        }
    }

    private static void assertWithin(String what, double value, Range range) {
        if (Double.isFinite(value)) {
            double rounding = 1e-12 * Math.max(1, Math.abs(value));
            assertThat(value).as(what).isBetween(range.low() - rounding, range.high() + rounding);
            assertThat(Math.abs(value)).as(what).isLessThanOrEqualTo(Math.exp(range.logSize()) + rounding);
        }
    }

    @Test
    void theSizeOfAnExponentialIsKnownPastTheRangeOfADouble() {
        assertThat(Expression.parse("2 ^ a / (1 + b)")
                        .enclosure(SCOPE)
                        .over(new int[2], new int[] {5000, 9})
                        .logSize())
                .isCloseTo(5000 * Math.log(2), within(1e-6));
    }
}
