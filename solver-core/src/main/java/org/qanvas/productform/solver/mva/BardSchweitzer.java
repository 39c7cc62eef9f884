package org.qanvas.productform.solver.mva;

import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * The approximation of Bard (1979) and Schweitzer (1979): an arriving job of chain r meets Qₖ − Qₖᵣ/Nᵣ jobs. A
 * load-dependent queue is taken to be the open one with that mean. Time: M × R for each iteration.
 */
public final class BardSchweitzer implements Solver {
    @Override
    public Profile profile() {
        return Profile.of("bard-schweitzer", ClosedNetwork.ANY, Accuracy.ROUGH_APPROXIMATION, Capability.AUTOMATIC);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return FixedPoint.cost(network, 1, 0);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        FixedPoint iteration = new FixedPoint(network, run);
        return iteration.completed(iteration.solve(network.populations(), new Means(network), (k, r) -> 0));
    }
}
