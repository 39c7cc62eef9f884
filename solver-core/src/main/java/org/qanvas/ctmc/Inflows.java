package org.qanvas.ctmc;

/** The transitions of a chain by the state that they enter, without those that lead back to their own state. */
final class Inflows {
    final RateMatrix outflows;

    /** By state, the position of its first inflow; one more entry ends the last state's. */
    final int[] firsts;

    final int[] sources;

    Inflows(RateMatrix outflows) {
        this.outflows = outflows;
        int states = outflows.states();
        firsts = new int[states + 1];
        for (int state = 0; state < states; state++) {
            for (int t = outflows.firsts[state]; t < outflows.firsts[state + 1]; t++) {
                if (outflows.targets[t] != state) {
                    firsts[outflows.targets[t] + 1]++;
                }
            }
        }
        for (int state = 0; state < states; state++) {
            firsts[state + 1] += firsts[state];
        }
        sources = new int[firsts[states]];
        int[] next = firsts.clone();
        for (int state = 0; state < states; state++) {
            for (int t = outflows.firsts[state]; t < outflows.firsts[state + 1]; t++) {
                if (outflows.targets[t] != state) {
                    sources[next[outflows.targets[t]]++] = state;
                }
            }
        }
    }

    int states() {
        return outflows.states();
    }

    /** The number of transitions that enter or leave a state. */
    int degree(int state) {
        return firsts[state + 1] - firsts[state] + outflows.firsts[state + 1] - outflows.firsts[state];
    }

    /** Writes the rate of each inflow. They aren't kept here, since each method scales them in its own way. */
    void copyRates(double[] rates) {
        int[] next = firsts.clone();
        for (int state = 0; state < states(); state++) {
            for (int t = outflows.firsts[state]; t < outflows.firsts[state + 1]; t++) {
                if (outflows.targets[t] != state) {
                    rates[next[outflows.targets[t]]++] = outflows.rates[t];
                }
            }
        }
    }

    /** The rate at which a state is left for others. */
    double leavingRate(int state) {
        double sum = 0;
        for (int t = outflows.firsts[state]; t < outflows.firsts[state + 1]; t++) {
            if (outflows.targets[t] != state) {
                sum += outflows.rates[t];
            }
        }
        return sum;
    }
}
