package org.qanvas.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.expression.Range;
import org.qanvas.method.Cost;
import org.qanvas.method.JointAxes;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.method.States;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.network.RegionRules;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Limits;
import org.qanvas.util.TimeUnits;

/** Answers questions about states from the steady state of a chain. A measure that the cut would spoil gets a deeper one. */
final class MarkovStates implements States {
    /** A distribution under open arrivals ends where the rest is below this. */
    private static final double NEGLIGIBLE_REST = 1e-16;

    /** A measure is bounded over this many times the cut's tails. What lies further out is as much less likely again, thrice over. */
    private static final int REACH = 4;

    private static final double NANOS_PER_COUNT = 30;

    private final SolvedChain chain;
    private final Network network;

    MarkovStates(SolvedChain chain) {
        this.chain = chain;
        network = chain.space.layout.network;
    }

    @Override
    public void requireAffordable(Run run) {
        JointAxes.of(network, run.options());
    }

    @Override
    public Distribution distribution(int station, Run run) {
        StateLayout layout = chain.space.layout;
        double[] shares = new double[1];
        for (int state = 0; state < chain.probabilities.length; state++) {
            int[] parts = chain.space.state(state);
            for (int node = layout.firstNode(station); node < layout.firstNode(station + 1); node++) {
                int jobs = layout.jobsAt(parts, node, Coordinate.ALL_CHAINS);
                shares = jobs < shares.length ? shares : Arrays.copyOf(shares, Math.max(jobs + 1, 2 * shares.length));
                shares[jobs] += chain.probabilities[state] / network.copies(station);
            }
        }
        return new Distribution(Arrays.copyOf(shares, length(station, shares)));
    }

    /** A bounded station lists every number of jobs that it has room for. */
    private int length(int station, double[] shares) {
        if (chain.space.cut.at(station).isEmpty()) {
            int most = Cut.hasOpenJobs(network, station) ? Integer.MAX_VALUE : network.capacity(station);
            int room = network.rules().regionsAround(station).stream()
                    .mapToInt(RegionRules::capacity)
                    .reduce(network.rules().stations().get(station).capacity(), Math::min);
            int seen = IntStream.range(0, shares.length)
                    .filter(jobs -> shares[jobs] > 0)
                    .max()
                    .orElse(0);
            return 1 + Math.max(seen, Math.min(Math.min(most, room), shares.length + network.population()));
        }
        int length = shares.length;
        for (double rest = shares[length - 1]; length > 1 && rest < NEGLIGIBLE_REST; rest += shares[length - 1]) {
            length--;
        }
        return length;
    }

    @Override
    public JointDistribution joint(Run run) {
        return new ListedJoint(chain, JointAxes.of(network, run.options()), run);
    }

    @Override
    public double expectation(Measure measure, Run run) {
        return mean(deepEnoughFor(measure, run), measure, run);
    }

    private static double mean(SolvedChain chain, Measure measure, Run run) {
        Sum sum = Sum.create();
        chain.forEach(
                measure.coordinates(), run, (counts, probability) -> sum.addProduct(probability, measure.at(counts)));
        return sum.getAsDouble();
    }

    /** The chain, cut where a measure's values beyond the cut add nothing to its mean, however rare the states that it asks about. */
    SolvedChain deepEnoughFor(Measure measure, Run run) {
        SolvedChain deep = chain;
        while (!deep.space.cut.isNone()) {
            double size = mean(deep, measure.derived(counts -> Math.abs(measure.at(counts)), measure.enclosure()), run);
            double allowed = Settling.MOST_LEFT_OUT * size / bound(deep, measure, size > 0 ? REACH : Limits.JOBS);
            if (deep.leftOut <= Settling.LEAST_PROMISED
                    && deep.sizeAtTheEdge(measure, run)
                            > Math.max(
                                    Settling.LEAST_PROMISED,
                                    Settling.MOST_LEFT_OUT * size / deep.space.cut.longestTail())) {
                throw new SolverRefusal(
                        Cause.IMPRECISE,
                        measure.element(),
                        "'" + measure.name()
                                + "' grows about as fast as long queues become rare, so it may have no finite mean");
            }
            if (deep.leftOut <= Settling.LEAST_PROMISED || !(deep.leftOut > allowed)) {
                break;
            }
            double aim = allowed > 0 ? allowed : deep.leftOut * deep.leftOut;
            try {
                deep = Settling.until(Math.max(Settling.LEAST_PROMISED, aim), deep, run.withoutProgress());
            } catch (SolverRefusal tooDeep) {
                throw new SolverRefusal(
                        tooDeep.cause(),
                        measure.element(),
                        "'" + measure.name() + "' depends on very long queues, and to follow them "
                                + tooDeep.getMessage());
            }
        }
        return deep;
    }

    /** The most that a measure can be in size, within so many times the tails. */
    private double bound(SolvedChain deep, Measure measure, int reach) {
        int[] most = measure.coordinates().stream()
                .mapToInt(count -> deep.space
                        .cut
                        .at(count.station())
                        .map(queue ->
                                (int) Math.min(Integer.MAX_VALUE / 2.0, queue.base() + (double) reach * queue.tail()))
                        .orElseGet(() -> mostSeen(deep, count)))
                .toArray();
        Range range = measure.enclosure().over(new int[most.length], most);
        return Math.max(Math.abs(range.low()), Math.abs(range.high()));
    }

    private static int mostSeen(SolvedChain deep, Coordinate count) {
        return IntStream.range(0, deep.space.size())
                .map(state -> deep.space.count(state, count))
                .max()
                .orElse(0);
    }

    @Override
    public Availability availability(Measure condition, Run run) {
        SolvedChain deep = new MarkovStates(deepEnoughFor(condition.indicatorOf(false), run))
                .deepEnoughFor(condition.indicatorOf(true), run);
        BitSet isUp = new BitSet();
        int[] counts = new int[condition.coordinates().size()];
        for (int state = 0; state < deep.space.size(); state++) {
            isUp.set(
                    state,
                    deep.probabilities[state] > 0
                            && condition.at(deep.counts(state, condition.coordinates(), counts, run)) != 0);
        }
        RateMatrix rates = deep.space.rates();
        double down = Math.min(
                1,
                IntStream.range(0, deep.space.size())
                        .filter(state -> !isUp.get(state))
                        .mapToDouble(state -> deep.probabilities[state])
                        .sum());
        double up = Math.min(
                1, isUp.stream().mapToDouble(state -> deep.probabilities[state]).sum());
        double failures = isUp.stream()
                .mapToDouble(state -> deep.probabilities[state]
                        * IntStream.range(rates.first(state), rates.first(state + 1))
                                .filter(at -> !isUp.get(rates.target(at)) && deep.probabilities[rates.target(at)] > 0)
                                .mapToDouble(rates::rate)
                                .sum())
                .sum();
        OptionalDouble year = TimeUnits.perYear(network.model().timeUnit());
        return new Availability(
                up,
                down,
                year.isPresent() ? OptionalDouble.of(down * year.getAsDouble()) : year,
                OptionalDouble.of(failures));
    }

    @Override
    public void forEach(Measure measure, double allowed, Run run, StateVisitor visitor) {
        deepEnoughFor(measure, run).forEach(measure.coordinates(), run, visitor);
    }

    @Override
    public Cost cost(Measure measure, double allowed, Run run) {
        return Cost.ofNanos(
                NANOS_PER_COUNT * chain.space.size() * (measure.coordinates().size() + measure.size()), 0);
    }
}
