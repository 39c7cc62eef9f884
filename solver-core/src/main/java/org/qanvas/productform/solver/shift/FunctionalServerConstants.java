package org.qanvas.productform.solver.shift;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.Decimals;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.solution.SolverRefusal;

/** A one-chain network's constants, and what adding a functional server does to them. */
final class FunctionalServerConstants {
    /** Each factor is zero either for every offset or for at most one, so only a few offsets need trying. */
    private static final int MOST_OFFSETS = 8;

    private final ClosedNetwork network;
    private final Decimals decimals;
    private final Run run;
    private final int jobs;
    private final BigDecimal[] constants;

    FunctionalServerConstants(ClosedNetwork network, Decimals decimals, Run run) {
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
    BigDecimal weightedMean(int station, IntToDoubleFunction function) {
        return decimals.coefficient(serverFactors(station, function), constants, jobs);
    }

    /** A queue's functional server for its mean, with the first offset at which all of its rates exist. */
    QueueLengthServer meanServer(int station) {
        for (int offset = 0; offset < MOST_OFFSETS; offset++) {
            int c = offset;
            BigDecimal[] factors = serverFactors(station, n -> n == 0 ? 0 : n + c);
            if (hasRates(factors)) {
                return new QueueLengthServer(
                        c,
                        factors,
                        decimals.coefficient(factors, constants, jobs),
                        shifted(factors),
                        offsetTerm(station, c));
            }
        }
        throw new SolverRefusal(
                Cause.IMPRECISE,
                Element.station(network.stationNames().get(station)),
                "it finds no rates for the functional server of '"
                        + network.stationNames().get(station) + "'");
    }

    /** c·(g(M − 1, N) − g(M, N)). Dividing by the station's own series takes it out of the network. */
    private BigDecimal offsetTerm(int station, int offset) {
        if (offset == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal withoutStation = decimals.quotient(constants, factors(station), run::check)[jobs];
        return decimals.times(decimals.plus(withoutStation, constants[jobs].negate()), offset);
    }

    /**
     * A factor of zero is an infinite rate, after which the server never holds more jobs: all later factors must be
     * zero.
     */
    private boolean hasRates(BigDecimal[] factors) {
        return IntStream.range(1, jobs).noneMatch(n -> factors[n].signum() == 0 && factors[n + 1].signum() != 0);
    }

    /** Equation (14) for the added server: g(M + 1, n, t) = g(M, n, 1) + ρ/μ(t)·g(M + 1, n − 1, t + 1). */
    private BigDecimal[] shifted(BigDecimal[] factors) {
        BigDecimal[] shifted = Decimals.zeros(jobs + 1);
        shifted[jobs] = constants[0];
        for (int held = jobs - 1; held >= 1; held--) {
            run.check();
            BigDecimal loadOverRate =
                    factors[held].signum() == 0 ? BigDecimal.ZERO : decimals.over(factors[held + 1], factors[held]);
            shifted[held] = decimals.plusProduct(constants[jobs - held], loadOverRate, shifted[held + 1]);
        }
        return shifted;
    }

    void tell(ShiftSteps steps, int station, QueueLengthServer server) {
        steps.server(station, server, constants);
    }

    void tellConstants(ShiftSteps steps) {
        steps.constants(constants);
    }

    /**
     * G·E[n²] of a fixed-rate queue, by (38) and (39). It is G + 2·G⁺⁺ − 3·G⁺, where G⁺ and G⁺⁺ are the constants with
     * one and with two added copies of the queue.
     */
    BigDecimal secondMoment(int station) {
        BigDecimal[] once = withCopy(constants, station);
        BigDecimal twice = withCopy(once, station)[jobs];
        return decimals.plusProduct(
                decimals.plusProduct(constants[jobs], twice, BigDecimal.valueOf(2)),
                once[jobs],
                BigDecimal.valueOf(-3));
    }

    /**
     * The functional server's product-form factors: the coefficients of Σ F(n)·(f(n) − f(0))·xⁿ divided by Σ F(n)·xⁿ,
     * where F are the station's own factors. The 1 of the empty server is left out. For a fixed rate this is (31).
     * Otherwise it replaces (40), which doesn't give the rates of the paper's own example.
     */
    private BigDecimal[] serverFactors(int station, IntToDoubleFunction function) {
        BigDecimal[] ownFactors = factors(station);
        boolean fixed = network.rate(station).isFixed();
        BigDecimal[] weighted = Decimals.zeros(jobs + 1);
        for (int n = 1; n <= jobs; n++) {
            run.check();
            weighted[n] = decimals.times(
                    ownFactors[n],
                    BigDecimal.valueOf(function.applyAsDouble(n))
                            .subtract(BigDecimal.valueOf(function.applyAsDouble(fixed ? n - 1 : 0))));
        }
        return fixed ? weighted : decimals.quotient(weighted, ownFactors, run::check);
    }

    private BigDecimal[] factors(int station) {
        return factors(network.demand(station, 0), network.rate(station));
    }

    /** A station's own product-form factors, F(n) = ρⁿ/∏μ(j). */
    private BigDecimal[] factors(double demand, RateCurve rate) {
        return decimals.products(jobs, n -> {
            run.check();
            return decimals.over(BigDecimal.valueOf(demand), rate.at(n));
        });
    }

    /** The constants with one more copy of a fixed-rate queue. */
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
