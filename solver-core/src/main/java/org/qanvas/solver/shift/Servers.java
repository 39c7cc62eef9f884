package org.qanvas.solver.shift;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.Decimals;
import org.qanvas.solver.ClosedNetwork;
import org.qanvas.solver.Run;

/** A one-chain network's constants, and what adding a functional server does to them. */
final class Servers {
    private final ClosedNetwork network;
    private final Decimals decimals;
    private final Run run;
    private final int jobs;
    private final BigDecimal[] constants;

    Servers(ClosedNetwork network, Decimals decimals, Run run) {
        this.network = network;
        this.decimals = decimals;
        this.run = run;
        jobs = network.jobs();
        BigDecimal[] table = factors(network.thinkTimes()[0], RateCurve.DELAY);
        for (int k : network.queues()) {
            table = network.isLoadDependent(k)
                    ? decimals.product(factors(k), table, jobs, run::check)
                    : withCopy(table, k);
        }
        constants = table;
    }

    BigDecimal constant(int population) {
        return constants[population];
    }

    /** G·E[f(n) − f(0)], which by (33) is g(M + 1, N) − g(M, N). */
    BigDecimal weighted(int station, IntToDoubleFunction function) {
        return decimals.coefficient(serverFactors(station, function), constants, jobs);
    }

    /** G·E[n]. */
    BigDecimal mean(int station, Optional<ShiftSteps> steps) {
        BigDecimal[] factors = serverFactors(station, n -> n);
        BigDecimal added = decimals.coefficient(factors, constants, jobs);
        steps.ifPresent(own -> own.server(station, factors, constants, added));
        return added;
    }

    void tellConstants(ShiftSteps steps) {
        steps.constants(constants);
    }

    /** G·E[n²] of a fixed-rate queue by (39), with 1 + Q = G⁺/G from (38), in the network with a copy of it too. */
    BigDecimal secondMoment(int station) {
        BigDecimal[] once = withCopy(constants, station);
        BigDecimal twice = withCopy(once, station)[jobs];
        return decimals.plusProduct(
                decimals.plusProduct(constants[jobs], twice, BigDecimal.valueOf(2)),
                once[jobs],
                BigDecimal.valueOf(-3));
    }

    /**
     * The functional server's product-form factors, but for the 1 of the empty server: Σ F(n)·f(n)·xⁿ over Σ F(n)·xⁿ. For
     * a fixed rate that is (31); otherwise it replaces (40), which doesn't give the paper's own example.
     */
    private BigDecimal[] serverFactors(int station, IntToDoubleFunction function) {
        BigDecimal[] own = factors(station);
        boolean fixed = network.rate(station).isFixed();
        BigDecimal[] weighted = Decimals.zeros(jobs + 1);
        for (int n = 1; n <= jobs; n++) {
            run.check();
            weighted[n] = decimals.times(
                    own[n],
                    BigDecimal.valueOf(function.applyAsDouble(n))
                            .subtract(BigDecimal.valueOf(function.applyAsDouble(fixed ? n - 1 : 0))));
        }
        return fixed ? weighted : decimals.quotient(weighted, own, run::check);
    }

    private BigDecimal[] factors(int station) {
        return factors(network.demand(station, 0), network.rate(station));
    }

    private BigDecimal[] factors(double demand, RateCurve rate) {
        return decimals.products(jobs, n -> {
            run.check();
            return decimals.over(BigDecimal.valueOf(demand), rate.at(n));
        });
    }

    private BigDecimal[] withCopy(BigDecimal[] table, int station) {
        BigDecimal demand = BigDecimal.valueOf(network.demand(station, 0));
        BigDecimal[] result = table.clone();
        for (int n = 1; n <= jobs; n++) {
            run.check();
            result[n] = decimals.plusProduct(table[n], demand, result[n - 1]);
        }
        return result;
    }
}
