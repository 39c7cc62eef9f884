package org.qanvas.shape;

import java.util.function.DoubleUnaryOperator;

/** Inverts a function that never falls, and may jump. */
final class Bisection {
    /** They leave less than 1e-19 of the range. */
    private static final int HALVINGS = 64;

    private Bisection() {}

    /** The least argument in a range at which the function reaches a value, or the range's end if it never does. */
    static double solve(DoubleUnaryOperator rising, double value, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
