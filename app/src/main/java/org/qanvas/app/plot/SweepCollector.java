package org.qanvas.app.plot;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.qanvas.analysis.Bounds;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sweep;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;

/** Gathers a sweep's points from the threads that solve them, and hands over what there is from time to time. */
final class SweepCollector {
    private static final long PUBLISH_NANOS = 80_000_000;

    /** A partial result copies every value, so the pause between two grows by one interval for this many points. */
    private static final int POINTS_PER_INTERVAL = 5000;

    private final Sweep sweep;
    private final Metric metric;
    private final Consumer<SweepResult> growing;
    private final double[] values;
    private final NavigableMap<Integer, String> gaps = new ConcurrentSkipListMap<>();
    private final Map<Integer, List<Bounds.Bound>> bounds = new ConcurrentHashMap<>();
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

    void add(Sweep.Point point) {
        double value =
                point.solution().map(metric::in).orElse(OptionalDouble.empty()).orElse(Double.NaN);
        values[point.index()] = value;
        if (Double.isNaN(value)) {
            gaps.put(point.index(), point.failure().map(Throwable::getMessage).orElse("It is undefined there."));
        }
        if (!point.solution().map(Solution::exact).orElse(true)) {
            exact.set(false);
        }
        if (sweep.axes().size() == 1) {
            point.network().ifPresent(network -> bounds.put(point.index(), Bounds.of(network, metric)));
        }
        publishIfDue();
    }

    SweepResult snapshot() {
        return new SweepResult(
                sweep, metric, values.clone(), new TreeMap<>(gaps), Map.copyOf(bounds), knee, exact.get());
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
