package org.qanvas.app.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.qanvas.analysis.Bounds;
import org.qanvas.analysis.Effort;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sweep;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;

/** Gathers a sweep's points from the threads that solve them, and hands over what there is from time to time. */
final class SweepCollector {
    private static final long PUBLISH_NANOS = 80_000_000;

    /** A partial result copies every value, so the pause between two grows by one interval for this many points. */
    private static final int POINTS_PER_INTERVAL = 5000;

    private static final double ROUGH_PRECISION = 0.1;

    private static final Budget ROUGH = new Budget(1.5, 0.03, 0.25);
    private static final Budget FINE = new Budget(20, 0.25, 5);

    /** The seconds that all the simulations of a pass share, and the least and the most that one gets. */
    private record Budget(double all, double least, double most) {
        double ofOne(int simulations) {
            return Math.max(least, Math.min(most, all * Runtime.getRuntime().availableProcessors() / simulations));
        }
    }

    private final Sweep sweep;
    private final Metric metric;
    private final Consumer<SweepResult> growing;
    private final double[] values;
    private final NavigableMap<Integer, String> gaps = new ConcurrentSkipListMap<>();
    private final Map<Integer, List<Bounds.Bound>> bounds = new ConcurrentHashMap<>();
    private final Map<Integer, Interval> intervals = new ConcurrentHashMap<>();
    private final Map<Integer, String> doubts = new ConcurrentHashMap<>();

    /** The points that have been simulated only roughly. */
    private final Set<Integer> rough = ConcurrentHashMap.newKeySet();

    private final AtomicBoolean exact = new AtomicBoolean(true);
    private final AtomicLong nextPublication = new AtomicLong(System.nanoTime() + PUBLISH_NANOS);
    private final Optional<Bounds.Knee> knee;

    SweepCollector(Sweep sweep, Metric metric, Consumer<SweepResult> growing) {
        this.sweep = sweep;
        this.metric = metric;
        this.growing = growing;
        values = DoubleStream.generate(() -> Double.NaN).limit(sweep.size()).toArray();
        knee = knee(sweep, metric);
    }

    SweepResult once(Run run) {
        sweep.run(asking(run), this::add);
        return snapshot();
    }

    /** Exact points are solved in the first pass alone. */
    SweepResult roughlyFirst(Run run) {
        double precision = run.options().precision();
        sweep.run(
                asking(run),
                new Effort(Math.max(ROUGH_PRECISION, precision), ROUGH.ofOne(sweep.size())),
                point -> true,
                this::addRough);
        if (!rough.isEmpty()) {
            growing.accept(snapshot());
            sweep.run(asking(run), new Effort(precision, FINE.ofOne(rough.size())), rough::contains, this::add);
        }
        return snapshot();
    }

    private Run asking(Run run) {
        return new Run(metric.aloneIn(run.options()), run.monitor());
    }

    /** A simulation that had too little time to start, or to see the metric, is no gap yet. */
    private void addRough(Sweep.Point point) {
        boolean isSimulated = point.solution()
                .filter(solution -> !solution.details().intervals().isEmpty())
                .isPresent();
        if (isSimulated || isCutShort(point)) {
            rough.add(point.index());
        }
        if (!rough.contains(point.index()) || !Double.isNaN(valueAt(point))) {
            keep(point);
        }
        publishIfDue();
    }

    private static boolean isCutShort(Sweep.Point point) {
        return point.failure().orElse(null) instanceof SolverRefusal refusal && refusal.cause() == Cause.TIMED_OUT;
    }

    private void add(Sweep.Point point) {
        keep(point);
        rough.remove(point.index());
        publishIfDue();
    }

    private double valueAt(Sweep.Point point) {
        return point.solution().map(metric::in).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    }

    private void keep(Sweep.Point point) {
        int index = point.index();
        Optional<Interval> interval = point.solution().flatMap(metric::interval);
        values[index] = valueAt(point);
        intervals.remove(index);
        doubts.remove(index);
        interval.ifPresent(known -> intervals.put(index, known));
        if (Double.isNaN(values[index])) {
            gaps.put(index, point.failure().map(Throwable::getMessage).orElse("It is undefined there."));
        } else if (!point.doubts().isEmpty()) {
            doubts.put(index, point.doubts());
        }
        if (interval.isPresent() || !point.solution().map(Solution::exact).orElse(true)) {
            exact.set(false);
        }
        if (sweep.axes().size() == 1) {
            point.network().ifPresent(network -> bounds.put(index, Bounds.of(network, metric)));
        }
    }

    private SweepResult snapshot() {
        return new SweepResult(
                sweep,
                metric,
                values.clone(),
                new TreeMap<>(gaps),
                Map.copyOf(bounds),
                knee,
                exact.get(),
                new Uncertainty(new HashMap<>(intervals), new HashMap<>(doubts)),
                !rough.isEmpty());
    }

    /** Of the threads that find it due, only the one that moves the time on publishes. */
    private void publishIfDue() {
        long due = nextPublication.get();
        long pause = PUBLISH_NANOS * (1 + values.length / POINTS_PER_INTERVAL);
        if (System.nanoTime() - due > 0 && nextPublication.compareAndSet(due, System.nanoTime() + pause)) {
            growing.accept(snapshot());
        }
    }

    /** The knee has a place only on an axis that is the population itself. */
    private static Optional<Bounds.Knee> knee(Sweep sweep, Metric metric) {
        try {
            Network last = Network.of(sweep.at(sweep.size() - 1));
            boolean onAxis = sweep.axes().size() == 1
                    && sweep.size() > 1
                    && last.population() == sweep.value(sweep.size() - 1, 0)
                    && Network.of(sweep.at(0)).population() == sweep.value(0, 0);
            return Bounds.knee(last).filter(knee -> onAxis && Bounds.followsThroughput(metric));
        } catch (ModelException unsolvable) {
            return Optional.empty();
        }
    }
}
