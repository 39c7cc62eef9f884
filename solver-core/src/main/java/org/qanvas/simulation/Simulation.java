package org.qanvas.simulation;

import java.util.EnumSet;
import java.util.Set;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.network.Obstacle;
import org.qanvas.solution.SolveOptions;

/**
 * Discrete-event simulation of any network, by independent replications. A relative half-width ε costs a number of events in
 * proportion to 1/ε², and at a queue with load ρ to 1/(1 − ρ)² as well.
 */
public final class Simulation implements Method {
    public static final String ID = "simulation";

    /** It ends at the time limit whatever the model, so its cost is only what a small one takes. */
    private static final double USUAL_SECONDS = 1;

    static final Profile PROFILE = new Profile(
            ID,
            "everything",
            EnumSet.allOf(Obstacle.Kind.class),
            Accuracy.SIMULATED,
            Set.of(Capability.AUTOMATIC, Capability.STATES, Capability.WAITING));

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public Assessment assess(PreparedNetwork network, Run run) {
        SolveOptions options = run.options();
        return Assessment.costing(
                this,
                new Cost(
                        Math.min(USUAL_SECONDS, options.timeLimitSeconds()),
                        Footprint.of(network.network(), options).bytes()),
                options);
    }

    @Override
    public Solved solve(PreparedNetwork network, Run run) {
        return new Experiment(network.network(), Request.of(network.network(), run.options()), run).perform();
    }
}
