package org.qanvas.productform.solver.mva;

import java.util.Arrays;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.saddle.QueueSeries;

/** The iteration that both approximations share: MVA's step, with a guess at the queues that an arriving job meets. */
final class FixedPoint {
    private static final int MOST_ITERATIONS = 20_000;
    private static final double TOLERANCE = 1e-9;
    private final ClosedNetwork network;
    private final Run run;
    private final int[] queues;
    private final QueueSeries[] series;
    private final double[] think;

    /** What to add to the jobs that a chain's arrival meets at a queue. */
    @FunctionalInterface
    interface Correction {
        double at(int station, int chain);
    }

    FixedPoint(ClosedNetwork network, Run run) {
        this.network = network;
        this.run = run;
        queues = network.queues();
        series = Arrays.stream(queues).mapToObj(k -> QueueSeries.of(network, k)).toArray(QueueSeries[]::new);
        think = network.thinkTimes();
    }

    /** The cost of so many fixed points, each of which takes more iterations the more jobs there are. */
    static Cost cost(ClosedNetwork network, double solves, double bytes) {
        double terms = Arrays.stream(network.queues())
                .mapToDouble(k -> 3 + 25.0 * QueueSeries.of(network, k).degree())
                .sum();
        return Cost.ofNanos(solves * Math.min(500, 20 + network.jobs()) * terms * network.chains(), bytes);
    }

    /** Solves at some populations, starting from another solution's queue lengths. */
    Means solve(int[] populations, Means start, Correction correction) {
        Means means = new Means(network);
        Arrays.setAll(means.queue, k -> start.queue[k].clone());
        double[] residence = new double[queues.length];
        double[] totals = new double[queues.length];
        double change = 1;
        long deadline = System.nanoTime() + (long) Math.min(1e18, run.options().timeLimitSeconds() * 1e9);
        for (int iteration = 0; change > TOLERANCE; iteration++) {
            if (iteration == MOST_ITERATIONS || (iteration > 50 && System.nanoTime() - deadline > 0)) {
                run.note(Cause.IMPRECISE, "Its iteration was stopped before it had settled.");
                break;
            }
            change = 0;
            Arrays.setAll(totals, q -> Arrays.stream(means.queue[queues[q]]).sum());
            for (int r = 0; r < populations.length; r++) {
                run.check();
                double cycle = think[r];
                for (int q = 0; q < queues.length; q++) {
                    int k = queues[q];
                    double met = totals[q] - means.queue[k][r] / Math.max(1, populations[r]) + correction.at(k, r);
                    residence[q] = network.demand(k, r) == 0
                            ? 0
                            : network.demand(k, r) * series[q].stretchAt(Math.max(0, met));
                    cycle += residence[q];
                }
                means.throughput[r] = populations[r] / cycle;
                for (int q = 0; q < queues.length; q++) {
                    double step = means.throughput[r] * residence[q] - means.queue[queues[q]][r];
                    change = Math.max(change, Math.abs(step) / Math.max(1, populations[r]));
                    means.queue[queues[q]][r] = means.throughput[r] * residence[q];
                    totals[q] += step;
                }
            }
        }
        return means;
    }

    /** Adds what an open queue with the same mean would have: the probability of work, and the stretch of an open job. */
    Means completed(Means means) {
        for (int q = 0; q < queues.length; q++) {
            double jobs = Arrays.stream(means.queue[queues[q]]).sum();
            means.busy[queues[q]] = -Math.expm1(
                    -series[q].moments(series[q].loadFor(jobs), true).log());
            means.stretch.put(queues[q], series[q].stretchAt(jobs));
        }
        return means;
    }
}
