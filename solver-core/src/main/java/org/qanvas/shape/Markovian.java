package org.qanvas.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qanvas.model.Cause;
import org.qanvas.numeric.MarkovChains;
import org.qanvas.util.Numbers;

/**
 * The times of a Markovian arrival process. M = (−D₀)⁻¹ holds the mean times spent in each phase until a time ends, and
 * E = M·D₁ the probabilities of the phase in which the next begins. With α the stationary vector of E, a time has the
 * moments k!·α·Mᵏ·1, and exceeds t with probability α·e^(D₀t)·1. Setting it up costs n⁴/3 for n phases.
 */
final class Markovian implements TimeDistribution {
    /** Drawing a time takes a step for each change of phase. */
    private static final double MOST_CHANGES_PER_TIME = 1e4;

    /** Products of vectors of length 1 that are smaller than this are rounding. */
    private static final double NEGLIGIBLE = 1e-11;

    /** Nothing is left of any tail by then, and larger times would overflow. */
    private static final double ENDLESS = 1e30;

    private final double[] start;
    private final double[][] d0;
    private final double[][] sojourns;
    private final double[][] d1;
    private final boolean bursty;
    private final PhaseWalk.Plan walk;

    private Markovian(PhaseRates rates, double[][] visits) {
        int size = rates.size();
        double[][] next = Matrices.times(visits, Matrices.of(size, rates::ending));
        double[][] unstretched = Matrices.of(size, (i, j) -> visits[i][j] / rates.total(j));
        start = startingPhases(rates);
        double mean = Matrices.dot(start, Matrices.times(unstretched, Matrices.ones(size)));
        sojourns = Matrices.of(size, (i, j) -> unstretched[i][j] / mean);
        d0 = Matrices.of(size, (i, j) -> mean * rates.total(i) * (i == j ? -1 : rates.hidden(i, j)));
        d1 = Matrices.of(size, (i, j) -> mean * rates.total(i) * rates.ending(i, j));
        bursty = remembers(start, sojourns, next);
        walk = new PhaseWalk.Plan(rates, mean, start);
    }

    static TimeDistribution of(PhaseRates rates, ShapeProblems problems) {
        int size = rates.size();
        double[][] visits = new double[size][];
        for (int phase = 0; phase < size; phase++) {
            double[] inflow = new double[size];
            inflow[phase] = 1;
            visits[phase] = MarkovChains.visits(Matrices.of(size, rates::hidden), inflow);
            double changes = Matrices.sum(visits[phase]);
            if (!Double.isFinite(changes) || Math.abs(changes) > MOST_CHANGES_PER_TIME) {
                throw problems.of(
                        Cause.TOO_LARGE,
                        "changes phase more than " + Numbers.count(MOST_CHANGES_PER_TIME)
                                + " times before a time ends. Lower the rates in 'd0', or raise those in 'd1'.");
            }
        }
        Markovian shape = new Markovian(rates, visits);
        return !shape.bursty && shape.hasExponentialMoments() ? TimeDistributions.EXPONENTIAL : shape;
    }

    /** E may have phases in which no time begins, so α is found from the chain of all moves, which is irreducible. */
    private static double[] startingPhases(PhaseRates rates) {
        double[] moves =
                MarkovChains.stationary(Matrices.of(rates.size(), (i, j) -> rates.hidden(i, j) + rates.ending(i, j)));
        double[] entered = Matrices.times(Matrices.of(rates.size(), (i, j) -> rates.ending(j, i)), moves);
        return Matrices.times(1 / Matrices.sum(entered), entered);
    }

    /**
     * Times are independent just if u·(E − 1α)·v = 0 for each u that the length of a time can tell of the phase, the span
     * of α·Mᵏ, and each v by which the phase can show in later times, the span of the products of M and E with 1.
     */
    private static boolean remembers(double[] start, double[][] sojourns, double[][] next) {
        double[][] memory = Matrices.of(start.length, (i, j) -> next[i][j] - start[j]);
        List<double[]> pasts = Matrices.span(start, List.<double[][]>of(Matrices.transposed(sojourns)));
        return Matrices.span(Matrices.ones(start.length), List.of(sojourns, next)).stream()
                .map(future -> Matrices.times(memory, future))
                .anyMatch(effect -> pasts.stream().anyMatch(past -> Math.abs(Matrices.dot(past, effect)) > NEGLIGIBLE));
    }

    /** Whether α·Mᵏ·1 = 1 for every k. */
    private boolean hasExponentialMoments() {
        double[] excess = Arrays.stream(sojourns)
                .mapToDouble(row -> Matrices.sum(row) - 1)
                .toArray();
        return Matrices.span(start, List.<double[][]>of(Matrices.transposed(sojourns))).stream()
                .allMatch(past -> Math.abs(Matrices.dot(past, excess)) <= NEGLIGIBLE);
    }

    @Override
    public double scv() {
        double[] means = Matrices.times(sojourns, Matrices.ones(start.length));
        return 2 * Matrices.dot(start, Matrices.times(sojourns, means)) - 1;
    }

    @Override
    public double cumulative(double time) {
        if (time <= 0) {
            return 0;
        }
        if (time >= ENDLESS) {
            return 1;
        }
        double[] surviving = Matrices.times(Matrices.exponential(d0, time), Matrices.ones(start.length));
        return Math.max(0, Math.min(1, 1 - Matrices.dot(start, surviving)));
    }

    @Override
    public DoubleSupplier independentTimes(UniformRandomProvider random) {
        return new PhaseWalk(walk, random)::afresh;
    }

    @Override
    public DoubleSupplier successiveTimes(UniformRandomProvider random) {
        return new PhaseWalk(walk, random)::next;
    }

    @Override
    public boolean isBursty() {
        return bursty;
    }

    @Override
    public Transform transform() {
        return new PhaseTransform(phases().orElseThrow());
    }

    @Override
    public Optional<Phases> phases() {
        return Optional.of(new Phases(
                Arrays.stream(start).boxed().toList(),
                IntStream.range(0, start.length).mapToObj(this::movesFrom).toList()));
    }

    private List<Phases.Move> movesFrom(int phase) {
        List<Phases.Move> moves = new ArrayList<>();
        for (int to = 0; to < start.length; to++) {
            moves.add(new Phases.Move(to, d0[phase][to], false));
            moves.add(new Phases.Move(bursty ? to : Phases.AFRESH, d1[phase][to], true));
        }
        return moves.stream().filter(move -> move.rate() > 0).toList();
    }
}
