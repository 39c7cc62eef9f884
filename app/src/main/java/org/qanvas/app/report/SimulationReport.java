package org.qanvas.app.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.engine.Methods;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.util.Spelling;

/** What there is to say about a simulation as a whole. */
public final class SimulationReport {
    public static final String PREVIEW =
            "These are a short simulation's estimates. The exact results are on their way.";

    public static final String WARMING_UP =
            "Warming up: these first estimates may still lie far outside their 95 % intervals.";

    static final String PRECISION = "precision";
    private static final String WARM_UP_TIME = "warmUpTime";

    /** A model of many chains may have a doubt for each, and a banner has room for few. */
    private static final int MOST_DOUBTS = 3;

    private SimulationReport() {}

    /** Whether a solution's means come from the simulation. */
    public static boolean isSimulated(Solution solution) {
        return isSimulation(solution.solver());
    }

    /** Whether an id names the simulation. */
    public static boolean isSimulation(String solver) {
        return Methods.REGISTERED.all().stream().anyMatch(method -> method.id().equals(solver) && method.simulates());
    }

    /** The widest relative interval of the means, such as "± 1.2 %". */
    public static String precision(Solution solution) {
        double halfWidth = solution.diagnostics().getOrDefault(PRECISION, Double.NaN);
        return halfWidth < 1 ? Estimates.precision(halfWidth) : "± 100 % or more";
    }

    /** Whether the start has been left out of the figures. Until then, they may lie far outside their intervals. */
    public static boolean isWarm(Solution solution) {
        return solution.diagnostics().getOrDefault(WARM_UP_TIME, 0.0) > 0;
    }

    /** Whether {@code auto} turned to the simulation for want of an exact solver. */
    public static boolean isLastResort(Solution solution) {
        return isSimulated(solution)
                && notes(solution, Set.of(Cause.SOLVER_CHOICE)).findAny().isPresent();
    }

    public static boolean ranOutOfTime(Solution solution) {
        return notes(solution, Set.of(Cause.TIMED_OUT)).findAny().isPresent();
    }

    /** Why the figures may be less precise than was asked, or than their intervals say; empty if nothing suggests it. */
    public static String doubts(Solution solution) {
        List<String> doubts = notes(solution, Set.of(Cause.TIMED_OUT, Cause.IMPRECISE))
                .map(Note::text)
                .toList();
        return doubts.stream().limit(MOST_DOUBTS).collect(Collectors.joining(" "))
                + (doubts.size() > MOST_DOUBTS ? " (and " + (doubts.size() - MOST_DOUBTS) + " more)" : "");
    }

    /** Names the chains whose order of visits had to be guessed; empty if the model gives them all. */
    public static String assumptions(Solution solution) {
        String chains = listed(notes(solution, Set.of(Cause.ASSUMPTION)).map(Note::element));
        return chains.isEmpty()
                ? ""
                : "The order of visits is guessed for " + chains + ". Link the stations to set it.";
    }

    /** The elements that rule out an exact solver, such as "'Disk' and 2 more"; empty under product form. */
    public static String culprits(Network network) {
        return listed(network.obstacles().stream().map(Obstacle::element));
    }

    private static String listed(Stream<Element> elements) {
        List<String> names = elements.map(element -> "'" + Spelling.excerpt(element.name()) + "'")
                .distinct()
                .toList();
        return names.size() <= 2 ? String.join(" and ", names) : names.get(0) + " and " + (names.size() - 1) + " more";
    }

    private static Stream<Note> notes(Solution solution, Set<Cause> causes) {
        return solution.details().notes().stream().filter(note -> causes.contains(note.cause()));
    }
}
