package org.qanvas.engine;

import java.util.List;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/**
 * Whether a solver can take a model.
 *
 * @param refusal why not, as a clause such as "it takes one chain"; empty if it can
 */
public record Assessment(Solver solver, Cost cost, String refusal) {
    public static Assessment of(Solver solver, ClosedNetwork network, Run run) {
        SolveOptions options = run.options();
        run.check();
        try {
            Cost cost = network.chains() == 0 ? Cost.FREE : solver.estimate(network, run);
            return new Assessment(solver, cost, cost.fits(options) ? "" : "it " + cost.excess(options));
        } catch (SolverRefusal refusal) {
            return new Assessment(solver, Cost.IMPOSSIBLE, refusal.getMessage());
        }
    }

    public static List<Assessment> ofAll(ClosedNetwork network, Run run) {
        return Solvers.all().stream().map(solver -> of(solver, network, run)).toList();
    }

    public boolean accepts() {
        return refusal.isEmpty();
    }
}
