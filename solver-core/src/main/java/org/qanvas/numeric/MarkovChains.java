package org.qanvas.numeric;

import java.util.Arrays;

/** Steady states of small Markov chains. */
public final class MarkovChains {
    private MarkovChains() {}

    /**
     * The stationary weights of an irreducible chain, with weight 1 for state 0, from its transition probabilities or
     * rates; the diagonal is ignored and the matrix is overwritten. State reduction by Grassmann, Taksar and Heyman
     * (1985) never subtracts, so even a weight of 1e-30 keeps its digits. Cost n³/3, less when sparse.
     */
    public static double[] stationary(double[][] flow) {
        int size = flow.length;
        // Each round removes the last state, and sends the flow into it on to where it would have gone next.
        for (int last = size - 1; last > 0; last--) {
            double leaving = Arrays.stream(flow[last], 0, last).sum();
            for (int i = 0; i < last; i++) {
                double throughLast = flow[i][last] / leaving;
                flow[i][last] = throughLast;
                for (int j = 0; throughLast != 0 && j < last; j++) {
                    flow[i][j] += throughLast * flow[last][j];
                }
            }
        }
        double[] weights = new double[size];
        weights[0] = 1;
        for (int j = 1; j < size; j++) {
            for (int i = 0; i < j; i++) {
                weights[j] += weights[i] * flow[i][j];
            }
        }
        return weights;
    }

    /**
     * The solution of x = inflow + x·flow, for a flow that in the end leaves every state. The states are eliminated
     * from the last to the first, and then solved for from the first to the last, at a cost of n³/3. Both arguments are
     * overwritten.
     */
    public static double[] visits(double[][] flow, double[] inflow) {
        int size = flow.length;
        for (int last = size - 1; last >= 0; last--) {
            double visitsPerArrival = 1 / (1 - flow[last][last]);
            inflow[last] *= visitsPerArrival;
            for (int i = 0; i < last; i++) {
                flow[i][last] *= visitsPerArrival;
                inflow[i] += inflow[last] * flow[last][i];
                for (int j = 0; flow[i][last] != 0 && j < last; j++) {
                    flow[i][j] += flow[i][last] * flow[last][j];
                }
            }
        }
        for (int j = 1; j < size; j++) {
            for (int i = 0; i < j; i++) {
                inflow[j] += inflow[i] * flow[i][j];
            }
        }
        return inflow;
    }
}
