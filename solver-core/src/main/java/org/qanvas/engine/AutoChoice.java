package org.qanvas.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** The order in which {@code auto} tries solvers: exact ones by estimated time, then approximations. */
final class AutoChoice {
    /** Those that are ever the cheapest. The others repeat one of these at a higher cost, or can lose precision. */
    private static final List<String> EXACT =
            List.of("convolution", "norlund-rice", "gauss-laguerre", "explicit", "dac");

    private static final List<String> APPROXIMATE = List.of("linearizer", "bard-schweitzer");

    /** Below this, estimating the others would take longer than it could save. */
    private static final double INSTANT_SECONDS = 1e-3;

    private AutoChoice() {}

    /** A solver to try, and the sentence that says why. */
    record Choice(Solver solver, String reason) {}

    static List<Choice> ranked(ClosedNetwork network, Run run) {
        Assessment first = Assessment.of(Solvers.byId(EXACT.get(0)), network, run);
        if (first.accepts() && first.cost().seconds() < INSTANT_SECONDS) {
            return List.of(new Choice(
                    first.solver(),
                    "auto chose convolution: it is exact, and estimated at under a millisecond once warm."));
        }
        List<Assessment> exact = assess(EXACT, network, run).stream()
                .sorted(Comparator.comparingDouble(a -> a.cost().seconds()))
                .toList();
        List<Assessment> fitting = exact.stream().filter(Assessment::accepts).toList();
        List<Choice> choices = new ArrayList<>();
        for (int i = 0; i < fitting.size(); i++) {
            choices.add(new Choice(
                    fitting.get(i).solver(),
                    "auto chose " + estimate(fitting.get(i)) + " as the cheapest exact solver"
                            + (i > 0 ? " that kept its precision" : "")
                            + (i + 1 < fitting.size() ? "; the next is " + estimate(fitting.get(i + 1)) : "") + "."));
        }
        String why = fitting.isEmpty()
                ? "the cheapest exact one, " + exact.get(0).solver().id() + ", "
                        + exact.get(0).cost().excess(run.options())
                : "no exact one could finish within the limits and keep its precision";
        assess(APPROXIMATE, network, run).stream()
                .filter(Assessment::accepts)
                .forEach(a -> choices.add(new Choice(
                        a.solver(),
                        "This result is an approximation with no error bound. auto chose "
                                + a.solver().id() + " because " + why + ".")));
        if (choices.isEmpty()) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "No solver can take this model: " + why + ". Raise the time limit, or use fewer chains or jobs.");
        }
        return choices;
    }

    private static List<Assessment> assess(List<String> ids, ClosedNetwork network, Run run) {
        return ids.stream()
                .map(id -> Assessment.of(Solvers.byId(id), network, run))
                .toList();
    }

    private static String estimate(Assessment assessment) {
        return assessment.solver().id() + " (about "
                + Numbers.seconds(assessment.cost().seconds()) + ")";
    }
}
