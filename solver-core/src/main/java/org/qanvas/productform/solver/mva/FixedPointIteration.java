package org.qanvas.productform.solver.mva;

import java.util.Arrays;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.saddle.QueueSeries;

/** The iteration that both approximations share: MVA's step, with a guess at the queues that an arriving job meets. */
final class FixedPointIteration {
    private static final int MOST_ITERATIONS = 20_000;

    /** The iteration has settled when no queue length moves by more than this share of its chain's population. */
    private static final double TOLERANCE = 1e-9;

    /** The time limit ends the iteration only after this many, so that there is always a usable result. */
    private static final int ITERATIONS_BEFORE_DEADLINE = 50;

    /** Keeps the deadline within the range of a long. */
    private static final double LONGEST_WAIT_NANOS = 1e18;

    private static final double NANOS_PER_SECOND = 1e9;

    /** The estimate expects these iterations and one more for each job, up to a limit. */
    private static final int EXPECTED_BASE_ITERATIONS = 20;

    private static final int EXPECTED_MOST_ITERATIONS = 500;
    private static final double NANOS_PER_QUEUE = 3;

    /** A load-dependent queue's stretch takes a search, whose time grows with the degree of its polynomial. */
    private static final double NANOS_PER_DEGREE = 25;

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

    FixedPointIteration(ClosedNetwork network, Run run) {
        this.network = network;
        this.run = run;
        queues = network.queues();
        series = Arrays.stream(queues).mapToObj(k -> QueueSeries.of(network, k)).toArray(QueueSeries[]::new);
        think = network.thinkTimes();
    }

    /** The cost of so many fixed points, each of which takes more iterations the more jobs there are. */
    static Cost cost(ClosedNetwork network, double solves, double bytes) {
        double nanosPerChain = Arrays.stream(network.queues())
                .mapToDouble(k -> NANOS_PER_QUEUE
                        + NANOS_PER_DEGREE
                                * QueueSeries.of(network, k).ofOneCopy().degree())
                .sum();
        int iterations = Math.min(EXPECTED_MOST_ITERATIONS, EXPECTED_BASE_ITERATIONS + network.jobs());
        return Cost.ofNanos(solves * iterations * nanosPerChain * network.chains(), bytes);
    }

    /** Solves at some populations, starting from another solution's queue lengths. */
    Means solve(int[] populations, Means start, Correction correction) {
        Means means = new Means(network);
        Arrays.setAll(means.queue, k -> start.queue[k].clone());
        double[] residence = new double[queues.length];
        double[] totals = new double[queues.length];
        double change = 1;
        long deadline = System.nanoTime()
                + (long) Math.min(LONGEST_WAIT_NANOS, run.options().timeLimitSeconds() * NANOS_PER_SECOND);
        for (int iteration = 0; change > TOLERANCE; iteration++) {
            if (iteration == MOST_ITERATIONS
                    || (iteration > ITERATIONS_BEFORE_DEADLINE && System.nanoTime() - deadline > 0)) {
                run.note(Cause.IMPRECISE, "Its iteration was stopped before it had settled.");
                break;
            }
            change = iterate(populations, correction, means, residence, totals);
        }
        return means;
    }

    /**
     * Updates each chain in turn, and returns the largest change of a queue length as a share of its population. The
     * last two arguments are working space, by queue.
     */
    private double iterate(int[] populations, Correction correction, Means means, double[] residence, double[] totals) {
        double change = 0;
        Arrays.setAll(totals, q -> Arrays.stream(means.queue[queues[q]]).sum());
        for (int r = 0; r < populations.length; r++) {
            run.check();
            double cycle = think[r];
            for (int q = 0; q < queues.length; q++) {
                int k = queues[q];
                double jobsMet = totals[q] - means.queue[k][r] / Math.max(1, populations[r]) + correction.at(k, r);
                residence[q] = network.demand(k, r) == 0
                        ? 0
                        : network.demand(k, r) * series[q].stretchAt(Math.max(0, jobsMet));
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
        return change;
    }

    /**
     * Fills in each queue's P(not empty) and the stretch of an open chain's job, from the open queue with the same
     * mean.
     */
    Means completed(Means means) {
        for (int q = 0; q < queues.length; q++) {
            double jobs = Arrays.stream(means.queue[queues[q]]).sum();
            double logWeight = series[q].moments(series[q].loadFor(jobs), true).log();
            means.busy[queues[q]] = -Math.expm1(-logWeight);
            means.busyOfOneCopy.put(queues[q], -Math.expm1(-logWeight / series[q].copies()));
            means.stretch.put(queues[q], series[q].stretchAt(jobs));
        }
        return means;
    }
}
