package org.qanvas.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.solver.Means;
import org.qanvas.solver.Run;
import org.qanvas.solver.StateTable;
import org.qanvas.solver.StateVisitor;
import org.qanvas.util.Spelling;

/** Questions about the states of a solved network, open chains included. Coordinates are those of the whole network. */
public final class States {
    private static final double OPEN_FLOOR = 1e-22;

    private final Reduction reduction;
    private final Network network;
    private final ClosedStates closed;

    States(Reduction reduction, Means means) {
        this.reduction = reduction;
        this.network = reduction.network();
        this.closed = new ClosedStates(reduction.closed(), means);
    }

    ClosedStates closed() {
        return closed;
    }

    /** Refuses, before any work, if something that the options ask for is past their limits. */
    void requireAffordable(Run run) {
        SolveOptions options = run.options();
        for (int k = 0; options.distributions() && k < reduction.closed().stations(); k++) {
            closed.requireMarginal(k, run);
        }
        if (options.joint() != SolveOptions.Joint.NONE) {
            closed.requireJoint(inClosed(jointAxes(options)), run);
        }
        if (options.measures()) {
            Stream.concat(network.measures().stream(), Stream.ofNullable(network.systemUp()))
                    .forEach(measure -> require(measure, run));
        }
    }

    private void require(Measure measure, Run run) {
        List<Coordinate> wanted = inClosed(new OpenStates(reduction, measure.coordinates()).closedCoordinates());
        if (isOneTotal(wanted)) {
            closed.requireMarginal(wanted.get(0).station(), run);
        } else {
            closed.requireStates(wanted, purpose(measure), run);
        }
    }

    public Distribution distribution(int station, Run run) {
        int k = reduction.station(station);
        double[] ofClosed = k < 0 ? new double[] {1} : closed.marginal(k, run).probabilities();
        OpenQueue open = reduction.openQueue(station);
        if (open == null) {
            return new Distribution(Arrays.copyOf(ofClosed, network.population() + 1));
        }
        double[] total = new double[0];
        for (int n = 0; n < ofClosed.length; n++) {
            run.check();
            double[] given = ofClosed[n] > OPEN_FLOOR ? open.openJobs(n, OPEN_FLOOR) : new double[0];
            total = total.length < n + given.length ? Arrays.copyOf(total, n + given.length) : total;
            for (int m = 0; m < given.length; m++) {
                total[n + m] += ofClosed[n] * given[m];
            }
        }
        int length = total.length;
        double negligible = 1e-16 * Math.min(1, network.openLoad(station));
        for (double rest = total[length - 1]; length > 2 && rest < negligible; rest += total[length - 1]) {
            length--;
        }
        return new Distribution(Arrays.copyOf(total, length));
    }

    /** The steady-state mean of a measure. */
    public double expectation(Measure measure, Run run) {
        OpenStates open = new OpenStates(reduction, measure.coordinates());
        List<Coordinate> wanted = inClosed(measure.coordinates());
        if (open.isClosed() && isOneTotal(wanted) && measure.coordinates().size() == 1) {
            OptionalDouble quick = fromMarginal(measure, wanted.get(0).station(), run);
            if (quick.isPresent()) {
                return quick.getAsDouble();
            }
        }
        return average(measure, run).sum();
    }

    /** A measure's mean, and the probability below which states of open chains could be left out of it. */
    private record Average(double sum, double floor) {}

    /** Open chains have no last state: the floor is lowered until what lies below it can't matter to this measure. */
    private Average average(Measure measure, Run run) {
        boolean finite = new OpenStates(reduction, measure.coordinates()).isClosed();
        double previous = Double.NaN;
        for (double floor = OPEN_FLOOR; ; floor = Math.max(floor * (floor > 1e-30 ? 1e-9 : floor), Double.MIN_NORMAL)) {
            Sum sum = Sum.create();
            forEach(
                    measure.coordinates(),
                    purpose(measure),
                    floor,
                    run,
                    (counts, p) -> sum.add(p * measure.at(counts)));
            double value = sum.getAsDouble();
            boolean settled = Math.abs(value - previous) <= 1e-12 * Math.abs(value);
            if (finite || (settled && (value != 0 || floor == Double.MIN_NORMAL))) {
                return new Average(value, floor);
            }
            if (floor == Double.MIN_NORMAL) {
                if (Math.abs(value) < 1e-100) {
                    return new Average(value, floor);
                }
                throw new ModelException(
                        new Element(Element.Type.MEASURE, measure.name()),
                        "It grows as fast as the probability of a long queue falls, so it has no finite mean. Cap it with min(…).");
            }
            previous = value;
        }
    }

