package org.qanvas.trace.textbook;

import org.qanvas.trace.Trace;

/** Tells what follows from the probabilities of a birth–death queue, by sums over its states: losses, waiting, jobs and times. */
record QueueFigureSteps(
        Trace trace, MarkovianQueue queue, BirthDeath chain, BirthDeathSteps states, ResultSteps results) {
    private static final String ADMITTED = "\\lambda_{\\text{eff}}";

    void tell() {
        if (queue.losesJobs()) {
            tellLoss();
        }
        boolean admitsAll = queue.isOpen() && !queue.losesJobs();
        if (!admitsAll) {
            tellAdmitted();
        }
        String rate = admitsAll ? "\\lambda" : ADMITTED;
        boolean waits = queue.hasServers() && queue.room() > queue.servers();
        if (waits) {
            tellWaitProbability(rate);
        }
        tellJobs();
        if (waits) {
            tellWaitingJobs();
        }
        results.tellResponseTime(rate, admitted(), chain.meanBeyond(0));
        if (waits) {
            results.tellWaitingTime(rate, admitted(), waitingJobs());
        }
        tellThroughput(rate);
    }

    private void tellJobs() {
        Trace.Draft step = trace.step("The mean number of jobs at " + queue.name() + ".", "L = \\sum_n n \\cdot P_n");
        states.sumOfProbabilities(step.then("L = "), 1, n -> n).gives(results.jobs(), chain.meanBeyond(0));
    }

    private void tellWaitingJobs() {
        Trace.Draft step =
                trace.step("The jobs beyond the servers are waiting.", "L_q = \\sum_{n > c} (n - c) \\cdot P_n");
        states.sumOfProbabilities(step.then("L_q = "), queue.servers() + 1, n -> n - queue.servers())
                .gives(results.waitingJobs(), waitingJobs());
    }

    private void tellLoss() {
        int full = queue.room();
        Trace.Draft step;
        if (queue.isLossSystem()) {
            String load = queue.servers() == 1 ? "\\rho" : "a";
            trace.define("B", "Erlang's B formula: the share of the arrivals that find all servers busy, and are lost");
            step = trace.step(
                            "Erlang's B formula. Poisson arrivals see the long-run probabilities, so this share of them finds all servers busy and is lost.",
                            "B = P_K = \\frac{" + load + "^K / K!}{\\sum_n " + load + "^n / n!}")
                    .then("B = \\frac{#}{#}", chain.weight(full), chain.weightFrom(0));
        } else {
            step = trace.step(
                            "Poisson arrivals see the long-run probabilities, so this share of them finds "
                                    + queue.name() + " full and is lost.",
                            "P_K = w_K \\cdot P_0")
                    .then("P_{" + full + "} = # \\cdot #", chain.weight(full), chain.probability(0));
        }
        step.reads(states.weightCell(full))
                .reads(states.probabilityCell(0))
                .gives(results.number(queue.isLossSystem() ? "share lost B" : "share lost"), chain.probability(full));
    }

    private void tellAdmitted() {
        trace.define(ADMITTED, "The rate at which jobs get into " + queue.name());
        Trace.Draft step;
        if (queue.isOpen()) {
            step = trace.step("Only the other arrivals get in.", ADMITTED + " = \\lambda \\cdot (1 - P_K)")
                    .then(ADMITTED + " = # \\cdot (1 - #)", queue.arrivalRate(), chain.probability(queue.room()));
        } else {
            step = trace.step(
                    "The more jobs are at " + queue.name()
                            + ", the fewer can come, so the arrival rate is a mean over the states.",
                    ADMITTED + " = \\sum_n \\lambda_n \\cdot P_n");
            states.sumOfProbabilities(step.then(ADMITTED + " = "), 0, chain::birth);
        }
        step.gives(results.rate("rate of entering"), admitted());
    }

    private void tellWaitProbability(String rate) {
        trace.define("C", "The probability that a job which gets in must wait");
        Trace.Draft step = trace.step(
                        "A job must wait if it arrives while all servers are busy.",
                        "C = \\frac{\\sum_{n \\ge c} \\lambda_n \\cdot P_n}{" + rate + "}")
                .then("C = \\frac{");
        states.sumOfProbabilities(step, queue.servers(), chain::birth)
                .then("}{#}", admitted())
                .gives(results.waitProbability(), chain.birthsFrom(queue.servers()) / admitted());
    }

    private void tellThroughput(String rate) {
        trace.define("X", "The throughput: the jobs that are served in a unit of time");
        double givingUp = queue.isImpatient() ? waitingJobs() / queue.patience() : 0;
        double served = admitted() - givingUp;
        if (queue.isImpatient()) {
            trace.define("A", "The share of the arrivals that give up")
                    .step(
                            "Each waiting job gives up at the rate θ, so this share of the arrivals does.",
                            "A = \\frac{\\theta \\cdot L_q}{\\lambda}")
                    .then("A = \\frac{# \\cdot #}{#}", 1 / queue.patience(), waitingJobs(), queue.arrivalRate())
                    .gives(results.number("share giving up A"), givingUp / queue.arrivalRate());
            trace.step("The others are served.", "X = " + rate + " - \\theta \\cdot L_q")
                    .then("X = # - # \\cdot #", admitted(), 1 / queue.patience(), waitingJobs())
                    .gives(results.rate("throughput X"), served);
        } else {
            trace.step("Every job that gets in is served.", "X = " + rate)
                    .then("X")
                    .gives(results.rate("throughput X"), served);
        }
        if (queue.hasServers()) {
            trace.define("U", "The utilization: the share of time that a server is busy")
                    .step(
                            "The share of time that a server of " + queue.name() + " is busy.",
                            "U = \\frac{X}{c \\cdot \\mu}")
                    .then("U = \\frac{#}{# \\cdot #}", served, queue.servers(), queue.serviceRate())
                    .reads(results.rate("throughput X"))
                    .gives(results.number("utilization U"), served / (queue.servers() * queue.serviceRate()));
        }
    }

    private double admitted() {
        return chain.birthsFrom(0);
    }

    private double waitingJobs() {
        return chain.meanBeyond(queue.servers());
    }
}
