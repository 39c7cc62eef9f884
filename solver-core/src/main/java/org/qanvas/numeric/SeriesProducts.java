package org.qanvas.numeric;

/**
 * Multiplies power series with no negative coefficient, in extended range and up to a last power.
 *
 * <p>The terms aⱼ·bₙ₋ⱼ of log-concave series have one peak and fall ever faster on both sides of it. So only the band round
 * the peak is summed, and products are log-concave again.
 *
 * @param last the highest power that is kept
 * @param isLogConcave whether all series that it is given are log-concave
 * @param checkpoint is called before each coefficient, and may cancel by throwing
 */
public record SeriesProducts(int last, boolean isLogConcave, Runnable checkpoint) {
    /** A band ends at terms below this share of its sum. Those beyond it are together lost in rounding. */
    private static final double NEGLIGIBLE = 1e-19;

    /** A band has about this many terms, times the root of the shorter series' degree. */
    private static final double BAND_PER_ROOT = 10;

    /** About how many terms it takes to raise a polynomial to a power, and to multiply that by one more series. */
    public double termsOfPowerAndProduct(int degree, int exponent) {
        double terms = last * termsPerCoefficient((double) degree * exponent);
        for (int half = exponent / 2; half > 0; half /= 2) {
            terms += Math.min(last, 2.0 * degree * half) * termsPerCoefficient((double) degree * half);
        }
        return terms;
    }

    private double termsPerCoefficient(double degree) {
        double all = Math.min(last, degree);
        return isLogConcave ? Math.min(all, BAND_PER_ROOT * Math.sqrt(all)) : all;
    }

    /** A series to a power from 1 on, by repeated squaring. */
    public ExtendedDoubleArray power(ExtendedDoubleArray series, int exponent) {
        if (exponent == 1) {
            return series;
        }
        ExtendedDoubleArray half = power(series, exponent / 2);
        ExtendedDoubleArray square = times(half, half);
        return exponent % 2 == 0 ? square : times(square, series);
    }

    public ExtendedDoubleArray times(ExtendedDoubleArray a, ExtendedDoubleArray b) {
        ExtendedDoubleArray product = new ExtendedDoubleArray(Math.min(last + 1, a.size() + b.size() - 1));
        int peak = 0;
        for (int n = 0; n < product.size(); n++) {
            checkpoint.run();
            int low = Math.max(0, n - b.size() + 1);
            int high = Math.min(n, a.size() - 1);
            peak = isLogConcave ? climb(a, b, n, Math.max(low, peak), high) : low;
            product.set(n, isLogConcave ? band(a, b, n, peak, low, high) : wholeSum(a, b, n, low, high));
        }
        return product;
    }

    /** The peak never moves down as n grows, so the search starts from the one before. */
    private static int climb(ExtendedDoubleArray a, ExtendedDoubleArray b, int n, int start, int high) {
        int peak = start;
        while (peak < high && term(a, b, n, peak + 1).ratio(term(a, b, n, peak)) > 1) {
            peak++;
        }
        return peak;
    }

    private static ExtendedDouble term(ExtendedDoubleArray a, ExtendedDoubleArray b, int n, int j) {
        return a.get(j).times(b.get(n - j));
    }

    private static ExtendedDouble band(
            ExtendedDoubleArray a, ExtendedDoubleArray b, int n, int peak, int low, int high) {
        int block = term(a, b, n, peak).block();
        double sum = 0;
        for (int j = peak; j <= high; j++) {
            double term = scaledTerm(a, b, n, j, block);
            sum += term;
            if (term < NEGLIGIBLE * sum) {
                break;
            }
        }
        for (int j = peak - 1; j >= low; j--) {
            double term = scaledTerm(a, b, n, j, block);
            sum += term;
            if (term < NEGLIGIBLE * sum) {
                break;
            }
        }
        return ExtendedDouble.normalized(sum, block);
    }

    private static double scaledTerm(ExtendedDoubleArray a, ExtendedDoubleArray b, int n, int j, int block) {
        return ExtendedDouble.toDouble(a.mantissa(j) * b.mantissa(n - j), (long) a.block(j) + b.block(n - j) - block);
    }

    private static ExtendedDouble wholeSum(ExtendedDoubleArray a, ExtendedDoubleArray b, int n, int low, int high) {
        int block = Integer.MIN_VALUE;
        for (int j = low; j <= high; j++) {
            if (a.mantissa(j) > 0 && b.mantissa(n - j) > 0) {
                block = Math.max(block, a.block(j) + b.block(n - j));
            }
        }
        double sum = 0;
        for (int j = low; j <= high; j++) {
            sum += scaledTerm(a, b, n, j, block);
        }
        return ExtendedDouble.normalized(sum, block);
    }
}
