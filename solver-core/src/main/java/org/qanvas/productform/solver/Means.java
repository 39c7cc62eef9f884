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
    public final double[] throughput;

    /** Mean jobs by station and chain. */
    public final double[][] queue;

    /** P(not empty) of each load-dependent station. */
    public final double[] busy;

    /** NaN from a solver that has no normalizing constant. */
    public double logNormalizingConstant = Double.NaN;

    /** The queue-length distributions that came as a by-product, by station. */
    public final Map<Integer, double[]> marginals = new HashMap<>();

    /** Approximate solvers only: E[(n + 1) / α(n + 1)] by station, the stretch that an open chain's job meets. */
    public final Map<Integer, Double> stretch = new HashMap<>();

    public @Nullable StateTable joint;
    public @Nullable Expectations expectations;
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

    /** Adds what follows from the throughputs, and refuses means that don't add up to the populations. */
    public Means completed(ClosedNetwork network, boolean exact) {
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
        for (int r = 0; r < throughput.length; r++) {
            double total = 0;
            for (int k = 0; k < queue.length; k++) {
                total += queue[k][r] >= 0 && busy[k] >= 0 ? queue[k][r] : Double.NaN;
            }
            if (!(throughput[r] > 0)
                    || !Double.isFinite(total)
                    || (exact && Math.abs(total / network.population(r) - 1) > 5e-10)) {
                throw new SolverRefusal(
                        Cause.IMPRECISE,
                        Element.chain(network.chainNames().get(r)),
                        "it lost precision: the queue lengths of '"
                                + network.chainNames().get(r) + "' don't add up to its population");
            }
        }
        return this;
    }
}
