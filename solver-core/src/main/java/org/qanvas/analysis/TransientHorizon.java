package org.qanvas.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.method.TransientFigures;
import org.qanvas.method.TransientPoint;
import org.qanvas.model.Role;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** Finds how long a stretch of time shows the course of some figures, by looking at round times that reach ever further. */
final class TransientHorizon {
    /** The round times of each power of ten. They are numbered so that time 1 is 0. */
    private static final List<Integer> ROUND = List.of(1, 2, 3, 5);

    /** A figure has settled once it stays within this share of its whole swing, up to a time that is some round ones later. */
    private static final double SETTLED = 0.01;

    private static final double NEARLY_SETTLED = 0.2;

    /** Among several figures, one would too often be outside its plain interval by chance. */
    private static final double NOISE_MARGIN = 1.3;

    private static final int STEPS_AHEAD = 2;

    /** A swing below this share of a figure is rounding. */
    private static final double ROUNDING = 1e-12;

    /** A reliability is followed until it is this low, but no longer than any system is kept. */
    private static final double LOW_RELIABILITY = 0.05;

    private static final double MOST_YEARS = 10;
    private static final int MOST_EXACT_STEPS = 48;
    private static final int MOST_SIMULATED_STEPS = 16;

    /** A simulation may not see a rare figure move, so its search begins at so many of the longest times. */
    private static final double LEAST_SIMULATED_TIMES = 2;

    private final Network network;
    private final List<Figure> figures;
    private final Optional<Solution> steady;

    /** @param steady the steady state, if it is known. It spares a look at later times, and shows a slow approach through noise. */
    TransientHorizon(Network network, List<Figure> figures, Optional<Solution> steady) {
        this.steady = steady;
        this.network = network;
        this.figures = figures;
    }

    /**
     *
     * @param study gives the figures at some times, or nothing if those reach too far
     */
    double byExact(Function<List<Double>, Optional<List<TransientPoint>>> study) {
        double shortest = meanTimes(station -> true).min().orElse(1);
        // Many jobs that start together can settle within a part of one service.
        return search(roundFrom(shortest / Math.max(1, network.population())), 1, MOST_EXACT_STEPS, study);
    }

    double bySimulation(Function<List<Double>, Optional<List<TransientPoint>>> study) {
        List<Figure> stations = TransientFigures.ofStations(network);
        boolean isOfJobs = stations.containsAll(figures);
        // A group's units work for long, but its figures settle with the repairs.
        double longest = meanTimes(k -> (!isOfJobs || figures.contains(stations.get(k))) && !isGroup(k))
                .max()
                .orElseGet(() -> meanTimes(k -> !isGroup(k)).max().orElse(1));
        return search(roundFrom(LEAST_SIMULATED_TIMES * longest), STEPS_AHEAD, MOST_SIMULATED_STEPS, study);
    }

    private boolean isGroup(int station) {
        return network.model().stations().get(station).role() instanceof Role.ComponentGroup;
    }

    private DoubleStream meanTimes(IntPredicate atStation) {
        return network.chains().stream()
                .flatMapToDouble(chain -> IntStream.range(0, network.stationCount())
                        .filter(atStation)
                        .mapToDouble(station -> chain.service()[station]))
                .filter(time -> time > 0);
    }

    private double search(
            int first, int stride, int mostSteps, Function<List<Double>, Optional<List<TransientPoint>>> study) {
        boolean ofReliability = figures.stream().anyMatch(TransientFigures::isSinceStart);
        double latest = ofReliability
                ? MOST_YEARS * TimeUnits.perYear(network.model().timeUnit()).orElse(Double.POSITIVE_INFINITY)
                : Double.POSITIVE_INFINITY;
        double reached = round(first);
        for (int steps = stride; steps <= mostSteps && reached < latest; steps += stride) {
            List<Double> times = Stream.concat(
                            Stream.of(0.0),
                            IntStream.rangeClosed(first, first + steps).mapToObj(TransientHorizon::round))
                    .toList();
            Optional<List<TransientPoint>> points = study.apply(times);
            if (points.isEmpty()) {
                break;
            }
            Optional<TransientPoint> enough = ofReliability ? firstUnreliable(points.get()) : settled(points.get());
            if (enough.isPresent()) {
                return Math.min(enough.get().time(), latest);
            }
            reached = times.get(times.size() - 1);
        }
        return Math.min(reached, latest);
    }

