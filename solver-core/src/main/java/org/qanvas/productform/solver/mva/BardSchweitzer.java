package org.qanvas.productform.solver.mva;

import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * The approximation of Bard (1979) and Schweitzer (1979). It iterates the step of {@link Mva} at the full population,
 * taking an arriving job of chain r to meet Qₖ − Qₖᵣ/Nᵣ jobs. A load-dependent queue is treated as the open queue with
 * that mean. Time: M × R for each iteration.
 */
public final class BardSchweitzer implements Solver {
    @Override
    public Profile profile() {
        return Profile.of("bard-schweitzer", AcceptedModels.ANY, Accuracy.ROUGH_APPROXIMATION, Capability.AUTOMATIC);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return FixedPointIteration.cost(network, 1, 0);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        FixedPointIteration iteration = new FixedPointIteration(network, run);
        return iteration.completed(iteration.solve(network.populations(), new Means(network), (k, r) -> 0));
    }
}
