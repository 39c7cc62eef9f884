package org.qanvas.numeric;

/** Arithmetic on numbers that are given by their natural logarithms. */
public final class LogArithmetic {
    private LogArithmetic() {}

    /** The logarithm of the sum. */
    public static double sum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }

    /** The logarithm of the product, in which zero outweighs infinity. */
    public static double product(double a, double b) {
        return Math.min(a, b) == Double.NEGATIVE_INFINITY ? Double.NEGATIVE_INFINITY : a + b;
    }
}
