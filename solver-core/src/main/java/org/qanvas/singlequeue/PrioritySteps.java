package org.qanvas.singlequeue;

import java.util.List;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.ResultSteps;

/** Tells Cobham's formula for the wait of each class. */
record PrioritySteps(Trace trace, Cobham cobham, ClassResults classes) {
    private static final String FORMULA = "W_q = \\frac{W_0}{(1 - \\sigma_+) \\cdot (1 - \\sigma)}";
    private static final String WORKED = "W_q = \\frac{#}{(1 - #) \\cdot (1 - #)}";

    /** Tells what is the same for every priority. */
    void tellCommonParts() {
        LoneQueue queue = cobham.queue();
        trace.goesBy("Cobham's formula")
                .define("\\sigma_+", "The load per server of the chains of a higher priority")
                .define("\\sigma", "The same with the chains of a job's own priority");
        double work = cobham.levels().get(0).residualWork();
        if (queue.servers() > 1) {
            trace.define("W_0", "The mean time until a server is free, counted as 0 if one is")
                    .step(
                            "If all servers are busy, the first is free after a share of one service time.",
                            "W_0 = \\frac{C \\cdot S}{c}")
                    .then("W_0 = \\frac{# \\cdot #}{#}", cobham.waitProbability(), queue.service(), queue.servers())
                    .gives(ResidualWorkSteps.cell(classes.shared()), work);
            return;
        }
        residualWork().tellSecondMoments();
        if (!Cobham.preempts(queue)) {
            residualWork().tell(queue.classes(), "", classes.shared(), work);
        }
    }

    /** Tells the loads that a class has to reckon with, and begins the step for its wait. */
    Trace.Draft waitOf(JobClass own) {
        Cobham.Level level = cobham.levelOf(own);
        ResultSteps results = classes.resultsOf(own);
        Trace.Draft load = trace.step(
                        "The load that goes before a job" + classes.of(own)
                                + ", to which the sum adds the chains of its own priority.",
                        "\\sigma = \\sigma_+ + \\frac{\\sum_r \\lambda_r \\cdot S_r}{c}")
                .then("\\sigma = # + \\frac{", level.loadAbove());
        cobham.queue().classes().stream()
                .filter(other -> other.priority() == own.priority())
                .forEach(other -> load.plus("# \\cdot #", other.rate(), other.service()));
        load.then("}{#}", cobham.queue().servers())
                .writes(results.number("σ₊"), level.loadAbove())
                .gives(results.number("σ"), level.load());
        Trace.Draft step = Cobham.preempts(cobham.queue()) ? withPreemption(own, level) : withoutPreemption(own, level);
        return step.reads(results.number("σ₊")).reads(results.number("σ"));
    }

    private Trace.Draft withoutPreemption(JobClass own, Cobham.Level level) {
        return trace.step(
                        "Cobham's formula. A job" + classes.of(own)
                                + " waits for W₀, for those in line of its priority or a higher one, and for higher ones that arrive meanwhile.",
                        FORMULA)
                .then(WORKED, level.residualWork(), level.loadAbove(), level.load());
    }

    private Trace.Draft withPreemption(JobClass own, Cobham.Level level) {
        ResultSteps results = classes.resultsOf(own);
        boolean equalsInterrupt = cobham.queue().rules().order().isSymmetric();
        List<JobClass> inTheWay = cobham.queue().classes().stream()
                .filter(other ->
                        other.priority() > own.priority() || (other.priority() == own.priority() && !equalsInterrupt))
                .toList();
        residualWork()
                .tell(
                        inTheWay,
                        ", of the jobs that one" + classes.of(own) + " can't interrupt",
                        results,
                        level.residualWork());
        String symbol = equalsInterrupt ? "\\sigma" : "\\sigma_+";
        double interrupting = equalsInterrupt ? level.load() : level.loadAbove();
        return trace.step(
                        "Cobham's formula with preemption. A job" + classes.of(own)
                                + " waits before its service, and again whenever that is interrupted.",
                        FORMULA + " + S \\cdot \\frac{" + symbol + "}{1 - " + symbol + "}")
                .then(WORKED, level.residualWork(), level.loadAbove(), level.load())
                .then(" + # \\cdot \\frac{#}{1 - #}", own.service(), interrupting, interrupting)
                .reads(ResidualWorkSteps.cell(results));
    }

    private ResidualWorkSteps residualWork() {
        return new ResidualWorkSteps(trace, cobham.queue(), classes);
    }
}
