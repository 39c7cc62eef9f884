package org.qanvas.app.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.engine.Methods;
import org.qanvas.method.Accuracy;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.util.Spelling;

/** What there is to say about a simulation as a whole. */
public final class SimulationReport {
    private static final String PRECISION = "precision";

    private SimulationReport() {}

    /** Whether a solution's means come from the simulation. */
    public static boolean isSimulated(Solution solution) {
        return isSimulation(solution.solver());
    }

    /** Whether an id names the simulation. */
    public static boolean isSimulation(String solver) {
        return Methods.REGISTERED.all().stream()
                .anyMatch(
                        method -> method.id().equals(solver) && method.profile().accuracy() == Accuracy.SIMULATED);
    }

    /** The widest relative interval of the means, such as "± 1.2 %". */
    public static String precision(Solution solution) {
        double halfWidth = solution.diagnostics().getOrDefault(PRECISION, Double.NaN);
        return halfWidth < 1 ? Estimates.precision(halfWidth) : "± 100 % or more";
    }

    public static boolean ranOutOfTime(Solution solution) {
        return notes(solution, Set.of(Cause.TIMED_OUT)).findAny().isPresent();
    }

    /** Why the figures may be less precise than was asked, or than their intervals say; empty if nothing suggests it. */
    public static String doubts(Solution solution) {
        return notes(solution, Set.of(Cause.TIMED_OUT, Cause.IMPRECISE)).collect(Collectors.joining(" "));
    }

    /** What the simulation took for granted; empty if the model said it all. */
    public static String assumptions(Solution solution) {
        return notes(solution, Set.of(Cause.ASSUMPTION)).collect(Collectors.joining(" "));
    }

    /** The elements that rule out an exact solver, such as "'Disk' and 2 more"; empty under product form. */
    public static String culprits(Network network) {
        List<String> names = network.obstacles().stream()
                .map(obstacle -> obstacle.element().name())
                .map(name -> name.isEmpty() ? "a region" : "'" + Spelling.excerpt(name) + "'")
                .distinct()
                .toList();
        return names.size() <= 2 ? String.join(" and ", names) : names.get(0) + " and " + (names.size() - 1) + " more";
    }

    private static Stream<String> notes(Solution solution, Set<Cause> causes) {
        return solution.details().notes().stream()
                .filter(note -> causes.contains(note.cause()))
                .map(Note::text);
    }
}
