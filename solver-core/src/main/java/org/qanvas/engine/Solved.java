package org.qanvas.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qanvas.method.Run;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.Availability;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.StationResult;
import org.qanvas.solution.VisitResult;

/** A network whose means are known. Everything that costs more is computed when it is asked for. Thread-safe. */
public final class Solved {
    private final Network network;
    private final States states;
    private final Solution means;
    private final MeasureMeans averages;

    /** Derives the results from a solver's means; {@code start} is when solving began, by {@link System#nanoTime}. */
    public Solved(Reduction reduction, Solver solver, Means raw, Run run, long start) {
        network = reduction.network();
        states = new States(reduction, raw);
        DerivedMeans metrics = new DerivedMeans(reduction, raw, states, run);
        boolean hasConstant = network.isClosed() && !Double.isNaN(raw.logNormalizingConstant);
        means = new Solution(
                solver.id(),
                solver.isExact(),
                (System.nanoTime() - start) / 1e9,
                hasConstant ? OptionalDouble.of(raw.logNormalizingConstant) : OptionalDouble.empty(),
                metrics.chains(),
                metrics.stations(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.ofNullable(raw.confidence),
                run.diagnostics(),
                run.notes().stream().map(Note::text).toList(),
                SolutionDetails.NONE.withNotes(run.notes()));
        averages = new MeasureMeans(
                states.walks(),
                count -> solver.isExact() ? OptionalDouble.of(queueLength(count)) : OptionalDouble.empty());
    }

    public Network network() {
        return network;
    }

    public States states() {
        return states;
    }

    /** The solution without distributions and measures. */
    public Solution means() {
        return means;
    }

    /** The mean of a count, as the solver gave it. */
    public double queueLength(Coordinate count) {
        StationResult station = means.station(network.stationName(count.station()));
        if (count.isTotal()) {
            return station.queueLength();
        }
        VisitResult visit =
                station.chains().get(network.chains().get(count.chain()).name());
        return visit == null ? 0 : visit.queueLength();
    }

    /** The steady-state mean of a measure. */
    public double expectation(Measure measure, Run run) {
        return averages.expectation(measure, run);
    }

    /** The same, but not a number where the formula has no value in a state that can occur. */
    public double expectationOrNaN(Measure measure, Run run) {
        return averages.average(measure, run).mean();
    }

    /** Measures that add up to this one, as they are best treated one by one, with their means. */
    public List<MeasurePart> parts(Measure measure, Run run) {
        return averages.parts(measure, run);
    }

    public Covariances covariances(Measure measure, Run run) {
        double shortestQueue = means.stations().values().stream()
                .flatMap(station -> station.chains().values().stream())
                .mapToDouble(VisitResult::queueLength)
                .filter(jobs -> jobs > 0)
                .min()
                .orElse(1);
        return new Covariances(states.walks(), measure, shortestQueue, run);
    }

    /** The solution with whatever else the options ask for. */
    public Solution solution(SolveOptions options, Monitor monitor) {
        return solution(new Run(options, monitor).timed());
    }

    Solution solution(Run run) {
        long start = System.nanoTime();
        SolveOptions options = run.options();
        states.requireAffordable(run);
        means.details().notes().forEach(run::note);
        Map<String, Double> measures = new LinkedHashMap<>();
        Measure condition = options.measures() ? network.systemUp() : null;
        Availability availability = condition == null ? null : new AvailabilityStudy(this, condition, run).figures();
        if (options.measures()) {
            network.measures().forEach(measure -> measures.put(measure.name(), expectation(measure, run)));
        }
        Map<String, StationResult> stations = new LinkedHashMap<>(means.stations());
        for (int k = 0; options.distributions() && k < network.stationCount(); k++) {
            StationResult old = means.station(network.stationName(k));
            stations.put(
                    network.stationName(k),
                    new StationResult(
                            old.queueLength(),
                            old.throughput(),
                            old.utilization(),
                            old.chains(),
                            Optional.of(states.distribution(k, run))));
        }
        JointDistribution joint = options.joint() == SolveOptions.Joint.NONE ? null : states.joint(run);
        return new Solution(
                means.solver(),
                means.exact(),
                means.elapsedSeconds() + (System.nanoTime() - start) / 1e9,
                means.logNormalizingConstant(),
                means.chains(),
                stations,
                measures,
                Optional.ofNullable(availability),
                Optional.ofNullable(joint),
                means.confidence(),
                means.diagnostics(),
                run.notes().stream().map(Note::text).toList(),
                SolutionDetails.NONE.withNotes(run.notes()));
    }
}
