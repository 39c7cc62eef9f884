package org.qanvas.ctmc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;

/**
 * The dense rates among a block's border, which comes first, and its pivots. The pivots go from the last down, by the rule of
 * Grassmann, Taksar and Heyman: q(i,j) += q(i,k)·q(k,j) / Σ q(k,·), where the sum takes the place of a diagonal found by
 * subtraction. Rates are scaled up to the top of a double's range, so that one is lost only 343 decades below the largest.
 */
final class Front {
    /** No state is left at a scaled rate above 2 to this power. */
    static final int TOP_EXPONENT = 1000;

    /** No rate between two states is changed by more than this, for want of range. */
    static final double NEGLIGIBLE_RATE = 0x1p-140;

    /** Probabilities are multiplied by this and inflows divided by it, so that both factors of a product have the same range. */
    static final double BALANCE = 0x1p500;

    private static final double NEGLIGIBLE_FACTOR = NEGLIGIBLE_RATE / BALANCE;

    /** The product of two factors of this size is the smallest double that has all its digits. */
    private static final double SAFE_FACTOR = 0x1p-511;

    /** So many pivots' rows stay in the cache while all other rows pass by. */
    private static final int PANEL = 32;

    private static final int FUSED = 4;
    private static final int LONG_ROW = 64;
    private static final int SMALLEST_CHECKED = 100;
    private static final int SMALLEST_SHARED = 400;

    private double[][] rows = new double[0][];
    private double[] stays = new double[0];
    private int size;
    private int border;
    private boolean lossy;

    void clear(int borderSize, int pivots) {
        border = borderSize;
        size = borderSize + pivots;
        if (size > rows.length) {
            rows = new double[size][size];
            stays = new double[size];
        } else {
            for (int i = 0; i < size; i++) {
                Arrays.fill(rows[i], 0, size, 0);
            }
        }
    }

    void add(int from, int to, double rate) {
        rows[from][to] += rate;
    }

    /** Adds what another front left of its rates, given the place here of each state of its border. */
    void addAll(double[] rates, int[] places) {
        int next = 0;
        for (int from : places) {
            double[] row = rows[from];
            for (int to : places) {
                row[to] += rates[next++];
            }
        }
    }

    void eliminate(Run run) {
        for (int high = size; high > border; high -= PANEL) {
            int low = Math.max(border, high - PANEL);
            for (int pivot = high - 1; pivot >= low; pivot--) {
                bypass(rows[pivot], pivot + 1, high);
                normalize(pivot);
            }
            bypassInEarlierRows(low, high);
            if (size >= SMALLEST_CHECKED) {
                run.check();
            }
        }
    }

    /** Whether any rate may have been lost, in any use of this front. */
    boolean isLossy() {
        return lossy;
    }

    /** The rates among the border after the elimination, row by row. */
    double[] remainingRates() {
        double[] rates = new double[border * border];
        for (int i = 0; i < border; i++) {
            System.arraycopy(rows[i], 0, rates, i * border, border);
        }
        return rates;
    }

    /** For each pivot in turn, its inflows from all states before it here over {@link #BALANCE}, then its mean stay times that. */
    double[] inflowsAndStays() {
        int pivots = size - border;
        double[] kept = new double[pivots * border + pivots * (pivots + 1) / 2];
        int next = 0;
        for (int pivot = border; pivot < size; pivot++) {
            for (int i = 0; i < pivot; i++) {
                kept[next++] = rows[i][pivot];
            }
            kept[next++] = stays[pivot];
        }
        return kept;
    }

    private void bypassInEarlierRows(int low, int high) {
        if (low >= SMALLEST_SHARED) {
            IntStream.range(0, low).parallel().forEach(i -> bypass(rows[i], low, high));
        } else {
            for (int i = 0; i < low; i++) {
                bypass(rows[i], low, high);
            }
        }
    }

    /** Turns a pivot's rates into probabilities. */
    private void normalize(int pivot) {
        double[] row = rows[pivot];
        double leaving = 0;
        for (int j = 0; j < pivot; j++) {
            leaving += row[j];
        }
        lossy |= leaving < NEGLIGIBLE_RATE;
        double stay = BALANCE / Math.max(leaving, NEGLIGIBLE_RATE);
        stays[pivot] = stay;
        for (int j = 0; j < pivot; j++) {
            row[j] = factor(row[j], stay);
        }
    }

    /** Sends a row's rates into some pivots on to where those lead. */
    private void bypass(double[] row, int low, int high) {
        int k = high - 1;
        for (; k - FUSED + 1 >= low; k -= FUSED) {
            double[] first = rows[k];
            double[] second = rows[k - 1];
            double[] third = rows[k - 2];
            double a = keepInflow(row, k, 0);
            double b = keepInflow(row, k - 1, a * first[k - 1]);
            double c = keepInflow(row, k - 2, a * first[k - 2] + b * second[k - 2]);
            double d = keepInflow(row, k - 3, a * first[k - 3] + b * second[k - 3] + c * third[k - 3]);
            if (a + b + c + d == 0) {
                continue;
            }
            double[] fourth = rows[k - 3];
            if (k >= LONG_ROW) {
                addMultiples(row, k - 3, a, first, b, second, c, third, d, fourth);
            } else {
                // The compiler fits a loop to the lengths that it has seen, so short rows need one of their own.
                for (int j = 0; j < k - 3; j++) {
                    row[j] += a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
                }
            }
        }
        for (; k >= low; k--) {
            double inflow = keepInflow(row, k, 0);
            if (inflow > 0) {
                addMultiple(row, k, inflow, rows[k]);
            }
        }
    }

    private double keepInflow(double[] row, int pivot, double more) {
        row[pivot] = factor(row[pivot] + more, 1 / BALANCE);
        return row[pivot];
    }

    private double factor(double rate, double scale) {
        double factor = rate * scale;
        if (factor < SAFE_FACTOR && rate > 0) {
            lossy = true;
            return factor < NEGLIGIBLE_FACTOR ? 0 : factor;
        }
        return factor;
    }

    /** Nearly all the time goes here. The compiler vectorizes the loop only while it is this short and has one index. */
    private static void addMultiples(
            double[] row,
            int length,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s) {
        for (int j = 0; j < length; j++) {
            row[j] += a * p[j] + b * q[j] + c * r[j] + d * s[j];
        }
    }

    private static void addMultiple(double[] row, int length, double a, double[] p) {
        for (int j = 0; j < length; j++) {
            row[j] += a * p[j];
        }
    }
}
