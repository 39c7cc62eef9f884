package org.qanvas.ctmc;

import java.util.Arrays;

/**
 * The balance equations of a chain, relative to some trial weights: y(j) = Σ share(i,j)·y(i), where a share is the flow from i to
 * j over the flow out of j, and y is the factor that corrects a weight. All numbers here are near 1 once the weights are roughly
 * right, however many decades lie between those.
 */
final class Balance {
    /** No factor goes further from 1 than this, which keeps every product within range. */
    static final double LIMIT = 0x1p300;

    private static final int MANTISSA_BITS = 52;

    final int size;
    final SweepOrder order;
    final Triangle earlier;
    final Triangle later;

    /** The inflows of both triangles, the earlier first. */
    final int[] sources;

    final int[] targets;
    final double[] shares;

    /** By state, its outflow by the trial weights is flow × 2^unit. */
    final double[] flows;

    final int[] units;

    /** The present estimate of y. */
    final double[] factors;

    /**
     * Takes the sources of each state's inflows.
     *
     * @param spareShares how many more shares there are than inflows, for the use of whoever sums them
     */
    Balance(int[] allFirsts, int[] allSources, int spareShares) {
        size = allFirsts.length - 1;
        order = SweepOrder.of(allFirsts, allSources);
        sources = new int[allFirsts[size]];
        targets = new int[sources.length];
        shares = new double[sources.length + spareShares];
        earlier = triangle(allFirsts, allSources, true, 0);
        later = triangle(allFirsts, allSources, false, earlier.firsts[size]);
        flows = new double[size];
        units = new int[size];
        factors = new double[size];
        Arrays.fill(factors, 1);
    }

    /** 2 to a power; 0 below a double's range, and infinite above it. */
    static double powerOfTwo(int exponent) {
        long biased = Math.max(0, Math.min(2 * Double.MAX_EXPONENT + 1, exponent + Double.MAX_EXPONENT));
        return Double.longBitsToDouble(biased << MANTISSA_BITS);
    }

    static double limited(double factor) {
        return factor > LIMIT ? LIMIT : factor > 1 / LIMIT ? factor : 1 / LIMIT;
    }

    int inflows() {
        return sources.length;
    }

    /** The binary exponent of a state's outflow, with its factor. */
    int exponentOfFlow(int state) {
        return units[state] + Math.getExponent(flows[state] * factors[state]);
    }

    /**
     * Starts afresh from shares that hold the flows themselves, each in the unit of the state that it enters. Returns false if an
     * outflow is out of range.
     */
    boolean turnFlowsIntoShares() {
        Arrays.fill(factors, 1);
        Arrays.fill(flows, 0);

        for (int t = 0; t < sources.length; t++) {
            flows[sources[t]] += shares[t] * powerOfTwo(units[targets[t]] - units[sources[t]]);
        }
        for (double flow : flows) {
            if (limited(flow) != flow) {
                return false;
            }
        }
        Halves.run(sources.length, (from, to) -> {
            for (int t = from; t < to; t++) {
                shares[t] /= flows[targets[t]];
            }
        });
        return true;
    }

    /** A Gauss-Seidel sweep of the factors. */
    void sweep(boolean forward, double[] scratch) {
        Arrays.fill(scratch, 0);
        if (forward) {
            later.addInflows(factors, scratch);
            earlier.sweepForward(scratch);
        } else {
            earlier.addInflows(factors, scratch);
            later.sweepBackward(scratch);
        }
        Halves.run(size, (from, to) -> {
            for (int state = from; state < to; state++) {
                factors[state] = limited(scratch[state]);
            }
        });
    }

    /** Raises the factors to the power 5/4. */
    void exaggerate() {
        for (int state = 0; state < size; state++) {
            factors[state] *= Math.sqrt(Math.sqrt(factors[state]));
        }
    }

    /** Takes from each supply what some values drain, which is their outflow less their inflow. */
    void subtractDrains(double[] values, double[] supplies) {
        for (int state = 0; state < size; state++) {
            supplies[state] -= values[state];
        }
        earlier.addInflows(values, supplies);
        later.addInflows(values, supplies);
    }

    private Triangle triangle(int[] allFirsts, int[] allSources, boolean fromEarlier, int begin) {
        int[] firsts = new int[size + 1];
        firsts[0] = begin;
        int next = begin;
        for (int state = 0; state < size; state++) {
            for (int t = allFirsts[state]; t < allFirsts[state + 1]; t++) {
                if (order.precedes(allSources[t], state) == fromEarlier) {
                    sources[next] = allSources[t];
                    targets[next++] = state;
                }
            }
            firsts[state + 1] = next;
        }
        return new Triangle(firsts, sources, targets, shares, order);
    }
}
