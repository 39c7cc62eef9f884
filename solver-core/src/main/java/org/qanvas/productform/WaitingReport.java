package org.qanvas.productform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.method.Run;
import org.qanvas.method.Solutions;
import org.qanvas.method.Stopwatch;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.waiting.Arrival;
import org.qanvas.productform.waiting.Wait;
import org.qanvas.productform.waiting.Waits;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.SolveOptions;

/** Decides which further means a solution gets, by what its options ask for and what they cost. Thread-safe. */
final class WaitingReport {
    /** With more visits, just listing the figures of each takes noticeable time and memory. */
    private static final int MOST_VISITS_UNASKED = 5000;

    /** The first name in the path of every figure of a station. */
    private static final String STATIONS = "stations";

    private static final Set<String> WAITING_FIELDS =
            Set.of(Figure.WAITING_JOBS, Figure.WAITING_TIME, Figure.WAIT_PROBABILITY);

    private static final String NOT_WORTH_IT =
            "Some waiting figures are left out to save time. Ask for the distributions too, or for such a figure as a metric.";
    private static final String PAST_THE_LIMITS =
            "Some waiting figures are left out, since they can't be found exactly within the limits. Ask for one as a metric to have it simulated.";

    private final Reduction reduction;
    private final Network network;
    private final Solution means;
    private final List<ChainMeans> chains;
    private final Waits waits;

    /** For means that have no further figures yet. */
    WaitingReport(Reduction reduction, Solution means, List<ChainMeans> chains, Waits waits) {
        this.reduction = reduction;
        this.means = means;
        this.chains = chains;
        this.waits = waits;
        network = reduction.network();
    }

    /** The means with the figures that are next to free. */
    Solution free() {
        boolean byChain = hasFewVisits();
        return Solutions.withDetails(means, means.details().withFigures(figures(waits.free(), k -> byChain)));
    }

    /** A solution of the same means, with the figures that a run is worth. With a focus, those are only the ones that it names. */
    Solution addedTo(Solution solution, Run run) {
        SolveOptions options = run.options();
        if (!options.focus().isEmpty() && !options.distributions()) {
            return focused(solution, run);
        }
        Stopwatch stopwatch = new Stopwatch();
        boolean asked = options.distributions() || !options.serviceLevels().isEmpty();
        Map<Arrival, Wait> known = waits.free();
        List<Arrival> missing = missing(known, IntStream.range(0, network.stationCount()));
        known.putAll(waits.find(missing, asked, run));
        boolean byChain = asked || hasFewVisits();
        List<Note> notes = new ArrayList<>(solution.details().notes());
        if (!byChain || (means.exact() && !known.keySet().containsAll(missing))) {
            notes.add(0, new Note(Cause.TOO_LARGE, Element.MODEL, asked ? PAST_THE_LIMITS : NOT_WORTH_IT));
        }
        return with(
                solution,
                solution.details().withFigures(figures(known, k -> byChain)).withNotes(notes),
                stopwatch);
    }

    private Solution focused(Solution solution, Run run) {
        List<Figure> wanted = run.options().focus().stream()
                .filter(figure -> solution.value(figure).isEmpty())
                .toList();
        if (wanted.isEmpty()) {
            return solution;
        }
        Stopwatch stopwatch = new Stopwatch();
        Set<Integer> named = stationsOf(wanted.stream());
        Map<Arrival, Wait> known = waits.free();
        Map<Figure, Double> free = figures(known, named::contains);
        Set<Integer> lacking = stationsOf(wanted.stream()
                .filter(figure -> !free.containsKey(figure)
                        && WAITING_FIELDS.contains(
                                figure.path().get(figure.path().size() - 1))));
        known.putAll(waits.find(missing(known, lacking.stream().mapToInt(k -> k)), true, run));
        return with(
                solution,
                solution.details().withFigures(lacking.isEmpty() ? free : figures(known, named::contains)),
                stopwatch);
    }

    private Set<Integer> stationsOf(Stream<Figure> figures) {
        return figures.map(Figure::path)
                .filter(path -> path.size() > 2 && path.get(0).equals(STATIONS))
                .map(path -> network.stationIndex(path.get(1)))
                .filter(station -> station >= 0)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private List<Arrival> missing(Map<Arrival, Wait> known, IntStream stations) {
        return stations.boxed()
                .flatMap(k -> waits.arrivalsAt(k).stream())
                .filter(arrival -> !known.containsKey(arrival))
                .toList();
    }

    private boolean hasFewVisits() {
        return means.stations().values().stream()
                        .mapToInt(station -> station.chains().size())
                        .sum()
                <= MOST_VISITS_UNASKED;
    }

    private Map<Figure, Double> figures(Map<Arrival, Wait> known, IntPredicate byChain) {
        return FurtherMeans.of(reduction, means, chains, known, byChain);
    }

    private static Solution with(Solution solution, SolutionDetails details, Stopwatch stopwatch) {
        return new Solution(
                solution.solver(),
                solution.exact(),
                solution.elapsedSeconds() + stopwatch.seconds(),
                solution.logNormalizingConstant(),
                solution.chains(),
                solution.stations(),
                solution.measures(),
                solution.availability(),
                solution.joint(),
                solution.confidence(),
                solution.diagnostics(),
                details.notes().stream().map(Note::text).toList(),
                details);
    }
}
