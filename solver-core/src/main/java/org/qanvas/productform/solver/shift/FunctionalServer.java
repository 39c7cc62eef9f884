package org.qanvas.productform.solver.shift;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.numeric.Decimals;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.AdaptivePrecision;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.ResultLayout;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/**
 * Means without probabilities (Casale, 2006, sections 5 to 7). For a function f of a station's queue length,
 * E[f(n)] = g(M + 1, N)/g(M, N) − 1, where the added station is the functional server for f.
 *
 * <p>This gives each queue's mean by (41), a fixed-rate queue's variance by (39), and those of the model's measures
 * that concern one station. As a check, the population constraint (43) must give G(N) again from the servers' shifted
 * constants. A server's factors can be negative, so digits are added until the results settle. Time: N for a fixed-rate
 * queue, N² for a load-dependent one.
 */
public final class FunctionalServer implements Solver {
    private static final int FIRST_DIGITS = 30;

    /** The most by which the population constraint may miss G(N), relatively. */
    private static final double MOST_RESIDUAL = 1e-11;

    /** A mean below this is zero as a double. One that is truly zero leaves noise at any number of digits. */
    private static final BigDecimal UNDERFLOW = new BigDecimal("1e-330");

    /** With load-dependent queues, the estimate expects one more digit for every so many jobs. */
    private static final int JOBS_PER_EXTRA_DIGIT = 10;

    private static final double NUMBERS_HELD_PER_JOB = 8;

    /** A load-dependent queue takes about this times N² operations. */
    private static final int LOAD_DEPENDENT_OPERATIONS = 3;

    /** A fixed-rate queue takes about this times N operations. */
    private static final int FIXED_RATE_OPERATIONS = 10;

    /** The residual is a double, so the note claims no less than this. */
    private static final double LEAST_STATED_RESIDUAL = 1e-16;

