package org.qanvas.simulation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Run;
import org.qanvas.method.Stopwatch;
import org.qanvas.model.Cause;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.network.Network;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * Runs independent replications side by side, a slice of time at a step, until the figures are precise or the time is up. All
 * decisions fall between slices and depend on the replications' counts alone, so the threads can't change a result.
 */
final class Experiment {
    /** The events between two looks at the clock, the memory and the monitor; about a millisecond's worth. */
    private static final int EVENTS_PER_LOOK = 1 << 13;

    /** The end of a slice takes work for each stop and each job, so even the first have events in proportion to those. */
    private static final double FIRST_EVENTS_PER_STOP = 2;

    private static final double FIRST_EVENTS_PER_JOB = 0.5;

    /** A slice with fewer services than this is over before another thread has woken. */
    private static final double FEWEST_SERVICES_TO_SHARE = 10_000;

    /** The slices from one test of the precision to the next. */
    private static final int SLICES_PER_TEST = 4;

    /** What is kept is at least this many times as long as what is discarded. Shorter runs all miss the long queues, and agree too well. */
    private static final double KEPT_PER_DISCARDED = 8;

    /** The clock must tell this share of the shortest mean time apart. */
    private static final double CLOCK_RESOLUTION = 1.0 / 16;

    private static final double FIRST_ESTIMATE_SECONDS = 0.03;
    private static final double SECONDS_BETWEEN_ESTIMATES = 0.1;
    private static final double MOST_SECONDS_BETWEEN_ESTIMATES = 1;
    /** Between those, the run gets this many times as long as making an early estimate takes. */
    private static final double RUN_PER_ESTIMATE = 8;

    private final Stops stops;
    private final Run run;
    private final Stopwatch stopwatch = new Stopwatch();
    private final double shortestTime;
    private final int mostJobs;
    private final List<Replication> replications;
    private final Sample sample;
    private final Results results;
    private final StoppingRule rule;
    private final WarmUp warmUp;
    private final Backlogs backlogs;

    private double slice;
    private double time;
    /** The time that has been discarded; 0 until the warm-up is over. */
    private double discarded;

    private double nextEstimateSeconds = FIRST_ESTIMATE_SECONDS;

    Experiment(Network network, Request request, Run run) {
        this.run = run;
        stops = new Stops(network);
        Extent extent = new Extent(network);
        Footprint footprint = Footprint.of(network, run.options());
        mostJobs = footprint.mostJobs();
        shortestTime = extent.shortestTime();
        double firstEvents = FIRST_EVENTS_PER_STOP * stops.all().size() + FIRST_EVENTS_PER_JOB * network.population();
        slice = extent.eventRate() > 0 ? firstEvents / extent.eventRate() : shortestTime;
        replications = IntStream.range(0, footprint.replications())
                .mapToObj(number -> start(number, request))
                .toList();
        sample = new Sample(
                replications.stream().map(replication -> replication.tallies).toList());
        results = new Results(stops, request);
        rule = new StoppingRule(network, results.estimands(), run.options());
        warmUp = new WarmUp(network.copies(), replications.size(), run.options().precision());
        backlogs = new Backlogs(stops);
    }

    private Replication start(int number, Request request) {
        requireNotCancelled();
        return new Replication(stops, run.options().seed(), number, new Tallies(stops, request));
    }

    SimulatedSolved perform() {
        while (true) {
            if (!runSlice()) {
                return solved(Outcome.Ending.OUT_OF_TIME);
            }
            showEstimate();
            if (warmUp.slices() % SLICES_PER_TEST == 0 && warmUp.slices() >= WarmUp.MOST_SLICES / 2 && review()) {
                return solved(Outcome.Ending.PRECISE);
            }
            if (replications.get(0).resolution() > CLOCK_RESOLUTION * shortestTime
                    && sample.total(Tallies::duration) > 0) {
                return solved(Outcome.Ending.OUT_OF_DIGITS);
            }
            if (warmUp.slices() == WarmUp.MOST_SLICES) {
                backlogs.check(replications);
                warmUp.mergePairs();
                slice *= 2;
            }
        }
    }

