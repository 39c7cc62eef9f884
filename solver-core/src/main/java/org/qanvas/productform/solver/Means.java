package org.qanvas.productform.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.solution.Confidence;
import org.qanvas.solution.SolverRefusal;

/**
 * What a solver fills in, indexed like its {@link ClosedNetwork}. Whatever follows from the throughputs (jobs at a
 * delay, the load of a single server) may be left out.
 */
public final class Means {
    /**
     * The relative amount by which an exact solver's queue lengths may miss a population: half of the promised 1e-9.
     */
    private static final double POPULATION_TOLERANCE = 5e-10;

    /** By chain. */
    public final double[] throughput;

    /** Mean jobs by station and chain. */
    public final double[][] queue;

    /** P(not empty) of each load-dependent station. It is not needed for one that is made of copies. */
    public final double[] busy;

    /** P(not empty) of one copy, by station, from a solver that finds it anyway. */
    public final Map<Integer, Double> busyOfOneCopy = new HashMap<>();

    /** NaN from a solver that has no normalizing constant. */
    public double logNormalizingConstant = Double.NaN;

    /** The queue-length distributions that came as a by-product, by station. */
    public final Map<Integer, double[]> marginals = new HashMap<>();

    /**
     * E[(n + 1)/α(n + 1)] by station: the residence time of a job of an open chain, divided by its demand. Only
     * approximate solvers fill this in.
     */
    public final Map<Integer, Double> stretch = new HashMap<>();

    /** The joint distribution of all stations, from a solver that makes it anyway. */
    public @Nullable StateTable joint;

    public @Nullable Expectations expectations;

    /** The intervals of a solver that samples. */
    public @Nullable Confidence confidence;

    /** A solver's own way to average a function of one station's queue length. */
    @FunctionalInterface
    public interface Expectations {
        double of(int station, IntToDoubleFunction function, Run run);
    }

    public Means(ClosedNetwork network) {
        throughput = new double[network.chains()];
        queue = new double[network.stations()][network.chains()];
        busy = new double[network.stations()];
    }

    /**
     * Adds what follows from the throughputs, and refuses means that don't add up to the populations.
     *
     * @param exact false for an approximation, whose means need only be finite and not negative
     */
    public Means completed(ClosedNetwork network, boolean exact) {
        deriveFromThroughputs(network);
        for (int r = 0; r < throughput.length; r++) {
            requirePopulation(network, r, exact);
        }
        return this;
    }

    private void deriveFromThroughputs(ClosedNetwork network) {
        for (int k = 0; k < network.stations(); k++) {
            double load = 0;
            for (int r = 0; r < throughput.length; r++) {
                load += throughput[r] * network.demand(k, r);
                if (network.isDelay(k)) {
                    queue[k][r] = throughput[r] * network.demand(k, r);
                }
            }
            busy[k] = Math.min(1, network.isLoadDependent(k) ? busy[k] : load);
        }
    }

    private void requirePopulation(ClosedNetwork network, int chain, boolean exact) {
        double total = 0;
        for (int k = 0; k < queue.length; k++) {
            // A negative mean or probability makes the total NaN, which fails the check below.
            total += queue[k][chain] >= 0 && busy[k] >= 0 ? queue[k][chain] : Double.NaN;
        }
        boolean missesPopulation = exact && Math.abs(total / network.population(chain) - 1) > POPULATION_TOLERANCE;
        if (!(throughput[chain] > 0) || !Double.isFinite(total) || missesPopulation) {
            String name = network.chainNames().get(chain);
            throw new SolverRefusal(
                    Cause.IMPRECISE,
                    Element.chain(name),
                    "it lost precision: the queue lengths of '" + name + "' don't add up to its population");
        }
    }
}
