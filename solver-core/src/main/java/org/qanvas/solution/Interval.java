package org.qanvas.solution;

/**
 * A 95 % confidence interval.
 *
 * @param low the lower end
 * @param high the upper end
 */
public record Interval(double low, double high) {
    /**
     * {@return whether a number lies in the interval, its ends included}
     *
     * @param value any number
     */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