    private OptionalDouble fromMarginal(Measure measure, int station, Run run) {
        Means.Expectations own = closed.solverExpectations();
        if (own != null && isDefinedEverywhere(measure, station)) {
            return OptionalDouble.of(own.of(station, n -> measure.at(new int[] {n}), run));
        }
        ClosedStates.Marginal marginal = closed.marginal(station, run);
        double[] sumAndSize = new double[2];
        ClosedStates.forEach(marginal, (counts, p) -> {
            double value = p > 0
                    ? measure.at(counts)
                    : marginal.absoluteError() > 0 ? measure.formula().at(counts) : 0;
            sumAndSize[0] += p * value;
            sumAndSize[1] = Math.max(sumAndSize[1], Math.abs(value));
        });
        boolean precise = marginal.absoluteError() * sumAndSize[1] <= 5e-10 * Math.abs(sumAndSize[0]);
        return precise ? OptionalDouble.of(sumAndSize[0]) : OptionalDouble.empty();
    }

    private boolean isDefinedEverywhere(Measure measure, int station) {
        return IntStream.rangeClosed(0, reduction.closed().capacity(station))
                .allMatch(n -> Double.isFinite(measure.formula().at(new int[] {n})));
    }

    /** Visits the states of some coordinates: all that can occur, or under open arrivals all that matter to a measure. */
    public void forEach(List<Coordinate> wanted, Measure measure, Run run, StateVisitor visitor) {
        forEach(
                wanted,
                purpose(measure),
                new OpenStates(reduction, measure.coordinates()).isClosed()
                        ? OPEN_FLOOR
                        : average(measure, run).floor(),
                run,
                visitor);
    }

    private void forEach(List<Coordinate> wanted, String purpose, double floor, Run run, StateVisitor visitor) {
        OpenStates open = new OpenStates(reduction, wanted);
        List<Coordinate> read = open.closedCoordinates();
        List<Coordinate> reduced = inClosed(read);
        int[] from = read.stream()
                .map(reduction::coordinate)
                .mapToInt(c -> c == null ? -1 : reduced.indexOf(c))
                .toArray();
        int[] counts = new int[from.length];
        StateVisitor next = open.isClosed() ? visitor : open.adding(floor, purpose, run, visitor);
        closed.forEach(reduced, purpose, run, (closedCounts, p) -> {
            for (int i = 0; i < from.length; i++) {
                counts[i] = from[i] < 0 ? 0 : closedCounts[from[i]];
            }
            if (p > 0) {
                next.visit(counts, p);
            }
        });
    }

    /** The joint distribution that the run's options describe. */
    public JointDistribution joint(Run run) {
        List<Coordinate> axes = jointAxes(run.options());
        StateTable table = closed.joint(inClosed(axes), run);
        int[][] parts = axes.stream()
                .map(reduction::coordinate)
                .map(c -> c == null ? new int[0] : table.layout().partsOf(c))
                .toArray(int[][]::new);
        return new NamedJoint(
                axes.stream()
                        .map(c -> new JointDistribution.Axis(
                                network.stationName(c.station()),
                                c.isTotal()
                                        ? Optional.empty()
                                        : Optional.of(
                                                network.chains().get(c.chain()).name())))
                        .toList(),
                table,
                parts);
    }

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
        for (String name : options.jointStations()) {
            if (!names.contains(name)) {
                throw new ModelException("There is no station '" + name + "'." + Spelling.suggest(name, names));
            }
        }
        List<Coordinate> axes = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            if (!options.jointStations().isEmpty() && !options.jointStations().contains(names.get(k))) {
                continue;
            }
            if (reduction.openQueue(k) != null) {
                throw new SolverRefusal(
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

    private List<Coordinate> inClosed(List<Coordinate> coordinates) {
        return coordinates.stream()
                .map(reduction::coordinate)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static boolean isOneTotal(List<Coordinate> wanted) {
        return wanted.size() == 1 && wanted.get(0).isTotal();
    }

    private static String purpose(Measure measure) {
        return "The measure '" + measure.name() + "'";
    }
}
