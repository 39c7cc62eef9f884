package org.qanvas.productform.states;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.productform.reduction.Reduction;

/**
 * Adds open chains' jobs to the states of the closed ones. Given the closed jobs, the number of open jobs at each station
 * is independent of the others, and splits among the chains in proportion to their loads.
 */
final class OpenStates {
    private final Reduction reduction;
    private final Network network;
    private final List<Coordinate> wanted;
    private final List<CountedStation> stations;

    /**
     * A station whose open jobs are counted.
     *
     * @param totalSlot where its total stands among the wanted counts, or −1
     * @param chainSlots where the counts of single open chains stand
     * @param loadsFrom for each of those chains, its load with that of the later ones and of the chains not counted
     */
    private record CountedStation(int station, int totalSlot, int[] chainSlots, double[] loadsFrom) {}

    OpenStates(Reduction reduction, List<Coordinate> wanted) {
        this.reduction = reduction;
        this.network = reduction.network();
        this.wanted = wanted;
        stations = wanted.stream()
                .filter(c -> load(c) > 0)
                .map(Coordinate::station)
                .distinct()
                .map(this::counted)
                .toList();
    }

    private CountedStation counted(int station) {
        int[] chainSlots = IntStream.range(0, wanted.size())
                .filter(i ->
                        wanted.get(i).station() == station && !wanted.get(i).isTotal() && load(wanted.get(i)) > 0)
                .toArray();
        double[] loadsFrom = new double[chainSlots.length + 1];
        loadsFrom[chainSlots.length] = IntStream.range(0, network.chains().size())
                .mapToObj(r -> new Coordinate(station, r))
                .filter(c -> !wanted.contains(c))
                .mapToDouble(this::load)
                .sum();
        for (int i = chainSlots.length - 1; i >= 0; i--) {
            loadsFrom[i] = loadsFrom[i + 1] + load(wanted.get(chainSlots[i]));
        }
        return new CountedStation(station, wanted.indexOf(Coordinate.total(station)), chainSlots, loadsFrom);
    }

    private double load(Coordinate c) {
        return c.isTotal()
                ? network.openLoad(c.station())
                : network.chains().get(c.chain()).openLoad(c.station());
    }

    /** Whether no open job ever adds to a wanted count. */
    boolean isClosed() {
        return stations.isEmpty();
    }

    /** The wanted coordinates, then the totals of the stations with open jobs. */
    List<Coordinate> closedCoordinates() {
        return Stream.concat(wanted.stream(), stations.stream().map(counted -> Coordinate.total(counted.station())))
                .toList();
    }

    /** The open jobs of each station that has some. */
    List<Truncation.OpenCount> counts(Run run) {
        return stations.stream()
                .map(counted -> new Truncation.OpenCount(
                        new OpenTail(reduction, Map.of(counted.station(), network.openLoad(counted.station())), run),
                        IntStream.concat(
                                        IntStream.of(counted.totalSlot()).filter(slot -> slot >= 0),
                                        Arrays.stream(counted.chainSlots()))
                                .toArray()))
                .toList();
    }

    /** The number of states of the open jobs within the limits. */
    double states(int[] limits) {
        double states = 1;
        for (int i = 0; i < limits.length; i++) {
            int shares = (int) Arrays.stream(stations.get(i).loadsFrom())
                    .filter(load -> load > 0)
                    .count();
            states *= Combinatorics.placements(limits[i], shares + 1);
        }
        return states;
    }

    /** Turns a visitor of whole states into one of closed states. States less likely than the floor are left out. */
    StateVisitor adding(int[] limits, double floor, Run run, StateVisitor visitor) {
        return new OpenJobAdder(limits, floor, run, visitor);
    }

    private final class OpenJobAdder implements StateVisitor {
        private static final int CHECK_EVERY = 1 << 12;

        private final int[] limits;
        private final double floor;
        private final Run run;
        private final StateVisitor visitor;
        private final int[] counts = new int[wanted.size()];
        private final double[][] openJobs = new double[stations.size()][];
        private final int[] givenClosed = new int[stations.size()];
        private long steps;

        OpenJobAdder(int[] limits, double floor, Run run, StateVisitor visitor) {
            this.limits = limits;
            this.floor = floor;
            this.run = run;
            this.visitor = visitor;
            Arrays.fill(givenClosed, -1);
        }

        @Override
        public void visit(int[] closed, double probability) {
            System.arraycopy(closed, 0, counts, 0, counts.length);
            for (int i = 0; i < givenClosed.length; i++) {
                if (givenClosed[i] != closed[counts.length + i]) {
                    run.check();
                    givenClosed[i] = closed[counts.length + i];
                    openJobs[i] = requireNonNull(
                                    reduction.openQueue(stations.get(i).station()))
                            .openJobs(givenClosed[i], floor, run);
                }
            }
            addFrom(0, probability);
        }

        /** Goes through the numbers of open jobs at the counted stations from the i-th on. */
        private void addFrom(int i, double probability) {
            if (i == givenClosed.length) {
                visitor.visit(counts, probability);
                return;
            }
            for (int m = 0; m < openJobs[i].length && m <= limits[i]; m++) {
                step();
                if (probability * openJobs[i][m] >= floor) {
                    if (stations.get(i).totalSlot() >= 0) {
                        counts[stations.get(i).totalSlot()] = givenClosed[i] + m;
                    }
                    split(i, 0, m, probability * openJobs[i][m]);
                }
            }
        }

        /** Gives one chain after another its binomial share of the open jobs that are left. */
        private void split(int i, int position, int left, double probability) {
            CountedStation counted = stations.get(i);
            if (position == counted.chainSlots().length) {
                addFrom(i + 1, probability);
                return;
            }
            int slot = counted.chainSlots()[position];
            double own = load(wanted.get(slot)) / counted.loadsFrom()[position];
            double others = counted.loadsFrom()[position + 1] / counted.loadsFrom()[position];
            for (int jobs = others == 0 ? left : 0; jobs <= left; jobs++) {
                step();
                double share = others == 0 ? 1 : binomial(left, jobs, own, others);
                if (probability * share >= floor) {
                    counts[slot] = jobs;
                    split(i, position + 1, left - jobs, probability * share);
                }
            }
        }

        private static double binomial(int trials, int successes, double success, double failure) {
            return Math.exp(Combinatorics.logFactorial(trials)
                    - Combinatorics.logFactorial(successes)
                    - Combinatorics.logFactorial(trials - successes)
                    + successes * Math.log(success)
                    + (trials - successes) * Math.log(failure));
        }

        private void step() {
            if (++steps % CHECK_EVERY == 0) {
                run.check();
            }
        }
    }
}
