package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.Stopwatch;
import org.qanvas.method.TransientPoint;
import org.qanvas.model.Cause;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * Figures over time, as the means of independent replications from the same start. A relative half-width ε takes some 4 c²/ε² of them,
 * where c is a reading's coefficient of variation. They are run in rounds of fixed sizes, so the threads can't change a result. A round
 * that the time limit cuts short is dropped whole, since the replications that end first are those with few events.
 */
public final class TransientSimulation {
    private static final int PARTS_PER_ROUND = 8;
    private static final int FIRST_ROUND = 2 * PARTS_PER_ROUND;

    /** Each round adds about this share of the replications so far. */
    private static final double GROWTH = 0.2;

    /** With fewer, the spread of a skewed reading is too often underrated. */
    private static final int FEWEST_REPLICATIONS = 200;

    private static final int MOST_REPLICATIONS = 1 << 30;

    /** What no replication has shown in this many over the squared precision is given up on, and gets a bound. */
    private static final double PATIENCE_WITH_UNSEEN = 30;

    private static final int EVENTS_PER_LOOK = 1 << 13;

    /** The rate of events is an upper bound, so this errs on the fast side. */
    private static final double NANOS_PER_EVENT = 10;

    /** Early estimates come ever more seldom, since they change ever less and each is drawn. */
    private static final double FIRST_ESTIMATE_SECONDS = 0.25;

    private static final double MOST_SECONDS_BETWEEN_ESTIMATES = 2;

    private final Stops stops;
    private final List<TransientGauge> gauges;
    private final Request request;
    private final List<Double> times;
    private final Run run;
    private final int mostJobs;

    /**
     * The estimates of some replications.
     *
     * @param error the widest half-width of a figure over the largest size that it has at any of the times
     */
    public record Estimates(List<TransientPoint> points, long replications, double error) {}

    /** A simulation of some figures at some times, which ascend, on a timed run. */
    public TransientSimulation(Network network, List<Figure> figures, List<Double> times, Run run) {
        List<Measure> followed = new ArrayList<>();
        this.stops = new Stops(network);
        this.gauges = TransientGauge.of(network, figures, followed);
        this.request = new Request(List.of(), List.of(), List.copyOf(followed), List.of());
        this.times = List.copyOf(times);
        this.run = run;
        this.mostJobs = Footprint.of(network, run.options()).mostJobs();
    }

    /** Goes on to the run's precision or its time limit, and shows its early estimates. A refusal is a clause. */
    public Estimates perform(Consumer<Estimates> early) {
        double events = new Extent(stops.network()).eventRate() * times.get(times.size() - 1);
        Cost.ofNanos(FIRST_ROUND * events * NANOS_PER_EVENT, 0).require(run.options());
        TransientSample sample =
                new TransientSample(gauges, times, readings(0).orElseThrow(TransientSimulation::tooFew));
        if (!addRound(sample)) {
            throw tooFew();
        }
        double precision = run.options().precision();
        Stopwatch stopwatch = new Stopwatch();
        double nextEstimate = FIRST_ESTIMATE_SECONDS;
        while (true) {
            double error = sample.error((double) sample.count() * precision * precision < PATIENCE_WITH_UNSEEN);
            boolean isDone = sample.count() >= (error <= precision ? FEWEST_REPLICATIONS : MOST_REPLICATIONS);
            double seconds = stopwatch.seconds();
            if (!isDone && seconds > nextEstimate) {
                double byTime = seconds / (seconds + Math.max(0, run.secondsLeft()));
                run.monitor().progress(Math.min(1, Math.max(byTime, Math.pow(precision / error, 2))));
                early.accept(new Estimates(sample.points(), sample.count(), error));
                nextEstimate = stopwatch.seconds() + Math.min(seconds, MOST_SECONDS_BETWEEN_ESTIMATES);
            }
            if (isDone || !addRound(sample)) {
                return new Estimates(sample.points(), sample.count(), error);
            }
        }
    }

    private static SolverRefusal tooFew() {
        return new SolverRefusal(Cause.TIMED_OUT, "the time ran out before " + FIRST_ROUND + " runs had got that far");
    }

    /** Returns whether the round ended in time. */
    private boolean addRound(TransientSample sample) {
        int first = (int) sample.count();
        int each = (int) Math.max(FIRST_ROUND, GROWTH * first) / PARTS_PER_ROUND;
        List<TransientSample> parts = IntStream.range(0, PARTS_PER_ROUND)
                .parallel()
                .mapToObj(part -> filled(sample.part(), first + part * each, each))
                .toList();
        boolean isWhole = parts.stream().allMatch(part -> part.count() == each);
        if (isWhole) {
            parts.forEach(sample::add);
        }
        return isWhole;
    }

    private TransientSample filled(TransientSample part, int first, int replications) {
        for (int number = first; number < first + replications && hasTime(); number++) {
            readings(number).ifPresent(part::add);
        }
        return part;
    }

    /** One replication's readings by time and gauge; absent if the time ran out. */
    private Optional<double[][]> readings(int number) {
        Replication replication =
                Replication.afterArrivals(stops, run.options().seed(), number, new Tallies(stops, request));
        double[][] readings = new double[times.size()][gauges.size()];
        for (int time = 0; time < readings.length; time++) {
            while (!replication.runUntil(times.get(time), EVENTS_PER_LOOK)) {
                requireRoom(replication);
                if (!hasTime()) {
                    return Optional.empty();
                }
            }
            for (int gauge = 0; gauge < gauges.size(); gauge++) {
                readings[time][gauge] = gauges.get(gauge).reading().applyAsDouble(replication);
            }
        }
        replication.state.deadlock().ifPresent(deadlock -> {
            throw deadlock;
        });
        return Optional.of(readings);
    }

    private void requireRoom(Replication replication) {
        if (replication.state.alive() > mostJobs) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "it would need more than " + Numbers.count(mostJobs)
                            + " jobs at a time, past what the heap allows");
        }
    }

    private boolean hasTime() {
        if (run.monitor().isCancelled()) {
            throw new CancellationException();
        }
        return run.secondsLeft() > 0;
    }
}
