package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.MarginalSource;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.productform.solver.saddle.QueueSeries;
import org.qanvas.productform.solver.saddle.SaddlePoint;
import org.qanvas.productform.solver.saddle.TiltedNetwork;
import org.qanvas.solution.SolverRefusal;

/**
 * The Norlund–Rice integral (Casale, Harrison and Ong, section 4.1) by the periodic trapezoid rule.
 *
 * <p>G(N) is the coefficient of ∏ zᵣ^Nᵣ in H(z), the one-chain constant with demands Σᵣ Dₖᵣ zᵣ, so it is the mean of
 * H(z)·∏ zᵣ^−Nᵣ over nodes on circles. H is homogeneous, so one chain needs no circle; the radii are those of the
 * {@link SaddlePoint}; {@link NodeSelection} keeps a number of nodes that stops growing with the population wherever
 * the chains share stations. Time: nodes × M × N, with at most ∏(Nᵣ + 1) nodes over all chains but the smallest.
 */
public final class NorlundRice implements Solver, MarginalSource {
    /** The most that omitted nodes may add to a result's relative error. Rounding may add as much again. */
    private static final double ERROR_BUDGET = 2e-10;

    /** The share of the result that node selection aims to leave out, in each attempt. The last keeps every node. */
    private static final double[] TOLERANCES = {1e-10, 1e-20, 0};

    /** The same for a distribution, whose probabilities must be within {@link #ABSOLUTE_ERROR}. */
    private static final double[] MARGINAL_TOLERANCES = {1e-13, 1e-20, 0};

    /** With more chains, even two nodes on each circle would be too many. */
    private static final int MOST_CHAINS = 40;

    /** If the queues' polynomials have more terms in all, even one pass over them would be too much. */
    private static final double MOST_DEGREES = 2e5;

    /** A batch of few nodes is too short to vectorize, which the estimate counts as this many more nodes. */
    private static final double OVERHEAD_IN_NODES = 24;

    private static final double NANOS_PER_OPERATION = 0.8;
    private static final double NANOS_PER_NODE_AND_CHAIN = 40;
    private static final double SETUP_NANOS = 5e5;
    private static final double WORKING_BYTES = 6e7;
    private static final double BYTES_PER_JOB = 24;

    /** A vector of one lane, with its two arrays. */
    private static final double BYTES_PER_VECTOR = 80;

    private static final int MOST_MARGINAL_LANES = 128;

    /** A marginal's kernel holds one complex number for each job and lane, so this limits its lanes too. */
    private static final int MOST_MARGINAL_NUMBERS_HELD = 1_000_000;

    /** The relative error of one rounding in double precision. */
    private static final double DOUBLE_EPSILON = Math.ulp(1.0) / 2;

