package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** The counts by which a diagram names a network's states: the jobs of each chain at each station where they stay. */
record StateCounts(Network network, List<Coordinate> coordinates) {
    /** A diagram of more states can't be read. */
    static final int MOST_STATES = 40;

    /** So many levels of an endless chain are shown, if they fit and its rates have settled by then. */
    private static final int USUAL_LEVELS = 6;

    static StateCounts of(Network network, Predicate<Coordinate> holdsJobs) {
        List<Coordinate> coordinates = new ArrayList<>();
        for (int k = 0; k < network.stationCount(); k++) {
            for (int r = 0; r < network.chains().size(); r++) {
                if (network.chains().get(r).demand(k) > 0 || holdsJobs.test(new Coordinate(k, r))) {
                    coordinates.add(new Coordinate(k, r));
                }
            }
        }
        return new StateCounts(network, coordinates);
    }

    static SolverRefusal tooMany(double states) {
        return new SolverRefusal(
                Cause.TOO_LARGE,
                "This model has " + Numbers.count(states) + " states, and a diagram can show " + MOST_STATES
                        + ". Use fewer jobs or stations.");
    }

    /** How many levels of an endless chain to show: enough to see every server busy, and two jobs wait. */
    int levelsToShow() {
        int servers = coordinates.stream()
                .map(count -> network.rates().get(count.station()))
                .filter(RateCurve::isQueueWithServers)
                .mapToInt(RateCurve::level)
                .max()
                .orElse(0);
        return (int) Math.min(MOST_STATES, Math.max(USUAL_LEVELS, servers + 3L));
    }

    StateGraph graph(
            List<StateGraph.State> states, List<StateGraph.Transition> transitions, boolean goesOn, String remark) {
        return new StateGraph(
                coordinates.stream().map(this::axis).toList(),
                network.chains().stream().map(Workload::name).toList(),
                states,
                transitions,
                goesOn,
                ((goesOn ? "The states go on for ever. " : "") + remark.strip()).strip());
    }

    StateGraph.State state(List<Integer> counts, String detail, double probability) {
        return state(counts, detail, probability, 0);
    }

    /** A state with some open jobs that are at no station. */
    StateGraph.State state(List<Integer> counts, String detail, double probability, int outside) {
        return new StateGraph.State(counts, detail, probability, isDown(counts), level(counts) + outside);
    }

    /** Closed jobs are counted by their absence, since one that waits outside a region is at no station. */
    int level(List<Integer> counts) {
        int level = network.population();
        for (int i = 0; i < counts.size(); i++) {
            Coordinate count = coordinates.get(i);
            if (network.chains().get(count.chain()).open()) {
                level += counts.get(i);
            } else if (count.station() == home(count.chain())) {
                level -= counts.get(i);
            }
        }
        return level;
    }

    int sum(Coordinate wanted, List<Integer> counts) {
        return IntStream.range(0, counts.size())
                .filter(i -> wanted.covers(
                        coordinates.get(i).station(), coordinates.get(i).chain()))
                .map(counts::get)
                .sum();
    }

    /** A chain's reference station, or if no job stays there its first other one. */
    private int home(int chain) {
        int reference = network.rules().cycleStations().get(chain);
        List<Integer> family = network.chains().get(chain).family().chains();
        List<Integer> stations = coordinates.stream()
                .filter(count -> family.contains(count.chain()))
                .map(Coordinate::station)
                .toList();
        return stations.contains(reference) ? reference : stations.get(0);
    }

    /** An axis names its chain only at a station that several visit. */
    private JointDistribution.Axis axis(Coordinate count) {
        boolean shared = coordinates.stream()
                        .filter(other -> other.station() == count.station())
                        .count()
                > 1;
        String chain = network.chains().get(count.chain()).name();
        return new JointDistribution.Axis(
                network.stationName(count.station()), shared ? Optional.of(chain) : Optional.empty());
    }

    private boolean isDown(List<Integer> counts) {
        Measure up = network.systemUp();
        return up != null
                && up.at(up.coordinates().stream()
                                .mapToInt(wanted -> sum(wanted, counts))
                                .toArray())
                        == 0;
    }
}
