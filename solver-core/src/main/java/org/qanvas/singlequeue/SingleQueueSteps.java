package org.qanvas.singlequeue;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.MarkovianQueueSteps;
import org.qanvas.trace.textbook.ModelInputs;
import org.qanvas.trace.textbook.ResultSteps;

/** Tells the working of a closed form: the load, the formula for the wait of each class, and the rest by Little's law. */
final class SingleQueueSteps {
    private final Trace trace;
    private final Network network;
    private final ClosedForm form;
    private final LoneQueue queue;
    private final ClassResults classes;
    /** The results that all classes share. */
    private final ResultSteps shared;

    private SingleQueueSteps(Trace trace, Network network, ClosedForm form) {
        this.trace = trace;
        this.network = network;
        this.form = form;
        queue = form.queue();
        classes = new ClassResults(trace, network, queue);
        shared = classes.shared();
    }

    static void tell(Trace trace, Network network, ClosedForm form) {
        if (MarkovianQueueSteps.fit(network)) {
            MarkovianQueueSteps.tell(trace, network);
        } else {
            ModelInputs.withRoutes(trace, network);
            new SingleQueueSteps(trace, network, form).tell();
        }
    }

    private void tell() {
        tellKind();
        tellLoad();
        if (form instanceof ErlangB loss) {
            tellLossSystem(loss);
            return;
        }
        if (form instanceof Takacs renewal) {
            new RenewalSteps(trace, network, renewal, shared).tell();
        } else {
            tellWaitProbability();
        }
        Function<JobClass, Trace.Draft> wait = waitFormula();
        for (JobClass own : queue.classes()) {
            wait.apply(own).gives(classes.resultsOf(own).waitingTime(), form.waitingTime(own));
            tellByLittlesLaw(own);
        }
        if (classes.hasSeveralClasses()) {
            tellAllClasses();
        }
    }

    private void tellKind() {
        String service = LoneQueue.areMemorylessAlike(queue.classes())
                ? "M"
                : classes.hasSeveralClasses()
                        ? "G"
                        : letter(queue.classes().get(0).shape());
        trace.remark(
                "In Kendall's notation " + queue.name() + " is " + letter(queue.arrivals()) + "/" + service + "/"
                        + queue.servers()
                        + (queue.rules().isFinite() ? "/" + queue.rules().capacity() : "")
                        + (queue.hasPriorities() ? " with " + queue.rules().priority() + " priorities" : "")
                        + ". The letters stand for the times between arrivals and the service times: M for exponential, D for constant and G for any.");
        if (queue.copies() > 1) {
            trace.remark("The steps are for one of the " + queue.copies()
                    + " copies, so each λ in them is that share of the arrivals.");
        }
        if (!queue.hasPriorities()) {
            ResultSteps.remarkOnWaiting(trace, network, IntStream.of(queue.station()));
        }
    }

    private static String letter(TimeDistribution shape) {
        return shape.isExponential() ? "M" : shape.scv() == 0 ? "D" : "G";
    }

    private void tellLoad() {
        trace.define("a", "The offered load, in erlangs: the servers that the arrivals would keep busy")
                .define(
                        "\\rho",
                        queue.rules().isFinite()
                                ? "The load offered to each server"
                                : "The utilization: the share of time that a server is busy");
        Trace.Draft step = trace.step(
                        "The work that arrives in a unit of time.",
                        "a = " + classes.overClasses("\\lambda_r \\cdot S_r"))
                .then("a = ");
        queue.classes().forEach(own -> step.plus("# \\cdot #", own.rate(), own.service()));
        step.gives(shared.number("offered load a"), queue.load());
        trace.step(
                        "The load of each server."
                                + (queue.rules().isFinite() ? "" : " It is below 1, so the queue is stable."),
                        "\\rho = \\frac{a}{c}")
                .then("\\rho = \\frac{#}{#}", queue.load(), queue.servers())
                .reads(shared.number("offered load a"))
                .gives(shared.number("load per server ρ"), queue.loadPerServer());
    }

    private void tellErlangB(int servers, String text) {
        trace.define("B(n)", "Erlang's B formula: the share of jobs that n servers with no waiting room lose");
        double before = ErlangB.loss(servers - 1, queue.load());
        trace.step(
                        text + " It is found one server at a time, from B(0) = 1.",
                        "B(n) = \\frac{a \\cdot B(n - 1)}{n + a \\cdot B(n - 1)}")
                .then(
                        "B(" + servers + ") = \\frac{# \\cdot #}{# + # \\cdot #}",
                        queue.load(),
                        before,
                        servers,
                        queue.load(),
                        before)
                .gives(shared.number("Erlang B"), ErlangB.loss(servers, queue.load()));
    }

    private void tellLossSystem(ErlangB loss) {
        trace.goesBy("Erlang's B formula");
        tellErlangB(
                queue.rules().capacity(),
                "Erlang's B formula gives the share of the arrivals that are lost, whatever the shape of the service times.");
        trace.define("X", "The throughput: the jobs that are served in a unit of time");
        for (JobClass own : queue.classes()) {
            ResultSteps results = classes.resultsOf(own);
            double served = own.rate() * loss.admittedShare();
            trace.step("The other arrivals" + classes.of(own) + " are served.", "X = \\lambda \\cdot (1 - B(K))")
                    .then("X = # \\cdot (1 - #)", own.rate(), loss.lostShare())
                    .gives(results.rate("throughput X"), served);
            trace.step(
                            "None of them waits, so Little's law gives their number from the service time.",
                            "L = X \\cdot S")
                    .then("L = # \\cdot #", served, own.service())
                    .reads(results.rate("throughput X"))
                    .gives(results.jobs(), served * own.service());
        }
    }

