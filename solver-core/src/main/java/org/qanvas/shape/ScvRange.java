package org.qanvas.shape;

import java.util.Map;
import java.util.Optional;
import org.qanvas.model.ShapeKind;
import org.qanvas.util.Numbers;

/** The variances over the squared mean that a kind of shape can have. A least of 0 stands for a fixed time. */
public record ScvRange(double least, double most) {
    /** Below this, and above 0, the special functions are slow or lose their digits. */
    public static final double LEAST_POSITIVE = 1e-6;

    /** Above this, the times that make up the mean are too rare for a simulation to see. */
    public static final double LIMIT = 1e4;

    /** A cut normal distribution only tends to the exponential one. */
    private static final double MOST_NORMAL = 0.99;

    private static final ScvRange ANY = new ScvRange(0, LIMIT);
    private static final Map<ShapeKind, ScvRange> BY_KIND = Map.of(
            ShapeKind.HYPEREXPONENTIAL, new ScvRange(1, LIMIT),
            ShapeKind.GAMMA, ANY,
            ShapeKind.LOGNORMAL, ANY,
            ShapeKind.WEIBULL, ANY,
            ShapeKind.PARETO, ANY,
            ShapeKind.UNIFORM, new ScvRange(0, 1.0 / 3),
            ShapeKind.NORMAL, new ScvRange(0, MOST_NORMAL));

    /** The range of a kind, if that takes an scv. */
    public static Optional<ScvRange> of(ShapeKind kind) {
        return Optional.ofNullable(BY_KIND.get(kind));
    }

    /** Whether the range holds a value, or misses it by rounding alone. */
    public boolean holds(double scv) {
        return Double.isFinite(scv)
                && Numbers.tidy(scv) >= least
                && Numbers.tidy(scv) <= most
                && (scv == 0 || scv >= LEAST_POSITIVE);
    }

    public double nearest(double scv) {
        return Math.max(least, Math.min(most, scv < LEAST_POSITIVE ? 0 : scv));
    }
}
