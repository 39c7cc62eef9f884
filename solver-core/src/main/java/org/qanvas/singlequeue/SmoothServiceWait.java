package org.qanvas.singlequeue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.shape.EventCounts;
import org.qanvas.shape.Transform;
import org.qanvas.solution.SolverRefusal;

/**
 * The wait in M/G/1 under first come, first served, for smooth shapes, with an estimate of its error.
 *
 * <p>The wait outlasts n events of a Poisson stream of rate x with a probability uₙ that has a recursion of positive terms, since the wait is a
 * geometric sum of residual services. Those events take about n/x, so uₙ is P(W > n/x) but for a power series in 1/n. Extrapolating over five
 * doublings of both n and x removes that, and a polynomial through ten such times gives those between. Each doubling of x costs some
 * milliseconds once. A value whose last corrections aren't well below the promise is refused.
 */
final class SmoothServiceWait implements TimeLaw {
    /** A narrower peak would look like a jump at the coarsest rate, where the corrections say nothing of the error. */
    private static final double LEAST_SCV = 0.05;

    /** At the coarsest rate, a time spans from this many events to twice as many. */
    private static final int FEWEST_EVENTS = 32;

    private static final int RATES = 6;
    private static final int NEIGHBOURS = 10;
    private static final int LENGTH = (2 * FEWEST_EVENTS + NEIGHBOURS) << (RATES - 1);

    /** The relative error that a value or a quantile may show. */
    private static final double TOLERANCE = 5e-7;

    /** What rounding can add to a probability, beyond what the corrections show. */
    private static final double ROUNDING = 1e-13;

    private static final double TIME_ACCURACY = 1e-10;

    /** Times further than this factor from the mean service are refused. */
    private static final double FURTHEST = 1e15;

    private final LoneQueue queue;
    private final Optional<JobClass> served;
    private final double idleShare;
    private final List<Transform> transforms;

    /** By the binary exponent of the rate. */
    private final Map<Integer, IntToDoubleFunction> tails = new HashMap<>();

    private record Estimate(double value, double error) {}

    private SmoothServiceWait(LoneQueue queue, Optional<JobClass> served) {
        this.queue = queue;
        this.served = served;
        idleShare = queue.idleShare();
        transforms =
                queue.classes().stream().map(own -> own.shape().transform()).toList();
    }

    /** The distribution of the wait, and of a class's service after it if one is given; absent unless all shapes are smooth and wide. */
    static Optional<TimeLaw> at(LoneQueue queue, Optional<JobClass> served) {
        return queue.classes().stream()
                        .allMatch(own -> own.shape().isSmooth() && own.shape().scv() >= LEAST_SCV)
                ? Optional.of(new SmoothServiceWait(queue, served))
                : Optional.empty();
    }

    @Override
    public synchronized double atMost(double time, Run run) {
        if (time <= 0) {
            return time < 0 ? 0 : atOnce();
        }
        Estimate longer = longerThan(time, run);
        require(longer.error() <= TOLERANCE * (1 - longer.value()));
        return Math.min(1, 1 - longer.value());
    }

    private double atOnce() {
        return served.isPresent() ? 0 : idleShare;
    }

    @Override
    public synchronized double quantile(double share, Run run) {
        if (share <= atOnce()) {
            return 0;
        }
        DoubleUnaryOperator excess = time -> 1 - share - longerThan(time, run).value();
        double early = queue.service() / idleShare;
        while (excess.applyAsDouble(early) > 0) {
            early /= 2;
        }
        while (excess.applyAsDouble(2 * early) < 0) {
            early *= 2;
        }
        double time = new BrentSolver(TIME_ACCURACY, 0, 0).findRoot(excess, early, 2 * early);
        require(longerThan(time, run).error() <= excess.applyAsDouble(time * (1 + TOLERANCE)));
        return time;
    }

    private void require(boolean precise) {
        if (!precise) {
            throw new SolverRefusal(
                    Cause.IMPRECISE,
                    Element.station(queue.name()),
                    "it can't keep its precision in that part of the distribution of times");
        }
    }

    private Estimate longerThan(double time, Run run) {
        require(time > queue.service() / FURTHEST && time < queue.service() * FURTHEST);
        int coarsest = -Math.getExponent(time / FEWEST_EVENTS);
        double events = Math.scalb(time, coarsest);
        int first = (int) events + 1 - NEIGHBOURS / 2;
        List<Estimate> near = IntStream.range(first, first + NEIGHBOURS)
                .mapToObj(n -> onGrid(n, coarsest, run))
                .toList();
        Estimate between = neville(near.stream().mapToDouble(Estimate::value).toArray(), i -> first + i - events);
        return new Estimate(
                between.value(),
                ROUNDING
                        + between.error()
                        + near.stream().mapToDouble(Estimate::error).max().orElseThrow());
    }

    private Estimate onGrid(int events, int coarsest, Run run) {
        double[] values = IntStream.range(0, RATES)
                .mapToDouble(j -> tails.computeIfAbsent(coarsest + j, exponent -> tail(Math.scalb(1.0, exponent), run))
                        .applyAsDouble(events << j))
                .toArray();
        return neville(values, j -> Math.scalb(1.0, -j));
    }

    /** The value at 0 of the polynomial through some points, and how much the first point changes it. */
    private static Estimate neville(double[] values, IntToDoubleFunction place) {
        for (int span = 1; span < values.length; span++) {
            for (int i = 0; i + span < values.length; i++) {
                double from = place.applyAsDouble(i);
                double to = place.applyAsDouble(i + span);
                values[i] = (to * values[i] - from * values[i + 1]) / (to - from);
            }
        }
        return new Estimate(values[0], Math.abs(values[0] - values[1]));
    }

    /** By n, the probability that the time outlasts n events of some rate. */
    private IntToDoubleFunction tail(double rate, Run run) {
        List<EventCounts> counts = new ArrayList<>();
        double[] exactly = new double[LENGTH];
        double[] atLeast = new double[LENGTH];
        for (JobClass own : queue.classes()) {
            run.check();
            EventCounts inService = transforms.get(counts.size()).events(rate * own.service(), LENGTH);
            counts.add(inService);
            // These are ρ times the probabilities of the events in a residual service.
            Arrays.setAll(exactly, k -> exactly[k] + own.rate() / rate * inService.above(k));
            Arrays.setAll(atLeast, k -> atLeast[k] + own.rate() / rate * inService.excess(k));
        }
        double[] wait = new double[LENGTH];
        for (int n = 1; n < LENGTH; n++) {
            double sum = atLeast[n];
            for (int k = 1; k < n && exactly[k] > ROUNDING * ROUNDING; k++) {
                sum += exactly[k] * wait[n - k];
            }
            wait[n] = sum / (idleShare + atLeast[1]);
        }
        return served.map(own -> withService(wait, counts.get(queue.classes().indexOf(own))))
                .orElse(n -> wait[n]);
    }

    /** Few entries are ever read, so each is found when it first is. */
    private static IntToDoubleFunction withService(double[] wait, EventCounts service) {
        Map<Integer, Double> known = new HashMap<>();
        return events -> known.computeIfAbsent(events, n -> {
            double sum = service.above(n - 1) + (1 - service.above(0)) * wait[n];
            for (int k = 1; k < n; k++) {
                sum += (service.above(k - 1) - service.above(k)) * wait[n - k];
            }
            return sum;
        });
    }
}