    private void tellWaitProbability() {
        trace.define("C", "The probability that an arriving job finds all servers busy");
        if (queue.servers() == 1) {
            trace.step("Poisson arrivals find the server busy as often as it is.", "C = \\rho")
                    .then("C")
                    .gives(shared.waitProbability(), form.waitProbability());
            return;
        }
        tellErlangB(queue.servers(), "Erlang's B formula leads to his C formula.");
        double loss = ErlangB.loss(queue.servers(), queue.load());
        trace.step(
                        "Erlang's C formula: the probability that a job finds all servers busy.",
                        "C = \\frac{B(c)}{1 - \\rho \\cdot (1 - B(c))}")
                .then("C = \\frac{#}{1 - # \\cdot (1 - #)}", loss, queue.loadPerServer(), loss)
                .reads(shared.number("Erlang B"))
                .gives(shared.waitProbability(), form.waitProbability());
    }

    /** Tells what the waits of all classes need, and returns what begins the step for one class's wait. */
    private Function<JobClass, Trace.Draft> waitFormula() {
        if (form instanceof PollaczekKhinchine general) {
            return pollaczekKhinchine(general);
        }
        if (form instanceof Cobham cobham) {
            PrioritySteps steps = new PrioritySteps(trace, cobham, classes);
            steps.tellCommonParts();
            return steps::waitOf;
        }
        if (form instanceof Takacs takacs) {
            return own -> waitInGeometricLine(own, "\\sigma", takacs.root());
        }
        trace.goesBy("Erlang's C formula");
        return own -> waitInGeometricLine(own, "\\rho", queue.loadPerServer());
    }

    private Function<JobClass, Trace.Draft> pollaczekKhinchine(PollaczekKhinchine general) {
        trace.goesBy("the Pollaczek–Khinchine formula");
        ResidualWorkSteps work = new ResidualWorkSteps(trace, queue, classes);
        work.tellSecondMoments();
        work.tell(queue.classes(), "", shared, general.residualWork());
        String formula = "W_q = \\frac{W_0}{1 - \\rho}"
                + (classes.hasSeveralClasses() ? "" : " = \\frac{\\lambda \\cdot E[S^2]}{2 \\cdot (1 - \\rho)}");
        return own -> trace.step(
                        "The Pollaczek–Khinchine formula. A job" + classes.of(own)
                                + " waits for that work, and for the jobs in line, which stretch it by 1/(1 − ρ).",
                        formula)
                .then("W_q = \\frac{#}{1 - #}", general.residualWork(), queue.load())
                .reads(ResidualWorkSteps.cell(shared));
    }

    /** For a line of which each greater length is rarer by some ratio. */
    private Trace.Draft waitInGeometricLine(JobClass own, String symbol, double ratio) {
        return trace.step(
                        "The mean wait of a job" + classes.of(own)
                                + ": how often it must wait, times how long it then does.",
                        "W_q = \\frac{C \\cdot S}{c \\cdot (1 - " + symbol + ")}")
                .then(
                        "W_q = \\frac{# \\cdot #}{# \\cdot (1 - #)}",
                        form.waitProbability(),
                        own.service(),
                        queue.servers(),
                        ratio)
                .reads(shared.waitProbability());
    }

    private void tellByLittlesLaw(JobClass own) {
        ResultSteps results = classes.resultsOf(own);
        double wait = form.waitingTime(own);
        double time = wait + own.service();
        trace.step("A job" + classes.of(own) + " stays for its wait and its service.", "W = W_q + S")
                .then("W = # + #", wait, own.service())
                .reads(results.waitingTime())
                .gives(results.responseTime(), time);
        trace.step(
                        "Little's law gives the mean number of waiting jobs" + classes.of(own) + ".",
                        "L_q = \\lambda \\cdot W_q")
                .then("L_q = # \\cdot #", own.rate(), wait)
                .reads(results.waitingTime())
                .gives(results.waitingJobs(), own.rate() * wait);
        trace.step(
                        "It also gives the mean number of all jobs" + classes.of(own) + " at " + queue.name() + ".",
                        "L = \\lambda \\cdot W")
                .then("L = # \\cdot #", own.rate(), time)
                .reads(results.responseTime())
                .gives(results.jobs(), jobs(own));
    }

    private void tellAllClasses() {
        ResultSteps all = classes.row("All chains");
        double jobs = queue.classes().stream().mapToDouble(this::jobs).sum();
        Trace.Draft step = trace.step("The jobs of all chains together.", "L = \\sum_r L_r")
                .then("L = ");
        queue.classes()
                .forEach(own ->
                        step.plus("#", jobs(own)).reads(classes.resultsOf(own).jobs()));
        step.gives(all.jobs(), jobs);
        all.tellResponseTime("\\sum_r \\lambda_r", queue.rate(), jobs);
    }

    private double jobs(JobClass own) {
        return own.rate() * (form.waitingTime(own) + own.service());
    }
}
