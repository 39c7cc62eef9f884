package org.qanvas.numeric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * An array of {@link ExtendedDouble} numbers on primitive storage. Each entry has its own exponent, since one scale for
 * a whole table is not enough. Neighbours mostly share it, so the usual operation is one plain multiply-add.
 */
public final class ExtendedDoubleArray {
    public static final int BYTES_PER_ENTRY = Double.BYTES + Integer.BYTES;

    /** Of two terms that are more blocks apart, the smaller is lost in rounding, even if one isn't normalized. */
    private static final int WIDEST_GAP_ADDED = 5;

    private final double[] mantissas;
    private final int[] blocks;

    /** An array of zeros. */
    public ExtendedDoubleArray(int size) {
        this(new double[size], new int[size]);
    }

    private ExtendedDoubleArray(double[] mantissas, int[] blocks) {
        this.mantissas = mantissas;
        this.blocks = blocks;
    }

    /** The running products 1, f(1), f(1)·f(2), … up to f(last). */
    public static ExtendedDoubleArray products(int last, IntToDoubleFunction factor) {
        ExtendedDoubleArray result = new ExtendedDoubleArray(last + 1);
        result.mantissas[0] = 1;
        for (int i = 1; i <= last; i++) {
            result.store(i, result.mantissas[i - 1] * factor.applyAsDouble(i), result.blocks[i - 1]);
        }
        return result;
    }

    public int size() {
        return mantissas.length;
    }

    public ExtendedDoubleArray copy() {
        return new ExtendedDoubleArray(mantissas.clone(), blocks.clone());
    }

    /** A copy that is cut short, or padded with zeros. */
    public ExtendedDoubleArray resized(int size) {
        return new ExtendedDoubleArray(Arrays.copyOf(mantissas, size), Arrays.copyOf(blocks, size));
    }

    public ExtendedDouble get(int i) {
        return new ExtendedDouble(mantissas[i], blocks[i]);
    }

    public double mantissa(int i) {
        return mantissas[i];
    }

    public int block(int i) {
        return blocks[i];
    }

    public void set(int i, ExtendedDouble value) {
        mantissas[i] = value.mantissa();
        blocks[i] = value.block();
    }

    /** this[i] = factor × source[j]. */
    public void setProduct(int i, double factor, ExtendedDoubleArray source, int j) {
        store(i, factor * source.mantissas[j], source.blocks[j]);
    }

    /** this[i] += factor × source[j]. */
    public void addProduct(int i, double factor, ExtendedDoubleArray source, int j) {
        setSum(i, mantissas[i], blocks[i], factor * source.mantissas[j], source.blocks[j]);
    }

    /** this[i] = base[i] + factor × this[j]. */
    public void setHorner(int i, ExtendedDoubleArray base, double factor, int j) {
        setSum(i, base.mantissas[i], base.blocks[i], factor * mantissas[j], blocks[j]);
    }

    private void setSum(int i, double a, int blockA, double b, int blockB) {
        if (blockA == blockB || b == 0) {
            store(i, a + b, blockA);
        } else if (a == 0) {
            store(i, b, blockB);
        } else if (blockA - blockB > WIDEST_GAP_ADDED) {
            store(i, a, blockA);
        } else if (blockB - blockA > WIDEST_GAP_ADDED) {
            store(i, b, blockB);
        } else {
            setAligned(i, a, blockA, b, blockB);
        }
    }

    /** The rare sum of terms in different blocks that both count. */
    private void setAligned(int i, double a, int blockA, double b, int blockB) {
        set(i, ExtendedDouble.normalized(a, blockA).plus(ExtendedDouble.normalized(b, blockB)));
    }

    /** Sets an entry, and normalizes it only if its mantissa has left the range. */
    private void store(int i, double value, int block) {
        if (value <= ExtendedDouble.LARGEST_MANTISSA && (value >= ExtendedDouble.SMALLEST_MANTISSA || value == 0)) {
            mantissas[i] = value;
            blocks[i] = block;
        } else {
            set(i, ExtendedDouble.normalized(value, block));
        }
    }
}
