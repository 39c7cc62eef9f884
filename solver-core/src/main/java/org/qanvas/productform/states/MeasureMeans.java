package org.qanvas.productform.states;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.expression.Formula;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.productform.solver.Means;

/** The steady-state means of measures. What is left out of one is bounded relative to the mean itself. */
public final class MeasureMeans {
    /** What a first walk may leave out. It is enough for a mean of 0.001 or more. */
    public static final double FIRST_ALLOWED = 1e-15;

    /** The share of a mean that may be left out. */
    private static final double TOLERANCE = 1e-12;

    /** Where terms of both signs cancel, this share of their size is lost to rounding anyway. */
    private static final double ROUNDING = 1e-17;

    /** A sum's mean is added up from those of its terms only if that multiplies their errors by no more than this. */
    private static final double MOST_CANCELLATION = 4;

    /** The same for terms that are each summed over states, which leaves them more digits than a solver promises. */
    private static final double MOST_CANCELLATION_OF_WALKS = 200;

    /** The power to which the probability left out is raised when a walk met only zeros. */
    private static final int TAIL_REACH = 3;

    private final WalkPlanner walks;
    private final Function<Coordinate, OptionalDouble> queueLengths;

    /**
     * What a walk found.
     *
     * @param size the mean of the absolute value
     * @param likeliest the value in the likeliest state
     */
    public record Average(double mean, double size, double likeliest) {}

    /** {@code queueLengths} gives the mean of a count where it is known exactly. */
    public MeasureMeans(WalkPlanner walks, Function<Coordinate, OptionalDouble> queueLengths) {
        this.walks = walks;
        this.queueLengths = queueLengths;
    }

    /** For a network whose means aren't known. */
    public MeasureMeans(WalkPlanner walks) {
        this(walks, coordinate -> OptionalDouble.empty());
    }

    /** Refuses, before any work, a measure that is past the run's limits. */
    void require(Measure measure, Run run) {
        for (Measure part : separable(measure) ? measure.summands() : List.of(measure)) {
            OptionalInt station = onlyStation(part);
            if (part.isMultipleOfACount()) {
                continue;
            }
            if (station.isPresent()) {
                walks.closed().requireMarginal(station.getAsInt(), run);
            } else {
                walks.affordable(part, FIRST_ALLOWED, run);
            }
        }
    }

    public double expectation(Measure measure, Run run) {
        return parts(measure, run).stream().mapToDouble(MeasurePart::mean).sum();
    }

    /** The terms of a sum, each of which needs fewer states than the whole; or else the whole as one term. */
    public List<MeasurePart> parts(Measure measure, Run run) {
        if (separable(measure)) {
            List<MeasurePart> parts = measure.summands().stream()
                    .map(part -> new MeasurePart(part, ofOneTerm(part, run)))
                    .toList();
            if (cancellation(parts) <= MOST_CANCELLATION) {
                return parts;
            }
            if (cancellation(parts) <= MOST_CANCELLATION_OF_WALKS) {
                return parts.stream()
                        .map(part -> new MeasurePart(
                                part.measure(), average(part.measure(), run).mean()))
                        .toList();
            }
        }
        return List.of(new MeasurePart(measure, ofOneTerm(measure, run)));
    }

    /** The factor by which adding some terms multiplies their relative errors. */
    private static double cancellation(List<MeasurePart> parts) {
        double size = parts.stream().mapToDouble(part -> Math.abs(part.mean())).sum();
        return size == 0
                ? 1
                : size / Math.abs(parts.stream().mapToDouble(MeasurePart::mean).sum());
    }

    /** Whether it may pay to average the terms of a sum one by one. */
    private static boolean separable(Measure measure) {
        return measure.coordinates().size() > 1
                || measure.summands().stream()
                        .allMatch(part -> part.coordinates().isEmpty() || part.isMultipleOfACount());
    }

