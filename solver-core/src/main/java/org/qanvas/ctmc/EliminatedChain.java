package org.qanvas.ctmc;

import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;

/**
 * The way back from an elimination. The last state weighs 1, and each earlier one its inflow from the later ones times its mean
 * stay. Weights have an unlimited range.
 *
 * <p>If rates were lost for want of range, the flow that they carried is bounded. No more than that can be misplaced at any state,
 * so the same way back, with that much flowing into every state, bounds the error of each weight. The bound is small if the last
 * state is a likely one and no valley of some 300 decades parts it from others.
 */
final class EliminatedChain {
    private static final int NUMBERS_PER_CHECK = 1 << 18;

    private final FrontTree tree;
    private final double[][] inflowsAndStays;
    private final boolean lossy;
    private final Run run;

    /** By position. */
    private final ExtendedDoubleArray weights;

    private final ExtendedDouble total;

    EliminatedChain(FrontTree tree, double[][] inflowsAndStays, boolean lossy, Run run) {
        this.tree = tree;
        this.inflowsAndStays = inflowsAndStays;
        this.lossy = lossy;
        this.run = run;
        weights = substitute(ExtendedDouble.ONE, ExtendedDouble.ZERO);
        ExtendedDoubleArray sum = new ExtendedDoubleArray(1);
        for (int position = 0; position < weights.size(); position++) {
            sum.addProduct(0, 1, weights, position);
        }
        total = sum.get(0);
    }

    double[] shares() {
        double[] shares = new double[weights.size()];
        for (int position = 0; position < shares.length; position++) {
            shares[tree.order.states[position]] = weights.get(position).ratio(total);
        }
        return shares;
    }

    /** Whether the lost rates, if any, provably leave every share within the promise. */
    boolean isAccurate() {
        if (!lossy) {
            return true;
        }
        // Each state may have lost a rate to every other, and a misplaced flow is wrong at both its ends.
        ExtendedDouble misplaced = total.times(2 * Front.NEGLIGIBLE_RATE * weights.size());
        ExtendedDoubleArray errors = substitute(ExtendedDouble.ZERO, misplaced.times(1 / Front.BALANCE));
        ExtendedDouble smallest = total.times(Stationary.SMALLEST_SHARE);
        for (int position = 0; position < weights.size(); position++) {
            if (errors.get(position).ratio(weights.get(position).plus(smallest)) > Stationary.WEIGHT_TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    private ExtendedDoubleArray substitute(ExtendedDouble last, ExtendedDouble extraInflow) {
        EliminationOrder order = tree.order;
        ExtendedDoubleArray values = new ExtendedDoubleArray(order.states.length);
        values.set(values.size() - 1, last);
        ExtendedDoubleArray front = new ExtendedDoubleArray(0);
        int unchecked = 0;
        for (int block = order.blocks() - 1; block >= 0; block--) {
            int[] border = tree.borders[block];
            if (front.size() < border.length + order.pivots(block)) {
                front = new ExtendedDoubleArray(border.length + order.pivots(block));
            }
            int known = 0;
            for (int position : border) {
                front.set(known++, values.get(position));
            }
            double[] kept = inflowsAndStays[block];
            int next = 0;
            for (int position = order.firsts[block + 1] - 1; position >= order.firsts[block]; position--) {
                ExtendedDouble value =
                        inflow(front, known, kept, next).plus(extraInflow).times(kept[next + known]);
                values.set(position, value);
                front.set(known++, value);
                next += known;
            }
            unchecked += next;
            if (unchecked > NUMBERS_PER_CHECK) {
                unchecked = 0;
                run.check();
            }
        }
        return values;
    }

    /** Neighbours mostly share their exponent, so the sum is taken in plain doubles from one change of it to the next. */
    private static ExtendedDouble inflow(ExtendedDoubleArray values, int count, double[] rates, int first) {
        ExtendedDouble sum = ExtendedDouble.ZERO;
        int i = 0;
        while (i < count) {
            int block = values.block(i);
            double part = 0;
            for (; i < count && values.block(i) == block; i++) {
                part += values.mantissa(i) * rates[first + i];
            }
            sum = sum.plus(new ExtendedDouble(1, block).times(part));
        }
        return sum;
    }
}
