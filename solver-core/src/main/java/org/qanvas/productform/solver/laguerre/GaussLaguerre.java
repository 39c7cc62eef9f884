package org.qanvas.productform.solver.laguerre;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.MarginalSource;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * G·∏Nᵣ! = ∫ e^(−Σuₖ)·∏ᵣ Lᵣ^Nᵣ du with Lᵣ = Zᵣ + Σₖ Dₖᵣ uₖ (McKenna and Mitra, 1982), which N/2 + 2 Gauss–Laguerre nodes on
 * each axis integrate exactly. The same pass gives Xᵣ = E[Nᵣ/Lᵣ] and Qₖᵣ = Dₖᵣ·E[Nᵣ uₖ/Lᵣ]. All weights are positive, and
 * nodes far from the mode are left out. Time: R × at most (N/2)^M nodes.
 */
public final class GaussLaguerre implements Solver, MarginalSource {
    /** Nodes whose share of the sum is below e to the minus this are left out; if that proves too much, the next. */
    private static final double[] DEPTHS = {42, 70, 700};

    private static final double MOST_LEFT_OUT = 1e-12;
    /** Past this, the rounding of a node's logarithm, which grows with the jobs, comes near the promised precision. */
    private static final int MOST_JOBS = 50_000;

    /** The same for probabilities, whose error must be smaller. */
    private static final int MOST_JOBS_FOR_MARGINALS = 5000;

    private static final int MOST_QUEUES = 40;

    @Override
    public Profile profile() {
        return Profile.of(
                "gauss-laguerre", ClosedNetwork.FIXED_RATES, Accuracy.BOUNDED_TRUNCATION, Capability.AUTOMATIC);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireFixedRates();
        if (network.jobs() > MOST_JOBS) {
            throw new SolverRefusal(
                    Cause.IMPRECISE, "it would lose precision with more than " + Numbers.count(MOST_JOBS) + " jobs");
        }
        if (network.queues().length > MOST_QUEUES) {
            return Cost.IMPOSSIBLE;
        }
        return cost(network, new LaguerreIntegrand(network, run), DEPTHS[0], Optional.empty());
    }

    private static int size(ClosedNetwork network) {
        return network.jobs() / 2 + 2;
    }

    private static Cost cost(
            ClosedNetwork network, LaguerreIntegrand bell, double depth, Optional<StationJobs> station) {
        double size = size(network);
        double nodes = bell.expectedNodes(size(network), depth - 8);
        double products =
                station.map(jobs -> jobs.operations(bell.mode.point())).orElse(0.0);
        return Cost.ofNanos(
                nodes * (14 + 5.0 * bell.groupEnds.length + 1.1 * network.chains() + 0.4 * products)
                        + 4 * size * size
                        + 1500 * size
                        + 1e5,
                station.isPresent() ? 2000 * size * Math.sqrt(size) : 64 * size);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        LaguerreIntegrand bell = new LaguerreIntegrand(network, run);
        Means means = new Means(network);
        means.logNormalizingConstant = -Arrays.stream(bell.mode.point()).sum();
        for (int c = 0; c < bell.chainOf.length; c++) {
            int jobs = network.population(bell.chainOf[c]);
            means.logNormalizingConstant += jobs * Math.log(bell.scales[c]) - Combinatorics.logFactorial(jobs);
            means.throughput[bell.chainOf[c]] = jobs / bell.scales[c];
        }
        if (bell.queues.length == 0) {
            return means;
        }
        Integral integral = integrate(network, bell, MOST_LEFT_OUT, Optional::empty, run);
        run.report("nodes", integral.sum(slice -> (double) slice.nodes));
        run.report("leftOutBound", integral.leftOut());
        return read(network, bell, integral, means);
    }

    @Override
    public Cost marginalCost(ClosedNetwork network, int station, Run run) {
        int queues = network.queues().length;
        if (queues == 0
                || queues > MOST_QUEUES
                || network.jobs() > MOST_JOBS_FOR_MARGINALS
                || network.hasLoadDependent()) {
            return Cost.IMPOSSIBLE;
        }
        LaguerreIntegrand bell = new LaguerreIntegrand(network, run);
        return cost(network, bell, DEPTHS[0], Optional.of(new StationJobs(network, bell, station, 0)));
    }

    @Override
    public double[] marginal(ClosedNetwork network, int station, Run run) {
        LaguerreIntegrand bell = new LaguerreIntegrand(network, run);
        // Each chain drops tails at each node; all of them together stay far below the error that is allowed.
        double negligible = Math.exp(bell.logVolume())
                * (ABSOLUTE_ERROR / 1000)
                / (bell.expectedNodes(size(network), DEPTHS[0]) * network.chains());
        Integral integral = integrate(
                network,
                bell,
                ABSOLUTE_ERROR / 4,
                () -> Optional.of(new StationJobs(network, bell, station, negligible)),
                run);
        double total = integral.total();
        return IntStream.rangeClosed(0, network.capacity(station))
                .mapToDouble(n -> integral.sum(slice -> slice.station.orElseThrow().weights[n]) / total)
                .toArray();
    }

    private static Integral integrate(
            ClosedNetwork network,
            LaguerreIntegrand bell,
            double mostLeftOut,
            Supplier<Optional<StationJobs>> station,
            Run run) {
        LaguerreRule rule = LaguerreRule.of(size(network), run);
        for (double depth : DEPTHS) {
            Cost cost = cost(network, bell, depth, station.get());
            cost.require(run.options());
            Integral integral = Integral.of(bell, rule, bell.logVolume() - depth, cost.seconds() > 5e-4, station, run);
            if (integral.leftOut() <= mostLeftOut) {
                return integral;
            }
        }
        throw new SolverRefusal(
                Cause.IMPRECISE, "it would lose precision: it can't bound the nodes that it leaves out");
    }

    private static Means read(ClosedNetwork network, LaguerreIntegrand bell, Integral integral, Means means) {
        double total = integral.total();
        means.logNormalizingConstant += Math.log(total);
        for (int chain = 0; chain < bell.chainOf.length; chain++) {
            int c = chain;
            int r = bell.chainOf[c];
            means.throughput[r] *= integral.sum(slice -> slice.throughputs[c]) / total;
            for (int axis = 0; axis < bell.queues.length; axis++) {
                int q = axis;
                means.queue[bell.queues[q]][r] =
                        network.population(r) * bell.slopes[q][c] * integral.sum(slice -> slice.queues[q][c]) / total;
            }
        }
        return means;
    }
}
