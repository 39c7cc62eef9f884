package org.qanvas.solver.shift;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.qanvas.numeric.Decimals;
import org.qanvas.solver.ClosedNetwork;
import org.qanvas.solver.Constants;
import org.qanvas.solver.Cost;
import org.qanvas.solver.Means;
import org.qanvas.solver.Precision;
import org.qanvas.solver.Run;
import org.qanvas.solver.Solver;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/**
 * Means without probabilities (Casale, 2006, sections 5 to 7): E[f(n)] at a station is g(M + 1, N)/g(M, N) − 1, where the
 * added station is its functional server. It gives each queue's mean by (35), its variance by (39), the model's measures
 * of one station, and checks the population constraint (42), (43). The server's factors can be negative, so digits are
 * added until the results settle. Time: N for a fixed-rate queue, N² for a load-dependent one.
 */
public final class FunctionalServer implements Solver {
    private static final int FIRST_DIGITS = 30;

    @Override
    public String id() {
        return "functional-server";
    }

    @Override
    public String takes() {
        return ClosedNetwork.ONE_CHAIN;
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireOneChain();
        return Precision.cost(
                operations(network),
                FIRST_DIGITS + network.jobs() / 10 * (network.hasLoadDependent() ? 1 : 0),
                8.0 * network.jobs());
    }

    private static double operations(ClosedNetwork network) {
        double jobs = network.jobs();
        return jobs
                + Arrays.stream(network.queues())
                        .mapToDouble(k -> network.isLoadDependent(k) ? 2 * jobs * jobs : 8 * jobs)
                        .sum();
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        Constants layout = new Constants(network);
        int[] queues = network.queues();
        Optional<ShiftSteps> steps = run.trace().map(trace -> new ShiftSteps(trace, network));
        BigDecimal[] values = Precision.stable(operations(network), FIRST_DIGITS, run, decimals -> {
            Servers servers = new Servers(network, decimals, run);
            run.trace().ifPresent(Trace::restart);
            steps.ifPresent(servers::tellConstants);
            BigDecimal[] found = new BigDecimal[layout.size() + queues.length];
            found[Constants.CONSTANT] = servers.constant(network.jobs());
            found[Constants.fewer(0)] = servers.constant(network.jobs() - 1);
            for (int q = 0; q < queues.length; q++) {
                int k = queues[q];
                found[layout.queue(k, 0)] = servers.mean(k, steps);
                found[layout.size() + q] =
                        network.isLoadDependent(k) ? servers.weighted(k, n -> (double) n * n) : servers.secondMoment(k);
                if (network.isLoadDependent(k)) {
                    found[layout.busy(k)] = servers.weighted(k, n -> Math.min(n, 1));
                }
                run.progress((q + 1.0) / queues.length);
            }
            return found;
        });
        report(network, layout, values, run);
        Means means = layout.toMeans(values);
        steps.ifPresent(own -> {
            Arrays.stream(queues)
                    .forEach(k -> own.variance(
                            k, means.queue[k][0], run.diagnostics().getOrDefault(varianceOf(network, k), 0.0)));
            own.constraint(
                    values[Constants.fewer(0)].doubleValue(),
                    Arrays.stream(queues)
                            .mapToDouble(k -> values[layout.queue(k, 0)].doubleValue())
                            .toArray());
        });
        means.expectations = (station, function, later) -> expectation(network, station, function, later);
        return means;
    }

    private static void report(ClosedNetwork network, Constants layout, BigDecimal[] values, Run run) {
        Decimals decimals = new Decimals(new MathContext(2 * FIRST_DIGITS));
        BigDecimal constant = values[Constants.CONSTANT];
        BigDecimal jobs = decimals.times(values[Constants.fewer(0)], network.thinkTimes()[0]);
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
            jobs = decimals.plus(jobs, values[layout.queue(queues[q], 0)]);
        }
        double residual = Math.abs(Decimals.ratio(jobs, constant) / network.jobs() - 1);
        run.report("populationConstraintResidual", residual);
        run.note("The population constraint holds to " + Numbers.rounded(Math.max(residual, 1e-16), 1)
                + ", relatively.");
    }

    private static String varianceOf(ClosedNetwork network, int station) {
        return "variance(" + network.stationNames().get(station) + ")";
    }

    private static double expectation(ClosedNetwork network, int station, IntToDoubleFunction function, Run run) {
        double operations = operations(network) + (network.rate(station).isFixed() ? 0 : Math.pow(network.jobs(), 2));
        BigDecimal[] values = Precision.stable(operations, FIRST_DIGITS, run, decimals -> {
            Servers servers = new Servers(network, decimals, run);
            BigDecimal constant = servers.constant(network.jobs());
            // A mean that is truly zero leaves noise at any number of digits; the floor lets it settle.
            BigDecimal floor = decimals.times(constant, new BigDecimal("1e-330"));
            return new BigDecimal[] {
                constant,
                decimals.plus(
                        decimals.plusProduct(
                                servers.weighted(station, function),
                                constant,
                                BigDecimal.valueOf(function.applyAsDouble(0))),
                        floor)
            };
        });
        return Decimals.ratio(values[1], values[0]) + 0.0;
    }
}
