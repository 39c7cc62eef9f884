package org.qanvas.shape;

/** The divided differences of e⁻ᵘ, without the cancellation of their definitions. No argument is negative. */
public final class Decay {
    /** For arguments up to 1, the rest of the series is below 1e-18. */
    private static final int SERIES_TERMS = 20;

    private static final double NEGLIGIBLE = 1e-18;

    private Decay() {}

    /** (1 − e⁻ᵘ) / u, and 1 at 0. */
    public static double firstDifference(double u) {
        return u == 0 ? 1 : -Math.expm1(-u) / u;
    }

    /** The divided difference at 0, u and v. Near 0 it is Σ (−1)ⁿ·hₙ / (n + 2)!, where hₙ is the sum of all uⁱ·vⁿ⁻ⁱ. */
    public static double secondDifference(double u, double v) {
        double low = Math.min(u, v);
        double high = Math.max(u, v);
        if (high > 1) {
            return (firstDifference(low) - Math.exp(-low) * firstDifference(high - low)) / high;
        }
        double power = 0.5;
        double term = 0.5;
        double sum = 0.5;
        for (int n = 1; n <= SERIES_TERMS && Math.abs(term) > NEGLIGIBLE; n++) {
            power *= -low / (n + 2);
            term = power - term * high / (n + 2);
            sum += term;
        }
        return sum;
    }
}
