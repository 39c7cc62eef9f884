package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.stream.Stream;

/** One complex number for each node of a batch. Every operation is a plain loop that the JIT compiler vectorizes. */
final class Lanes {
    final double[] re;
    final double[] im;

    Lanes(int width) {
        re = new double[width];
        im = new double[width];
    }

    static Lanes[] array(int length, int width) {
        return Stream.generate(() -> new Lanes(width)).limit(length).toArray(Lanes[]::new);
    }

    void fill(double real) {
        Arrays.fill(re, real);
        Arrays.fill(im, 0);
    }

    /** this = factor × a. */
    void set(double factor, Lanes a) {
        scale(re, factor, a.re);
        scale(im, factor, a.im);
    }

    /** this += factor × a. */
    void add(double factor, Lanes a) {
        axpy(re, factor, a.re);
        axpy(im, factor, a.im);
    }

    /** this += a × b. */
    void addProduct(Lanes a, Lanes b) {
        addProduct(re, im, a.re, a.im, b.re, b.im);
    }

    /** this = this × a + factor × b. */
    void recur(Lanes a, double factor, Lanes b) {
        recur(re, im, a.re, a.im, factor, b.re, b.im);
    }

    /** Zeroes what is about to become subnormal, which some processors compute a hundred times more slowly. */
    void flush() {
        for (int i = 0; i < re.length; i++) {
            re[i] = (re[i] + 1e-270) - 1e-270;
            im[i] = (im[i] + 1e-270) - 1e-270;
        }
    }

    /** The real part of Σ this × a over the lanes. */
    double realDot(Lanes a) {
        double sum = 0;
        for (int i = 0; i < re.length; i++) {
            sum += re[i] * a.re[i] - im[i] * a.im[i];
        }
        return sum;
    }

    /** At least Σ |this| × weight over the lanes, and at most √2 times that. */
    double sizeDot(double[] weights) {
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

    private static void axpy(double[] y, double factor, double[] x) {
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

    private static void recur(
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
