package org.qanvas.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Checks a shape as it is written, and makes its distribution. */
public final class TimeDistributions {
    public static final TimeDistribution EXPONENTIAL = new Exponential();

    /** With more phases, the scv would be below {@link ScvRange#LEAST_POSITIVE}. */
    static final int MOST_PHASES = 1_000_000;

    /** A formula may miss a whole number by this share of it. */
    private static final double WHOLE_TOLERANCE = 1e-9;

    private static final Map<ShapeKind, DoubleFunction<TimeDistribution>> BY_SCV = Map.of(
            ShapeKind.HYPEREXPONENTIAL, Hyperexponential::balanced,
            ShapeKind.GAMMA, Continuous::gamma,
            ShapeKind.LOGNORMAL, Continuous::lognormal,
            ShapeKind.WEIBULL, Continuous::weibull,
            ShapeKind.PARETO, Continuous::pareto,
            ShapeKind.UNIFORM, Continuous::uniform,
            ShapeKind.NORMAL, CutNormal::of);

    private TimeDistributions() {}

    /**
     * The distribution of a shape.
     *
     * @param values evaluates the shape's numbers
     * @param what the shape in words, such as "The shape at 'Disk'", with which a message begins
     * @throws ModelException for the owner, with the remedy
     */
    public static TimeDistribution of(TimeShape shape, ToDoubleFunction<Quantity> values, Element owner, String what) {
        ShapeKind kind = shape.kind();
        ShapeProblems problems = new ShapeProblems(owner, what);
        checkParts(shape, problems);
        ToDoubleFunction<String> number = name ->
                values.applyAsDouble(Objects.requireNonNull(shape.numbers().get(name)));
        if (shape.numbers().containsKey(TimeShape.SCV)) {
            return withScv(kind, number.applyAsDouble(TimeShape.SCV), problems);
        }
        if (kind == ShapeKind.HYPEREXPONENTIAL) {
            return withRatio(number.applyAsDouble(TimeShape.P), number.applyAsDouble(TimeShape.RATIO), problems);
        }
        if (kind == ShapeKind.ERLANG) {
            return erlang(number.applyAsDouble(TimeShape.PHASES), problems);
        }
        if (kind == ShapeKind.MARKOVIAN) {
            return Markovian.of(PhaseRates.of(shape, values, problems), problems);
        }
        if (kind == ShapeKind.EMPIRICAL) {
            return Empirical.of(shape.values(), problems);
        }
        return kind == ShapeKind.DETERMINISTIC ? new Deterministic() : TimeDistributions.EXPONENTIAL;
    }

    /** The names of the numbers that a shape needs. A hyperexponential one has two ways to be written. */
    public static List<String> numberNames(TimeShape shape) {
        Map<String, Quantity> given = shape.numbers();
        if (shape.kind() == ShapeKind.HYPEREXPONENTIAL
                && !given.containsKey(TimeShape.SCV)
                && (given.containsKey(TimeShape.P) || given.containsKey(TimeShape.RATIO))) {
            return List.of(TimeShape.P, TimeShape.RATIO);
        }
        if (shape.kind() == ShapeKind.ERLANG) {
            return List.of(TimeShape.PHASES);
        }
        return BY_SCV.containsKey(shape.kind()) ? List.of(TimeShape.SCV) : List.of();
    }

    private static void checkParts(TimeShape shape, ShapeProblems problems) {
        ShapeKind kind = shape.kind();
        List<String> needed = numberNames(shape);
        List<String> surplus = new ArrayList<>(shape.numbers().keySet());
        surplus.removeAll(needed);
        if (kind != ShapeKind.EMPIRICAL && !shape.values().isEmpty()) {
            surplus.add("values");
        }
        if (kind != ShapeKind.MARKOVIAN && !(shape.d0().isEmpty() && shape.d1().isEmpty())) {
            surplus.add(shape.d0().isEmpty() ? "d1" : "d0");
        }
        String takes = kind == ShapeKind.HYPEREXPONENTIAL
                ? "either 'scv', or 'p' and 'ratio'"
                : "'" + String.join("', '", needed) + "'";
        if (!surplus.isEmpty()) {
            throw problems.of(
                    Cause.CONFLICT,
                    "is " + kind + ", which has no use for '" + Spelling.excerpt(surplus.get(0)) + "'"
                            + (needed.isEmpty() ? "" : ": it takes " + takes)
                            + ". Remove that, or choose another kind.");
        }
        for (String name : needed) {
            if (!shape.numbers().containsKey(name)) {
                throw problems.of(
                        Cause.INCOMPLETE, "is " + kind + ", and has no '" + name + "'. Give it " + takes + ".");
            }
        }
    }

    private static TimeDistribution withScv(ShapeKind kind, double scv, ShapeProblems problems) {
        ScvRange range = ScvRange.of(kind).orElseThrow();
        if (!range.holds(scv)) {
            String most = kind == ShapeKind.UNIFORM ? "1/3" : Numbers.brief(range.most());
            String allowed = range.least() > 0
                    ? "from " + Numbers.brief(range.least()) + " to " + most
                    : "0, or from " + Numbers.brief(ScvRange.LEAST_POSITIVE) + " to " + most;
            boolean suitsGamma = ScvRange.of(ShapeKind.GAMMA).orElseThrow().holds(scv);
            throw problems.of(
                    Cause.OUT_OF_RANGE,
                    "is " + kind + " with an scv of " + Numbers.brief(scv) + ". Make the scv " + allowed
                            + (suitsGamma ? ", or make the shape gamma." : "."));
        }
        return scv == 0
                ? new Deterministic()
                : Objects.requireNonNull(BY_SCV.get(kind)).apply(range.nearest(scv));
    }

    private static TimeDistribution erlang(double phases, ShapeProblems problems) {
        double whole = Math.rint(phases);
        if (!(whole >= 1 && whole <= MOST_PHASES && Math.abs(phases - whole) <= WHOLE_TOLERANCE * whole)) {
            throw problems.of(
                    Cause.OUT_OF_RANGE,
                    "has " + Numbers.brief(phases) + " phases. Give it a whole number from 1 to "
                            + Numbers.count(MOST_PHASES) + ", or make the shape gamma.");
        }
        return Continuous.gamma(1 / whole);
    }

    private static TimeDistribution withRatio(double p, double ratio, ShapeProblems problems) {
        if (!(p >= 0 && p <= 1)) {
            throw problems.of(
                    Cause.OUT_OF_RANGE, "has a 'p' of " + Numbers.brief(p) + ". Make it a probability, from 0 to 1.");
        }
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            throw problems.of(
                    Cause.OUT_OF_RANGE, "has a 'ratio' of " + Numbers.brief(ratio) + ". Make it a number above 0.");
        }
        TimeDistribution distribution = Hyperexponential.withRatio(p, ratio);
        if (distribution.scv() > ScvRange.LIMIT) {
            throw problems.of(
                    Cause.OUT_OF_RANGE,
                    "has an scv of " + Numbers.brief(distribution.scv()) + ", and the most is "
                            + Numbers.brief(ScvRange.LIMIT) + ". Bring its 'ratio' nearer to 1.");
        }
        return distribution;
    }
}
