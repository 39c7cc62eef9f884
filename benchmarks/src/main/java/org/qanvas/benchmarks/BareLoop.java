package org.qanvas.benchmarks;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;

/**
 * The plainest event loop for a network of delays and first-come-first-served single servers with exponential times: a binary
 * heap, arrays and the simulator's own variates. It keeps each station's mean queue length, and nothing else.
 */
final class BareLoop {
    /** A power of two that no queue and no heap of the benchmark's models reaches. */
    private static final int ROOM = 1 << 12;

    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential exponential;

    /** The outside comes after the stations, as one more. */
    private final int outside;

    private final boolean[] isDelay;
    /** By chain and station. */
    private final double[][] mean;

    private final double[][][] cumulative;
    private final int[][][] next;

    private final int[][] lines;
    private final int[] heads;
    private final int[] counts;
    private final double[] areas;
    private final double[] changedAt;

    private final double[] times = new double[ROOM];
    private final int[] events = new int[ROOM];
    private int size;
    private double now;

    BareLoop(Network network, long seed) {
        random = new XoRoShiRo128PlusPlus(seed, ~seed);
        exponential = ZigguratSampler.Exponential.of(random);
        outside = network.stationCount();
        isDelay = new boolean[outside];
        lines = new int[outside][ROOM];
        heads = new int[outside];
        counts = new int[outside];
        areas = new double[outside];
        changedAt = new double[outside];
        int chains = network.chains().size();
        mean = new double[chains][];
        cumulative = new double[chains][outside + 1][];
        next = new int[chains][outside + 1][];
        IntStream.range(0, outside)
                .forEach(k -> isDelay[k] = network.rates().get(k).isDelay());
        IntStream.range(0, chains).forEach(r -> addChain(r, network.chains().get(r)));
    }

    private void addChain(int chain, Workload workload) {
        mean[chain] = Arrays.copyOf(workload.service(), outside + 1);
        for (int k = 0; k <= outside; k++) {
            Map<Integer, Double> row =
                    workload.next().getOrDefault(k == outside ? Move.OUTSIDE : k, Map.of(outside, 1.0));
            next[chain][k] = row.keySet().stream().mapToInt(to -> to).toArray();
            cumulative[chain][k] = row.values().stream().mapToDouble(p -> p).toArray();
            Arrays.parallelPrefix(cumulative[chain][k], Double::sum);
        }
        if (workload.open()) {
            mean[chain][outside] = 1 / workload.arrivalRate();
            schedule(outside, chain);
        }
        IntStream.range(0, workload.population()).forEach(job -> enter(workload.reference(), chain));
    }

    /** Runs for so many services, and returns the mean number of jobs. */
    double run(long services) {
        for (long done = 0; done < services; ) {
            now = times[0];
            int station = events[0] >> Short.SIZE;
            int chain = (short) events[0];
            removeFirst();
            if (station == outside) {
                schedule(outside, chain);
            } else {
                leave(station);
                done++;
            }
            int to = choose(station, chain);
            if (to != outside) {
                enter(to, chain);
            }
        }
        return Arrays.stream(areas).sum() / now;
    }

    private int choose(int station, int chain) {
        double[] sums = cumulative[chain][station];
        int link = 0;
        if (sums.length > 1) {
            double draw = random.nextDouble();
            while (link < sums.length - 1 && draw >= sums[link]) {
                link++;
            }
        }
        return next[chain][station][link];
    }

    private void enter(int station, int chain) {
        lines[station][(heads[station] + counts[station]) & (ROOM - 1)] = chain;
        count(station, 1);
        if (isDelay[station] || counts[station] == 1) {
            schedule(station, chain);
        }
    }

    private void leave(int station) {
        count(station, -1);
        heads[station] = (heads[station] + 1) & (ROOM - 1);
        if (!isDelay[station] && counts[station] > 0) {
            schedule(station, lines[station][heads[station]]);
        }
    }

    private void count(int station, int change) {
        areas[station] += counts[station] * (now - changedAt[station]);
        changedAt[station] = now;
        counts[station] += change;
    }

    private void schedule(int station, int chain) {
        double time = now + mean[chain][station] * exponential.sample();
        int position = size++;
        while (position > 0 && time < times[(position - 1) / 2]) {
            move((position - 1) / 2, position);
            position = (position - 1) / 2;
        }
        times[position] = time;
        events[position] = (station << Short.SIZE) | chain;
    }

    private void removeFirst() {
        int last = --size;
        int position = 0;
        for (int child = 1; child < last; child = 2 * position + 1) {
            child += child + 1 < last && times[child + 1] < times[child] ? 1 : 0;
            if (times[last] <= times[child]) {
                break;
            }
            move(child, position);
            position = child;
        }
        move(last, position);
    }

    private void move(int from, int to) {
        times[to] = times[from];
        events[to] = events[from];
    }
}
