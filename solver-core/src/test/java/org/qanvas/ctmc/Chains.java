package org.qanvas.ctmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.qanvas.numeric.ExtendedDouble;

/** Chains on vectors of counts, numbered breadth first, most of them with a known steady state. */
final class Chains {
    interface Moves {
        /** Moves a job between two places, either of which may be {@link #OUTSIDE}. */
        void add(int from, int to, double rate);
    }

    interface Rule {
        void list(int[] counts, Moves moves);
    }

    static final int OUTSIDE = -1;

    final RateMatrix rates;
    private final List<int[]> states = new ArrayList<>();
    private final ToDoubleFunction<int[]> logWeight;

    Chains(int[] start, Rule rule, ToDoubleFunction<int[]> logWeight) {
        this.logWeight = logWeight;
        Map<Long, Integer> numbers = new HashMap<>(Map.of(key(start), 0));
        states.add(start);
        RateMatrix.Builder builder = new RateMatrix.Builder();
        for (int state = 0; state < states.size(); state++) {
            int[] counts = states.get(state);
            rule.list(counts, (from, to, rate) -> {
                int[] next = counts.clone();
                if (from != OUTSIDE) {
                    next[from]--;
                }
                if (to != OUTSIDE) {
                    next[to]++;
                }
                if (rate > 0) {
                    int number = numbers.computeIfAbsent(key(next), unused -> states.size());
                    if (number == states.size()) {
                        states.add(next);
                    }
                    builder.add(number, rate);
                }
            });
            builder.endState();
        }
        rates = builder.build();
    }

    private static long key(int[] counts) {
        long key = 0;
        for (int count : counts) {
            key = (key + count) * 0x9E3779B97F4A7C15L;
            key ^= key >>> 29;
        }
        return key;
    }

    /** Jobs that go round single servers. */
    static Chains cycle(int jobs, double... speeds) {
        int[] start = new int[speeds.length];
        start[0] = jobs;
        return new Chains(
                start,
                (counts, moves) -> {
                    for (int i = 0; i < speeds.length; i++) {
                        moves.add(i, (i + 1) % speeds.length, counts[i] > 0 ? speeds[i] : 0);
                    }
                },
                counts -> {
                    double log = 0;
                    for (int i = 0; i < speeds.length; i++) {
                        log -= counts[i] * Math.log(speeds[i]);
                    }
                    return log;
                });
    }

    /** A count from 0 to {@code most} that falls at rate {@code pace} and rises at that times its load. */
    record Walk(int most, double pace, IntToDoubleFunction load) {
        Walk(int most, double pace, double load) {
            this(most, pace, count -> load);
        }

        double[] logWeights() {
            double[] logs = new double[most + 1];
            ExtendedDouble weight = ExtendedDouble.ONE;
            ExtendedDouble[] weights = new ExtendedDouble[most + 1];
            ExtendedDouble largest = weight;
            for (int count = 0; count <= most; count++) {
                weights[count] = weight;
                largest = weight.ratio(largest) > 1 ? weight : largest;
                weight = weight.times(load.applyAsDouble(count));
            }
            for (int count = 0; count <= most; count++) {
                logs[count] = weights[count].over(largest).log();
            }
            return logs;
        }
    }

    static Chains independent(Walk... walks) {
        double[][] logs = Arrays.stream(walks).map(Walk::logWeights).toArray(double[][]::new);
        return new Chains(
                new int[walks.length],
                (counts, moves) -> {
                    for (int i = 0; i < walks.length; i++) {
                        Walk walk = walks[i];
                        moves.add(
                                OUTSIDE, i, counts[i] < walk.most ? walk.pace * walk.load.applyAsDouble(counts[i]) : 0);
                        moves.add(i, OUTSIDE, counts[i] > 0 ? walk.pace : 0);
                    }
                },
                counts -> {
                    double log = 0;
                    for (int i = 0; i < walks.length; i++) {
                        log += logs[i][counts[i]];
                    }
                    return log;
                });
    }

    /** Servers in a line, each of which stops while the next is full. Jobs arrive at rate 1. It has no known steady state. */
    static Chains line(int room, double... speeds) {
        int last = speeds.length - 1;
        return new Chains(
                new int[speeds.length],
                (counts, moves) -> {
                    moves.add(OUTSIDE, 0, counts[0] < room ? 1 : 0);
                    for (int i = 0; i < last; i++) {
                        moves.add(i, i + 1, counts[i] > 0 && counts[i + 1] < room ? speeds[i] : 0);
                    }
                    moves.add(last, OUTSIDE, counts[last] > 0 ? speeds[last] : 0);
                },
                counts -> Double.NaN);
    }

    double[] shares() {
        double[] logs = states.stream().mapToDouble(logWeight).toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        double total = Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum();
        return Arrays.stream(logs).map(log -> Math.exp(log - largest) / total).toArray();
    }

    /** The largest relative error among the shares that are promised. */
    static double error(double[] expected, double[] actual) {
        double worst = 0;
        for (int i = 0; i < expected.length; i++) {
            worst = Math.max(worst, Math.abs(actual[i] - expected[i]) / Math.max(expected[i], 1e-290));
        }
        return worst;
    }
}
