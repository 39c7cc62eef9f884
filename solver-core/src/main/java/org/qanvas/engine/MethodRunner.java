package org.qanvas.engine;

import java.util.List;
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

    /** An exact method that is estimated to take longer is preceded by a simulation of the next length, if anybody watches. */
    private static final double PATIENCE_SECONDS = 0.5;

    private static final double PREVIEW_SECONDS = 0.15;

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
            return method.solve(network, method.simulates() ? run.forSimulation() : run);
        } catch (SolverRefusal refusal) {
            throw refusedBy(method, asClause(refusal, run));
        }
    }

    private Solved solveAutomatically() {
        return solveWithFirstOf(new AutoChoice(methods, network, run).ranked(), run);
    }

    private Solved solveWithFirstOf(List<AutoChoice.Choice> choices, Run given) {
        SolverRefusal last = null;
        String aside = "";
        for (int i = 0; i < choices.size(); i++) {
            AutoChoice.Choice choice = choices.get(i);
            Method method = choice.method();
            if (given.isOverdue() && method.isExact()) {
                continue;
            }
            Run own = runOf(method, given);
            List<AutoChoice.Choice> later = choices.subList(i + 1, choices.size());
            try {
                if (choice.seconds() > PATIENCE_SECONDS) {
                    preview(later, own);
                }
                own.noteLast(new Note(
                        Cause.SOLVER_CHOICE, Element.MODEL, choice.reason() + (method.simulates() ? aside : "")));
                Solved solved = method.solve(network, own);
                return network.network().hasProductForm() || later.isEmpty()
                        ? solved
                        : new BorrowedStates(
                                solved,
                                other -> new MethodRunner(methods, network.network(), other)
                                        .solveWithFirstOf(later, other));
            } catch (SolverRefusal refusal) {
                SolverRefusal clause = asClause(refusal, own);
                aside = Refusals.asAside(method, clause);
                last = Refusals.reworded(clause, method.id() + " was the last to try, and " + clause.getMessage());
            }
        }
        if (last == null) {
            last = new SolverRefusal(Cause.TIMED_OUT, "the time ran out before one could start");
        }
        throw Refusals.reworded(last, "No solver can take this model: " + last.getMessage() + ". " + AutoChoice.REMEDY);
    }

    private static Run runOf(Method method, Run given) {
        Run own = given.isOverdue()
                ? given.within(given.options().timeLimitSeconds() * LAST_RESORT_SHARE)
                        .timed()
                : given;
        return method.simulates() ? own.forSimulation() : own;
    }

    /** Shows whoever watches a short simulation's estimates, which is better than nothing while an exact method works. */
    private void preview(List<AutoChoice.Choice> later, Run own) {
        Optional<Method> simulation = later.stream()
                .map(AutoChoice.Choice::method)
                .filter(Method::simulates)
                .findFirst();
        if (own.watcher().isEmpty() || simulation.isEmpty()) {
            return;
        }
        try {
            own.watcher()
                    .get()
                    .accept(simulation
                            .get()
                            .solve(
                                    network,
                                    own.withoutProgress()
                                            .within(PREVIEW_SECONDS)
                                            .timed()));
        } catch (SolverRefusal tooShort) {
            own.check();
        }
    }

    /** A method words its own refusals as clauses, but the run's clock stops it with whole sentences. */
    private static SolverRefusal asClause(SolverRefusal refusal, Run run) {
        return run.isOverdue()
                ? new SolverRefusal(
                        Cause.TIMED_OUT,
                        "it was stopped at the time limit of "
                                + Numbers.seconds(run.options().timeLimitSeconds()))
                : refusal.cause().equals(Cause.TIMED_OUT)
                        ? new SolverRefusal(Cause.TIMED_OUT, "it ran out of its share of the time limit")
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
