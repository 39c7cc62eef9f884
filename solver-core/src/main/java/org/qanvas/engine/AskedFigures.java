package org.qanvas.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.TimeLaw;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** The figures beyond the means that some options ask of a network, and how an exact method gives each. */
final class AskedFigures {
    private static final double ALL_PERCENT = 100;

    /** A distribution of times: a chain's responses, or a station's waits. */
    private record Times(boolean areResponses, int index) {
        Optional<TimeLaw> of(Solved solved, Run run) {
            return areResponses ? solved.responseTimes(index, run) : solved.waitingTimes(index, run);
        }
    }

    /** A percentile by its share, or a service level by its time. */
    private record Reading(Times times, double at) {
        double of(TimeLaw law, Run run) {
            return times.areResponses ? law.quantile(at, run) : law.atMost(at, run);
        }
    }

    private final Network network;
    private final Map<Figure, Reading> readings = new LinkedHashMap<>();
    private final List<Figure> means;

    AskedFigures(Network network, SolveOptions options) {
        this.network = network;
        for (int chain = 0; chain < network.chains().size(); chain++) {
            for (double percent : options.percentiles()) {
                readings.put(
                        Figure.percentile(network.chains().get(chain).name(), percent),
                        new Reading(new Times(true, chain), percent / ALL_PERCENT));
            }
        }
        for (int station = 0; station < network.stationCount(); station++) {
            for (double time : options.serviceLevels()) {
                readings.put(
                        Figure.serviceLevel(network.stationName(station), time),
                        new Reading(new Times(false, station), time));
            }
        }
        // A sweep of one queue's service level must not wait for a simulation of another's.
        if (options.focus().stream().anyMatch(readings::containsKey)) {
            readings.keySet().retainAll(Set.copyOf(options.focus()));
        }
        means = options.focus().stream()
                .filter(figure -> !readings.containsKey(figure) && isBeyondTheMeans(figure))
                .distinct()
                .toList();
    }

    /** A time or a figure of the availability that an exact method leaves out is undefined, and no other would have it. */
    private static boolean isBeyondTheMeans(Figure figure) {
        String field = figure.path().get(figure.path().size() - 1);
        boolean isTime = Set.of(Figure.RESPONSE_TIME, Figure.RESIDENCE_TIME, Figure.CYCLE_TIME)
                .contains(field);
        return figure.equals(Figure.ofSystem(field))
                || !(isTime || figure.equals(Figure.ofAvailability(field)) || figure.equals(Figure.ofMeasure(field)));
    }

    List<Figure> all() {
        return Stream.concat(readings.keySet().stream(), means.stream()).toList();
    }

    boolean isOfTimes(Figure figure) {
        return readings.containsKey(figure);
    }

    /** Those that a solution lacks, although they are defined. */
    List<Figure> missingFrom(Solution solution) {
        return all().stream()
                .filter(figure -> solution.value(figure).isEmpty())
                .filter(figure -> !isOfTimes(figure) || exist(requireNonNull(readings.get(figure)).times, solution))
                .toList();
    }

    private boolean exist(Times times, Solution solution) {
        if (times.areResponses) {
            return solution.chain(network.chains().get(times.index).name())
                    .responseTime()
                    .isPresent();
        }
        return network.rates().get(times.index).isQueueWithServers()
                && solution.station(network.stationName(times.index)).throughput() > 0;
    }

    /** Those of some figures that a solved network gives exactly, within the run's limits. */
    Map<Figure, Double> exactly(List<Figure> wanted, Solved solved, Run run) {
        Map<Figure, Double> found = new LinkedHashMap<>();
        Map<Times, List<Figure>> byTimes = new LinkedHashMap<>();
        for (Figure figure : solved.means().exact() ? wanted : List.<Figure>of()) {
            Reading reading = readings.get(figure);
            if (reading == null) {
                solved.means().value(figure).ifPresent(value -> found.put(figure, value));
            } else if (!reading.times.areResponses && nobodyWaits(solved, reading.times.index)) {
                found.put(figure, 1.0);
            } else {
                byTimes.computeIfAbsent(reading.times, times -> new ArrayList<>())
                        .add(figure);
            }
        }
        byTimes.forEach((times, figures) -> found.putAll(read(times, figures, solved, run)));
        return found;
    }

    private boolean nobodyWaits(Solved solved, int station) {
        return solved.means()
                .value(Figure.ofStation(network.stationName(station), Figure.WAIT_PROBABILITY))
                .equals(OptionalDouble.of(0));
    }

    /** All readings of one distribution or none, since exact and simulated ones side by side needn't be in order. */
    private Map<Figure, Double> read(Times times, List<Figure> figures, Solved solved, Run run) {
        Map<Figure, Double> found = new LinkedHashMap<>();
        try {
            times.of(solved, run)
                    .ifPresent(law -> figures.forEach(figure -> found.put(
                            figure, requireNonNull(readings.get(figure)).of(law, run))));
            return found;
        } catch (SolverRefusal tooMuch) {
            return Map.of();
        }
    }
}
