package org.qanvas.productform.solver;

import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;

/** An algorithm for the means of a closed network. Implementations hold no state. */
public interface Solver {
    /**
     * Its id, and what it takes and offers. Every solver gets state probabilities from product form, so none declares
     * them.
     */
    Profile profile();

    /** What solving would cost. Returns at once; throws a {@link SolverRefusal} for a model not of its kind. */
    Cost estimate(ClosedNetwork network, Run run);

    /** Solves a network that {@link #estimate} accepted, or throws a {@link SolverRefusal} rather than be wrong. */
    Means solve(ClosedNetwork network, Run run);
}
