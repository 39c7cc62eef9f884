package org.qanvas.shape;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Quantity;
import org.qanvas.model.TimeShape;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** The checked matrices of a Markovian shape, as the probabilities of the moves out of each phase and its total rate. */
final class PhaseRates {
    private static final int MOST_PHASES = Limits.MARKOVIAN_PHASES;

    /** The share of a phase's total rate by which its row may miss 0, since people round what they type. */
    private static final double ROW_TOLERANCE = 1e-6;

    /** Rates that lie further apart leave too few digits of the slow ones. */
    private static final double WIDEST_RATIO = 1e10;

    private final double[][] hidden;
    private final double[][] ending;
    private final double[] totals;

    private PhaseRates(double[][] d0, double[][] d1, double fastest) {
        int size = d0.length;
        double[][] changes = Matrices.of(size, (i, j) -> i == j ? 0 : d0[i][j] / fastest);
        double[][] ends = Matrices.of(size, (i, j) -> d1[i][j] / fastest);
        double[] sums = new double[size];
        Arrays.setAll(sums, i -> Matrices.sum(changes[i]) + Matrices.sum(ends[i]));
        totals = sums;
        hidden = Matrices.of(size, (i, j) -> changes[i][j] / sums[i]);
        ending = Matrices.of(size, (i, j) -> ends[i][j] / sums[i]);
    }

    static PhaseRates of(TimeShape shape, ToDoubleFunction<Quantity> values, ShapeProblems problems) {
        int size = shape.d0().size();
        if (size == 0 || shape.d1().isEmpty()) {
            throw problems.of(
                    Cause.INCOMPLETE, "has no matrix '" + (size == 0 ? "d0" : "d1") + "'. Give it both 'd0' and 'd1'.");
        }
        if (size > MOST_PHASES) {
            throw problems.of(Cause.TOO_LARGE, "has " + size + " phases. Give it at most " + MOST_PHASES + ".");
        }
        double[][] d0 = evaluate("d0", shape.d0(), size, values, problems);
        double[][] d1 = evaluate("d1", shape.d1(), size, values, problems);
        for (int phase = 0; phase < size; phase++) {
            checkRow(phase, d0[phase], d1[phase], problems);
        }
        checkConnected(d0, d1, problems);
        DoubleSummaryStatistics rates = Stream.concat(Arrays.stream(d0), Arrays.stream(d1))
                .flatMapToDouble(Arrays::stream)
                .filter(rate -> rate > 0)
                .summaryStatistics();
        if (rates.getMax() / rates.getMin() > WIDEST_RATIO) {
            throw problems.of(
                    Cause.OUT_OF_RANGE,
                    "has rates from " + Numbers.brief(rates.getMin()) + " to " + Numbers.brief(rates.getMax())
                            + ". Keep them within a factor of " + Numbers.brief(WIDEST_RATIO) + ".");
        }
        return new PhaseRates(d0, d1, rates.getMax());
    }

    int size() {
        return totals.length;
    }

    /** The probability that a phase's next move is to another, and ends no time. */
    double hidden(int from, int to) {
        return hidden[from][to];
    }

    /** The probability that a phase's next move is to a phase, and ends a time. */
    double ending(int from, int to) {
        return ending[from][to];
    }

    /** The rate of all moves out of a phase, in a unit of time that is the same for all phases. */
    double total(int phase) {
        return totals[phase];
    }

    private static double[][] evaluate(
            String name,
            List<List<Quantity>> rows,
            int size,
            ToDoubleFunction<Quantity> values,
            ShapeProblems problems) {
        if (rows.size() != size || rows.stream().anyMatch(row -> row.size() != size)) {
            throw problems.of(
                    Cause.CONFLICT,
                    "needs two square matrices of one size. Give '" + name + "' " + Numbers.count(size, "row") + " of "
                            + Numbers.count(size, "number") + ".");
        }
        return Matrices.of(size, (i, j) -> {
            double rate = values.applyAsDouble(rows.get(i).get(j));
            if (!Double.isFinite(rate)) {
                throw problems.of(
                        Cause.OUT_OF_RANGE,
                        "has no finite rate in row " + (i + 1) + " of '" + name + "'. Give it one.");
            }
            return rate;
        });
    }

    private static void checkRow(int phase, double[] d0, double[] d1, ShapeProblems problems) {
        double leaving = 0;
        for (int to = 0; to < d0.length; to++) {
            if (d1[to] < 0 || (to != phase && d0[to] < 0)) {
                throw problems.of(
                        Cause.OUT_OF_RANGE,
                        "has a negative rate in row " + (phase + 1) + ", column " + (to + 1) + " of '"
                                + (d1[to] < 0 ? "d1" : "d0")
                                + "'. Only the diagonal of 'd0' is negative; make it 0 or more.");
            }
            leaving += d1[to] + (to == phase ? 0 : d0[to]);
        }
        if (leaving == 0) {
            throw problems.of(
                    Cause.CONFLICT,
                    "never leaves phase " + (phase + 1) + ". Put a positive rate in row " + (phase + 1)
                            + " of 'd0' or 'd1'.");
        }
        if (Double.isInfinite(leaving)) {
            throw problems.of(Cause.OUT_OF_RANGE, "has rates too large to add up. Divide all of them by one number.");
        }
        if (Math.abs(d0[phase] + leaving) > ROW_TOLERANCE * leaving) {
            throw problems.of(
                    Cause.CONFLICT,
                    "has a row " + (phase + 1)
                            + " that doesn't add up to 0 over 'd0' and 'd1'. Make its diagonal entry in 'd0' "
                            + Numbers.exact(Numbers.tidy(-leaving)) + ".");
        }
    }

    private static void checkConnected(double[][] d0, double[][] d1, ShapeProblems problems) {
        if (Arrays.stream(d1).allMatch(row -> Matrices.sum(row) == 0)) {
            throw problems.of(Cause.CONFLICT, "has times that never end. Put a positive rate in 'd1'.");
        }
        int size = d0.length;
        double[][] links = Matrices.of(size, (i, j) -> Math.max(d0[i][j], d1[i][j]));
        int unreached = firstUnreached(links);
        int stranded = firstUnreached(Matrices.transposed(links));
        if (unreached < size || stranded < size) {
            String way = unreached < size ? "1 to phase " + (unreached + 1) : (stranded + 1) + " to phase 1";
            throw problems.of(
                    Cause.CONFLICT,
                    "never gets from phase " + way + ". Add a rate that leads there, or remove the phase.");
        }
    }

    /** The first phase to which no links lead from the first, or the number of phases if there is none. */
    private static int firstUnreached(double[][] links) {
        BitSet reached = new BitSet();
        reached.set(0);
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        while (!open.isEmpty()) {
            double[] row = links[open.pop()];
            for (int to = 0; to < row.length; to++) {
                if (row[to] > 0 && !reached.get(to)) {
                    reached.set(to);
                    open.push(to);
                }
            }
        }
        return reached.nextClearBit(0);
    }
}
