package org.qanvas.trace.textbook;

import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.network.RouteStop;
import org.qanvas.trace.Trace;

/** Tells the working of a birth–death queue, from its inputs to its probabilities. {@link QueueFigureSteps} goes on from there. */
public final class MarkovianQueueSteps {
    /** Nearer to ρ = 1 than this, the closed form of a finite geometric series can't be followed with the digits that are shown. */
    private static final double LEAST_GAP = 0.01;

    private final Trace trace;
    private final MarkovianQueue queue;
    private final BirthDeath chain;
    private final Notation notation;
    private final BirthDeathSteps states;
    private final ResultSteps results;
    private final double load;

    private MarkovianQueueSteps(Trace trace, MarkovianQueue queue, BirthDeath chain) {
        this.trace = trace;
        this.queue = queue;
        this.chain = chain;
        notation = Notation.unnumbered(queue.network());
        states = new BirthDeathSteps(
                trace, notation, chain, n -> "n = " + n, queue.speeds().isDelay() ? 0 : queue.servers());
        results = ResultSteps.ofOnly(trace, notation, queue.name());
        load = queue.arrivalRate() / queue.serviceRate();
    }

    /** Whether a network is such a queue, and one whose numbers can be shown. */
    public static boolean fit(Network network) {
        return MarkovianQueue.of(network).flatMap(MarkovianQueue::chain).isPresent();
    }

    /** Tells the whole working of a network that they {@link #fit}. */
    public static void tell(Trace trace, Network network) {
        MarkovianQueue queue = MarkovianQueue.of(network).orElseThrow();
        new MarkovianQueueSteps(trace, queue, queue.chain().orElseThrow()).tell();
    }

    private void tell() {
        trace.remark(queue.description());
        ResultSteps.remarkOnWaiting(trace, queue.network(), IntStream.of(queue.station()));
        tellInputs();
        tellRates();
        tellLoad();
        trace.define("n", "The state: the number of jobs at " + queue.name());
        states.rates(
                "The number of jobs at " + queue.name() + " goes up by one when a job arrives, and down by one when it "
                        + (queue.isImpatient() ? "is served or gives up." : "is served."),
                "\\lambda_n = " + birthRule() + ", \\quad \\mu_n = " + deathRule());
        states.balance();
        if (queue.isOpen() && queue.hasServers() && !queue.losesJobs() && !queue.isImpatient()) {
            DelayFormulaSteps formulas = new DelayFormulaSteps(
                    trace, results, results.waitProbability(), queue.name(), queue.servers(), load);
            states.probabilities(formulas.probabilityOfEmpty());
            formulas.tellResults(queue.arrivalRate());
        } else {
            states.probabilities(probabilityOfEmpty());
            new QueueFigureSteps(trace, queue, chain, states, results).tell();
        }
    }

    private void tellInputs() {
        ModelInputs inputs = new ModelInputs(trace, queue.network(), notation);
        inputs.tellChain(0);
        if (!queue.isOpen()) {
            String source = queue.network().stationName(queue.source());
            trace.input(notation.time("Z", inputs.timeAt(queue.source()) + source, queue.meanTime(queue.source())));
            if (!queue.hasNoSpares()) {
                trace.input(ModelInputs.speeds(
                        "\\beta", source, queue.network().rates().get(queue.source())));
            }
        }
        inputs.tellVisit(new RouteStop(0, queue.station()));
        inputs.tellStation(queue.station());
    }

    private void tellRates() {
        if (!queue.isOpen()) {
            tellRate(
                    "\\lambda",
                    "Z",
                    "The rate at which one "
                            + (queue.isOfMachines()
                                    ? "running unit fails"
                                    : "job at the delay comes to " + queue.name()),
                    "arrival rate λ",
                    queue.meanTime(queue.source()));
        }
        tellRate(
                "\\mu",
                "S",
                "The rate at which one busy server finishes jobs",
                "service rate μ",
                queue.meanTime(queue.station()));
        if (queue.isImpatient()) {
            tellRate(
                    "\\theta",
                    "T",
                    "The rate at which one waiting job gives up",
                    "rate of giving up θ",
                    queue.patience());
        }
    }

