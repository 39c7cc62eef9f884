package org.qanvas.edit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** One target of a sweep, and the values that it takes. */
public record SweepAxis(Target target, double[] values) {
    private static final int DEFAULT_STEPS = 20;
    private static final int RANGE_PARTS_WITH_STEP = 3;

    /** The share of a step by which rounding may fall short of the last value, as 0.3 / 0.1 does of 3. */
    private static final double STEP_TOLERANCE = 1e-9;

    /**
     * Reads {@code TARGET=FROM:TO[:STEP]} or {@code TARGET=A,B,C}. Between whole numbers the default step is 1.
     * Otherwise, and from 0 to 1 of a target that is no count, it is a twentieth of the range.
     */
    public static SweepAxis parse(String text, Model model) {
        List<String> sides = NameWithArguments.sides(text, "users=1:50");
        Target target = Target.parse(sides.get(0), model);
        boolean isRange = sides.get(1).contains(":");
        String[] parts = sides.get(1).split(isRange ? ":" : "[,;]", -1);
        ToDoubleFunction<String> number =
                part -> TypedNumbers.parse(TypedTimes.read(part, target, model).text());
        if (!isRange) {
            return new SweepAxis(
                    target, Arrays.stream(parts).mapToDouble(number).toArray());
        }
        if (parts.length > RANGE_PARTS_WITH_STEP) {
            throw target.fault(
                    Cause.BAD_SYNTAX,
                    "'" + Spelling.excerpt(text) + "' has too many parts. Write it like users=1:50 or users=10:100:5.");
        }
        double from = number.applyAsDouble(parts[0]);
        double to = number.applyAsDouble(parts[1]);
        double step = parts.length == RANGE_PARTS_WITH_STEP
                ? number.applyAsDouble(parts[2])
                : defaultStep(from, to, target, model);
        return range(target, from, to, step);
    }

    private static double defaultStep(double from, double to, Target target, Model model) {
        boolean share = Math.min(from, to) == 0 && Math.max(from, to) == 1 && !target.isWhole(model);
        boolean whole = from == Math.rint(from) && to == Math.rint(to) && !share;
        return whole || from == to ? 1 : (to - from) / DEFAULT_STEPS;
    }

    /** From one value to another, which is included if a step lands on it. */
    public static SweepAxis range(Target target, double from, double to, double step) {
        if (step == 0) {
            throw target.fault(Cause.OUT_OF_RANGE, "The step of " + target + " is 0. Make it positive.");
        }
        double count = Math.floor(Math.abs((to - from) / step) + STEP_TOLERANCE) + 1;
        if (!(count <= Limits.SWEEP_POINTS)) {
            throw target.fault(Cause.TOO_LARGE, Limits.exceeded("points in a sweep", count, Limits.SWEEP_POINTS));
        }
        BigDecimal signed = BigDecimal.valueOf(Math.copySign(step, to - from));
        return new SweepAxis(
                target,
                IntStream.range(0, (int) count)
                        .mapToDouble(i -> Numbers.tidy(BigDecimal.valueOf(from)
                                .add(signed.multiply(BigDecimal.valueOf(i)))
                                .doubleValue()))
                        .toArray());
    }

    public int size() {
        return values.length;
    }
}
