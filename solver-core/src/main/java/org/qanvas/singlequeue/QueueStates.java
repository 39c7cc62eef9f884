package org.qanvas.singlequeue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.method.Cost;
import org.qanvas.method.JointAxes;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.method.States;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.TimeUnits;

/**
 * Answers questions about states from the distribution of the number of jobs at the queue. What doesn't follow from that, or has too long
 * a tail, is refused as unsupported, so that another method can take over.
 */
final class QueueStates implements States {
    /** Half of what a {@link Distribution} may leave out: one half for the counts that aren't found, and one for those that are cut. */
    private static final double HALF_OF_REST = 5e-17;

    /** What a first sum may leave out. It is enough for a mean of 0.001 or more. */
    private static final double FIRST_ALLOWED = 1e-15;

    /** The share of a mean's size that may be left out. */
    private static final double TOLERANCE = 1e-12;

    /** Smaller amounts aren't told from 0, since probabilities underflow soon after. */
    private static final double LEAST_ALLOWED = 1e-280;

    /** The counts beyond the servers that a first try lists. */
    private static final int FIRST_LENGTH = 1024;

    private static final double BYTES_PER_COUNT = 40;

    private final Network network;
    private final ClosedForm form;
    private final LoneQueue queue;
    private final JobCount count;

    private final UnaryOperator<String> wording;

    /** Refuses if the closed form gives no distribution. The wording turns the clause of each refusal into its message. */
    QueueStates(Network network, ClosedForm form, UnaryOperator<String> wording) {
        this.wording = wording;
        this.network = network;
        this.form = form;
        queue = form.queue();
        count = form.jobs().orElseThrow(() -> refusal("has no formula for the states of a queue with priorities"));
    }

    @Override
    public void requireAffordable(Run run) {
        cost(run.options()).require(run.options());
    }

    /** What the distributions, states and measures that some options ask for would cost; refuses any that it can't give. */
    Cost cost(SolveOptions options) {
        Cost cost = Cost.FREE;
        if (options.distributions()) {
            cost = cost.plus(costOf(lengthOfDistribution()));
        }
        if (options.joint() != SolveOptions.Joint.NONE) {
            counts(JointAxes.of(network, options));
            cost = cost.plus(costOf(lengthOfDistribution()));
        }
        for (Measure measure : options.measures() ? network.measures() : List.<Measure>of()) {
            cost = measure.isMultipleOfACount() ? cost : cost.plus(costOf(length(function(measure), FIRST_ALLOWED)));
        }
        Measure condition = network.systemUp();
        if (condition != null && options.measures()) {
            cost = cost.plus(costOf(length(failures(condition), FIRST_ALLOWED)));
        }
        return cost;
    }

    @Override
    public Distribution distribution(int station, Run run) {
        return new Distribution(station == queue.station() ? probabilities(run) : new double[] {1});
    }

    /** With a capacity, every count that has a probability is kept. */
    private double[] probabilities(Run run) {
        int longest = lengthOfDistribution();
        int length = Math.min(longest, queue.servers() + FIRST_LENGTH);
        double[] head = count.head(length, run);
        // The bound can be far too long for a heavy tail, whose cost grows with the square of the length.
        while (length < longest && head[length] > HALF_OF_REST) {
            length = count.nanos(2 * length) > 2 * count.nanos(length) ? Math.min(longest, 2 * length) : longest;
            head = count.head(length, run);
        }
        double cut = 0;
        while (length > 1 && cut + head[length - 1] <= (queue.rules().isFinite() ? 0 : HALF_OF_REST)) {
            cut += head[--length];
        }
        return Arrays.copyOf(head, length);
    }

    private int lengthOfDistribution() {
        return Tails.length(count, CountFunction.ONE, HALF_OF_REST).orElseThrow(this::tooLong);
    }

    @Override
    public JointDistribution joint(Run run) {
        List<Coordinate> axes = JointAxes.of(network, run.options());
        IntFunction<int[]> counts = counts(axes);
        return new JointOfOneCount(
                axes.stream().map(axis -> JointAxes.named(network, axis)).toList(),
                counts,
                axes.stream().anyMatch(this::hasJobs) ? probabilities(run) : new double[] {1});
    }

    @Override
    public double expectation(Measure measure, Run run) {
        return measure.isMultipleOfACount()
                ? measure.at(new int[] {1}) * meanOf(measure.coordinates().get(0))
                : mean(function(measure), run);
    }

