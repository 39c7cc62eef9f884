package org.qanvas.ctmc;

import java.util.Arrays;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;

/** The stationary distribution of an irreducible chain. */
final class Stationary {
    static final Stationary ONE_STATE = new Stationary(new double[] {1}, false);

    private final double[] shares;
    private final boolean iterated;

    private Stationary(double[] shares, boolean iterated) {
        this.shares = shares;
        this.iterated = iterated;
    }

    static Stationary of(RateMatrix rates, Run run) {
        int size = rates.states();
        int width = 0;
        for (int i = 0; i < size; i++) {
            for (int t = rates.firsts[i]; t < rates.firsts[i + 1]; t++) {
                width = Math.max(width, Math.abs(rates.targets[t] - i));
            }
        }
        Cost.ofNanos((double) size * width * width, Double.BYTES * (2.0 * width + 4) * size)
                .require(run.options());
        double[][] band = new double[size][2 * width + 1];
        for (int i = 0; i < size; i++) {
            for (int t = rates.firsts[i]; t < rates.firsts[i + 1]; t++) {
                band[i][rates.targets[t] - i + width] += rates.rates[t];
            }
        }
        eliminate(band, width, run);
        ExtendedDoubleArray weights = new ExtendedDoubleArray(size);
        weights.set(0, ExtendedDouble.ONE);
        ExtendedDouble total = ExtendedDouble.ONE;
        for (int j = 1; j < size; j++) {
            for (int i = Math.max(0, j - width); i < j; i++) {
                weights.addProduct(j, band[i][j - i + width], weights, i);
            }
            total = total.plus(weights.get(j));
        }
        double[] shares = new double[size];
        for (int i = 0; i < size; i++) {
            shares[i] = weights.get(i).ratio(total);
        }
        return new Stationary(shares, false);
    }

    private static void eliminate(double[][] band, int width, Run run) {
        for (int last = band.length - 1; last > 0; last--) {
            run.check();
            double leaving = Arrays.stream(band[last], 0, width).sum();
            int first = Math.max(0, last - width);
            for (int i = first; i < last; i++) {
                double through = band[i][last - i + width] / leaving;
                band[i][last - i + width] = through;
                for (int j = first; through != 0 && j < last; j++) {
                    band[i][j - i + width] += through * band[last][j - last + width];
                }
            }
        }
    }

    double[] shares() {
        return shares;
    }

    boolean isIterated() {
        return iterated;
    }
}
