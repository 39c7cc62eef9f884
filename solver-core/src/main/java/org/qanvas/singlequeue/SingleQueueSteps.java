package org.qanvas.singlequeue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.MarkovianQueueSteps;
import org.qanvas.trace.textbook.ModelInputs;
import org.qanvas.trace.textbook.Notation;
import org.qanvas.trace.textbook.ResultSteps;

/** Tells the working of a closed form: the load, the formula for the wait of each class, and the rest by Little's law. */
final class SingleQueueSteps {
    private static final String CLASSES_SHEET = "By chain";

    private final Trace trace;
    private final Network network;
    private final ClosedForm form;
    private final LoneQueue queue;
    private final Notation notation;
    /** The results that all classes share. */
    private final ResultSteps shared;

    private SingleQueueSteps(Trace trace, Network network, ClosedForm form) {
        this.trace = trace;
        this.network = network;
        this.form = form;
        queue = form.queue();
        notation = Notation.numbered(network);
        shared = ResultSteps.ofOnly(trace, notation, queue.name());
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
            wait.apply(own).gives(resultsOf(own).waitingTime(), form.waitingTime(own));
            tellByLittlesLaw(own);
        }
        if (hasSeveralClasses()) {
            tellAllClasses();
        }
    }

    private void tellKind() {
        String service = LoneQueue.areMemorylessAlike(queue.classes())
                ? "M"
                : hasSeveralClasses() ? "G" : letter(queue.classes().get(0).shape());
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
                        "The work that arrives in a unit of time.", "a = " + overClasses("\\lambda_r \\cdot S_r"))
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
            ResultSteps results = resultsOf(own);
            double served = own.rate() * loss.admittedShare();
            trace.step("The other arrivals" + of(own) + " are served.", "X = \\lambda \\cdot (1 - B(K))")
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
            trace.goesBy("the Pollaczek–Khinchine formula");
            tellSecondMoments();
            tellResidualWork(queue.classes(), "", shared, general.residualWork());
            return own -> trace.step(
                            "The Pollaczek–Khinchine formula. A job" + of(own)
                                    + " waits for that work, and for the jobs in line, which stretch it by 1/(1 − ρ).",
                            "W_q = \\frac{W_0}{1 - \\rho}"
                                    + (hasSeveralClasses()
                                            ? ""
                                            : " = \\frac{\\lambda \\cdot E[S^2]}{2 \\cdot (1 - \\rho)}"))
                    .then("W_q = \\frac{#}{1 - #}", general.residualWork(), queue.load())
                    .reads(residualCell(shared));
        }
        if (form instanceof Cobham priorities) {
            return cobham(priorities);
        }
        boolean renewal = form instanceof Takacs;
        double ratio = form instanceof Takacs takacs ? takacs.root() : queue.loadPerServer();
        if (!renewal) {
            trace.goesBy("Erlang's C formula");
        }
        return own -> trace.step(
                        "The mean wait of a job" + of(own) + ": how often it must wait, times how long it then does.",
                        "W_q = \\frac{C \\cdot S}{c \\cdot (1 - " + (renewal ? "\\sigma" : "\\rho") + ")}")
                .then(
                        "W_q = \\frac{# \\cdot #}{# \\cdot (1 - #)}",
                        form.waitProbability(),
                        own.service(),
                        queue.servers(),
                        ratio)
                .reads(shared.waitProbability());
    }

    private void tellSecondMoments() {
        trace.define("E[S^2]", "The mean of the squared service time")
                .define(
                        "\\text{scv}",
                        "The variance over the squared mean: 1 for exponential times, 0 for constant ones");
        for (JobClass own : queue.classes()) {
            trace.step(
                            "The second moment of the service time" + of(own)
                                    + ". It is all that the mean wait needs of its shape.",
                            "E[S^2] = S^2 \\cdot (1 + \\text{scv})")
                    .then(
                            "E[S^2] = (#)^2 \\cdot (1 + #)",
                            own.service(),
                            own.shape().scv())
                    .gives(resultsOf(own).number("E[S²]"), own.secondMoment());
        }
    }

    private void tellResidualWork(List<JobClass> inTheWay, String which, ResultSteps results, double work) {
        trace.define("W_0", "The mean work that an arriving job finds left of the service under way");
        Trace.Draft step = trace.step(
                        "An arrival finds this much work left of the service under way" + which
                                + ". Long services count more, since more arrivals fall into them.",
                        "W_0 = " + overClasses("\\frac{\\lambda_r \\cdot E[S_r^2]}{2}"))
                .then("W_0");
        if (!inTheWay.isEmpty()) {
            step.then(" = ");
        }
        inTheWay.forEach(own -> step.plus("\\frac{# \\cdot #}{2}", own.rate(), own.secondMoment())
                .reads(resultsOf(own).number("E[S²]")));
        step.gives(residualCell(results), work);
    }

    private Function<JobClass, Trace.Draft> cobham(Cobham cobham) {
        trace.goesBy("Cobham's formula")
                .define("\\sigma_+", "The load per server of the chains of a higher priority")
                .define("\\sigma", "The same with the chains of a job's own priority");
        boolean preempts = Cobham.preempts(queue);
        double work = cobham.levels().get(0).residualWork();
        if (queue.servers() > 1) {
            trace.define("W_0", "The mean time until a server is free, counted as 0 if one is")
                    .step(
                            "If all servers are busy, the first is free after a share of one service time.",
                            "W_0 = \\frac{C \\cdot S}{c}")
                    .then("W_0 = \\frac{# \\cdot #}{#}", cobham.waitProbability(), queue.service(), queue.servers())
                    .gives(residualCell(shared), work);
        } else {
            tellSecondMoments();
            if (!preempts) {
                tellResidualWork(queue.classes(), "", shared, work);
            }
        }
        return own -> waitWithPriority(cobham.levelOf(own), own, preempts);
    }

    private Trace.Draft waitWithPriority(Cobham.Level level, JobClass own, boolean preempts) {
        ResultSteps results = resultsOf(own);
        Trace.Draft load = trace.step(
                        "The load that goes before a job" + of(own) + ", and that with the load of its own priority.",
                        "\\sigma = \\sigma_+ + \\frac{\\sum_r \\lambda_r \\cdot S_r}{c}")
                .then("\\sigma = # + \\frac{", level.loadAbove());
        queue.classes().stream()
                .filter(other -> other.priority() == own.priority())
                .forEach(other -> load.plus("# \\cdot #", other.rate(), other.service()));
        load.then("}{#}", queue.servers())
                .writes(results.number("σ₊"), level.loadAbove())
                .gives(results.number("σ"), level.load());
        String formula = "W_q = \\frac{W_0}{(1 - \\sigma_+) \\cdot (1 - \\sigma)}";
        String worked = "W_q = \\frac{#}{(1 - #) \\cdot (1 - #)}";
        if (!preempts) {
            return trace.step(
                            "Cobham's formula. A job" + of(own)
                                    + " waits for W₀, for those in line of its priority or a higher one, and for higher ones that arrive meanwhile.",
                            formula)
                    .then(worked, level.residualWork(), level.loadAbove(), level.load())
                    .reads(results.number("σ₊"))
                    .reads(results.number("σ"));
        }
        boolean ownInterrupt = queue.rules().order().isSymmetric();
        tellResidualWork(
                queue.classes().stream()
                        .filter(other -> other.priority() > own.priority()
                                || (other.priority() == own.priority() && !ownInterrupt))
                        .toList(),
                ", of the jobs that one" + of(own) + " can't interrupt",
                results,
                level.residualWork());
        String before = ownInterrupt ? "\\sigma" : "\\sigma_+";
        double interrupting = ownInterrupt ? level.load() : level.loadAbove();
        return trace.step(
                        "Cobham's formula with preemption. A job" + of(own)
                                + " waits before its service, and again whenever that is interrupted.",
                        formula + " + S \\cdot \\frac{" + before + "}{1 - " + before + "}")
                .then(
                        worked + " + # \\cdot \\frac{#}{1 - #}",
                        level.residualWork(),
                        level.loadAbove(),
                        level.load(),
                        own.service(),
                        interrupting,
                        interrupting)
                .reads(residualCell(results))
                .reads(results.number("σ₊"))
                .reads(results.number("σ"));
    }

    private void tellByLittlesLaw(JobClass own) {
        ResultSteps results = resultsOf(own);
        double wait = form.waitingTime(own);
        double time = wait + own.service();
        trace.step("A job" + of(own) + " stays for its wait and its service.", "W = W_q + S")
                .then("W = # + #", wait, own.service())
                .reads(results.waitingTime())
                .gives(results.responseTime(), time);
        trace.step("Little's law gives the mean number of waiting jobs" + of(own) + ".", "L_q = \\lambda \\cdot W_q")
                .then("L_q = # \\cdot #", own.rate(), wait)
                .reads(results.waitingTime())
                .gives(results.waitingJobs(), own.rate() * wait);
        trace.step(
                        "It also gives the mean number of all jobs" + of(own) + " at " + queue.name() + ".",
                        "L = \\lambda \\cdot W")
                .then("L = # \\cdot #", own.rate(), time)
                .reads(results.responseTime())
                .gives(results.jobs(), jobs(own));
    }

    private void tellAllClasses() {
        ResultSteps all = ResultSteps.inRow(trace, notation, CLASSES_SHEET, "All chains", queue.name());
        double jobs = queue.classes().stream().mapToDouble(this::jobs).sum();
        Trace.Draft step = trace.step("The jobs of all chains together.", "L = \\sum_r L_r")
                .then("L = ");
        queue.classes()
                .forEach(own -> step.plus("#", jobs(own)).reads(resultsOf(own).jobs()));
        step.gives(all.jobs(), jobs);
        all.tellResponseTime("\\sum_r \\lambda_r", queue.rate(), jobs);
    }

    private double jobs(JobClass own) {
        return own.rate() * (form.waitingTime(own) + own.service());
    }

    private static SheetCell residualCell(ResultSteps results) {
        return results.time("work left W₀");
    }

    private boolean hasSeveralClasses() {
        return queue.classes().size() > 1;
    }

    /** A term with the index r as a sum over the classes, or without its index if there is one class. */
    private String overClasses(String term) {
        return hasSeveralClasses() ? "\\sum_r " + term : term.replace("_r", "");
    }

    private ResultSteps resultsOf(JobClass own) {
        return hasSeveralClasses()
                ? ResultSteps.inRow(trace, notation, CLASSES_SHEET, name(own), queue.name())
                : shared;
    }

    private String of(JobClass own) {
        return hasSeveralClasses() ? " of " + name(own) : "";
    }

    private String name(JobClass own) {
        return network.chains().get(own.chain()).name();
    }
}
