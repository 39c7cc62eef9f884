package org.qanvas.productform.states;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Coordinate;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.MarginalSource;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.StateLayout;
import org.qanvas.productform.solver.StateTable;
import org.qanvas.productform.solver.contour.NorlundRice;
import org.qanvas.productform.solver.convolution.Convolution;
import org.qanvas.productform.solver.convolution.SubsetStates;
import org.qanvas.productform.solver.dac.Dac;
import org.qanvas.productform.solver.laguerre.GaussLaguerre;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** The distributions of a closed network: the solver's own where it has them, else from the cheapest exact source. */
final class ClosedStates {
    /** They reach larger networks than convolution does, but their smallest probabilities lose their digits. */
    private static final List<MarginalSource> INTEGRAL_SOURCES = List.of(new NorlundRice(), new GaussLaguerre());

    /** A source that keeps every digit is preferred to the integrals unless it takes longer than this. */
    private static final double PATIENCE_SECONDS = 2;

    /** Up to this many states, some stations' joint distribution comes from DAC's recursion for subsets. */
    private static final double MOST_STATES_FOR_SUBSET_DAC = 2e5;

    private final ClosedNetwork network;
    private final Means means;
    private final Map<Integer, Marginal> marginals = new ConcurrentHashMap<>();
    private volatile @Nullable StateTable table;

    /** A station's distribution; an error of 0 means that even the smallest probabilities keep their digits. */
    record Marginal(double[] probabilities, double absoluteError) {}

    /** Work that is not yet done, and its estimated cost. */
    private record Plan<T>(Cost cost, Function<Run, T> work) {}

    ClosedStates(ClosedNetwork network, Means means) {
        this.network = network;
        this.means = means;
        this.table = means.joint;
        means.marginals.forEach((station, probabilities) -> marginals.put(station, new Marginal(probabilities, 0)));
    }

    Means.@Nullable Expectations solverExpectations() {
        return means.expectations;
    }

    Marginal marginal(int station, Run run) {
        Marginal marginal = marginals.get(station);
        if (marginal == null) {
            marginal = marginalPlan(station, run).work().apply(run);
            marginals.put(station, marginal);
        }
        return marginal;
    }

    void requireMarginal(int station, Run run) {
        if (!marginals.containsKey(station)) {
            marginalPlan(station, run);
        }
    }

    private Plan<Marginal> marginalPlan(int station, Run run) {
        List<Coordinate> wanted = List.of(Coordinate.total(station));
        List<Plan<Marginal>> plans = new ArrayList<>();
        plans.add(new Plan<>(
                Convolution.marginalCost(network, station),
                r -> new Marginal(Convolution.marginal(network, station, r), 0)));
        Plan<StateTable> dac = tablePlan(wanted);
        plans.add(new Plan<>(dac.cost(), r -> {
            double[] probabilities = new double[network.capacity(station) + 1];
            dac.work().apply(r).forEach(wanted, r, (counts, p) -> probabilities[counts[0]] += p);
            return new Marginal(probabilities, 0);
        }));
        if (plans.stream()
                .noneMatch(plan ->
                        plan.cost().seconds() < PATIENCE_SECONDS && plan.cost().fits(run.options()))) {
            for (MarginalSource source : INTEGRAL_SOURCES) {
                plans.add(new Plan<>(
                        source.marginalCost(network, station, run),
                        r -> new Marginal(source.marginal(network, station, r), MarginalSource.ABSOLUTE_ERROR)));
            }
        }
        return cheapest(
                plans,
                run,
                Element.station(network.stationNames().get(station)),
                () -> "The distribution of '" + network.stationNames().get(station) + "'");
    }

    /** A walk over the states of some coordinates, with probabilities that keep their digits. It may not be affordable. */
    Walk walk(List<Coordinate> wanted, double visitorNanos, Run run) {
        if (wanted.isEmpty()) {
            return new PlannedWalk(Cost.FREE, 1, (r, visitor) -> visitor.visit(new int[0], 1));
        }
        Marginal known = wanted.size() == 1 && wanted.get(0).isTotal()
                ? marginals.get(wanted.get(0).station())
                : null;
        if (known != null && known.absoluteError() == 0) {
            return new PlannedWalk(Cost.FREE, known.probabilities().length, (r, visitor) -> forEach(known, visitor));
        }
        SubsetStates subset = new SubsetStates(network, wanted);
        Plan<StateTable> dac = tablePlan(wanted);
        return WalkPlanner.cheapest(
                List.of(
                        new PlannedWalk(
                                dac.cost()
                                        .plus(Dac.readingCost(network, isDetailed(wanted)))
                                        .plus(Cost.ofNanos(states(wanted) * visitorNanos, 0)),
                                states(wanted),
                                (r, visitor) -> dac.work().apply(r).forEach(wanted, r, visitor)),
                        new PlannedWalk(
                                subset.cost().plus(Cost.ofNanos(subset.count() * visitorNanos, 0)),
                                subset.count(),
                                subset::forEach)),
                run);
    }

