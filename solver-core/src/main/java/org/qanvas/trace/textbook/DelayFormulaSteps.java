package org.qanvas.trace.textbook;

import java.util.Arrays;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/**
 * Tells the closed forms of M/M/1 and M/M/c, for a queue on its own or one in an open network.
 *
 * @param waitCell where the probability of waiting goes
 * @param load the offered load a, which is below the number of servers
 */
public record DelayFormulaSteps(
        Trace trace, ResultSteps results, SheetCell waitCell, String name, int servers, double load) {
    /** Begins the step for P₀. With several servers the weights must be {@link #isInRange in range}. */
    public Trace.Draft probabilityOfEmpty() {
        trace.define("P_0", "The probability that a station is empty");
        if (servers == 1) {
            return trace.step(
                            "The weights are the powers of ρ. Their geometric series gives P₀, since the probabilities add up to 1.",
                            "P_0 = \\frac{1}{\\sum_n \\rho^n} = 1 - \\rho")
                    .then("P_0 = 1 - #", load);
        }
        Trace.Draft step = trace.step(
                        "The probabilities at " + name
                                + " add up to 1, which gives P₀. From c jobs on, the weights are a geometric series in ρ.",
                        "P_0 = \\frac{1}{\\sum_{n < c} \\frac{a^n}{n!} + \\frac{a^c}{c!} \\cdot \\frac{1}{1 - \\rho}}")
                .then("P_0 = \\frac{1}{");
        double[] weights = weights();
        Arrays.stream(weights, 0, servers).forEach(weight -> step.plus("#", weight));
        return step.then(" + \\frac{#}{1 - #}}", weights[servers], utilization());
    }

    /** Whether the weights aⁿ/n! are within the range of a double. */
    public boolean isInRange() {
        return emptyProbability() >= Double.MIN_NORMAL;
    }

    public double emptyProbability() {
        double[] weights = weights();
        return 1 / (Arrays.stream(weights, 0, servers).sum() + weights[servers] / (1 - utilization()));
    }

    /** Tells the probability of waiting, L and Lq, and from them the times of jobs that arrive at some rate. */
    public void tellResults(double arrivalRate) {
        trace.define("C", "The probability that an arriving job must wait");
        double waiting = servers == 1 ? tellOneServer() : tellSeveralServers();
        results.tellResponseTime("\\lambda", arrivalRate, waiting + load);
        results.tellWaitingTime("\\lambda", arrivalRate, waiting);
    }

    private double tellOneServer() {
        double jobs = load / (1 - load);
        trace.step(
                        "A job must wait if it finds the server of " + name
                                + " busy, as it is for the share ρ of the time.",
                        "C = \\rho")
                .then("C")
                .gives(waitCell, load);
        trace.step(
                        "The mean number of jobs at " + name + ", by the formula of M/M/1.",
                        "L = \\sum_n n \\cdot (1 - \\rho) \\cdot \\rho^n = \\frac{\\rho}{1 - \\rho}")
                .then("L = \\frac{#}{1 - #}", load, load)
                .gives(results.jobs(), jobs);
        trace.step(
                        "On average ρ of them are in service, and the others wait.",
                        "L_q = L - \\rho = \\frac{\\rho^2}{1 - \\rho}")
                .then("L_q = \\frac{(#)^2}{1 - #}", load, load)
                .gives(results.waitingJobs(), load * jobs);
        return load * jobs;
    }

    private double tellSeveralServers() {
        double mustWait = isInRange() ? tellErlangC() : tellErlangCByRecursion();
        double waiting = mustWait * utilization() / (1 - utilization());
        trace.step(
                        "While all servers of " + name
                                + " are busy, its line is like the jobs of an M/M/1 queue with the same ρ.",
                        "L_q = C \\cdot \\frac{\\rho}{1 - \\rho}")
                .then("L_q = # \\cdot \\frac{#}{1 - #}", mustWait, utilization(), utilization())
                .gives(results.waitingJobs(), waiting);
        trace.step("The jobs in service are as many as the offered load, on average.", "L = L_q + a")
                .then("L = # + #", waiting, load)
                .reads(results.waitingJobs())
                .gives(results.jobs(), waiting + load);
        return waiting;
    }

    private double tellErlangC() {
        double full = weights()[servers];
        double mustWait = full / (1 - utilization()) * emptyProbability();
        trace.step(
                        "Erlang's C formula: the probability that a job finds all " + servers + " servers of " + name
                                + " busy, and must wait.",
                        "C = \\sum_{n \\ge c} P_n = \\frac{a^c}{c!} \\cdot \\frac{1}{1 - \\rho} \\cdot P_0")
                .then("C = # \\cdot \\frac{1}{1 - #} \\cdot #", full, utilization(), emptyProbability())
                .gives(waitCell, mustWait);
        return mustWait;
    }

    private double tellErlangCByRecursion() {
        trace.define("B(c)", "Erlang's B formula: the share of jobs that c servers with no waiting room would lose");
        double lost = 1;
        for (int c = 1; c <= servers; c++) {
            lost = load * lost / (c + load * lost);
        }
        double mustWait = lost / (1 - utilization() * (1 - lost));
        trace.step(
                        "Erlang's C formula for " + name
                                + ". With so many servers it is found from Erlang B, one server at a time from B(0) = 1.",
                        "B(c) = \\frac{a \\cdot B(c - 1)}{c + a \\cdot B(c - 1)}, \\quad C = \\frac{B(c)}{1 - \\rho \\cdot (1 - B(c))}")
                .then("C = \\frac{#}{1 - # \\cdot (1 - #)}", lost, utilization(), lost)
                .gives(waitCell, mustWait);
        return mustWait;
    }

    private double utilization() {
        return load / servers;
    }

    private double[] weights() {
        double[] weights = new double[servers + 1];
        Arrays.setAll(weights, n -> n == 0 ? 1 : weights[n - 1] * (load / n));
        return weights;
    }
}
