package org.qanvas.numeric;

/**
 * A non-negative number with a double's precision and a practically unlimited range: mantissa × 2^(256 × block).
 * Normalizing constants leave the range of a double at a few hundred jobs.
 */
public record ExtendedDouble(double mantissa, int block) {
    private static final int BITS_PER_BLOCK = 256;
    private static final double BLOCK_FACTOR = 0x1p256;
    private static final double LOG_BLOCK_FACTOR = BITS_PER_BLOCK * Math.log(2);

    /** Mantissas stay within half a block of 1, so that a product or quotient of two is far inside a double's range. */
    static final double LARGEST_MANTISSA = 0x1p128;

    static final double SMALLEST_MANTISSA = 0x1p-128;

    /** The factors of the blocks from −3 to 3, which are all that a double can hold. */
    private static final double[] BLOCK_FACTORS = {0x1p-768, 0x1p-512, 0x1p-256, 1, 0x1p256, 0x1p512, 0x1p768};

    private static final int LAST_LISTED_BLOCK = 3;

    /** So many blocks span more than the whole range of a double, so they take any mantissa out of it. */
    private static final int BLOCKS_PAST_ANY_DOUBLE = 9;

    public static final ExtendedDouble ZERO = new ExtendedDouble(0, 0);
    public static final ExtendedDouble ONE = new ExtendedDouble(1, 0);

    public static ExtendedDouble of(double value) {
        return normalized(value, 0);
    }

    /** The number with a natural logarithm; zero for negative infinity. */
    public static ExtendedDouble exp(double log) {
        if (log == Double.NEGATIVE_INFINITY) {
            return ZERO;
        }
        int block = (int) Math.round(log / LOG_BLOCK_FACTOR);
        return normalized(Math.exp(log - block * LOG_BLOCK_FACTOR), block);
    }

    /**
     * The number value × 2^(256 × block), with its mantissa brought into range. Scaling by powers of 2 loses no bit.
     */
    static ExtendedDouble normalized(double value, int block) {
        if (value == 0) {
            return ZERO;
        }
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("Not a finite number: " + value);
        }
        while (Math.abs(value) > LARGEST_MANTISSA) {
            value /= BLOCK_FACTOR;
            block++;
        }
        while (Math.abs(value) < SMALLEST_MANTISSA) {
            value *= BLOCK_FACTOR;
            block--;
        }
        return new ExtendedDouble(value, block);
    }

    /** An unnormalized mantissa and block as a double; zero or infinite outside its range. */
    public static double toDouble(double mantissa, long block) {
        if (block == 0) {
            return mantissa;
        }
        if (Math.abs(block) <= LAST_LISTED_BLOCK) {
            return mantissa * BLOCK_FACTORS[LAST_LISTED_BLOCK + (int) block];
        }
        return block <= -BLOCKS_PAST_ANY_DOUBLE
                ? 0
                : Math.scalb(mantissa, (int) Math.min(block, BLOCKS_PAST_ANY_DOUBLE) * BITS_PER_BLOCK);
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
        int higherBlock = Math.max(block, other.block);
        return normalized(
                toDouble(mantissa, (long) block - higherBlock)
                        + toDouble(other.mantissa, (long) other.block - higherBlock),
                higherBlock);
    }

    /** This number divided by another, as a double. */
    public double ratio(ExtendedDouble other) {
        return toDouble(mantissa / other.mantissa, (long) block - other.block);
    }

    public double toDouble() {
        return toDouble(mantissa, block);
    }

    /** The natural logarithm; negative infinity for zero. */
    public double log() {
        return Math.log(mantissa) + block * LOG_BLOCK_FACTOR;
    }
}
