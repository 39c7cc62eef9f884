package org.qanvas.productform.solver.mva;

import java.util.stream.IntStream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * Chandy and Neuse's Linearizer (1982). It estimates δₖᵣₛ, how chain r's share at queue k moves when a job of chain s
 * leaves, from fixed points at each N − 1ₛ, and corrects what an arrival meets by Σᵣ (N − 1ₛ)ᵣ·δₖᵣₛ. Time: 3(R + 1) fixed
 * points; memory: M × R².
 */
public final class Linearizer implements Solver {
    private static final int ROUNDS = 3;

    @Override
    public Profile profile() {
        return Profile.of("linearizer", ClosedNetwork.ANY, Accuracy.CORRECTED_APPROXIMATION, Capability.AUTOMATIC);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return FixedPoint.cost(
                network,
                ROUNDS * (network.chains() + 1.0),
                16.0 * network.stations() * network.chains() * network.chains());
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        FixedPoint iteration = new FixedPoint(network, run);
        int chains = network.chains();
        double[][][] moves = new double[chains][network.stations()][chains];
        double[][] sums = new double[chains][network.stations()];
        Means whole = iteration.solve(network.populations(), new Means(network), (k, s) -> 0);
        for (int round = 0; round < ROUNDS; round++) {
            double[][][] next = new double[chains][][];
            for (int left = 0; left < chains; left++) {
                int gone = left;
                int[] fewer = IntStream.range(0, chains)
                        .map(r -> network.population(r) - (r == gone ? 1 : 0))
                        .toArray();
                next[gone] = moves(
                        network, whole, iteration.solve(fewer, whole, (k, s) -> sums[s][k] - moves[s][k][gone]), fewer);
                run.progress((round + (left + 1.0) / chains) / ROUNDS);
            }
            for (int s = 0; s < chains; s++) {
                moves[s] = next[s];
                for (int k = 0; k < network.stations(); k++) {
                    sums[s][k] = -moves[s][k][s];
                    for (int r = 0; r < chains; r++) {
                        sums[s][k] += network.population(r) * moves[s][k][r];
                    }
                }
            }
            whole = iteration.solve(network.populations(), whole, (k, s) -> sums[s][k]);
        }
        return iteration.completed(whole);
    }

    private static double[][] moves(ClosedNetwork network, Means whole, Means reduced, int[] fewer) {
        return IntStream.range(0, network.stations())
                .mapToObj(k -> IntStream.range(0, fewer.length)
                        .mapToDouble(r -> fewer[r] == 0
                                ? 0
                                : reduced.queue[k][r] / fewer[r] - whole.queue[k][r] / network.population(r))
                        .toArray())
                .toArray(double[][]::new);
    }
}
