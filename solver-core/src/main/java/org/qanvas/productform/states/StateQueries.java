package org.qanvas.productform.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.method.States;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.OpenStation;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.StateTable;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Spelling;

/** Questions about the states of a solved network, open chains included. Coordinates are those of the whole network. */
public final class StateQueries {
    /** A distribution under open arrivals ends where the rest is below this. */
    private static final double DISTRIBUTION_END = 1e-16;

    /** Terms below this are left out, since even very many of them add up to less than {@link #DISTRIBUTION_END}. */
    private static final double OPEN_FLOOR = 1e-22;

    /** The share of the promised precision that a distribution's own error may use up. */
    static final double MARGINAL_BUDGET = 5e-10;

    private final Reduction reduction;
    private final Network network;
    private final ClosedStates closed;

    public StateQueries(Reduction reduction, Means means) {
        this.reduction = reduction;
        this.network = reduction.network();
        this.closed = new ClosedStates(reduction.closed(), means);
    }

    public WalkPlanner walks() {
        return new WalkPlanner(reduction, closed);
    }

    /** The distribution of the closed jobs at a station of the reduced network. */
    public double[] closedJobs(int station, Run run) {
        return closed.marginal(station, run).probabilities();
    }

    /** Refuses, before any work, if something that the options ask for is past their limits. */
    public void requireAffordable(Run run) {
        SolveOptions options = run.options();
        for (int k = 0; options.distributions() && k < reduction.closed().stations(); k++) {
            closed.requireMarginal(k, run);
        }
        if (options.joint() != SolveOptions.Joint.NONE) {
            requireJoint(jointAxes(options), run);
        }
        if (options.measures()) {
            MeasureMeans averages = new MeasureMeans(walks());
            Stream.concat(
                            network.measures().stream(),
                            Stream.ofNullable(network.systemUp()).map(condition -> condition.indicatorOf(false)))
                    .forEach(measure -> averages.require(measure, run));
        }
    }

    private void requireJoint(List<Coordinate> axes, Run run) {
        if (axes.stream().anyMatch(reduction::isPartial)) {
            WalkedJoint.affordableWalk(walks(), axes, run);
        } else {
            closed.requireJoint(reduction.inClosed(axes), run);
        }
    }

    /** The probability that closed jobs are at one copy of a station which they visit. */
    public double busyWithClosed(int station, Run run) {
        double[] probabilities = closedJobsAtOneCopy(station, run);
        double busy = Arrays.stream(probabilities).skip(1).sum();
        if (closed.marginal(reduction.station(station), run).absoluteError() > MARGINAL_BUDGET * busy) {
            String name = network.stationName(station);
            throw new SolverRefusal(
                    Cause.IMPRECISE,
                    Element.station(name),
                    "it would lose precision in the utilization of '" + name
                            + "', whose copies are nearly always idle");
        }
        return Math.min(1, busy);
    }

    /** The distribution of the closed jobs at one copy of a station. */
    public double[] closedJobsAtOneCopy(int station, Run run) {
        int k = reduction.station(station);
        if (k < 0) {
            return new double[] {1};
        }
        double[] ofTotal = closedJobs(k, run);
        return network.copies(station) == 1
                ? ofTotal
                : new OneCopy(reduction, station, ofTotal.length - 1, run).distribution(ofTotal, run);
    }

    /** A bound on the errors of all {@link #closedJobsAtOneCopy} together; 0 if even the smallest probabilities keep their digits. */
    public double closedJobsError(int station, Run run) {
        int k = reduction.station(station);
        return k < 0 ? 0 : closed.marginal(k, run).absoluteError() * (network.capacity(station) + 1);
    }

    /** The distribution of the jobs at one copy of a station. */
    public Distribution distribution(int station, Run run) {
        double[] ofClosed = closedJobsAtOneCopy(station, run);
        OpenStation open = reduction.openQueue(station);
        if (open == null) {
            return new Distribution(Arrays.copyOf(ofClosed, network.population() + 1));
        }
        double[] total = new double[0];
        for (int n = 0; n < ofClosed.length; n++) {
            run.check();
            double[] given = ofClosed[n] > OPEN_FLOOR ? open.oneCopy().openJobs(n, OPEN_FLOOR, run) : new double[0];
            total = total.length < n + given.length ? Arrays.copyOf(total, n + given.length) : total;
            for (int m = 0; m < given.length; m++) {
                total[n + m] += ofClosed[n] * given[m];
            }
        }
        return withoutTail(total, DISTRIBUTION_END * Math.min(1, network.openLoad(station) / network.copies(station)));
    }

