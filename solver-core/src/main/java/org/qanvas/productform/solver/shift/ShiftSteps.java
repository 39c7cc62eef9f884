package org.qanvas.productform.solver.shift;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.numeric.Decimals;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/** Tells the steps of the rate-shift convolution and of the functional servers. */
record ShiftSteps(Trace trace, ClosedNetwork network) {
    private static final String RESULTS_SHEET = "Results";
    private static final String SERVERS_SHEET = "Constants, and each functional server's factors";

    ShiftSteps {
        trace.define("M, N, n", "The number of stations, the population, and a smaller number of jobs")
                .define("\\rho_m", "The demand D or Z of the station m: its visits a cycle times its mean service time")
                .define("\\mu_m(t)", "Its speed with t jobs: t at a delay, and with c servers the smaller of t and c")
                .define(
                        "g(m, n, t)",
                        "The normalizing constant of n jobs at the first m stations, where the speeds of the last start from the t-th")
                .define("Q", "The mean number of jobs at a station, with those in service: the textbook's L");
    }

    /** One cell of equation (14), from the station before and from one job fewer at the next shift. */
    void cell(int station, int jobs, int shift, int nextShift, double without, double shifted, double value) {
        Trace.Draft step = trace.step(
                        "With " + Numbers.count(jobs, "job") + ", " + name(station)
                                + " is either empty or busy. If it is busy, the other jobs find its rates shifted by one.",
                        "g(m, n, t) = g(m - 1, n, 1) + \\frac{\\rho_m}{\\mu_m(t)} \\cdot g(m, n - 1, t + 1)")
                .then(
                        "g(" + (station + 1) + ", " + jobs + ", " + shift + ") = # + \\frac{#}{#} \\cdot #",
                        without,
                        network.demand(station, 0),
                        network.rate(station).at(shift),
                        shifted);
        if (station > 0) {
            step.reads(tableCell(station - 1, jobs, 1));
        }
        if (jobs > 1) {
            step.reads(tableCell(station, jobs - 1, nextShift));
        }
        step.gives(tableCell(station, jobs, shift), value);
    }

    void throughput(double fewer, double constant) {
        int last = network.stations() - 1;
        trace.define("X(N)", "The throughput, in cycles");
        trace.step(
                        "The throughput is the ratio of the last two unshifted constants.",
                        "X(N) = \\frac{g(M, N - 1, 1)}{g(M, N, 1)}")
                .then("X = \\frac{#}{#}", fewer, constant)
                .reads(tableCell(last, network.jobs() - 1, 1))
                .reads(tableCell(last, network.jobs(), 1))
                .gives(new SheetCell(RESULTS_SHEET, "Throughput", "value"), fewer / constant);
    }

    void queue(int station, int shift, double utilization, double next) {
        int jobs = network.jobs() - shift + 1;
        trace.define(
                "U(n, t)",
                "The probability that the last station is busy, with n jobs in the network and its speeds from the t-th");
        trace.step(
                        "With " + name(station)
                                + " added last, its table gives a utilization at each shift, and the queue unfolds from them.",
                        "Q(n, t) = U(n, t) \\cdot (1 + Q(n - 1, t + 1))")
                .then("Q(" + jobs + ", " + shift + ") = # \\cdot (1 + #)", utilization, next)
                .gives(
                        new SheetCell(RESULTS_SHEET, "Q(" + jobs + ", " + shift + ") at " + name(station), "value"),
                        utilization * (1 + next));
    }

    void constants(BigDecimal[] constants) {
        trace.define("G(n)", "The normalizing constant of the whole network with n jobs")
                .define("F(n)", "The weight of n jobs at a station")
                .define(
                        "f(n), c",
                        "The function of a station's jobs whose mean is sought, and a constant that may be added to it")
                .define(
                        "F_f(n), \\mu_f(t)",
                        "The weights and speeds of the functional server: a station M + 1 that adds that mean to the constant");
        Trace.Draft step = trace.step(
                        "Convolution gives the network's own constants, before any server is added.",
                        "G(n) = g(M, n, 1)")
                .then("G(" + network.jobs() + ") = #", constants[network.jobs()].doubleValue());
        IntStream.range(0, constants.length)
                .forEach(
                        n -> step.writes(new SheetCell(SERVERS_SHEET, "n = " + n, "G(n)"), constants[n].doubleValue()));
        step.done();
    }

    /** The functional server for f(n) = n, and what it adds to the constant. */
    void server(int station, QueueLengthServer server, BigDecimal[] constants) {
        serverFactors(station, server);
        serverShifts(station, server, constants);
        double constant = constants[network.jobs()].doubleValue();
        double withServer = server.added().doubleValue() + constant;
        boolean noOffset = server.offset() == 0;
        Trace.Draft step = trace.step(
                        "What the server adds to the constant gives the mean queue length of " + name(station)
                                + ", by (41).",
                        "Q = \\frac{g(M + 1, N, 1)}{G(N)} - 1"
                                + (noOffset ? "" : " + c \\cdot (\\frac{g(M - 1, N, 1)}{G(N)} - 1)"))
                .then("Q = \\frac{#}{#} - 1", withServer, constant);
        if (!noOffset) {
            step.then(
                    " + # \\cdot (\\frac{#}{#} - 1)",
                    server.offset(),
                    server.offsetTerm().doubleValue() / server.offset() + constant,
                    constant);
        }
        step.gives(
                new SheetCell(RESULTS_SHEET, "Queue length at " + name(station), "value"),
                Decimals.ratio(server.added().add(server.offsetTerm()), constants[network.jobs()]));
    }

