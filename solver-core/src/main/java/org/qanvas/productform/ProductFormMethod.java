package org.qanvas.productform;

import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.productform.states.StateQueries;
import org.qanvas.solution.SolverRefusal;

/** A solver of closed networks as a method for whole ones: it reduces the network, solves it, and derives the rest. */
final class ProductFormMethod implements Method {
    private final Solver solver;
    private final Profile profile;

    ProductFormMethod(Solver solver) {
        this.solver = solver;
        profile = solver.profile().offering(Capability.STATES);
    }

    @Override
    public Profile profile() {
        return profile;
    }

    Solver solver() {
        return solver;
    }

    @Override
    public Assessment assess(PreparedNetwork network, Run run) {
        ClosedNetwork closed = reduction(network, run).closed();
        run.check();
        try {
            return Assessment.costing(
                    this, closed.chains() == 0 ? Cost.FREE : solver.estimate(closed, run), run.options());
        } catch (SolverRefusal refusal) {
            return Assessment.refusing(this, refusal);
        }
    }

    @Override
    public void requireAffordableStates(PreparedNetwork network, Run run) {
        Reduction reduction = reduction(network, run);
        new StateQueries(reduction, new Means(reduction.closed())).requireAffordable(run);
    }

    @Override
    public Solved solve(PreparedNetwork network, Run run) {
        Reduction reduction = reduction(network, run);
        Solved solved = new ProductFormSolved(this, network, means(reduction.closed(), run), run);
        run.trace().ifPresent(trace -> {
            ReductionRemarks.of(reduction).forEach(trace::remark);
            OpenSteps.add(trace, network.network(), solved.means());
        });
        return solved;
    }

    /** The reduction that all solvers of one network share. */
    static Reduction reduction(PreparedNetwork network, Run run) {
        return network.form(Reduction.class, whole -> new Reduction(whole, run));
    }

    private Means means(ClosedNetwork closed, Run run) {
        if (closed.chains() > 0) {
            return solver.solve(closed, run).completed(closed, isExact());
        }
        // A network with no closed job has one state, of weight 1.
        Means empty = new Means(closed);
        empty.logNormalizingConstant = 0;
        return empty;
    }
}