    private double meanOf(Coordinate coordinate) {
        return queue.classes().stream()
                .filter(own -> coordinate.covers(queue.station(), own.chain()))
                .mapToDouble(own -> own.totalRate() * form.admittedShare() * (own.service() + form.waitingTime(own)))
                .sum();
    }

    /** Sums over more and more counts, until what is left out can't matter beside the mean of the function's size. */
    private double mean(CountFunction function, Run run) {
        double allowed = FIRST_ALLOWED;
        while (true) {
            int length = length(function, allowed);
            double[] head = count.head(length, run);
            boolean complete = function.isConstantFrom(length);
            double[] terms = IntStream.range(0, complete ? length + 1 : length)
                    .filter(n -> head[n] > 0)
                    .mapToDouble(n -> head[n] * function.at(n))
                    .toArray();
            double size = Arrays.stream(terms).map(Math::abs).sum();
            if (complete || allowed <= Math.max(LEAST_ALLOWED, TOLERANCE * size)) {
                return Sum.of(terms).getAsDouble();
            }
            allowed = Math.max(LEAST_ALLOWED, size == 0 ? allowed * allowed : TOLERANCE * size / 2);
        }
    }

    private int length(CountFunction function, double allowed) {
        return IntStream.concat(
                        Tails.lengthUntilConstant(count, function).stream(),
                        Tails.length(count, function, allowed).stream())
                .min()
                .orElseThrow(this::tooLong);
    }

    @Override
    public Availability availability(Measure condition, Run run) {
        double down = Math.min(1, mean(function(condition.indicatorOf(false)), run));
        return new Availability(
                Math.min(1, mean(function(condition.indicatorOf(true)), run)),
                down,
                TimeUnits.perYear(network.model().timeUnit()).stream()
                        .map(year -> year * down)
                        .findFirst(),
                OptionalDouble.of(mean(failures(condition), run)));
    }

    private CountFunction failures(Measure condition) {
        if (queue.arrivals().cumulative(0) > 0
                || queue.classes().stream().anyMatch(own -> own.shape().cumulative(0) > 0)) {
            throw refusal("can't count failures where jobs come or go at the same instant");
        }
        return function(condition.indicatorOf(true)).failuresAt(queue);
    }

    @Override
    public void forEach(Measure measure, double allowed, Run run, StateVisitor visitor) {
        IntFunction<int[]> counts = counts(measure.coordinates());
        int length = lengthOfWalk(measure, allowed);
        double[] head = count.head(length, run);
        IntStream.range(0, length).filter(n -> head[n] > 0).forEach(n -> visitor.visit(counts.apply(n), head[n]));
    }

    @Override
    public Cost cost(Measure measure, double allowed, Run run) {
        return costOf(lengthOfWalk(measure, allowed));
    }

    private int lengthOfWalk(Measure measure, double allowed) {
        return Tails.length(count, function(measure), Math.max(LEAST_ALLOWED, allowed))
                .orElseThrow(this::tooLong);
    }

    private Cost costOf(int length) {
        return Cost.ofNanos(count.nanos(length), BYTES_PER_COUNT * length);
    }

    private CountFunction function(Measure measure) {
        return CountFunction.of(measure, counts(measure.coordinates()));
    }

    /** Some counts as a function of the jobs at the queue. Each must be all of them, or none. */
    private IntFunction<int[]> counts(List<Coordinate> coordinates) {
        int[] factors = coordinates.stream()
                .mapToInt(coordinate -> hasJobs(coordinate) ? 1 : 0)
                .toArray();
        if (coordinates.stream().anyMatch(this::hasJobs) && queue.copies() > 1) {
            throw refusal("knows the states of one copy, and not of all together");
        }
        if (coordinates.stream().anyMatch(coordinate -> hasJobs(coordinate) && !coordinate.isTotal())
                && queue.classes().size() > 1) {
            throw refusal("knows the states of all chains together, and not of each");
        }
        return jobs -> Arrays.stream(factors).map(factor -> factor * jobs).toArray();
    }

    private boolean hasJobs(Coordinate coordinate) {
        return queue.classes().stream().anyMatch(own -> coordinate.covers(queue.station(), own.chain()));
    }

    private SolverRefusal tooLong() {
        return refusal("would have to list too many states before the rest is negligible");
    }

    private SolverRefusal refusal(String predicate) {
        return queue.refusal(wording.apply("it " + predicate));
    }
}
