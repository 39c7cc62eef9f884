package org.qanvas.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qanvas.method.Capability;
import org.qanvas.method.GeneralNotes;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Solutions;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/**
 * Adds to a solution the percentiles, service levels and waiting figures that were asked for and that it lacks. They come from
 * the method that solved, else from another exact one that is quick enough, else from a simulation.
 */
public final class FurtherFigures {
    /** An exact figure that takes longer is simulated instead. */
    private static final double MOST_EXACT_SECONDS = 10;

    /** The share of the time left that each exact method may use, so that a simulation can still follow. */
    private static final double EXACT_SHARE = 1.0 / 3;

    private final Methods methods;
    private final Solution solution;
    private final Solved solved;
    private final PreparedNetwork network;
    private final Run run;
    private final AskedFigures asked;

    private final List<Figure> missing;
    private final Map<Figure, Double> figures;
    private final Map<Figure, Interval> intervals;
    private final Set<Note> notes;

    FurtherFigures(Methods methods, Solution solution, Solved solved, Run run) {
        this.methods = methods;
        this.solution = solution;
        this.solved = solved;
        this.run = run;
        network = new PreparedNetwork(solved.network());
        asked = new AskedFigures(solved.network(), run.options());
        missing = new ArrayList<>(asked.missingFrom(solution));
        figures = new LinkedHashMap<>(solution.details().figures());
        intervals = new LinkedHashMap<>(solution.details().intervals());
        notes = new LinkedHashSet<>(solution.details().notes());
    }

    /** A solution of a solved network, with the figures that the run's options ask for. */
    public static Solution addedTo(Solution solution, Solved solved, Run run) {
        return new FurtherFigures(Methods.REGISTERED, solution, solved, run.timed()).added();
    }

    Solution added() {
        if (missing.isEmpty() || methods.byId(solution.solver()).simulates()) {
            return solution;
        }
        take(solved, exactRun());
        List<Method> others = methods.offering(Capability.WAITING).stream()
                .filter(method -> !method.id().equals(solution.solver()))
                .filter(method -> method.profile().obstaclesIn(solved.network()).isEmpty())
                .toList();
        others.stream().filter(Method::isExact).forEach(this::solveExactly);
        others.stream().filter(Method::simulates).forEach(this::simulate);
        if (!run.options().percentiles().isEmpty()) {
            notes.addAll(GeneralNotes.guessedOrders(solved.network()));
        }
        Map<Figure, Double> ordered = new LinkedHashMap<>(solution.details().figures());
        asked.all().stream().filter(figures::containsKey).forEach(figure -> ordered.put(figure, figures.get(figure)));
        return Solutions.withDetails(
                solution,
                solution.details().withFigures(ordered).withIntervals(intervals).withNotes(List.copyOf(notes)));
    }

    private Run exactRun() {
        double seconds = Math.min(MOST_EXACT_SECONDS, EXACT_SHARE * run.secondsLeft());
        return run.with(forMissingFigures())
                .within(Math.max(Double.MIN_NORMAL, seconds))
                .timed();
    }

    private SolveOptions forMissingFigures() {
        return run.options()
                .withFocus(missing)
                .withMeasures(false)
                .withDistributions(false)
                .withJoint(SolveOptions.Joint.NONE, List.of());
    }

    private void solveExactly(Method method) {
        if (missing.isEmpty()) {
            return;
        }
        Run own = exactRun();
        try {
            if (method.assess(network, own).accepts() && take(method.solve(network, own), own)) {
                note("Percentiles and waiting figures without an interval are exact, and " + method.id()
                        + " found those that " + solution.solver() + " doesn't give.");
            }
        } catch (SolverRefusal tooMuch) {
            run.check();
        }
    }

    /** Takes the missing figures that a method knows, and returns whether there were any. */
    private boolean take(Solved source, Run own) {
        int before = missing.size();
        Map<Figure, Double> found = asked.exactly(missing, source, own);
        figures.putAll(found);
        missing.removeIf(found::containsKey);
        boolean tookAny = missing.size() < before;
        Method method = methods.byId(source.means().solver());
        if (method.profile().offers(Capability.WAITING)
                && !method.profile().overcomes().isEmpty()) {
            // Such a method gives every mean that is defined.
            missing.removeIf(figure -> !asked.isOfTimes(figure));
        }
        return tookAny;
    }

    private void simulate(Method method) {
        if (missing.isEmpty() || !run.maySimulate()) {
            return;
        }
        Run own = run.with(forMissingFigures()).forSimulation();
        Solution simulated;
        try {
            method.assess(network, own).refusal().ifPresent(refusal -> {
                throw refusal;
            });
            simulated = method.solve(network, own).means();
        } catch (SolverRefusal refusal) {
            throw Refusals.reworded(
                    refusal,
                    "Percentiles and waiting figures come from " + method.id() + ", and " + refusal.getMessage()
                            + ". Ask for the means alone, or use a smaller model.");
        }
        for (Figure figure : missing) {
            simulated.value(figure).ifPresent(value -> figures.put(figure, value));
            simulated.interval(figure).ifPresent(interval -> intervals.put(figure, interval));
        }
        missing.clear();
        note("The figures with an interval come from " + simulated.solver() + ", and the others from "
                + solution.solver() + ".");
        notes.addAll(simulated.details().notes());
    }

    private void note(String text) {
        notes.add(new Note(Cause.SOLVER_DETAIL, Element.MODEL, text));
    }
}
