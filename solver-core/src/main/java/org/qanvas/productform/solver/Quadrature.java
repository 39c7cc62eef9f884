package org.qanvas.productform.solver;

import org.qanvas.method.Cost;
import org.qanvas.method.Run;

/** An integral form of the normalizing constant, run with a chosen number of points to study its convergence. */
public interface Quadrature {
    Cost cost(ClosedNetwork network, int points, Run run);

    /**
     * The estimate with so many points. Each rule has its own meaning for them: nodes on a circle, a degree, or
     * samples.
     */
    ConstantEstimate apply(ClosedNetwork network, int points, Run run);
}
