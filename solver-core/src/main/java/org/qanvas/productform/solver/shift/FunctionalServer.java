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
import org.qanvas.productform.solver.AdaptivePrecision;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.ResultLayout;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/**
 * Means without probabilities (Casale, 2006, sections 5 to 7): E[f(n)] at a station is g(M + 1, N)/g(M, N) − 1, where the
 * added station is its functional server. It gives each queue's mean by (41), a fixed-rate queue's variance by (39), and the
 * model's measures of one station. As a check, the population constraint (43) must give G(N) again from the servers'
 * shifted constants. The server's factors can be negative, so digits are added until the results settle. Time: N for a
 * fixed-rate queue, N² for a load-dependent one.
 */
public final class FunctionalServer implements Solver {
    private static final int FIRST_DIGITS = 30;

    /** The most by which the population constraint may miss G(N), relatively. */
    private static final double MOST_RESIDUAL = 1e-11;

    /** A mean below this is zero as a double. One that is truly zero leaves noise at any number of digits. */
    private static final BigDecimal UNDERFLOW = new BigDecimal("1e-330");

    @Override
    public Profile profile() {
        return Profile.of("functional-server", ClosedNetwork.ONE_CHAIN, Accuracy.AS_PROMISED, Capability.STEPS);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireOneChain();
        return AdaptivePrecision.cost(
                operations(network),
                FIRST_DIGITS + network.jobs() / 10 * (network.hasLoadDependent() ? 1 : 0),
                8.0 * network.jobs());
    }

    private static double operations(ClosedNetwork network) {
        double jobs = network.jobs();
        return jobs
                + Arrays.stream(network.queues())
                        .mapToDouble(k -> network.isLoadDependent(k) ? 3 * jobs * jobs : 10 * jobs)
                        .sum();
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        ResultLayout layout = new ResultLayout(network);
        int[] queues = network.queues();
        Optional<ShiftSteps> steps = run.trace().map(trace -> new ShiftSteps(trace, network));
        List<QueueServer> told = new ArrayList<>();
        BigDecimal[] values = AdaptivePrecision.stable(operations(network), FIRST_DIGITS, run, decimals -> {
            Servers servers = new Servers(network, decimals, run);
            run.trace().ifPresent(Trace::restart);
            told.clear();
            steps.ifPresent(servers::tellConstants);
            // After the usual constants come each queue's G·E[n²], and last G(N) as the constraint gives it.
            BigDecimal[] found = new BigDecimal[layout.size() + queues.length + 1];
            found[ResultLayout.CONSTANT] = servers.constant(network.jobs());
            found[ResultLayout.fewer(0)] = servers.constant(network.jobs() - 1);
            BigDecimal constraint = decimals.times(found[ResultLayout.fewer(0)], network.thinkTimes()[0]);
            for (int q = 0; q < queues.length; q++) {
                int k = queues[q];
                QueueServer server = servers.server(k);
                if (steps.isPresent()) {
                    servers.tell(steps.get(), k, server);
                    told.add(server);
                }
                found[layout.queue(k, 0)] = server.weightedQueue(decimals);
                constraint = decimals.plus(constraint, server.constraintTerm(decimals));
                found[layout.size() + q] =
                        network.isLoadDependent(k) ? servers.weighted(k, n -> (double) n * n) : servers.secondMoment(k);
                if (network.isLoadDependent(k)) {
                    found[layout.busy(k)] = servers.weighted(k, n -> Math.min(n, 1));
                }
                run.progress((q + 1.0) / queues.length);
            }
            found[found.length - 1] = decimals.over(constraint, network.jobs());
            return found;
        });
        reportVariances(network, layout, values, run);
        checkConstraint(values[values.length - 1], values[ResultLayout.CONSTANT], run);
        Means means = layout.toMeans(values);
        steps.ifPresent(own -> {
            Arrays.stream(queues)
                    .forEach(k -> own.variance(
                            k, means.queue[k][0], run.diagnostics().getOrDefault(varianceOf(network, k), 0.0)));
            own.constraint(values[ResultLayout.fewer(0)].doubleValue(), told, values[values.length - 1].doubleValue());
        });
        means.expectations = (station, function, later) -> expectation(network, station, function, later);
        return means;
    }

    private static void reportVariances(ClosedNetwork network, ResultLayout layout, BigDecimal[] values, Run run) {
        Decimals decimals = new Decimals(new MathContext(2 * FIRST_DIGITS));
        BigDecimal constant = values[ResultLayout.CONSTANT];

        int[] queues = network.queues();
        for (int q = 0; q < queues.length; q++) {
            BigDecimal mean = decimals.over(values[layout.queue(queues[q], 0)], constant);
            run.report(
                    varianceOf(network, queues[q]),
                    Math.max(
                            0,
                            decimals.plusProduct(
                                            decimals.over(values[layout.size() + q], constant), mean, mean.negate())
                                    .doubleValue()));
        }
    }

    private static void checkConstraint(BigDecimal byConstraint, BigDecimal constant, Run run) {
        double residual = Math.abs(Decimals.ratio(byConstraint, constant) - 1);
        if (!(residual <= MOST_RESIDUAL)) {
            throw new SolverRefusal(Cause.IMPRECISE, "it lost precision: the population constraint doesn't hold");
        }
        run.report("populationConstraintResidual", residual);
        run.note(
                Cause.SOLVER_DETAIL,
                "The population constraint (43) holds to " + Numbers.rounded(Math.max(residual, 1e-16), 1)
                        + ", relatively.");
    }

    private static String varianceOf(ClosedNetwork network, int station) {
        return "variance(" + network.stationNames().get(station) + ")";
    }

    private static double expectation(ClosedNetwork network, int station, IntToDoubleFunction function, Run run) {
        double operations = operations(network) + (network.rate(station).isFixed() ? 0 : Math.pow(network.jobs(), 2));
        BigDecimal[] values = AdaptivePrecision.stable(operations, FIRST_DIGITS, run, decimals -> {
            Servers servers = new Servers(network, decimals, run);
            BigDecimal constant = servers.constant(network.jobs());
            BigDecimal mean = decimals.plusProduct(
                    servers.weighted(station, function), constant, BigDecimal.valueOf(function.applyAsDouble(0)));
            // Zero is only believed with hundreds of digits, so a mean that has cancelled away gets more of them.
            return new BigDecimal[] {
                constant, mean.abs().compareTo(decimals.times(constant, UNDERFLOW)) < 0 ? BigDecimal.ZERO : mean
            };
        });
        return Decimals.ratio(values[1], values[0]) + 0.0;
    }
}