    private void serverFactors(int station, QueueLengthServer server) {
        BigDecimal[] factors = server.factors();
        String offset = server.offset() == 0
                ? ". "
                : " + " + server.offset() + ", since for f(n) = n one of its rates would be 0. ";
        String origin = network.isLoadDependent(station)
                ? "Its factors come from dividing two series."
                : "For a fixed rate, it is a copy of the queue.";
        Trace.Draft step = trace.step(
                        "The functional server of " + name(station) + " for f(n) = n" + offset + origin,
                        "\\sum_n F_f(n) x^n = \\frac{\\sum_n F(n) (1 + f(n)) x^n}{\\sum_n F(n) x^n}")
                .then("F_f(1) = \\frac{\\rho}{\\mu_f(1)} = #", factors[1].doubleValue());
        IntStream.rangeClosed(0, network.jobs())
                .forEach(n -> step.writes(factorCell(station, n), n == 0 ? 1 : factors[n].doubleValue()));
        step.done();
    }

    private void serverShifts(int station, QueueLengthServer server, BigDecimal[] constants) {
        int jobs = network.jobs();
        BigDecimal[] factors = server.factors();
        for (int held = jobs - 1; held >= 1; held--) {
            int n = jobs - held;
            Trace.Draft step = trace.step(
                            "The constant with that server added, " + Numbers.count(n, "job")
                                    + ", and its rates shifted, by (14).",
                            "g(M + 1, n, t) = G(n) + \\frac{\\rho}{\\mu_f(t)} \\cdot g(M + 1, n - 1, t + 1)")
                    .then(
                            "g(" + (network.stations() + 1) + ", " + n + ", " + (held + 1) + ") = # + # \\cdot #",
                            constants[n].doubleValue(),
                            factors[held].signum() == 0 ? 0 : Decimals.ratio(factors[held + 1], factors[held]),
                            server.shifted()[held + 1].doubleValue())
                    .reads(new SheetCell(SERVERS_SHEET, "n = " + n, "G(n)"))
                    .reads(factorCell(station, held))
                    .reads(factorCell(station, held + 1));
            step.gives(
                    new SheetCell(SERVERS_SHEET, "n = " + n, "g(M + 1, n, N − n + 1) for " + name(station)),
                    server.shifted()[held].doubleValue());
        }
    }

    private SheetCell factorCell(int station, int jobs) {
        return new SheetCell(SERVERS_SHEET, "n = " + jobs, "F(n) for " + name(station));
    }

    void variance(int station, double mean, double variance) {
        trace.step(
                        "The functional server for f(n) = n² gives the second moment of " + name(station) + ".",
                        "\\text{Var} = E[n^2] - Q^2")
                .then("\\text{Var} = # - (#)^2", variance + mean * mean, mean)
                .gives(new SheetCell(RESULTS_SHEET, "Variance at " + name(station), "value"), variance);
    }

    void constraint(double fewer, List<QueueLengthServer> servers, double constant) {
        boolean offsets = servers.stream().anyMatch(server -> server.offset() != 0);
        Trace.Draft step = trace.step(
                        "The population constraint (43): the servers' shifted constants, at one job fewer, must give G(N) again.",
                        "N \\cdot G(N) = Z \\cdot G(N - 1) + \\sum_i \\frac{\\rho_i}{\\mu_{f_i}(1)} \\cdot g(M + 1, N - 1, 2)"
                                + (offsets ? " + \\sum_i c_i \\cdot (g(M - 1, N, 1) - G(N))" : ""))
                .then("G(" + network.jobs() + ") = \\frac{")
                .plus("# \\cdot #", network.thinkTimes()[0], fewer);
        for (QueueLengthServer server : servers) {
            step.plus("# \\cdot #", server.factors()[1].doubleValue(), server.shifted()[1].doubleValue());
            if (server.offset() != 0) {
                step.plus("(#)", server.offsetTerm().doubleValue());
            }
        }
        step.then("}{" + network.jobs() + "}")
                .gives(new SheetCell(RESULTS_SHEET, "G(N) by the constraint", "value"), constant);
    }

    private String name(int station) {
        return network.stationNames().get(station);
    }

    private SheetCell tableCell(int station, int jobs, int shift) {
        return new SheetCell(
                "g(m, n, t)", "m = " + (station + 1) + " (" + name(station) + "), t = " + shift, "n = " + jobs);
    }
}