    private void tellRate(String symbol, String timeSymbol, String meaning, String row, double time) {
        trace.define(symbol, meaning)
                .step(meaning + " is one over the mean time.", symbol + " = \\frac{1}{" + timeSymbol + "}")
                .then(symbol + " = \\frac{1}{#}", time)
                .gives(results.rate(row), 1 / time);
    }

    private void tellLoad() {
        boolean perServer = queue.isOpen() && queue.hasServers();
        if (!perServer || queue.servers() > 1) {
            String meaning = queue.isOpen()
                    ? "The offered load, in erlangs: the servers that the arrivals would keep busy"
                    : "The load that one job offers while it is away";
            trace.define("a", meaning)
                    .step(meaning + ".", "a = \\frac{\\lambda}{\\mu}")
                    .then("a = \\frac{#}{#}", queue.arrivalRate(), queue.serviceRate())
                    .gives(results.number("offered load a"), load);
        }
        if (perServer) {
            boolean keepsAll = !queue.losesJobs() && !queue.isImpatient();
            trace.define(
                            "\\rho",
                            keepsAll
                                    ? "The utilization: the share of time that a server is busy"
                                    : "The load offered to each server")
                    .step(
                            keepsAll
                                    ? "The utilization of a server. It is below 1, so the queue is stable."
                                    : "The load offered to each server. It may pass 1, since not every job is served.",
                            "\\rho = \\frac{\\lambda}{c \\cdot \\mu}")
                    .then("\\rho = \\frac{#}{# \\cdot #}", queue.arrivalRate(), queue.servers(), queue.serviceRate())
                    .gives(results.number(keepsAll ? "utilization ρ" : "load per server ρ"), load / queue.servers());
        }
    }

    private String birthRule() {
        if (queue.isOpen()) {
            return queue.losesJobs() ? "\\lambda \\text{ if } n < K" : "\\lambda";
        }
        return queue.hasNoSpares() ? "(N - n) \\cdot \\lambda" : "\\beta(N - n) \\cdot \\lambda";
    }

    private String deathRule() {
        String busy = queue.speeds().isDelay() ? "n" : queue.hasServers() ? "\\min(n, c)" : "\\alpha(n)";
        return busy + " \\cdot \\mu" + (queue.isImpatient() ? " + \\max(n - c, 0) \\cdot \\theta" : "");
    }

    private Trace.Draft probabilityOfEmpty() {
        if (queue.isOpen() && queue.speeds().isDelay() && !queue.losesJobs()) {
            return trace.step(
                            "The weights are the series of an exponential, which gives P₀. The number of jobs has a Poisson distribution.",
                            "P_0 = \\frac{1}{\\sum_n \\frac{a^n}{n!}} = e^{-a}")
                    .then("P_0 = e^{-#}", load);
        }
        boolean oneServer = queue.hasServers() && queue.servers() == 1 && !queue.isImpatient();
        if (oneServer && queue.isOpen() && Math.abs(1 - load) > LEAST_GAP) {
            return trace.step(
                            "The weights are the powers of ρ up to K. Their sum gives P₀, since the probabilities add up to 1.",
                            "P_0 = \\frac{1}{\\sum_n \\rho^n} = \\frac{1 - \\rho}{1 - \\rho^{K + 1}}")
                    .then("P_0 = \\frac{1 - #}{1 - (#)^{" + (queue.room() + 1) + "}}", load, load);
        }
        if (oneServer && !queue.isOpen() && queue.hasNoSpares()) {
            return states.normalizing("\\frac{N!}{(N - n)!} \\cdot a^n");
        }
        return states.normalizing("");
    }
}