    @Override
    public Profile profile() {
        return Profile.of("functional-server", AcceptedModels.ONE_CHAIN, Accuracy.AS_PROMISED, Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireOneChain();
        return AdaptivePrecision.cost(
                operations(network),
                FIRST_DIGITS + (network.hasLoadDependent() ? network.jobs() / JOBS_PER_EXTRA_DIGIT : 0),
                NUMBERS_HELD_PER_JOB * network.jobs());
    }

    private static double operations(ClosedNetwork network) {
        double jobs = network.jobs();
        return jobs
                + Arrays.stream(network.queues())
                        .mapToDouble(k -> network.isLoadDependent(k)
                                ? LOAD_DEPENDENT_OPERATIONS * jobs * jobs
                                : FIXED_RATE_OPERATIONS * jobs)
                        .sum();
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        ResultLayout layout = new ResultLayout(network);
        Optional<ShiftSteps> steps = run.trace().map(trace -> new ShiftSteps(trace, network));
        List<QueueLengthServer> told = new ArrayList<>();
        BigDecimal[] values = AdaptivePrecision.stable(operations(network), FIRST_DIGITS, run, decimals -> {
            // Only the last and most precise attempt is told.
            run.trace().ifPresent(Trace::restart);
            told.clear();
            return results(network, layout, decimals, steps, told, run);
        });
        int[] queues = network.queues();
        double[] variances = variances(queues, layout, values);
        for (int q = 0; q < queues.length; q++) {
            run.report("variance(" + network.stationNames().get(queues[q]) + ")", variances[q]);
        }
        BigDecimal byConstraint = values[values.length - 1];
        checkConstraint(byConstraint, values[ResultLayout.CONSTANT], run);
        Means means = layout.toMeans(values);
        if (steps.isPresent()) {
            for (int q = 0; q < queues.length; q++) {
                steps.get().variance(queues[q], means.queue[queues[q]][0], variances[q]);
            }
            steps.get().constraint(values[ResultLayout.oneJobFewer(0)].doubleValue(), told, byConstraint.doubleValue());
        }
        means.expectations = (station, function, laterRun) -> expectation(network, station, function, laterRun);
        return means;
    }

    /**
     * The results of the layout, then each queue's G·E[n²], and last G(N) as the population constraint gives it.
     *
     * @param told receives each queue's server, if steps are told
     */
    private static BigDecimal[] results(
            ClosedNetwork network,
            ResultLayout layout,
            Decimals decimals,
            Optional<ShiftSteps> steps,
            List<QueueLengthServer> told,
            Run run) {
        int[] queues = network.queues();
        FunctionalServerConstants constants = new FunctionalServerConstants(network, decimals, run);
        steps.ifPresent(constants::tellConstants);
        BigDecimal[] found = new BigDecimal[layout.size() + queues.length + 1];
        found[ResultLayout.CONSTANT] = constants.constant(network.jobs());
        found[ResultLayout.oneJobFewer(0)] = constants.constant(network.jobs() - 1);
        BigDecimal constraint = decimals.times(found[ResultLayout.oneJobFewer(0)], network.thinkTimes()[0]);
        for (int q = 0; q < queues.length; q++) {
            int k = queues[q];
            QueueLengthServer server = constants.meanServer(k);
            if (steps.isPresent()) {
                constants.tell(steps.get(), k, server);
                told.add(server);
            }
            found[layout.queue(k, 0)] = server.weightedQueue(decimals);
            constraint = decimals.plus(constraint, server.constraintTerm(decimals));
            found[layout.size() + q] = network.isLoadDependent(k)
                    ? constants.weightedMean(k, n -> (double) n * n)
                    : constants.secondMoment(k);
            if (network.isLoadDependent(k)) {
                found[layout.busy(k)] = constants.weightedMean(k, n -> Math.min(n, 1));
            }
            run.progress((q + 1.0) / queues.length);
        }
        found[found.length - 1] = decimals.over(constraint, network.jobs());
        return found;
    }

    /** E[n²] − Q² by queue. The two can nearly cancel, so they are subtracted with many digits. */
    private static double[] variances(int[] queues, ResultLayout layout, BigDecimal[] values) {
        Decimals decimals = new Decimals(new MathContext(2 * FIRST_DIGITS));
        BigDecimal constant = values[ResultLayout.CONSTANT];
        double[] variances = new double[queues.length];
        for (int q = 0; q < queues.length; q++) {
            BigDecimal mean = decimals.over(values[layout.queue(queues[q], 0)], constant);
            BigDecimal secondMoment = decimals.over(values[layout.size() + q], constant);
            variances[q] = Math.max(
                    0, decimals.plusProduct(secondMoment, mean, mean.negate()).doubleValue());
        }
        return variances;
    }

    private static void checkConstraint(BigDecimal byConstraint, BigDecimal constant, Run run) {
        double residual = Math.abs(Decimals.ratio(byConstraint, constant) - 1);
        if (!(residual <= MOST_RESIDUAL)) {
            throw new SolverRefusal(Cause.IMPRECISE, "it lost precision: the population constraint doesn't hold");
        }
        run.report("populationConstraintResidual", residual);
        run.note(
                Cause.SOLVER_DETAIL,
                "The population constraint (43) holds to "
                        + Numbers.rounded(Math.max(residual, LEAST_STATED_RESIDUAL), 1) + ", relatively.");
    }

    private static double expectation(ClosedNetwork network, int station, IntToDoubleFunction function, Run run) {
        double operations = operations(network) + (network.rate(station).isFixed() ? 0 : Math.pow(network.jobs(), 2));
        BigDecimal[] values = AdaptivePrecision.stable(operations, FIRST_DIGITS, run, decimals -> {
            FunctionalServerConstants constants = new FunctionalServerConstants(network, decimals, run);
            BigDecimal constant = constants.constant(network.jobs());
            BigDecimal mean = decimals.plusProduct(
                    constants.weightedMean(station, function), constant, BigDecimal.valueOf(function.applyAsDouble(0)));
            // Zero is only believed with hundreds of digits, so a mean that has cancelled away gets more of them.
            return new BigDecimal[] {
                constant, mean.abs().compareTo(decimals.times(constant, UNDERFLOW)) < 0 ? BigDecimal.ZERO : mean
            };
        });
        // Adding 0.0 turns a negative zero into a plain one.
        return Decimals.ratio(values[1], values[0]) + 0.0;
    }
}
