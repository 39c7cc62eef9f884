package org.qanvas.productform.states;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.Means;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** Plans walks over the states of one network. */
public record WalkPlanner(Reduction reduction, ClosedStates closed) {
    private static final double NANOS_PER_OPERATION = 5;

    /** A planner for a network that hasn't been solved, so that no distribution is known yet. */
    public static WalkPlanner of(Network network, Run run) {
        Reduction reduction = new Reduction(network, run);
        return new WalkPlanner(reduction, new ClosedStates(reduction.closed(), new Means(reduction.closed())));
    }

    static String subject(Measure measure) {
        return "The measure '" + measure.name() + "'";
    }

    public static double evaluationNanos(Measure measure) {
        return NANOS_PER_OPERATION * measure.size();
    }

    public Network network() {
        return reduction.network();
    }

    /** Whether open jobs add to a count that a measure reads, so that it has no last state. */
    public boolean isOpen(Measure measure) {
        return !new OpenStates(reduction, measure.coordinates()).isClosed();
    }

    /** Whether a measure tells apart chains that the closed network has merged. Only a pooled walk can do that. */
    public boolean splitsFamilies(Measure measure) {
        return measure.coordinates().stream().anyMatch(reduction::isPartial);
    }

    /** A walk that hands over each count by itself. The measure must not {@link #splitsFamilies split families}. */
    public Walk listed(Measure measure, double allowed, double visitorNanos, Run run) {
        return new ListedWalk(reduction, closed, measure, allowed, visitorNanos, run);
    }

    PooledWalk pooled(Measure measure, double allowed, Run run) {
        return new PooledWalk(reduction, measure, allowed, evaluationNanos(measure), run);
    }

    /** The cheapest walk that leaves out less than {@code allowed} of a measure's mean. It may not be affordable. */
    public Walk best(Measure measure, double allowed, Run run) {
        if (splitsFamilies(measure)) {
            return pooled(measure, allowed, run);
        }
        Walk listed = listed(measure, allowed, evaluationNanos(measure), run);
        boolean poolingHelps = measure.addsCounts()
                || (isOpen(measure) && !measure.coordinates().stream().allMatch(Coordinate::isTotal));
        return poolingHelps ? cheapest(List.of(listed, pooled(measure, allowed, run)), run) : listed;
    }

    /** The same, or a refusal if it is past the run's limits. */
    Walk affordable(Measure measure, double allowed, Run run) {
        Walk walk = best(measure, allowed, run);
        require(measure, walk.states(), walk.cost(), run);
        return walk;
    }

    /** Refuses work on so many of a measure's states if its cost is past the run's limits. */
    void require(Measure measure, double states, Cost cost, Run run) {
        if (!cost.fits(run.options())) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    measure.element(),
                    subject(measure) + " needs " + Numbers.count(states) + " states and "
                            + cost.excess(run.options()) + ". "
                            + (isOpen(measure) || reduction.closed().chains() == 0
                                    ? "Use fewer stations in it, lower their loads, or raise the time limit. The means alone need no states."
                                    : closed.remedy()));
        }
    }

    /** The fastest of those that fit the run's limits, or else of all. */
    static Walk cheapest(List<Walk> walks, Run run) {
        return Collections.min(walks, Comparator.comparing(Walk::cost, Cost.preference(run.options())));
    }
}
