package org.qanvas.productform.solver.mva;

import java.util.stream.IntStream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * Chandy and Neuse's Linearizer (1982). It estimates δₖᵣₛ, how chain r's share at queue k moves when a job of chain s
 * leaves, from fixed points at each N − 1ₛ, and corrects what an arrival meets by Σᵣ (N − 1ₛ)ᵣ·δₖᵣₛ. Time: 3(R + 1)
 * fixed points; memory: M × R².
 */
public final class Linearizer implements Solver {
    /** How often the corrections are estimated anew. */
    private static final int ROUNDS = 3;

    /** The δ of one round are kept while those of the next are made. */
    private static final double BYTES_PER_CORRECTION = 2 * Double.BYTES;

    @Override
    public Profile profile() {
        return Profile.of("linearizer", AcceptedModels.ANY, Accuracy.CORRECTED_APPROXIMATION, Capability.AUTOMATIC);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return FixedPointIteration.cost(
                network,
                ROUNDS * (network.chains() + 1.0),
                BYTES_PER_CORRECTION * network.stations() * network.chains() * network.chains());
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        FixedPointIteration iteration = new FixedPointIteration(network, run);
        int chains = network.chains();
        // δₖᵣₛ is shareMoves[s][k][r], and what it adds to the jobs that an arrival of chain s meets is
        // corrections[s][k].
        double[][][] shareMoves = new double[chains][network.stations()][chains];
        double[][] corrections = new double[chains][network.stations()];
        Means whole = iteration.solve(network.populations(), new Means(network), (k, s) -> 0);
        for (int round = 0; round < ROUNDS; round++) {
            double[][][] next = new double[chains][][];
            for (int chain = 0; chain < chains; chain++) {
                int reducedChain = chain;
                int[] fewer = IntStream.range(0, chains)
                        .map(r -> network.population(r) - (r == reducedChain ? 1 : 0))
                        .toArray();
                next[reducedChain] = shareMoves(
                        network,
                        whole,
                        iteration.solve(fewer, whole, (k, s) -> corrections[s][k] - shareMoves[s][k][reducedChain]),
                        fewer);
                run.progress((round + (chain + 1.0) / chains) / ROUNDS);
            }
            for (int s = 0; s < chains; s++) {
                shareMoves[s] = next[s];
                corrections[s] = correctionsFor(network, s, shareMoves[s]);
            }
            whole = iteration.solve(network.populations(), whole, (k, s) -> corrections[s][k]);
        }
        return iteration.completed(whole);
    }

    /** Σᵣ (N − 1ₛ)ᵣ·δₖᵣₛ by station, for an arrival of chain s. */
    private static double[] correctionsFor(ClosedNetwork network, int s, double[][] shareMoves) {
        double[] corrections = new double[network.stations()];
        for (int k = 0; k < corrections.length; k++) {
            corrections[k] = -shareMoves[k][s];
            for (int r = 0; r < network.chains(); r++) {
                corrections[k] += network.population(r) * shareMoves[k][r];
            }
        }
        return corrections;
    }

    /** By station and chain, how the chain's share of jobs there differs between the reduced and the whole network. */
    private static double[][] shareMoves(ClosedNetwork network, Means whole, Means reduced, int[] fewer) {
        return IntStream.range(0, network.stations())
                .mapToObj(k -> IntStream.range(0, fewer.length)
                        .mapToDouble(r -> fewer[r] == 0
                                ? 0
                                : reduced.queue[k][r] / fewer[r] - whole.queue[k][r] / network.population(r))
                        .toArray())
                .toArray(double[][]::new);
    }
}