    /** Returns whether every replication got to the slice's end in time. */
    private boolean runSlice() {
        time += slice;
        boolean isShort = sample.total(tallies -> tallies.services) * slice < FEWEST_SERVICES_TO_SHARE * time;
        boolean isFinished = isShort
                ? replications.stream().map(this::advance).reduce(true, Boolean::logicalAnd)
                : Workers.allSucceed(replications, this::advance);
        requireNotCancelled();
        for (Replication replication : replications) {
            requireSound(replication);
        }
        if (isFinished) {
            warmUp.addSlice(sample);
        }
        return isFinished;
    }

    private void requireNotCancelled() {
        if (run.monitor().isCancelled()) {
            throw new CancellationException();
        }
    }

    private boolean advance(Replication replication) {
        double until = replication.stretched(time);
        boolean isFinished = replication.runUntil(until, EVENTS_PER_LOOK);
        while (!isFinished && mayGoOn(replication)) {
            isFinished = replication.runUntil(until, EVENTS_PER_LOOK);
        }
        replication.flush();
        return isFinished && run.secondsLeft() > 0;
    }

    private boolean mayGoOn(Replication replication) {
        return run.secondsLeft() > 0
                && replication.state.alive() <= mostJobs
                && !run.monitor().isCancelled();
    }

    private void requireSound(Replication replication) {
        Optional<ModelException> deadlock = replication.state.deadlock();
        if (deadlock.isPresent()) {
            throw deadlock.get();
        }
        if (replication.state.alive() > mostJobs) {
            List<Problem> overloads = backlogs.ofCrowded(replication);
            throw overloads.isEmpty()
                    ? new SolverRefusal(
                            Cause.TOO_LARGE,
                            "it would need more than " + Numbers.count(mostJobs)
                                    + " jobs at a time, past what the heap allows")
                    : new ModelException(overloads);
        }
    }

    /** Discards the warm-up once it is over, and returns whether the run can end. */
    private boolean review() {
        if (discarded == 0 ? warmUp.hasSettled(sample) : warmUp.keptPartDrifts()) {
            // Without the time to count as much again, a doubtful estimate is better than none.
            if (run.secondsLeft() > stopwatch.seconds()) {
                discarded = time;
                warmUp.discard();
                sample.replications().forEach(Tallies::clear);
            }
            return false;
        }
        return isLong() && backlogs.suspicions().isEmpty() && rule.isMet(sample);
    }

    private boolean isLong() {
        return discarded > 0 && time - discarded >= KEPT_PER_DISCARDED * discarded;
    }

    private void showEstimate() {
        double start = stopwatch.seconds();
        // The very first slices have seen next to nothing.
        if (start < nextEstimateSeconds
                || (warmUp.slices() < WarmUp.MOST_SLICES / 2 && start < MOST_SECONDS_BETWEEN_ESTIMATES)) {
            return;
        }
        // The error falls as the root of the time, and the run ends at the precision or at the limit.
        double byPrecision =
                Math.pow(run.options().precision() / rule.worst(sample).error(), 2);
        run.monitor()
                .progress(Math.min(1, Math.max(discarded > 0 ? byPrecision : 0, start / (start + run.secondsLeft()))));
        run.watcher().ifPresent(watcher -> watcher.accept(solved(Outcome.Ending.UNDER_WAY)));
        double end = stopwatch.seconds();
        nextEstimateSeconds = end
                + Math.max(
                        SECONDS_BETWEEN_ESTIMATES,
                        Math.min(MOST_SECONDS_BETWEEN_ESTIMATES, RUN_PER_ESTIMATE * (end - start)));
    }

    private SimulatedSolved solved(Outcome.Ending ending) {
        if (sample.total(Tallies::duration) == 0) {
            throw new SolverRefusal(Cause.TIMED_OUT, "the time ran out before anything was simulated");
        }
        boolean isWarm = discarded > 0 && !warmUp.keptPartDrifts();
        Outcome outcome = new Outcome(
                ending,
                isWarm,
                isLong(),
                discarded,
                rule.worst(sample),
                rule.hardlySeen(sample),
                backlogs.suspicions());
        return results.solved(sample, outcome, run, stopwatch.seconds());
    }
}
