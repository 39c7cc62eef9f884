package org.qanvas.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.qanvas.method.Cost;
import org.qanvas.method.JointAxes;
import org.qanvas.method.Run;
import org.qanvas.method.Solutions;
import org.qanvas.method.Solved;
import org.qanvas.method.StateVisitor;
import org.qanvas.method.States;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** A simulated network. What its run didn't count takes another, with the same random numbers. Immutable. */
final class SimulatedSolved implements Solved, States {
    private final Network network;
    private final Request request;
    private final Solution means;
    private final Map<Figure, Estimate> estimates;
    private final List<StationDistribution> distributions;
    private final SeenStates seen;

    SimulatedSolved(
            Network network,
            Request request,
            Solution means,
            Map<Figure, Estimate> estimates,
            List<StationDistribution> distributions,
            SeenStates seen) {
        this.network = network;
        this.request = request;
        this.means = means;
        this.estimates = estimates;
        this.distributions = distributions;
        this.seen = seen;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Solution means() {
        return means;
    }

    @Override
    public States states() {
        return this;
    }

    @Override
    public Solution solution(Run run) {
        SolveOptions options = run.options();
        SimulatedSolved counted = having(Request.of(network, options), run);
        if (!counted.equals(this)) {
            return counted.solution(run);
        }
        Solution solution = Solved.super.solution(run);
        Map<Figure, Interval> intervals = new LinkedHashMap<>(solution.details().intervals());
        if (options.measures()) {
            estimates.forEach((figure, estimate) -> intervals.putIfAbsent(figure, estimate.interval()));
        }
        for (int k = 0; k < distributions.size() && options.distributions(); k++) {
            distributions.get(k).addIntervals(network.stationName(k), intervals);
        }
        if (options.joint() != SolveOptions.Joint.NONE) {
            seen.addIntervals(intervals);
        }
        return Solutions.withDetails(solution, solution.details().withIntervals(intervals));
    }

    private SimulatedSolved having(Request wanted, Run run) {
        try {
            return request.covers(wanted)
                    ? this
                    : new Experiment(network, wanted, run.with(run.options()).timed()).perform();
        } catch (SolverRefusal clause) {
            throw new SolverRefusal(
                    clause.cause(),
                    clause.element(),
                    "That takes another simulation, and " + clause.getMessage() + ".");
        }
    }

    @Override
    public void requireAffordable(Run run) {}

    @Override
    public Distribution distribution(int station, Run run) {
        return distributions.get(station).distribution();
    }

    @Override
    public JointDistribution joint(Run run) {
        return having(new Request(List.of(), List.of(), List.of(), JointAxes.of(network, run.options())), run).seen;
    }

    @Override
    public double expectation(Measure measure, Run run) {
        Figure figure =
                measure.equals(network.systemUp()) ? MeasureEstimands.AVAILABILITY : Figure.ofMeasure(measure.name());
        return averaging(measure, run).value(figure).orElseThrow();
    }

    @Override
    public Availability availability(Measure condition, Run run) {
        SimulatedSolved counted = averaging(condition, run);
        return new Availability(
                counted.value(MeasureEstimands.AVAILABILITY).orElseThrow(),
                counted.value(MeasureEstimands.UNAVAILABILITY).orElseThrow(),
                counted.value(MeasureEstimands.DOWNTIME),
                counted.value(MeasureEstimands.FAILURE_FREQUENCY));
    }

    private SimulatedSolved averaging(Measure measure, Run run) {
        return having(new Request(List.of(), List.of(), List.of(measure), List.of()), run);
    }

    private OptionalDouble value(Figure figure) {
        return Stream.ofNullable(estimates.get(figure))
                .mapToDouble(Estimate::value)
                .findFirst();
    }

    /** Visits the states that a run has been in. */
    @Override
    public void forEach(Measure measure, double allowed, Run run, StateVisitor visitor) {
        if (measure.coordinates().isEmpty()) {
            visitor.visit(new int[0], 1);
        } else {
            having(new Request(List.of(), List.of(), List.of(), measure.coordinates()), run)
                    .seen
                    .forEach(visitor);
        }
    }

    @Override
    public Cost cost(Measure measure, double allowed, Run run) {
        return new Cost(means.elapsedSeconds(), 0);
    }
}
