package org.qanvas.markov;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.GeneralNotes;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.method.SolutionBuilder;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.solution.Figure;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * Lists the Markov chain of a network and solves its balance equations, π·Q = 0. The cost grows with the number of states, which is
 * about the product of the ways to place each chain's jobs, the orders in line and the phases.
 */
public final class Markov implements Method {
    public static final String ID = "markov";

    /** Under {@code auto} it takes on no more than this share of the time limit, so that a simulation can follow a refusal. */
    private static final double AUTOMATIC_SHARE = 0.5;

    private static final Profile PROFILE = new Profile(
            ID,
            "phase-type times, no forks",
            EnumSet.allOf(Obstacle.Kind.class),
            Accuracy.AS_PROMISED,
            Set.of(Capability.AUTOMATIC, Capability.STATES, Capability.WAITING, Capability.STEPS));

    @Override
    public Profile profile() {
        return PROFILE;
    }

    @Override
    public Assessment assess(PreparedNetwork prepared, Run run) {
        Optional<SolverRefusal> obstacle = StateSpace.obstacle(prepared.network());
        if (obstacle.isPresent()) {
            return Assessment.refusing(this, obstacle.get());
        }
        Stops stops = new Stops(prepared.network());
        Size size = SizeEstimate.of(stops, Settling.firstCut(stops));
        return new Assessment(this, size.cost(), size.refusal(limited(run).options()));
    }

    private static Run limited(Run run) {
        SolveOptions options = run.options();
        return options.solver().equals(SolveOptions.AUTO)
                ? run.within(AUTOMATIC_SHARE * options.timeLimitSeconds()).timed()
                : run;
    }

    @Override
    public Solved solve(PreparedNetwork prepared, Run run) {
        Network network = prepared.network();
        Run own = limited(run);
        SolvedChain chain = Settling.of(network, own);
        if (run.options().measures()) {
            for (Measure measure : network.measures()) {
                chain = new MarkovStates(chain).deepEnoughFor(measure, own);
            }
        }
        Map<Figure, Double> figures = MarkovFigures.of(chain, own);
        GeneralNotes.of(network, !network.hasProductForm()).forEach(run::note);
        describe(chain, run);
        if (run.trace().isPresent()) {
            MarkovSteps.tell(run.trace().get(), chain, own);
        }
        return new MarkovSolved(
                chain,
                SolutionBuilder.means(
                        PROFILE, network, figures, prepared.elapsedSeconds(), run.diagnostics(), run.notes()));
    }

    private static void describe(SolvedChain chain, Run run) {
        StateSpace space = chain.space;
        run.report("states", space.size());
        run.report("transitions", space.rates().transitions());
        run.note(
                Cause.SOLVER_DETAIL,
                "The Markov chain has " + Numbers.count(space.size(), "state") + ", and was solved by "
                        + chain.steady.method() + ".");
        if (chain.leftOut > 0) {
            run.report("leftOut", chain.leftOut);
            String ends = space.cut.queues.stream()
                    .map(queue ->
                            Numbers.count(queue.base() + queue.tail()) + " jobs " + queue.place(space.layout.network))
                    .collect(Collectors.joining(", "));
            run.note(
                    Cause.SOLVER_DETAIL,
                    "It ends at " + ends + ". The states beyond would add some " + Numbers.rounded(chain.leftOut, 1)
                            + " to a probability, and that share to a mean.");
        }
        if (chain.steady.closedClasses().length > 1) {
            run.note(
                    Cause.ASSUMPTION,
                    "What this network does in the long run depends on how it happens to begin. The results are the mean over all beginnings, with every closed job at its reference station.");
        }
    }
}
