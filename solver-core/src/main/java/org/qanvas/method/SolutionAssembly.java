package org.qanvas.method;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.StationResult;
import org.qanvas.util.Numbers;

/** Adds to a solved network's means what a run's options ask for: availability, measures, distributions and states. */
final class SolutionAssembly {

    private final Solved solved;
    private final Network network;
    private final Run run;
    private final SolveOptions options;

    SolutionAssembly(Solved solved, Run run) {
        this.solved = solved;
        this.run = run;
        network = solved.network();
        options = run.options();
    }

    Solution solution() {
        Stopwatch stopwatch = new Stopwatch();
        Solution means = solved.means();
        if (asksAboutStates()) {
            solved.states().requireAffordable(run);
        }
        means.details().notes().forEach(run::note);
        Optional<Availability> availability = availability();
        Map<String, Double> measures = measures();
        Map<String, StationResult> stations = options.distributions() ? withDistributions(means) : means.stations();
        Optional<JointDistribution> joint = options.joint() == SolveOptions.Joint.NONE
                ? Optional.empty()
                : Optional.of(solved.states().joint(run));
        return new Solution(
                means.solver(),
                means.exact(),
                means.elapsedSeconds() + stopwatch.seconds(),
                means.logNormalizingConstant(),
                means.chains(),
                stations,
                measures,
                availability,
                joint,
                means.confidence(),
                means.diagnostics(),
                run.sentences(),
                means.details().withNotes(run.notes()));
    }

    private boolean asksAboutStates() {
        boolean hasMeasures = !network.measures().isEmpty() || network.systemUp() != null;
        return options.distributions()
                || options.joint() != SolveOptions.Joint.NONE
                || (options.measures() && hasMeasures);
    }

    private Optional<Availability> availability() {
        Measure condition = network.systemUp();
        return condition == null || !options.measures()
                ? Optional.empty()
                : Optional.of(solved.states().availability(condition, run));
    }

    private Map<String, Double> measures() {
        Map<String, Double> measures = new LinkedHashMap<>();
        if (options.measures()) {
            network.measures()
                    .forEach(measure ->
                            measures.put(measure.name(), solved.states().expectation(measure, run)));
        }
        return measures;
    }

    private Map<String, StationResult> withDistributions(Solution means) {
        Map<String, StationResult> stations = new LinkedHashMap<>();
        for (int k = 0; k < network.stationCount(); k++) {
            StationResult own = means.station(network.stationName(k));
            if (network.copies(k) > 1) {
                noteCopies(network.stationName(k), network.copies(k));
            }
            stations.put(
                    network.stationName(k),
                    new StationResult(
                            own.queueLength(),
                            own.throughput(),
                            own.utilization(),
                            own.chains(),
                            Optional.of(solved.states().distribution(k, run))));
        }
        return stations;
    }

    /** The mean of such a distribution is not the queue length beside it, which would else look like a fault. */
    private void noteCopies(String station, int copies) {
        run.note(new Note(
                Cause.SOLVER_DETAIL,
                Element.station(station),
                "The distribution of '" + station + "' is that of one of its " + Numbers.count(copies)
                        + " copies, and its queue length counts all of them."));
    }
}
