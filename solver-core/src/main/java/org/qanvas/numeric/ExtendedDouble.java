package org.qanvas.numeric;

/**
 * A non-negative number with a double's precision and a practically unlimited range: mantissa × 2^(256 × block).
 * Normalizing constants leave the range of a double at a few hundred jobs.
 */
public record ExtendedDouble(double mantissa, int block) {
    static final int BITS = 256;
    static final double HIGH = 0x1p128;
    static final double LOW = 0x1p-128;
    static final double STEP = 0x1p256;
    private static final double[] STEPS = {0x1p-768, 0x1p-512, 0x1p-256, 1, 0x1p256, 0x1p512, 0x1p768};
    private static final double LOG_STEP = BITS * Math.log(2);

    public static final ExtendedDouble ZERO = new ExtendedDouble(0, 0);
    public static final ExtendedDouble ONE = new ExtendedDouble(1, 0);

    public static ExtendedDouble of(double value) {
        return normalized(value, 0);
    }

    public static ExtendedDouble exp(double log) {
        if (log == Double.NEGATIVE_INFINITY) {
            return ZERO;
        }
        int block = (int) Math.round(log / LOG_STEP);
        return normalized(Math.exp(log - block * LOG_STEP), block);
    }

    static ExtendedDouble normalized(double value, int block) {
        if (value == 0) {
            return ZERO;
        }
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("Not a finite number: " + value);
        }
        while (Math.abs(value) > HIGH) {
            value /= STEP;
            block++;
        }
        while (Math.abs(value) < LOW) {
            value *= STEP;
            block--;
        }
        return new ExtendedDouble(value, block);
    }

    /** An unnormalized mantissa and block as a double; zero or infinite outside its range. */
    public static double toDouble(double mantissa, long block) {
        if (block == 0) {
            return mantissa;
        }
        if (Math.abs(block) <= 3) {
            return mantissa * STEPS[3 + (int) block];
        }
        return block < -8 ? 0 : Math.scalb(mantissa, (int) Math.min(block, 9) * BITS);
    }

    public boolean isZero() {
        return mantissa == 0;
    }

    public ExtendedDouble times(double factor) {
        return normalized(mantissa * factor, block);
    }

    public ExtendedDouble times(ExtendedDouble other) {
        return normalized(mantissa * other.mantissa, block + other.block);
    }

    public ExtendedDouble over(ExtendedDouble other) {
        return normalized(mantissa / other.mantissa, block - other.block);
    }

    public ExtendedDouble plus(ExtendedDouble other) {
        if (isZero()) {
            return other;
        }
        if (other.isZero()) {
            return this;
        }
        int top = Math.max(block, other.block);
        return normalized(
                toDouble(mantissa, (long) block - top) + toDouble(other.mantissa, (long) other.block - top), top);
    }

    /** This number divided by another, as a double. */
    public double ratio(ExtendedDouble other) {
        return toDouble(mantissa / other.mantissa, (long) block - other.block);
    }

    public double toDouble() {
        return toDouble(mantissa, block);
    }

    public double log() {
        return Math.log(mantissa) + block * LOG_STEP;
    }
}