    private record PlannedWalk(Cost cost, double states, BiConsumer<Run, StateVisitor> work) implements Walk {
        @Override
        public void forEach(Run run, StateVisitor visitor) {
            work.accept(run, visitor);
        }
    }

    private static void forEach(Marginal marginal, StateVisitor visitor) {
        int[] counts = new int[1];
        for (double probability : marginal.probabilities()) {
            visitor.visit(counts, probability);
            counts[0]++;
        }
    }

    private double states(List<Coordinate> wanted) {
        return Dac.states(network, network.populations(), isDetailed(wanted));
    }

    /** Whether some count is of one chain, and not of all. */
    private static boolean isDetailed(List<Coordinate> wanted) {
        return !wanted.stream().allMatch(Coordinate::isTotal);
    }

    private Plan<StateTable> tablePlan(List<Coordinate> wanted) {
        StateTable known = table;
        if (known != null && known.resolves(wanted)) {
            return new Plan<>(Cost.FREE, r -> known);
        }
        return new Plan<>(Dac.jointCost(network, isDetailed(wanted)), r -> {
            StateTable made = Dac.joint(network, isDetailed(wanted), r);
            table = made;
            return made;
        });
    }

    /** The joint distribution with one row for each distinct value of the coordinates. */
    StateTable joint(List<Coordinate> wanted, Run run) {
        return jointPlan(wanted, run).work().apply(run);
    }

    void requireJoint(List<Coordinate> wanted, Run run) {
        jointPlan(wanted, run);
    }

    private Plan<StateTable> jointPlan(List<Coordinate> wanted, Run run) {
        StateTable known = table;
        if (known != null && known.layout().columns().equals(wanted)) {
            return new Plan<>(Cost.FREE, r -> known);
        }
        boolean detailed = isDetailed(wanted);
        int[] stations =
                wanted.stream().mapToInt(Coordinate::station).distinct().toArray();
        Cost dac = wanted.isEmpty() ? Cost.IMPOSSIBLE : Dac.jointCost(network, detailed);
        if (stations.length > 0 && stations.length == network.stations()) {
            return cheapest(
                    List.of(new Plan<>(dac, r -> Dac.joint(network, detailed, r))),
                    run,
                    Element.MODEL,
                    () -> "The joint distribution has up to " + Numbers.count(states(wanted)) + " states and");
        }
        if (dac.fits(run.options()) && states(wanted) < MOST_STATES_FOR_SUBSET_DAC) {
            return new Plan<>(dac, r -> Dac.joint(network, detailed, stations, r));
        }
        Walk walk = walk(wanted, 0, run);
        return cheapest(
                List.of(new Plan<>(
                        walk.cost(),
                        r -> StateTable.collect(
                                new StateLayout(network, wanted), visitor -> walk.forEach(r, visitor)))),
                run,
                Element.MODEL,
                () -> "The joint distribution needs " + Numbers.count(walk.states()) + " states and");
    }

    private <T> Plan<T> cheapest(List<Plan<T>> plans, Run run, Element element, Supplier<String> subject) {
        Plan<T> best = Collections.min(plans, Comparator.comparing(Plan::cost, Cost.preference(run.options())));
        if (!best.cost().fits(run.options())) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    element,
                    subject.get() + " " + best.cost().excess(run.options()) + ". " + remedy());
        }
        return best;
    }

    /** What to do about too many states. */
    String remedy() {
        int largest = IntStream.range(0, network.chains())
                .boxed()
                .max(Comparator.comparingDouble(
                        r -> Combinatorics.placements(network.population(r), network.visitedBy(r).length)))
                .orElseThrow();
        return "Each chain multiplies the number of states: reduce the "
                + (network.chains() > 1
                        ? network.chains() + " chains or their jobs, first those of '"
                                + network.chainNames().get(largest) + "'"
                        : "jobs")
                + ", or use fewer stations in it. The means alone need no states.";
    }
}
