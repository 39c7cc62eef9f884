package org.qanvas.engine;

import java.util.Optional;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Network;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** Runs the method that the options name on one network, or under {@code auto} one after another until one succeeds. */
final class MethodRunner {
    /** The share of the time limit that an approximation gets after an exact method has used it all up. */
    private static final double LAST_RESORT_SHARE = 0.1;

    private final Methods methods;
    private final PreparedNetwork network;
    private final Optional<Method> named;
    private final Run run;

    MethodRunner(Methods methods, Network network, Run run) {
        this.methods = methods;
        this.network = new PreparedNetwork(network);
        this.run = run;
        named = methods.named(run.options(), network);
    }

    /** Everything that the options ask for; refuses before it starts if any of it is too large. */
    Solution solution() {
        named.ifPresent(this::requireAccepting);
        requireAffordableStates();
        Solved solved = solve();
        return new FurtherFigures(methods, solved.solution(run.with(run.options())), solved, run).added();
    }

    Solved means() {
        named.ifPresent(this::requireAccepting);
        return solve();
    }

    /** Under {@code auto} the first method that takes the network is asked, since ranking them all costs time. */
    void requireAffordableStates() {
        named.orElseGet(() -> methods.taking(network.network()).all().get(0)).requireAffordableStates(network, run);
    }

    private void requireAccepting(Method method) {
        Optional<SolverRefusal> refusal = method.assess(network, run).refusal();
        if (refusal.isPresent()) {
            throw refusedBy(method, refusal.get());
        }
    }

    private Solved solve() {
        return named.map(this::solveWith).orElseGet(this::solveAutomatically);
    }

    private Solved solveWith(Method method) {
        try {
            return method.solve(network, run);
        } catch (SolverRefusal refusal) {
            throw refusedBy(method, asClause(refusal, run));
        }
    }

    private Solved solveAutomatically() {
        SolverRefusal last = null;
        for (AutoChoice.Choice choice : new AutoChoice(methods, network, run).ranked()) {
            if (run.isOverdue() && choice.method().isExact()) {
                continue;
            }
            Run own = run.isOverdue()
                    ? run.within(run.options().timeLimitSeconds() * LAST_RESORT_SHARE)
                            .timed()
                    : run;
            try {
                own.noteLast(new Note(Cause.SOLVER_CHOICE, Element.MODEL, choice.reason()));
                return choice.method().solve(network, own);
            } catch (SolverRefusal refusal) {
                SolverRefusal clause = asClause(refusal, own);
                last = Refusals.reworded(
                        clause, choice.method().id() + " was the last to try, and " + clause.getMessage());
            }
        }
        if (last == null) {
            last = new SolverRefusal(Cause.TIMED_OUT, "the time ran out before one could start");
        }
        throw Refusals.reworded(last, "No solver can take this model: " + last.getMessage() + ". " + AutoChoice.REMEDY);
    }

    /** A method words its own refusals as clauses, but the run's clock stops it with whole sentences. */
    private static SolverRefusal asClause(SolverRefusal refusal, Run run) {
        return run.isOverdue()
                ? new SolverRefusal(
                        Cause.TIMED_OUT,
                        "it was stopped at the time limit of "
                                + Numbers.seconds(run.options().timeLimitSeconds()))
                : refusal;
    }

    private SolverRefusal refusedBy(Method method, SolverRefusal clause) {
        return Refusals.naming(method, Refusals.reworded(clause, clause.getMessage() + ". " + alternativeTo(method)));
    }

    private String alternativeTo(Method method) {
        try {
            Run untimed = new Run(run.options(), run.monitor());
            return new AutoChoice(methods, network, untimed)
                    .ranked().stream()
                            .map(AutoChoice.Choice::method)
                            .filter(other -> !other.id().equals(method.id()))
                            .findFirst()
                            .map(other ->
                                    "Use " + other.id() + (other.isExact() ? ", which can." : ", which approximates."))
                            .orElse("Use auto.");
        } catch (SolverRefusal none) {
            return AutoChoice.REMEDY;
        }
    }
}
