package org.qanvas.ctmc;

import java.util.Arrays;
import org.qanvas.method.Run;

/**
 * Weights of unlimited range for the states of a chain, and the {@link Balance} that is relative to them.
 *
 * <p>Each flow is rounded once, and is then the same number at both its ends. That is the exact flow of a chain whose rates differ
 * in their last bit, as they do from the model's anyway. The imbalance of those flows is summed with twice a double's digits.
 */
final class TrialWeights {
    private static final double EPSILON = Math.ulp(1.0);

    /** The roundings of a residual besides those of its terms. */
    private static final int FURTHER_ROUNDINGS = 4;

    final Balance balance;

    /** By state, its inflow less its outflow, over its outflow. */
    final double[] imbalances;

    private final RateMatrix rates;
    private final Run run;

    /** By state, its weight in the balance's unit. */
    private final double[] mantissas;

    /** Equal weights. */
    TrialWeights(Inflows chain, Run run) {
        this.run = run;
        rates = chain.outflows;
        balance = new Balance(chain.firsts, chain.sources, 0);
        imbalances = new double[balance.size];
        mantissas = new double[balance.size];
        Arrays.fill(mantissas, 1);
        absorbFactors();
    }

    /** Multiplies the weights by the balance's factors, which become 1. */
    void absorbFactors() {
        // Each factor lends its room to a low part once it is read.
        double[] lowParts = balance.factors;
        Halves.run(balance.size, (from, to) -> {
            for (int state = from; state < to; state++) {
                double weight = mantissas[state] * balance.factors[state];
                int exponent = Math.getExponent(weight);
                mantissas[state] = weight * Balance.powerOfTwo(-exponent);
                balance.units[state] += exponent;
                sumOutflows(state, lowParts);
            }
        });
        run.check();
        addInflows(lowParts);
        run.check();
        for (int state = 0; state < balance.size; state++) {
            imbalances[state] = (imbalances[state] + lowParts[state]) / balance.flows[state];
        }
        Arrays.fill(balance.factors, 1);
    }

    /** A state with about the largest outflow. */
    int busiest() {
        int busiest = 0;
        for (int state = 1; state < balance.size; state++) {
            busiest = balance.exponentOfFlow(state) > balance.exponentOfFlow(busiest) ? state : busiest;
        }
        return busiest;
    }

    /** The largest of the residuals but the anchor's, with all that rounding may hide, if they come from values up to a size. */
    double worstResidual(double[] residuals, double largestValue, int anchor) {
        double worst = 0;
        for (int state = 0; state < residuals.length; state++) {
            if (state != anchor) {
                worst = Math.max(worst, Math.abs(residuals[state]) + rounding(state, largestValue));
            }
        }
        return worst;
    }

    /** The most that rounding adds to a state's residual, for values up to a size. */
    private double rounding(int state, double largestValue) {
        int terms = rates.firsts[state + 1] - rates.firsts[state] + FURTHER_ROUNDINGS;
        terms += balance.earlier.count(state) + balance.later.count(state);
        double imbalance = Math.abs(imbalances[state]);
        return terms * EPSILON * ((largestValue + terms * EPSILON) * (2 + imbalance) + imbalance);
    }

    /** The shares of the weights, each times 1 plus its correction. */
    double[] shares(double[] corrections) {
        int largest = Arrays.stream(balance.units).max().orElseThrow();
        double[] shares = new double[balance.size];
        for (int state = 0; state < shares.length; state++) {
            shares[state] =
                    mantissas[state] * (1 + corrections[state]) * Balance.powerOfTwo(balance.units[state] - largest);
        }
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, state -> shares[state] / total);
        return shares;
    }

    private void sumOutflows(int state, double[] lowParts) {
        imbalances[state] = 0;
        lowParts[state] = 0;
        for (int t = rates.firsts[state]; t < rates.firsts[state + 1]; t++) {
            if (rates.targets[t] != state) {
                addExactly(state, -rates.rates[t] * mantissas[state], lowParts);
            }
        }
        balance.flows[state] = -imbalances[state];
    }

    private void addInflows(double[] lowParts) {
        int[] nextEarlier = balance.earlier.firsts.clone();
        int[] nextLater = balance.later.firsts.clone();
        for (int state = 0; state < balance.size; state++) {
            for (int t = rates.firsts[state]; t < rates.firsts[state + 1]; t++) {
                int target = rates.targets[t];
                if (target == state) {
                    continue;
                }
                double flow = rates.rates[t]
                        * mantissas[state]
                        * Balance.powerOfTwo(balance.units[state] - balance.units[target]);
                addExactly(target, flow, lowParts);
                int[] next = balance.order.precedes(state, target) ? nextEarlier : nextLater;
                balance.shares[next[target]++] = flow / balance.flows[target];
            }
        }
    }

    /** Adds to an imbalance, and keeps what the sum loses to rounding in its low part. */
    private void addExactly(int state, double term, double[] lowParts) {
        double before = imbalances[state];
        double sum = before + term;
        double added = sum - before;
        lowParts[state] += (before - (sum - added)) + (term - added);
        imbalances[state] = sum;
    }
}