    private Optional<TransientPoint> firstUnreliable(List<TransientPoint> points) {
        boolean hasReliability = figures.contains(TransientFigures.RELIABILITY);
        return points.stream()
                .skip(1)
                .filter(point -> LOW_RELIABILITY
                        >= (hasReliability
                                ? point.value(TransientFigures.RELIABILITY)
                                : 1 - point.value(TransientFigures.UNRELIABILITY)))
                .findFirst();
    }

    private Optional<TransientPoint> firstSettled(List<TransientPoint> points) {
        return IntStream.range(1, points.size() - STEPS_AHEAD)
                .filter(from -> figures.stream().allMatch(figure -> staysFrom(from, figure, points)))
                // Noise hides the last of a slow approach, so a simulated curve is shown for longer.
                .mapToObj(from -> points.get(points.get(from).intervals().isEmpty() ? from : from + STEPS_AHEAD))
                .findFirst();
    }

    private Optional<TransientPoint> settled(List<TransientPoint> points) {
        TransientPoint last = points.get(points.size() - 1);
        if (!last.intervals().isEmpty()) {
            boolean isOnItsWay =
                    figures.stream().anyMatch(figure -> excess(last, figure, SETTLED * swing(figure, points)) > 0);
            return isOnItsWay ? Optional.empty() : firstSettled(points);
        }
        // A curve may cross its steady state, so the time before must be fairly close too.
        TransientPoint before = points.get(points.size() - 2);
        boolean isThere = figures.stream()
                .allMatch(figure -> excess(last, figure, SETTLED * swing(figure, points)) <= 0
                        && excess(before, figure, NEARLY_SETTLED * swing(figure, points)) <= 0);
        return firstSettled(points).or(() -> Optional.of(last).filter(any -> isThere));
    }

    /** How much further from its steady state a figure is than some distance and noise allow; not a number if that isn't known. */
    private double excess(TransientPoint point, Figure figure, double distance) {
        Figure counterpart = TransientFigures.inSteadyState(figure);
        return steady.filter(
                        known -> known.exact() || known.interval(counterpart).isPresent())
                .map(known -> {
                    double limit = known.value(counterpart).orElse(Double.NaN);
                    double noise = NOISE_MARGIN
                            * Math.hypot(halfWidth(point.interval(figure)), halfWidth(known.interval(counterpart)));
                    return Math.abs(point.value(figure) - limit) - distance - noise - ROUNDING * Math.abs(limit);
                })
                .orElse(Double.NaN);
    }

    private static double swing(Figure figure, List<TransientPoint> points) {
        DoubleSummaryStatistics values =
                points.stream().mapToDouble(point -> point.value(figure)).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private static boolean staysFrom(int from, Figure figure, List<TransientPoint> points) {
        TransientPoint last = points.get(points.size() - 1);
        double allowed = SETTLED * swing(figure, points)
                + ROUNDING * Math.abs(last.value(figure))
                + halfWidth(last.interval(figure));
        return points.stream()
                .skip(from)
                .allMatch(point -> Math.abs(point.value(figure) - last.value(figure))
                        <= allowed + halfWidth(point.interval(figure)));
    }

    private static double halfWidth(Optional<Interval> interval) {
        return interval.map(known -> (known.high() - known.low()) / 2).orElse(0.0);
    }

    private static double round(int number) {
        return Numbers.tidy(
                ROUND.get(Math.floorMod(number, ROUND.size())) * Math.pow(10, Math.floorDiv(number, ROUND.size())));
    }

    /** The number of the first round time from some time on. */
    private static int roundFrom(double time) {
        int number = ROUND.size() * (int) Math.floor(Math.log10(time));
        while (round(number) < time) {
            number++;
        }
        return number;
    }
}
