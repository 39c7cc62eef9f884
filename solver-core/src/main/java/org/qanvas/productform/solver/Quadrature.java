package org.qanvas.productform.solver;

import org.qanvas.method.Cost;
import org.qanvas.method.Run;

/** An integral form of the normalizing constant, run with a chosen number of points to study its convergence. */
public interface Quadrature {
    Cost cost(ClosedNetwork network, int points, Run run);

    ConstantEstimate apply(ClosedNetwork network, int points, Run run);
}
