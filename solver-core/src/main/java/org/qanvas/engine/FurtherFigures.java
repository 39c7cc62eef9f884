package org.qanvas.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Solutions;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Adds to a solution the percentiles, service levels and waiting figures that were asked for and that its method lacks. */
public final class SimulatedFigures {
    private final Methods methods;
    private final PreparedNetwork network;
    private final Run run;

    SimulatedFigures(Methods methods, PreparedNetwork network, Run run) {
        this.methods = methods;
        this.network = network;
        this.run = run;
    }

    /** The same for a solution that didn't come from {@link Engine#solve}. */
    public static Solution addedTo(Solution solution, Network network, Run run) {
        return new SimulatedFigures(Methods.REGISTERED, new PreparedNetwork(network), run.timed()).addedTo(solution);
    }

    Solution addedTo(Solution solution) {
        List<Figure> wanted = asked().filter(figure -> solution.value(figure).isEmpty())
                .distinct()
                .toList();
        List<Method> able = methods.offering(Capability.WAITING);
        if (wanted.isEmpty()
                || able.isEmpty()
                || able.stream().anyMatch(method -> method.id().equals(solution.solver()))) {
            return solution;
        }
        Method method = able.get(0);
        Run own = run.with(
                run.options().withFocus(wanted).withMeasures(false).withJoint(SolveOptions.Joint.NONE, List.of()));
        try {
            method.assess(network, own).refusal().ifPresent(refusal -> {
                throw refusal;
            });
            return merged(solution, method.solve(network, own).means(), wanted);
        } catch (SolverRefusal refusal) {
            throw Refusals.reworded(
                    refusal,
                    "Percentiles and waiting figures come from " + method.id() + ", and " + refusal.getMessage()
                            + ". Ask for the means alone, or use a smaller model.");
        }
    }

    private Stream<Figure> asked() {
        SolveOptions options = run.options();
        Model model = network.network().model();
        return Stream.of(
                        model.chains().stream()
                                .flatMap(chain -> options.percentiles().stream()
                                        .map(percent -> Figure.percentile(chain.name(), percent))),
                        model.stations().stream()
                                .flatMap(station -> options.serviceLevels().stream()
                                        .map(time -> Figure.serviceLevel(station.name(), time))),
                        options.focus().stream().filter(SimulatedFigures::isBeyondTheMeans))
                .flatMap(figures -> figures);
    }

    /** A time or a figure of the availability that an exact method leaves out is undefined, and simulating wouldn't help. */
    private static boolean isBeyondTheMeans(Figure figure) {
        String field = figure.path().get(figure.path().size() - 1);
        boolean isTime = Set.of(Figure.RESPONSE_TIME, Figure.RESIDENCE_TIME, Figure.CYCLE_TIME)
                .contains(field);
        return figure.equals(Figure.ofSystem(field))
                || !(isTime || figure.equals(Figure.ofAvailability(field)) || figure.equals(Figure.ofMeasure(field)));
    }

    private static Solution merged(Solution solution, Solution simulated, List<Figure> wanted) {
        SolutionDetails details = solution.details();
        Map<Figure, Double> figures = new LinkedHashMap<>(details.figures());
        Map<Figure, Interval> intervals = new LinkedHashMap<>(details.intervals());
        for (Figure figure : wanted) {
            simulated.value(figure).ifPresent(value -> figures.put(figure, value));
            simulated.interval(figure).ifPresent(interval -> intervals.put(figure, interval));
        }
        List<Note> notes = new ArrayList<>(details.notes());
        notes.add(new Note(
                Cause.SOLVER_DETAIL,
                Element.MODEL,
                "The figures with an interval come from " + simulated.solver() + ", and the others from "
                        + solution.solver() + "."));
        notes.addAll(simulated.details().notes());
        return Solutions.withDetails(
                solution, details.withFigures(figures).withIntervals(intervals).withNotes(notes));
    }
}
