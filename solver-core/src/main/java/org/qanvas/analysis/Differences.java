package org.qanvas.analysis;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.analysis.Sensitivity.Derivative;
import org.qanvas.edit.Target;
import org.qanvas.method.Run;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** The derivatives of a result from exact solutions at nearby inputs, rounded to the digits that hold. */
final class Differences {
    /** An input takes at least this many solutions. */
    static final int SOLUTIONS_PER_INPUT = 6;

    /** The first step, as a share of the input. A shorter one would magnify the solutions' errors, and a longer need more halving. */
    private static final double FIRST_STEP = 1.0 / 32;

    /** Steps keep this many times their length from the edge of an input's range, since results may soar there, as at overload. */
    private static final double STEPS_FROM_EDGE = 4;

    /** An input that is still too near after so many halvings of the step is at the edge. */
    private static final int MOST_HALVINGS = 24;

    /** The relative errors that solvers promise: of means, and of the distributions of times. */
    private static final double ERROR_OF_MEANS = 1e-9;

    private static final double ERROR_OF_TIMES = 1e-6;

    private static final String NEIGHBOURS_NOT_EXACT = "no exact solver gives it at nearby values";

    private final StudiedResult differenced;
    private final Network network;
    private final double value;
    private final double differencedValue;
    private final int sign;

    /** For a result whose value is known. */
    Differences(StudiedResult result, double value, Run run) {
        Optional<StudiedResult> complement = value > 1 - value ? result.complement() : Optional.empty();
        differenced = complement.orElse(result);
        network = Network.of(result.model());
        this.value = value;
        differencedValue = complement.map(other -> other.value(run)).orElse(value);
        sign = complement.isPresent() ? -1 : 1;
    }

    /** From both sides if both can be solved exactly, and else from the one that can. */
    Derivative in(Target target, Run run) {
        double input = target.value(network.model());
        if (target.isWhole(network.model())) {
            return Derivative.none(target, input, Derivative.COUNT);
        }
        Map<Double, OptionalDouble> known = new HashMap<>(Map.of(input, OptionalDouble.of(differencedValue)));
        Extrapolation extrapolation = new Extrapolation(
                at -> known.computeIfAbsent(at, x -> answer(target, x, run)).orElseThrow(Unsolved::new),
                input,
                this::noise);
        double above = step(target, input, 1, run);
        double below = step(target, input, -1, run);
        for (Side side : Side.values()) {
            double step = switch (side) {
                case BOTH -> Math.min(above, below);
                case ABOVE -> above;
                case BELOW -> -below;
            };
            try {
                if (step != 0) {
                    return (side == Side.BOTH ? extrapolation.central(step) : extrapolation.oneSided(step))
                            .map(found -> rounded(target, input, found, side))
                            .orElse(Derivative.none(target, input, Derivative.NOT_SMOOTH));
                }
            } catch (Unsolved thisSide) {
                run.check();
            }
        }
        return Derivative.none(
                target, input, above == 0 && below == 0 ? "it can't change on its own" : NEIGHBOURS_NOT_EXACT);
    }

    private enum Side {
        BOTH(""),
        ABOVE("for a rise only"),
        BELOW("for a fall only");

        private final String remark;

        Side(String remark) {
            this.remark = remark;
        }
    }

    /** Ends a try that needs a value which no exact solver gives. */
    private static final class Unsolved extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private OptionalDouble answer(Target target, double input, Run run) {
        try {
            return differenced.with(target, input).answer(run.withoutProgress());
        } catch (ModelException | SolverRefusal unsolved) {
            return OptionalDouble.empty();
        }
    }

    /** The nines are a logarithm, so a relative error of what they come from is an absolute one of theirs. */
    private double noise(double result) {
        Metric.Kind kind = differenced.metric().kind();
        return (kind.takesNumber() ? ERROR_OF_TIMES : ERROR_OF_MEANS)
                * (kind == Metric.Kind.NINES ? 1 : Math.abs(result));
    }

    /** The length of the first step up or down; 0 if the input is at that edge of its range. */
    private double step(Target target, double input, int way, Run run) {
        double step = FIRST_STEP * SmoothInputs.scale(target, network);
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            try {
                Network.of(target.set(network.model(), input + way * STEPS_FROM_EDGE * step), run::check);
                return step;
            } catch (ModelException outOfRange) {
                step /= 2;
            }
        }
        return 0;
    }

    private Derivative rounded(Target target, double input, Extrapolation.Estimate found, Side side) {
        double slope = sign * found.value();
        double unit = lastUnit(found.error());
        OptionalDouble elasticity = value == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(rounded(slope * input / value, lastUnit(found.error() * Math.abs(input / value))));
        String remark = Stream.of(
                        "by differences, to ±" + Numbers.rounded(unit, 1),
                        side.remark,
                        SmoothInputs.remark(target, network.model()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return new Derivative(
                target, input, OptionalDouble.of(rounded(slope, unit)), elasticity, OptionalDouble.of(unit), remark);
    }

    /** The least power of ten that covers an error together with the rounding to it. */
    private static double lastUnit(double error) {
        return error == 0
                ? 0
                : BigDecimal.ONE
                        .scaleByPowerOfTen((int) Math.ceil(Math.log10(2 * error)))
                        .doubleValue();
    }

    /** Adding zero turns −0 into 0. */
    private static double rounded(double number, double unit) {
        return (unit == 0 ? number : Numbers.tidy(Math.rint(number / unit) * unit)) + 0.0;
    }
}
