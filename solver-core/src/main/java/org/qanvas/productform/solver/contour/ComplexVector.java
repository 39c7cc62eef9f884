package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * One complex number for each node of a batch; a position in it is called a lane. Every operation is a plain loop that
 * the JIT compiler vectorizes.
 */
final class ComplexVector {
    /** A recursion calls {@link #flushTinyValues} once in so many steps; a power of two. */
    private static final int FLUSH_INTERVAL = 64;

    /** Adding this and taking it away again rounds much smaller values to zero, with no branch in the loop. */
    private static final double FLUSH_OFFSET = 1e-270;

    final double[] re;
    final double[] im;

    ComplexVector(int width) {
        re = new double[width];
        im = new double[width];
    }

    static ComplexVector[] array(int length, int width) {
        return Stream.generate(() -> new ComplexVector(width)).limit(length).toArray(ComplexVector[]::new);
    }

    void fill(double real) {
        Arrays.fill(re, real);
        Arrays.fill(im, 0);
    }

    /** Whether a recursion should flush after its n-th step. */
    static boolean isFlushDue(int n) {
        return (n & (FLUSH_INTERVAL - 1)) == FLUSH_INTERVAL - 1;
    }

    /** this = factor × a. */
    void set(double factor, ComplexVector a) {
        scale(re, factor, a.re);
        scale(im, factor, a.im);
    }

    /** this += factor × a. */
    void add(double factor, ComplexVector a) {
        addScaled(re, factor, a.re);
        addScaled(im, factor, a.im);
    }

    /** this += a × b. */
    void addProduct(ComplexVector a, ComplexVector b) {
        addProduct(re, im, a.re, a.im, b.re, b.im);
    }

    /** this = this × a + factor × b. */
    void multiplyAndAdd(ComplexVector a, double factor, ComplexVector b) {
        multiplyAndAdd(re, im, a.re, a.im, factor, b.re, b.im);
    }

    /** Zeroes what is about to become subnormal, which some processors compute a hundred times more slowly. */
    void flushTinyValues() {
        for (int i = 0; i < re.length; i++) {
            re[i] = (re[i] + FLUSH_OFFSET) - FLUSH_OFFSET;
            im[i] = (im[i] + FLUSH_OFFSET) - FLUSH_OFFSET;
        }
    }

    /** The real part of Σ this × a over the lanes. */
    double realDot(ComplexVector a) {
        double sum = 0;
        for (int i = 0; i < re.length; i++) {
            sum += re[i] * a.re[i] - im[i] * a.im[i];
        }
        return sum;
    }

    /** At least Σ |this| × weight over the lanes, and at most √2 times that. */
    double weightedModulus(double[] weights) {
        double sum = 0;
        for (int i = 0; i < re.length; i++) {
            sum += (Math.abs(re[i]) + Math.abs(im[i])) * weights[i];
        }
        return sum;
    }

    private static void scale(double[] y, double factor, double[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] = factor * x[i];
        }
    }

    private static void addScaled(double[] y, double factor, double[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    private static void addProduct(double[] re, double[] im, double[] aRe, double[] aIm, double[] bRe, double[] bIm) {
        for (int i = 0; i < re.length; i++) {
            re[i] += aRe[i] * bRe[i] - aIm[i] * bIm[i];
        }
        for (int i = 0; i < im.length; i++) {
            im[i] += aRe[i] * bIm[i] + aIm[i] * bRe[i];
        }
    }

    private static void multiplyAndAdd(
            double[] re, double[] im, double[] aRe, double[] aIm, double factor, double[] bRe, double[] bIm) {
        for (int i = 0; i < re.length; i++) {
            double x = re[i];
            double y = im[i];
            double c = aRe[i];
            double s = aIm[i];
            double u = bRe[i];
            double v = bIm[i];
            re[i] = x * c - y * s + factor * u;
            im[i] = x * s + y * c + factor * v;
        }
    }
}
