package org.qanvas.singlequeue;

import java.util.function.Function;
import org.qanvas.method.Run;

/** Chooses the formulas that hold for a queue. */
final class ClosedForms {
    private static final double NANOS_PER_CLASS = 2e3;
    private static final double NANOS_PER_SERVER = 5;

    /** Three values of a transform that takes quadrature. */
    private static final double NANOS_PER_TERM_OF_TAKACS = 5e4;

    /** Finding the root costs as much as this many terms. */
    private static final int TERMS_FOR_ROOT = 10;

    private ClosedForms() {}

    /** The time that evaluating the formulas takes. */
    static double nanos(LoneQueue queue) {
        return queue.arrivals().isExponential()
                ? NANOS_PER_CLASS * queue.classes().size() + NANOS_PER_SERVER * queue.servers()
                : NANOS_PER_TERM_OF_TAKACS * ((double) queue.servers() + TERMS_FOR_ROOT);
    }

    /**
     * The work of evaluating them, which isn't begun yet.
     *
     * @throws SolverRefusal with a clause, if none hold
     */
    static Function<Run, ClosedForm> choose(LoneQueue queue) {
        if (queue.rules().isFinite()) {
            requireLossSystem(queue);
            return run -> ErlangB.of(queue);
        }
        if (!queue.arrivals().isExponential()) {
            require(
                    queue,
                    LoneQueue.areMemorylessAlike(queue.classes()),
                    "it needs Poisson arrivals or exponential service, and '" + queue.name() + "' has neither");
            return run -> Takacs.of(queue, run);
        }
        if (queue.hasPriorities()) {
            Cobham.requireFormulaFor(queue);
            return run -> Cobham.of(queue);
        }
        if (queue.rules().order().isSymmetric() || LoneQueue.areMemorylessAlike(queue.classes())) {
            return run -> ErlangC.of(queue);
        }
        require(
                queue,
                queue.servers() == 1,
                "it takes several servers only with exponential service times of one mean, and '" + queue.name()
                        + "' has others");
        return run -> PollaczekKhinchine.of(queue);
    }

    private static void requireLossSystem(LoneQueue queue) {
        require(
                queue,
                queue.rules().capacity() <= queue.servers(),
                "it takes a capacity only if that leaves no room to wait, and '" + queue.name() + "' has room");
        require(
                queue,
                queue.arrivals().isExponential(),
                "it takes a capacity only with Poisson arrivals, and '" + queue.name() + "' gets others");
    }

    private static void require(LoneQueue queue, boolean condition, String clause) {
        if (!condition) {
            throw queue.refusal(clause);
        }
    }
}