    /** Cuts off the last probabilities while their sum is negligible. P(0) and P(1) always stay. */
    private static Distribution withoutTail(double[] total, double negligible) {
        int length = total.length;
        for (double rest = total[length - 1]; length > 2 && rest < negligible; rest += total[length - 1]) {
            length--;
        }
        return new Distribution(Arrays.copyOf(total, length));
    }

    /** Visits states as {@link States#forEach} describes. */
    public void forEach(Measure measure, double allowed, Run run, StateVisitor visitor) {
        walks().affordable(measure, Math.max(Truncation.LEAST_ALLOWED, allowed), run)
                .forEach(run, visitor);
    }

    /** What {@link #forEach} would cost. */
    public Cost cost(Measure measure, double allowed, Run run) {
        return walks().best(measure, Math.max(Truncation.LEAST_ALLOWED, allowed), run)
                .cost();
    }

    /** The joint distribution that the run's options describe. */
    public JointDistribution joint(Run run) {
        List<Coordinate> axes = jointAxes(run.options());
        if (axes.stream().anyMatch(reduction::isPartial)) {
            return new WalkedJoint(
                    axes.stream().map(this::named).toList(), WalkedJoint.affordableWalk(walks(), axes, run), run);
        }
        StateTable table = closed.joint(reduction.inClosed(axes), run);
        int[][] parts = axes.stream()
                .map(reduction::coordinate)
                .map(c -> c == null ? new int[0] : table.layout().partsOf(c))
                .toArray(int[][]::new);
        return new NamedJoint(axes.stream().map(this::named).toList(), table, parts);
    }

    private JointDistribution.Axis named(Coordinate count) {
        Optional<String> chain = count.isTotal()
                ? Optional.empty()
                : Optional.of(network.chains().get(count.chain()).name());
        return new JointDistribution.Axis(network.stationName(count.station()), chain);
    }

    /** A table of the closed network; {@code parts} has, for each axis, the table's columns that add up to it. */
    private record NamedJoint(List<Axis> axes, StateTable table, int[][] parts) implements JointDistribution {
        @Override
        public int size() {
            return table.size();
        }

        @Override
        public int count(int state, int axis) {
            return table.count(state, parts[axis]);
        }

        @Override
        public double probability(int state) {
            return table.probability(state);
        }
    }

    private List<Coordinate> jointAxes(SolveOptions options) {
        List<String> names =
                network.model().stations().stream().map(Station::name).toList();
        options.jointStations().forEach(name -> requireKnown(name, names));
        List<Coordinate> axes = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            if (!options.jointStations().isEmpty() && !options.jointStations().contains(names.get(k))) {
                continue;
            }
            if (reduction.openQueue(k) != null) {
                throw new SolverRefusal(
                        Cause.UNSUPPORTED,
                        Element.station(names.get(k)),
                        "Open chains visit '" + names.get(k)
                                + "', so it has infinitely many states and no list of them. Ask for its distribution, or for stations that only closed chains visit.");
            }
            if (options.joint() == SolveOptions.Joint.AGGREGATE) {
                axes.add(Coordinate.total(k));
            }
            for (int r = 0;
                    options.joint() == SolveOptions.Joint.DETAILED
                            && r < network.chains().size();
                    r++) {
                if (network.chains().get(r).listed()[k]) {
                    axes.add(new Coordinate(k, r));
                }
            }
        }
        return axes;
    }

    private static void requireKnown(String station, List<String> names) {
        if (!names.contains(station)) {
            throw new ModelException(
                    Cause.UNKNOWN_NAME,
                    Element.MODEL,
                    "There is no station '" + station + "'." + Spelling.suggest(station, names));
        }
    }
}
