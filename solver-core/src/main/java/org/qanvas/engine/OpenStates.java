package org.qanvas.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Workload;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.solver.Cost;
import org.qanvas.solver.Run;
import org.qanvas.solver.StateVisitor;
import org.qanvas.util.Numbers;

/**
 * Adds open chains' jobs to the states of the closed ones. Given the closed jobs, the number of open jobs at each station
 * is independent of the others, and splits among the chains in proportion to their loads.
 */
final class OpenStates {
    private static final double NANOS_PER_STATE = 150;

    private final Reduction reduction;
    private final List<Coordinate> wanted;
    private final int[] stations;

    OpenStates(Reduction reduction, List<Coordinate> wanted) {
        this.reduction = reduction;
        this.wanted = wanted;
        stations = wanted.stream()
                .filter(c -> c.isTotal() ? reduction.openQueue(c.station()) != null : load(c) > 0)
                .mapToInt(Coordinate::station)
                .distinct()
                .toArray();
    }

    private double load(Coordinate c) {
        Workload chain = reduction.network().chains().get(c.chain());
        return chain.arrivalRate() * chain.demand(c.station());
    }

    /** Whether no open job ever adds to a wanted count. */
    boolean isClosed() {
        return stations.length == 0;
    }

    /** The wanted coordinates, then the totals of the stations with open jobs. */
    List<Coordinate> closedCoordinates() {
        return Stream.concat(wanted.stream(), Arrays.stream(stations).mapToObj(Coordinate::total))
                .toList();
    }

    /** Turns a visitor of whole states into one of closed states; states less likely than the floor are left out. */
    StateVisitor adding(double floor, String purpose, Run run, StateVisitor visitor) {
        return new Walk(floor, purpose, run, visitor);
    }

    private final class Walk implements StateVisitor {
        private final double floor;
        private final String purpose;
        private final Run run;
        private final StateVisitor visitor;
        private final int[] counts = new int[wanted.size()];
        private final double[][] openJobs = new double[stations.length][];
        private final int[] givenClosed = new int[stations.length];
        private final int[] totalSlot = Arrays.stream(stations)
                .map(k -> wanted.indexOf(Coordinate.total(k)))
                .toArray();
        private final int[][] chainSlots = Arrays.stream(stations)
                .mapToObj(k -> IntStream.range(0, wanted.size())
                        .filter(i ->
                                wanted.get(i).station() == k && !wanted.get(i).isTotal() && load(wanted.get(i)) > 0)
                        .toArray())
                .toArray(int[][]::new);
        private long steps;

        Walk(double floor, String purpose, Run run, StateVisitor visitor) {
            this.floor = floor;
            this.purpose = purpose;
            this.run = run;
            this.visitor = visitor;
            Arrays.fill(givenClosed, -1);
        }

        @Override
        public void visit(int[] closed, double probability) {
            System.arraycopy(closed, 0, counts, 0, counts.length);
            for (int i = 0; i < stations.length; i++) {
                if (givenClosed[i] != closed[counts.length + i]) {
                    givenClosed[i] = closed[counts.length + i];
                    openJobs[i] =
                            requireNonNull(reduction.openQueue(stations[i])).openJobs(givenClosed[i], floor);
                }
            }
            place(0, probability);
        }

        private void place(int i, double probability) {
            if (i == stations.length) {
                visitor.visit(counts, probability);
                return;
            }
            for (int m = 0; m < openJobs[i].length; m++) {
                count();
                if (probability * openJobs[i][m] >= floor) {
                    if (totalSlot[i] >= 0) {
                        counts[totalSlot[i]] = givenClosed[i] + m;
                    }
                    split(i, 0, m, reduction.network().openLoad(stations[i]), probability * openJobs[i][m]);
                }
            }
        }

        /** Gives one chain after another its binomial share of the open jobs that are left. */
        private void split(int i, int position, int left, double loadLeft, double probability) {
            if (position == chainSlots[i].length) {
                place(i + 1, probability);
                return;
            }
            int slot = chainSlots[i][position];
            double own = load(wanted.get(slot));
            double others = loadLeft - own > 1e-15 * reduction.network().openLoad(stations[i]) ? loadLeft - own : 0;
            for (int jobs = others == 0 ? left : 0; jobs <= left; jobs++) {
                count();
                double share = others == 0
                        ? 1
                        : Math.exp(Combinatorics.logFactorial(left)
                                - Combinatorics.logFactorial(jobs)
                                - Combinatorics.logFactorial(left - jobs)
                                + jobs * Math.log(own / loadLeft)
                                + (left - jobs) * Math.log(others / loadLeft));
                if (probability * share >= floor) {
                    counts[slot] = jobs;
                    split(i, position + 1, left - jobs, others, probability * share);
                }
            }
        }

        private void count() {
            if ((++steps & 0xfff) == 0) {
                run.check();
                if (!Cost.ofNanos((double) steps * NANOS_PER_STATE, 0).fits(run.options())) {
                    throw new SolverRefusal(purpose + " needs more than " + Numbers.count((double) steps)
                            + " states of the open chains. Use fewer stations in it, or raise the time limit.");
                }
            }
        }
    }
}
