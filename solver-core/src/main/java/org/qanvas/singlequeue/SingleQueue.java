package org.qanvas.singlequeue;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.GeneralNotes;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.method.SolutionBuilder;
import org.qanvas.method.Solved;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.solution.Figure;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Solves a network whose jobs take time at one open queue alone, if that has a closed form: M/G/1, with priorities too, G/M/c or M/G/c/c. */
public final class SingleQueue implements Method {
    public static final String ID = "single-queue";

    /** Whether an obstacle matters depends on the rest of the queue, so {@link #assess} decides. */
    private static final Profile PROFILE = new Profile(
            ID,
            "one open queue",
            EnumSet.allOf(Obstacle.Kind.class),
            Accuracy.AS_PROMISED,
            Set.of(Capability.AUTOMATIC, Capability.WAITING, Capability.STATES, Capability.STEPS));

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public Assessment assess(PreparedNetwork prepared, Run run) {
        Network network = prepared.network();
        SolveOptions options = run.options();
        try {
            LoneQueue queue = QueueFinder.in(network);
            ClosedForms.choose(queue);
            Cost cost = Cost.ofNanos(ClosedForms.nanos(queue), 0);
            if (asksAboutStates(network, options) && cost.fits(options)) {
                cost = cost.plus(new QueueStates(network, form(prepared, run), UnaryOperator.identity()).cost(options));
            }
            return Assessment.costing(this, cost, options);
        } catch (SolverRefusal refusal) {
            return Assessment.refusing(this, refusal);
        }
    }

    private static boolean asksAboutStates(Network network, SolveOptions options) {
        boolean hasMeasures = !network.measures().isEmpty() || network.systemUp() != null;
        return options.distributions()
                || options.joint() != SolveOptions.Joint.NONE
                || (options.measures() && hasMeasures);
    }

    @Override
    public Solved solve(PreparedNetwork prepared, Run run) {
        Network network = prepared.network();
        ClosedForm form = form(prepared, run);
        Map<Figure, Double> figures = QueueFigures.of(network, form);
        GeneralNotes.of(network, false).forEach(run::note);
        run.trace().ifPresent(trace -> SingleQueueSteps.tell(trace, network, form));
        return new SingleQueueSolved(
                network,
                form,
                SolutionBuilder.means(
                        PROFILE, network, figures, prepared.elapsedSeconds(), run.diagnostics(), run.notes()));
    }

    private static ClosedForm form(PreparedNetwork prepared, Run run) {
        return prepared.form(
                ClosedForm.class,
                network -> ClosedForms.choose(QueueFinder.in(network)).apply(run));
    }
}
