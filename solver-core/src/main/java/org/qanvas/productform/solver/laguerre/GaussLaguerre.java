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
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.MarginalSource;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * G·∏Nᵣ! = ∫ e^(−Σuₖ)·∏ᵣ Lᵣ^Nᵣ du with Lᵣ = Zᵣ + Σₖ Dₖᵣ uₖ (McKenna and Mitra, 1982), which N/2 + 2 Gauss–Laguerre
 * nodes on each axis integrate exactly. The same pass gives Xᵣ = E[Nᵣ/Lᵣ] and Qₖᵣ = Dₖᵣ·E[Nᵣ uₖ/Lᵣ]. All weights are
 * positive, and nodes far from the mode are left out. Copies of a single server share one axis; see {@link ResidentJobs}. Time: R × at most (N/2)^M nodes.
 */
public final class GaussLaguerre implements Solver, MarginalSource {
    /**
     * Nodes whose share of the sum is below e^−depth are left out. If the bound on them proves too large, the next
     * depth is tried.
     */
    private static final double[] DEPTHS = {42, 70, 700};

    /** The largest share of the sum that the nodes which are left out may have. */
    private static final double MOST_LEFT_OUT = 1e-12;

    /** Past this, the rounding of a node's logarithm, which grows with the jobs, comes near the promised precision. */
    private static final int MOST_JOBS = 50_000;

    /** The same for probabilities, whose error must be smaller. */
    private static final int MOST_JOBS_FOR_MARGINALS = 5000;

    /** Each queue is an axis of the integral. With more than this, nothing is even estimated. */
    private static final int MOST_QUEUES = 40;

    /** The part of a marginal's allowed error that goes to omitted nodes. */
    private static final double MOST_LEFT_OUT_OF_MARGINAL = ABSOLUTE_ERROR / 4;

    /** The part that goes to the dropped tails of binomial distributions. */
    private static final double MOST_DROPPED_FROM_TAILS = ABSOLUTE_ERROR / 1000;

    /** Shorter work stays on one thread. */
    private static final double LEAST_PARALLEL_SECONDS = 5e-4;

    /** A depth counts from the whole sum. The estimate takes the greatest term to lie this far below that. */
    private static final double PEAK_NODE_DEPTH = 8;

    private static final double NANOS_PER_NODE = 14;
    private static final double NANOS_PER_LOGARITHM = 5;
    private static final double NANOS_PER_CHAIN = 1.1;
    private static final double NANOS_PER_PRODUCT = 0.4;
    private static final double RULE_NANOS_PER_NODE_PAIR = 4;
    private static final double NANOS_PER_AXIS_NODE = 1500;
    private static final double SETUP_NANOS = 1e5;
    private static final double BYTES_PER_AXIS_NODE = 64;

    /** Each slice keeps its own distribution, so a marginal takes this times (nodes on an axis)^1.5 bytes. */
    private static final double MARGINAL_BYTES_FACTOR = 2000;

    @Override
    public Profile profile() {
        return Profile.of(
                "gauss-laguerre", AcceptedModels.FIXED_RATES, Accuracy.BOUNDED_TRUNCATION, Capability.AUTOMATIC);
    }

    @Override
    public Cost estimate(ClosedNetwork given, Run run) {
        ClosedNetwork network = new ResidentJobs(given).network();
        network.requireFixedRates();
        if (network.jobs() > MOST_JOBS) {
            throw new SolverRefusal(
                    Cause.IMPRECISE,
                    "it would lose precision with more than " + Numbers.count(MOST_JOBS)
                            + (network.jobs() > given.jobs() ? " jobs and copies" : " jobs"));
        }
        if (network.queues().length > MOST_QUEUES) {
            return Cost.IMPOSSIBLE;
        }
        return cost(network, new LaguerreIntegrand(network, run), DEPTHS[0], Optional.empty());
    }

    /** A rule of n nodes is exact up to degree 2n − 1, and no sum here has a degree above N. */
    private static int nodesPerAxis(ClosedNetwork network) {
        return network.jobs() / 2 + 2;
    }

    private static Cost cost(
            ClosedNetwork network,
            LaguerreIntegrand integrand,
            double depth,
            Optional<StationDistributionSum> distribution) {
        double size = nodesPerAxis(network);
        double nodes = integrand.expectedNodes(nodesPerAxis(network), depth - PEAK_NODE_DEPTH);
        double products =
                distribution.map(sum -> sum.operations(integrand.mode.point())).orElse(0.0);
        double nanosPerNode = NANOS_PER_NODE
                + NANOS_PER_LOGARITHM * integrand.groupEnds.length
                + NANOS_PER_CHAIN * network.chains()
                + NANOS_PER_PRODUCT * products;
        return Cost.ofNanos(
                nodes * nanosPerNode
                        + RULE_NANOS_PER_NODE_PAIR * size * size
                        + NANOS_PER_AXIS_NODE * size
                        + SETUP_NANOS,
                distribution.isPresent() ? MARGINAL_BYTES_FACTOR * size * Math.sqrt(size) : BYTES_PER_AXIS_NODE * size);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        ResidentJobs residents = new ResidentJobs(network);
        return residents.withoutResidents(means(residents.network(), run));
    }

