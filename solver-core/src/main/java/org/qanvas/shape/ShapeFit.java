package org.qanvas.shape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.util.Numbers;

/** Finds valid shapes that have a given scv, or come near it. */
public final class ShapeFit {
    private static final int SCV_DIGITS = 4;

    /** A Markovian shape of two phases can't vary less. */
    private static final double LEAST_OF_TWO_PHASES = 0.5;

    private static final int DEFAULT_PHASES = 2;

    private static final Quantity DEFAULT_SCV = Quantity.of(0.5);
    private static final Map<ShapeKind, Quantity> OTHER_DEFAULT_SCVS = Map.of(
            ShapeKind.HYPEREXPONENTIAL,
            Quantity.of(4),
            ShapeKind.UNIFORM,
            new Quantity("1/3"),
            ShapeKind.NORMAL,
            Quantity.of(0.1));

    /** A fast and a slow phase, each of which lasts for many times. */
    private static final TimeShape BURSTS = TimeShape.of(ShapeKind.MARKOVIAN)
            .withD0(matrix(-5.1, 0.1, 0.1, -1.1))
            .withD1(matrix(5, 0, 0, 1));

    private ShapeFit() {}

    /** A shape with some measured scv: of the preferred kind if that can have it, and otherwise gamma. */
    public static TimeShape fitted(ShapeKind preferred, double scv) {
        if (scv < ScvRange.LEAST_POSITIVE) {
            return TimeShape.of(ShapeKind.DETERMINISTIC);
        }
        double rounded = rounded(Math.min(scv, ScvRange.LIMIT));
        return TimeShape.of(holds(preferred, rounded) ? preferred : ShapeKind.GAMMA)
                .with(TimeShape.SCV, Quantity.of(rounded));
    }

    /**
     * A shape as one of another kind. It keeps its scv, formula and all, unless the new kind can't have that or would be no
     * different from the plain exponential or fixed time.
     *
     * @param kind any but the empirical one, which needs measured times
     * @param scv that of the old shape
     */
    public static TimeShape converted(TimeShape old, double scv, ShapeKind kind) {
        TimeShape bare = TimeShape.of(kind);
        if (kind == ShapeKind.ERLANG) {
            double phases = scv > 0 && scv < 1 ? Math.max(DEFAULT_PHASES, Math.rint(1 / scv)) : DEFAULT_PHASES;
            return bare.with(TimeShape.PHASES, Quantity.of(Math.min(TimeDistributions.MOST_PHASES, phases)));
        }
        if (kind == ShapeKind.MARKOVIAN) {
            return scv >= LEAST_OF_TWO_PHASES && scv != 1 ? twoPhases(scv) : BURSTS;
        }
        if (ScvRange.of(kind).isEmpty()) {
            return bare;
        }
        boolean keeps = scv > 0 && holds(kind, scv) && !(kind == ShapeKind.HYPEREXPONENTIAL && scv == 1);
        if (!keeps) {
            return bare.with(TimeShape.SCV, OTHER_DEFAULT_SCVS.getOrDefault(kind, DEFAULT_SCV));
        }
        return bare.with(TimeShape.SCV, old.numbers().getOrDefault(TimeShape.SCV, Quantity.of(rounded(scv))));
    }

    /** The same hyperexponential distribution as one with balanced means and some scv, written by p and ratio. */
    public static TimeShape asBranches(double scv) {
        TimeShape bare = TimeShape.of(ShapeKind.HYPEREXPONENTIAL);
        double p =
                Hyperexponential.balanced(Math.max(1, scv)) instanceof Hyperexponential branches ? branches.p() : 0.5;
        return bare.with(TimeShape.P, Quantity.of(rounded(p))).with(TimeShape.RATIO, Quantity.of(rounded((1 - p) / p)));
    }

    /** A phase of mean 1/2, and after it, with probability 1/(2c), one of mean c. That has mean 1 and scv c. */
    private static TimeShape twoPhases(double scv) {
        double rate = rounded(1 / Math.min(scv, ScvRange.LIMIT));
        return TimeShape.of(ShapeKind.MARKOVIAN)
                .withD0(matrix(-2, rate, 0, -rate))
                .withD1(matrix(Numbers.tidy(2 - rate), 0, rate, 0));
    }

    private static List<List<Quantity>> matrix(double topLeft, double topRight, double bottomLeft, double bottomRight) {
        return List.of(
                List.of(Quantity.of(topLeft), Quantity.of(topRight)),
                List.of(Quantity.of(bottomLeft), Quantity.of(bottomRight)));
    }

    private static boolean holds(ShapeKind kind, double scv) {
        return ScvRange.of(kind).filter(range -> range.holds(scv)).isPresent();
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(SCV_DIGITS)).doubleValue();
    }
}
