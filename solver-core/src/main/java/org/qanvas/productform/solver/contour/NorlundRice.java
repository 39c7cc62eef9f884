package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.RateCurve;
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
 * {@link SaddlePoint}; {@link NodeSelection} keeps a number of nodes that stops growing with the population wherever the
 * chains share stations. Time: nodes × M × N, with at most ∏(Nᵣ + 1) nodes over all chains but the smallest.
 */
public final class NorlundRice implements Solver, MarginalSource {
    /** What omitted nodes, and what rounding, may each contribute to a result's relative error. */
    private static final double BUDGET = 2e-10;

    private static final double[] TOLERANCES = {1e-10, 1e-20, 0};
    private static final double NANOS_PER_OPERATION = 0.8;

    @Override
    public Profile profile() {
        return Profile.of(
                "norlund-rice",
                ClosedNetwork.ANY,
                Accuracy.MEASURED_CANCELLATION,
                Capability.AUTOMATIC,
                Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return cost(network, run, MeansKernel::operations);
    }

    @Override
    public Cost marginalCost(ClosedNetwork network, int station, Run run) {
        return cost(network, run, tilt -> MeansKernel.operations(tilt) + 2 * MarginalKernel.operations(tilt));
    }

    private static Cost cost(ClosedNetwork network, Run run, ToDoubleFunction<TiltedNetwork> operations) {
        // Even two nodes on each circle, or one pass over the rates, would be too many: don't look for the saddle.
        if (network.chains() > 40
                || Arrays.stream(network.queues())
                                .mapToDouble(k -> QueueSeries.of(network, k).degree())
                                .sum()
                        > 2e5) {
            return Cost.IMPOSSIBLE;
        }
        TiltedNetwork tilt = SaddlePoint.of(network, run);
        return cost(tilt, new NodeSelection(tilt, TOLERANCES[0]).expectedNodes(), operations.applyAsDouble(tilt));
    }

    static Cost cost(TiltedNetwork tilt, double nodes, double operations) {
        // A batch of few nodes is too short to vectorize.
        return Cost.ofNanos(
                (nodes + 24)
                                * (operations * NANOS_PER_OPERATION
                                        + 40.0 * tilt.network().chains())
                        + 5e5,
                6e7 + 24.0 * tilt.network().jobs());
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        TiltedNetwork tilt = SaddlePoint.of(network, run);
        Integral integral = integrate(tilt, run);
        Sums sums = integral.sums();
        run.report("nodes", integral.grid().count());
        run.report("leftOutBound", integral.truncation());
        if (!(roundingError(tilt, integral.grid(), sums, Math.ulp(1.0) / 2) <= BUDGET)) {
            if (!PreciseKernel.cost(tilt).fits(run.options())) {
                throw cancellation();
            }
            sums = new PreciseKernel(tilt).sum(run);
            if (!(roundingError(tilt, integral.grid(), sums, PreciseKernel.EPSILON) <= BUDGET)) {
                throw cancellation();
            }
            run.report("leftOutBound", 0);
            run.note(
                    Cause.SOLVER_DETAIL,
                    "Too much cancelled in double precision, so the whole grid was summed with 32 digits.");
        }
        return sums.toMeans(tilt);
    }

    @Override
    public double[] marginal(ClosedNetwork network, int station, Run run) {
        TiltedNetwork tilt = SaddlePoint.of(network, run);
        Integral integral = integrate(tilt, run, 1e-13, TOLERANCES[1], 0);
        if (!(roundingError(tilt, integral.grid(), integral.sums(), Math.ulp(1.0) / 2) <= BUDGET)) {
            throw cancellation();
        }
        int widest = Math.max(1, Math.min(128, 1_000_000 / network.jobs()));
        double[] sums = new Batches(tilt, integral.grid(), widest)
                .sum(network.jobs() + 1, width -> new MarginalKernel(tilt, station, width, run), run);
        double total = Arrays.stream(sums).sum();
        return Arrays.stream(sums)
                .limit(network.capacity(station) + 1L)
                .map(p -> Math.max(0, p / total))
                .toArray();
    }

    private record Integral(Grid grid, Sums sums, double truncation) {}

    private static Integral integrate(TiltedNetwork tilt, Run run) {
        return integrate(tilt, run, TOLERANCES);
    }

    /** Sums with each tolerance in turn until the bound on what was left out is within budget; the last is 0. */
    private static Integral integrate(TiltedNetwork tilt, Run run, double... tolerances) {
        double operations = MeansKernel.operations(tilt);
        for (int attempt = 0; ; attempt++) {
            Grid grid = new NodeSelection(tilt, tolerances[attempt]).select(2 * operations * NANOS_PER_OPERATION, run);
            cost(tilt, grid.count(), operations).require(run.options());
            Sums sums = sum(tilt, grid, run);
            double truncation = grid.leftOut() == 0 ? 0 : truncationError(tilt, grid, sums);
            if (truncation <= BUDGET) {
                return new Integral(grid, sums, truncation);
            }
        }
    }

    static Sums sum(TiltedNetwork tilt, Grid grid, Run run) {
        MeansKernel.Plan plan = MeansKernel.Plan.of(tilt);
        int chains = tilt.network().chains();
        ContourSteps steps =
                run.trace().map(trace -> new ContourSteps(trace, tilt, grid)).orElse(null);
        return new Sums(
                tilt.queues(),
                chains,
                new Batches(tilt, grid, steps == null ? MeansKernel.widest(tilt) : 1)
                        .sum(
                                Sums.length(tilt.queues(), chains),
                                width -> steps == null
                                        ? new MeansKernel(plan, width, run)
                                        : steps.watching(new MeansKernel(plan, width, run)),
                                run));
    }

    /** Term by term, a derivative is at most max x·n/α(n) times the constant for N − 1 jobs, which the grid's bound is for. */
    private static double truncationError(TiltedNetwork tilt, Grid grid, Sums sums) {
        ClosedNetwork network = tilt.network();
        int jobs = network.jobs();
        double[] growth = new double[2 + 2 * tilt.queues()];
        growth[Sums.FEWER] = 1;
        growth[Sums.CONSTANT] = tilt.thinking() / jobs;
        for (int q = 0; q < tilt.queues(); q++) {
            RateCurve rate = network.rate(tilt.station(q));
            double stretch = IntStream.concat(IntStream.rangeClosed(1, rate.level()), IntStream.of(jobs))
                    .mapToDouble(n -> n / rate.at(n))
                    .max()
                    .orElseThrow();
            double most = tilt.load(q) * tilt.series(q).lastRate() * stretch;
            growth[Sums.derivative(q)] = most;
            growth[Sums.busy(q)] = most;
            growth[Sums.CONSTANT] += most / jobs;
        }
        return sums.worstError(tilt, quantity -> growth[quantity] * grid.leftOut());
    }

    /** A demand's rounding is raised to the N-th power, and then magnified by whatever cancels in the sum. */
    private static double roundingError(TiltedNetwork tilt, Grid grid, Sums sums, double epsilon) {
        double perTerm = epsilon * (tilt.network().jobs() + 16.0) * (grid.count() > 1 ? 1 : 0.25);
        return sums.worstError(tilt, quantity -> perTerm * sums.modulus(quantity));
    }

    private static SolverRefusal cancellation() {
        return new SolverRefusal(
                Cause.IMPRECISE, "it would lose precision: too much cancels in its sum for this model");
    }
}
