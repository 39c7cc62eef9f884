package org.qanvas.productform.states;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.reduction.Reduction;

/**
 * Lists the states of the stations that a measure reads, one station at a time: the closed jobs from the cheapest exact
 * source, then the open ones. It suits many chains, and many stations that are seldom busy.
 */
final class ListedWalk implements Walk {
    private static final double NANOS_PER_OPEN_STATE = 50;
    private static final double NANOS_TO_GATHER = 150;

    private final Reduction reduction;
    private final OpenStates open;
    private final List<Coordinate> closedCoordinates;
    private final Walk closedWalk;
    private final int[] limits;
    /** States that are less likely than this are left out. */
    private final double floor;

    private final double states;
    private final Cost cost;

    /** Plans a walk that leaves out less than {@code allowed} of the measure's mean. */
    ListedWalk(
            Reduction reduction, ClosedStates closed, Measure measure, double allowed, double visitorNanos, Run run) {
        this.reduction = reduction;
        open = new OpenStates(reduction, measure.coordinates());
        closedCoordinates = reduction.inClosed(open.closedCoordinates());
        closedWalk = closed.walk(closedCoordinates, open.isClosed() ? visitorNanos : NANOS_TO_GATHER, run);
        Truncation truncation = Truncation.of(
                reduction.network(), measure, open.counts(run), Math.max(Truncation.LEAST_ALLOWED, allowed / 2));
        limits = truncation.limits();
        if (open.isClosed()) {
            floor = 0;
            states = closedWalk.states();
            cost = closedWalk.cost();
            return;
        }
        double distinctClosed = Math.min(
                closedWalk.states(),
                Lattice.count(closedCoordinates.stream()
                        .mapToInt(c -> reduction.closed().capacity(c.station()))
                        .toArray()));
        double withinLimits = distinctClosed * open.states(limits);
        // Even if every state were left out for being below this, they would add up to half of what is allowed.
        floor = Math.max(
                Double.MIN_VALUE,
                Math.min(allowed, Math.exp(Math.log(allowed / 2) - truncation.logSize())) / withinLimits);
        // The states above the floor fill a simplex, which in many dimensions is a small corner of the box.
        double logShare = limits.length * Math.log(-Math.log(floor) / truncation.level())
                - Combinatorics.logFactorial(limits.length);
        states = withinLimits * Math.min(1, Math.exp(logShare));
        cost = closedWalk.cost().plus(Cost.ofNanos(states * (NANOS_PER_OPEN_STATE + visitorNanos), 0));
    }

    @Override
    public Cost cost() {
        return cost;
    }

    @Override
    public double states() {
        return states;
    }

    @Override
    public void forEach(Run run, StateVisitor visitor) {
        if (open.isClosed()) {
            closedWalk.forEach(run, inWholeNetwork(visitor));
            return;
        }
        // Equal closed counts come many times, and the open jobs are added to each only once.
        Map<int[], double[]> gathered = new TreeMap<>(Arrays::compare);
        closedWalk.forEach(run, (counts, p) -> gathered.computeIfAbsent(counts.clone(), key -> new double[1])[0] += p);
        StateVisitor adding = inWholeNetwork(open.adding(limits, floor, run, visitor));
        gathered.forEach((counts, p) -> adding.visit(counts, p[0]));
    }

    /** Hands on the states that can occur, with the counts that no closed job adds to filled in as 0. */
    private StateVisitor inWholeNetwork(StateVisitor visitor) {
        int[] from = open.closedCoordinates().stream()
                .map(reduction::coordinate)
                .mapToInt(c -> c == null ? -1 : closedCoordinates.indexOf(c))
                .toArray();
        int[] counts = new int[from.length];
        return (closedCounts, p) -> {
            for (int i = 0; i < from.length; i++) {
                counts[i] = from[i] < 0 ? 0 : closedCounts[from[i]];
            }
            if (p > 0) {
                visitor.visit(counts, p);
            }
        };
    }
}
