package org.qanvas.solution;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Finds the number that a figure names, wherever a solution keeps it. */
final class FigureLookup {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private FigureLookup() {}

    static OptionalDouble value(Solution solution, Figure figure) {
        Double further = solution.details().figures().get(figure);
        List<String> path = figure.path();
        if (further != null || path.size() < 2) {
            return boxed(further);
        }
        String name = path.get(1);
        List<String> rest = path.subList(2, path.size());
        return switch (path.get(0)) {
            case "measures" -> boxed(solution.measures().get(name));
            case "availability" ->
                solution.availability().map(figures -> of(figures, name)).orElse(NONE);
            case "chains" -> rest.size() == 1 ? of(solution.chains().get(name), rest.get(0)) : NONE;
            case "stations" -> of(solution.stations().get(name), rest);
            default -> NONE;
        };
    }

    private static OptionalDouble of(@Nullable StationResult station, List<String> path) {
        if (station == null || path.isEmpty()) {
            return NONE;
        }
        return switch (path.get(0)) {
            case Figure.QUEUE_LENGTH -> OptionalDouble.of(station.queueLength());
            case Figure.THROUGHPUT -> OptionalDouble.of(station.throughput());
            case Figure.UTILIZATION -> OptionalDouble.of(station.utilization());
            case "chains" -> path.size() == 3 ? of(station.chains().get(path.get(1)), path.get(2)) : NONE;
            case "distribution" ->
                station.distribution()
                        .map(jobs -> of(jobs, path.get(path.size() - 1)))
                        .orElse(NONE);
            default -> NONE;
        };
    }

    private static OptionalDouble of(Distribution distribution, String jobs) {
        return jobs.matches("[0-9]{1,9}") ? OptionalDouble.of(distribution.probability(Integer.parseInt(jobs))) : NONE;
    }

    private static OptionalDouble of(@Nullable VisitResult visit, String field) {
        if (visit == null) {
            return NONE;
        }
        return switch (field) {
            case Figure.QUEUE_LENGTH -> OptionalDouble.of(visit.queueLength());
            case Figure.THROUGHPUT -> OptionalDouble.of(visit.throughput());
            case Figure.RESPONSE_TIME -> visit.responseTime();
            case Figure.RESIDENCE_TIME -> visit.residenceTime();
            default -> NONE;
        };
    }

    private static OptionalDouble of(@Nullable ChainResult chain, String field) {
        if (chain == null) {
            return NONE;
        }
        return switch (field) {
            case Figure.THROUGHPUT -> OptionalDouble.of(chain.throughput());
            case Figure.RESPONSE_TIME -> chain.responseTime();
            case Figure.CYCLE_TIME -> chain.cycleTime();
            default -> NONE;
        };
    }

    private static OptionalDouble of(Availability figures, String field) {
        return switch (field) {
            case "availability" -> OptionalDouble.of(figures.availability());
            case "unavailability" -> OptionalDouble.of(figures.unavailability());
            case "nines" -> figures.nines();
            case "downtimePerYear" -> figures.downtimePerYear();
            case "failureFrequency" -> figures.failureFrequency();
            case "meanUpTime" -> figures.meanUpTime();
            case "meanDownTime" -> figures.meanDownTime();
            default -> NONE;
        };
    }

    private static OptionalDouble boxed(@Nullable Double value) {
        return value == null ? NONE : OptionalDouble.of(value);
    }
}