    private double ofOneTerm(Measure measure, Run run) {
        OptionalDouble jobs = measure.isMultipleOfACount()
                ? queueLengths.apply(measure.coordinates().get(0))
                : OptionalDouble.empty();
        if (jobs.isPresent()) {
            return measure.at(new int[] {1}) * jobs.getAsDouble();
        }
        OptionalInt station = onlyStation(measure);
        OptionalDouble quick =
                station.isPresent() ? fromMarginal(measure, station.getAsInt(), run) : OptionalDouble.empty();
        return quick.orElseGet(() -> average(measure.checked(), run).mean());
    }

    /** The closed network's station whose jobs are all that a measure reads, if there is one. */
    private OptionalInt onlyStation(Measure measure) {
        List<Coordinate> read = measure.coordinates();
        int station = read.size() == 1 && read.get(0).isTotal()
                ? walks.reduction().station(read.get(0).station())
                : -1;
        return station >= 0 && !walks.isOpen(measure) ? OptionalInt.of(station) : OptionalInt.empty();
    }

    /**
     * Walks over the states, and under open arrivals again over more, until what is left out can't matter. The mean is not
     * a number if the formula has no value in some state.
     */
    public Average average(Measure measure, Run run) {
        double allowed = FIRST_ALLOWED;
        while (true) {
            Average average = walk(measure, allowed, run);
            double tolerableOmission = tolerableOmission(average);
            if (!walks.isOpen(measure) || !(allowed > tolerableOmission)) {
                return average;
            }
            // If no state so far had a value, the measure lives far out in the tail, and the next walk goes three times
            // as far.
            allowed = Math.max(
                    Truncation.LEAST_ALLOWED,
                    average.size() == 0 ? Math.pow(allowed, TAIL_REACH) : tolerableOmission / 2);
        }
    }

    /** What may be left out of a mean. */
    private static double tolerableOmission(Average average) {
        return Math.max(
                Truncation.LEAST_ALLOWED, Math.max(TOLERANCE * Math.abs(average.mean()), ROUNDING * average.size()));
    }

    private Average walk(Measure measure, double allowed, Run run) {
        RunningAverage running = new RunningAverage(measure.formula());
        walks.affordable(measure, allowed, run).forEach(run, running);
        return new Average(running.sum.getAsDouble(), running.size, running.likeliest);
    }

    private static final class RunningAverage implements StateVisitor {
        private final Formula formula;
        private final Sum sum = Sum.create();
        private double size;
        private double likeliest;
        private double highestProbability;

        RunningAverage(Formula formula) {
            this.formula = formula;
        }

        @Override
        public void visit(int[] counts, double probability) {
            double value = formula.at(counts);
            sum.add(probability * value);
            size += probability * Math.abs(value);
            if (probability > highestProbability) {
                highestProbability = probability;
                likeliest = value;
            }
        }
    }

    /** The mean from one station's distribution; absent if that distribution's own error would spoil it. */
    private OptionalDouble fromMarginal(Measure measure, int station, Run run) {
        Means.Expectations own = walks.closed().solverExpectations();
        if (own != null && isDefinedEverywhere(measure, station)) {
            return OptionalDouble.of(own.of(station, n -> measure.at(new int[] {n}), run));
        }
        ClosedStates.Marginal marginal = walks.closed().marginal(station, run);
        double mean = 0;
        double largest = 0;
        int[] counts = new int[1];
        for (double probability : marginal.probabilities()) {
            double value = 0;
            if (probability > 0) {
                value = measure.at(counts);
            } else if (marginal.absoluteError() > 0) {
                // This zero may hide a small probability, so the value counts for the error. It need not be finite.
                value = measure.formula().at(counts);
            }
            mean += probability * value;
            largest = Math.max(largest, Math.abs(value));
            counts[0]++;
        }
        boolean precise = marginal.absoluteError() * largest <= StateQueries.MARGINAL_BUDGET * Math.abs(mean);
        return precise ? OptionalDouble.of(mean) : OptionalDouble.empty();
    }

    private boolean isDefinedEverywhere(Measure measure, int station) {
        return IntStream.rangeClosed(0, walks.reduction().closed().capacity(station))
                .allMatch(n -> Double.isFinite(measure.formula().at(new int[] {n})));
    }
}