    @Override
    public Profile profile() {
        return Profile.of(
                "norlund-rice",
                AcceptedModels.ANY,
                Accuracy.MEASURED_CANCELLATION,
                Capability.AUTOMATIC,
                Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return cost(network, run, MeansKernelSize::operations);
    }

    @Override
    public Cost marginalCost(ClosedNetwork network, int station, Run run) {
        return cost(
                network,
                run,
                factors -> MeansKernelSize.operations(factors) + 2 * MarginalKernel.operations(factors, station));
    }

    private static Cost cost(ClosedNetwork network, Run run, ToDoubleFunction<QueueFactors> operations) {
        if (isHopeless(network)) {
            return Cost.IMPOSSIBLE;
        }
        TiltedNetwork tilted = SaddlePoint.of(network, run);
        QueueFactors factors = new QueueFactors(tilted);
        return cost(
                factors, new NodeSelection(tilted, TOLERANCES[0]).expectedNodes(), operations.applyAsDouble(factors));
    }

    /** Whether the network is so large that the estimate shouldn't even look for the saddle point. */
    private static boolean isHopeless(ClosedNetwork network) {
        if (network.chains() > MOST_CHAINS) {
            return true;
        }
        double degrees = Arrays.stream(network.queues())
                .mapToDouble(k -> QueueSeries.of(network, k).ofOneCopy().degree())
                .sum();
        return degrees > MOST_DEGREES;
    }

    /** The cost of so many nodes, with so many complex operations each. */
    static Cost cost(QueueFactors factors, double nodes, double operations) {
        ClosedNetwork network = factors.tilted().network();
        double nanosPerNode = operations * NANOS_PER_OPERATION + NANOS_PER_NODE_AND_CHAIN * network.chains();
        return Cost.ofNanos(
                (nodes + OVERHEAD_IN_NODES) * nanosPerNode + SETUP_NANOS,
                Math.max(WORKING_BYTES, BYTES_PER_VECTOR * MeansKernelSize.vectors(factors))
                        + BYTES_PER_JOB * network.jobs());
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        TiltedNetwork tilted = SaddlePoint.of(network, run);
        QueueFactors factors = new QueueFactors(tilted);
        BoundedSums integral = integrate(factors, run, TOLERANCES, ContourErrors::truncationError);
        ContourSums sums = integral.sums();
        run.report("nodes", integral.grid().count());
        run.report("leftOutBound", integral.truncationError());
        if (!isPreciseEnough(factors, integral)) {
            if (!PreciseKernel.cost(tilted).fits(run.options())) {
                throw tooMuchCancels();
            }
            sums = new PreciseKernel(tilted).sum(run);
            if (!(ContourErrors.roundingError(tilted, integral.grid(), sums, PreciseKernel.EPSILON) <= ERROR_BUDGET)) {
                throw tooMuchCancels();
            }
            run.report("leftOutBound", 0);
            run.note(
                    Cause.SOLVER_DETAIL,
                    "Too much cancelled in double precision, so the whole grid was summed with 32 digits.");
        }
        return sums.toMeans(tilted);
    }

    @Override
    public double[] marginal(ClosedNetwork network, int station, Run run) {
        TiltedNetwork tilted = SaddlePoint.of(network, run);
        QueueFactors factors = new QueueFactors(tilted);
        BoundedSums integral = integrate(factors, run, MARGINAL_TOLERANCES, ContourErrors::truncationError);
        if (!isPreciseEnough(factors, integral)) {
            throw tooMuchCancels();
        }
        int widest = Math.max(1, Math.min(MOST_MARGINAL_LANES, MOST_MARGINAL_NUMBERS_HELD / network.jobs()));
        double[] sums = new NodeBatches(tilted, integral.grid(), widest)
                .sum(network.jobs() + 1, width -> new MarginalKernel(factors, station, width, run), run);
        double total = Arrays.stream(sums).sum();
        return Arrays.stream(sums)
                .limit(network.capacity(station) + 1L)
                .map(p -> Math.max(0, p / total))
                .toArray();
    }

    /** By chain, ln G(N − 1ᵣ). These alone need no more nodes where a rate is tiny, as the means do. */
    public static double[] logConstantsWithOneJobFewer(ClosedNetwork network, Run run) {
        TiltedNetwork tilted = SaddlePoint.of(network, run);
        QueueFactors factors = new QueueFactors(tilted);
        BoundedSums integral = integrate(
                factors, run, TOLERANCES, (own, grid, sums) -> sums.errorWithOneJobFewer(grid.leftOutBound()));
        ContourSums sums = integral.sums();
        double rounding = ContourErrors.roundingPerTerm(tilted, integral.grid(), DOUBLE_EPSILON)
                * sums.modulus(ContourSums.ONE_JOB_FEWER);
        if (!(sums.errorWithOneJobFewer(rounding + factors.cutOffBound()) <= ERROR_BUDGET)) {
            throw tooMuchCancels();
        }
        return IntStream.range(0, network.chains())
                .mapToDouble(
                        r -> Math.log(tilted.radius(r) * sums.get(ContourSums.ONE_JOB_FEWER, r)) + tilted.logScale())
                .toArray();
    }

    /** The largest relative error that the omitted nodes can cause in the results that are wanted. */
    @FunctionalInterface
    private interface TruncationError {
        double of(TiltedNetwork tilted, ContourGrid grid, ContourSums sums);
    }

    /** The sums over a grid, with a bound on the relative error that the omitted nodes cause in any result. */
    private record BoundedSums(ContourGrid grid, ContourSums sums, double truncationError) {}

    /** Sums with each tolerance in turn until the bound on what was left out is within budget; the last is 0. */
    private static BoundedSums integrate(QueueFactors factors, Run run, double[] tolerances, TruncationError error) {
        TiltedNetwork tilted = factors.tilted();
        double operations = MeansKernelSize.operations(factors);
        for (int attempt = 0; ; attempt++) {
            ContourGrid grid =
                    new NodeSelection(tilted, tolerances[attempt]).select(2 * operations * NANOS_PER_OPERATION, run);
            cost(factors, grid.count(), operations).require(run.options());
            ContourSums sums = sum(factors, grid, run);
            double truncationError = grid.leftOutBound() == 0 ? 0 : error.of(tilted, grid, sums);
            if (truncationError <= ERROR_BUDGET) {
                return new BoundedSums(grid, sums, truncationError);
            }
        }
    }

    static ContourSums sum(QueueFactors factors, ContourGrid grid, Run run) {
        TiltedNetwork tilted = factors.tilted();
        MeansKernel.Coefficients shared = MeansKernel.Coefficients.of(factors, run);
        int chains = tilted.network().chains();
        ContourSteps steps =
                run.trace().map(trace -> new ContourSteps(trace, tilted, grid)).orElse(null);
        IntFunction<NodeBatches.Kernel> kernelOfWidth = width -> {
            MeansKernel kernel = new MeansKernel(shared, width, run);
            return steps == null ? kernel : steps.watching(kernel);
        };
        NodeBatches batches = new NodeBatches(tilted, grid, steps == null ? MeansKernelSize.mostLanes(factors) : 1);
        return new ContourSums(
                tilted.queues(), chains, batches.sum(ContourSums.length(tilted.queues(), chains), kernelOfWidth, run));
    }

    /** Whether sums in double precision are within budget, with what was cut off the polynomials of copies. */
    private static boolean isPreciseEnough(QueueFactors factors, BoundedSums integral) {
        TiltedNetwork tilted = factors.tilted();
        return ContourErrors.roundingError(tilted, integral.grid(), integral.sums(), DOUBLE_EPSILON)
                        + integral.sums().worstError(tilted, quantity -> factors.cutOffBound())
                <= ERROR_BUDGET;
    }

    private static SolverRefusal tooMuchCancels() {
        return new SolverRefusal(
                Cause.IMPRECISE, "it would lose precision: too much cancels in its sum for this model");
    }
}