    private static Means means(ClosedNetwork network, Run run) {
        LaguerreIntegrand integrand = new LaguerreIntegrand(network, run);
        Means means = new Means(network);
        // The integrand is scaled to 1 at its mode. These are the factors that the scaling took out.
        means.logNormalizingConstant = -Arrays.stream(integrand.mode.point()).sum();
        for (int c = 0; c < integrand.chainOf.length; c++) {
            int jobs = network.population(integrand.chainOf[c]);
            means.logNormalizingConstant += jobs * Math.log(integrand.scales[c]) - Combinatorics.logFactorial(jobs);
            means.throughput[integrand.chainOf[c]] = jobs / integrand.scales[c];
        }
        if (integrand.queues.length == 0) {
            return means;
        }
        QuadratureSum integral = integrate(network, integrand, MOST_LEFT_OUT, Optional::empty, run);
        run.report("nodes", integral.sum(slice -> (double) slice.nodes));
        run.report("leftOutBound", integral.leftOut());
        return readMeans(network, integrand, integral, means);
    }

    @Override
    public Cost marginalCost(ClosedNetwork given, int station, Run run) {
        ClosedNetwork network = new ResidentJobs(given).network();
        int queues = network.queues().length;
        if (queues == 0
                || queues > MOST_QUEUES
                || network.jobs() > MOST_JOBS_FOR_MARGINALS
                || network.hasLoadDependent()) {
            return Cost.IMPOSSIBLE;
        }
        LaguerreIntegrand integrand = new LaguerreIntegrand(network, run);
        return cost(
                network, integrand, DEPTHS[0], Optional.of(new StationDistributionSum(network, integrand, station, 0)));
    }

    @Override
    public double[] marginal(ClosedNetwork network, int station, Run run) {
        ResidentJobs residents = new ResidentJobs(network);
        return residents.withoutResidents(station, distribution(residents.network(), station, run));
    }

    private static double[] distribution(ClosedNetwork network, int station, Run run) {
        LaguerreIntegrand integrand = new LaguerreIntegrand(network, run);
        // Each chain drops tails at each node; all of them together stay far below the error that is allowed.
        double negligible = Math.exp(integrand.logVolume())
                * MOST_DROPPED_FROM_TAILS
                / (integrand.expectedNodes(nodesPerAxis(network), DEPTHS[0]) * network.chains());
        QuadratureSum integral = integrate(
                network,
                integrand,
                MOST_LEFT_OUT_OF_MARGINAL,
                () -> Optional.of(new StationDistributionSum(network, integrand, station, negligible)),
                run);
        double total = integral.total();
        return IntStream.rangeClosed(0, network.capacity(station))
                .mapToDouble(n -> integral.sum(slice -> slice.distribution.orElseThrow().weights[n]) / total)
                .toArray();
    }

    private static QuadratureSum integrate(
            ClosedNetwork network,
            LaguerreIntegrand integrand,
            double mostLeftOut,
            Supplier<Optional<StationDistributionSum>> distribution,
            Run run) {
        LaguerreRule rule = LaguerreRule.of(nodesPerAxis(network), run);
        for (double depth : DEPTHS) {
            Cost cost = cost(network, integrand, depth, distribution.get());
            cost.require(run.options());
            QuadratureSum integral = QuadratureSum.of(
                    integrand,
                    rule,
                    integrand.logVolume() - depth,
                    cost.seconds() > LEAST_PARALLEL_SECONDS,
                    distribution,
                    run);
            if (integral.leftOut() <= mostLeftOut) {
                return integral;
            }
        }
        throw new SolverRefusal(
                Cause.IMPRECISE, "it would lose precision: it can't bound the nodes that it leaves out");
    }

    /** Completes means that hold the factors of the scaling. */
    private static Means readMeans(
            ClosedNetwork network, LaguerreIntegrand integrand, QuadratureSum integral, Means means) {
        double total = integral.total();
        means.logNormalizingConstant += Math.log(total);
        for (int chain = 0; chain < integrand.chainOf.length; chain++) {
            int c = chain;
            int r = integrand.chainOf[c];
            means.throughput[r] *= integral.sum(slice -> slice.throughputs[c]) / total;
            for (int axis = 0; axis < integrand.queues.length; axis++) {
                int q = axis;
                means.queue[integrand.queues[q]][r] = network.population(r)
                        * integrand.slopes[q][c]
                        * integral.sum(slice -> slice.queues[q][c])
                        / total;
            }
        }
        return means;
    }
}
