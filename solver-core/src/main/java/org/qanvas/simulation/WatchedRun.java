package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.SolutionBuilder;
import org.qanvas.method.Solutions;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** One replication that tells what its jobs do. */
final class WatchedRun implements Playback {

    /** A run that is watched ends with this many open jobs. */
    private static final int MOST_OPEN_JOBS = 200_000;

    private static final int EVENTS_PER_LOOK = 1 << 10;

    private final Network network;
    private final Narrator narrator;
    private final Replication replication;
    private final Results results;
    private final Backlogs backlogs;
    private Optional<Problem> failure = Optional.empty();

    WatchedRun(Network network, long seed) {
        this.network = network;
        Stops stops = new Stops(network);
        Request request = Request.of(network, SolveOptions.DEFAULT);
        narrator = new Narrator(stops, request);
        replication = new Replication(stops, seed, 0, narrator);
        results = new Results(stops, request);
        backlogs = new Backlogs(stops);
    }

    @Override
    public double time() {
        return narrator.now;
    }

    @Override
    public double nextTime() {
        return failure.isPresent() ? Double.POSITIVE_INFINITY : Math.max(time(), replication.nextTime());
    }

    @Override
    public List<Happening> step() {
        return nextTime() == Double.POSITIVE_INFINITY ? List.of() : narrator.during(() -> run(nextTime(), 1));
    }

    @Override
    public void skipTo(double until, int mostEvents) {
        for (int left = mostEvents; left > 0 && failure.isEmpty() && !run(until, Math.min(left, EVENTS_PER_LOOK)); ) {
            left -= EVENTS_PER_LOOK;
        }
    }

    private boolean run(double until, int mostEvents) {
        try {
            boolean isFinished = replication.runUntil(until, mostEvents);
            if (replication.state.alive() > network.population() + MOST_OPEN_JOBS) {
                failure = backlogs.ofCrowded(replication).stream()
                        .findFirst()
                        .or(() -> Optional.of(Problem.of(
                                Cause.TOO_LARGE,
                                Element.MODEL,
                                "There are too many jobs to watch. Lower the arrival rate.")));
            }
            return isFinished;
        } catch (ModelException fault) {
            failure = fault.problems().stream().findFirst();
            return true;
        } catch (SolverRefusal refusal) {
            failure = Optional.of(
                    Problem.of(refusal.cause(), Element.MODEL, "The run can't go on: " + refusal.getMessage() + "."));
            return true;
        }
    }

    @Override
    public int count(int station) {
        return replication.state.nodes().count(station);
    }

    @Override
    public List<JobSight> jobsAt(int station, int most) {
        List<JobSight> sights = new ArrayList<>();
        for (Node node : replication.state.nodes().of(station)) {
            node.jobs()
                    .limit(most)
                    .forEach(job -> sights.add(new JobSight(job.id(), job.stop().chain, node.copy, activityOf(job))));
        }
        sights.sort(Comparator.comparing(sight -> sight.activity() == JobSight.Activity.WAITING));
        replication
                .state
                .regions()
                .heldOutside()
                .filter(job -> job.target().station == station)
                .limit(most)
                .forEach(job ->
                        sights.add(new JobSight(job.id(), job.target().chain, 0, JobSight.Activity.HELD_OUTSIDE)));
        return sights;
    }

    private static JobSight.Activity activityOf(Job job) {
        return JobSight.Activity.valueOf(job.activity().name());
    }

    @Override
    public Solution meansSoFar() {
        replication.flush();
        Map<Figure, Estimate> estimates = results.estimates(new Sample(List.of(narrator)));
        Map<Figure, Double> figures = new LinkedHashMap<>();
        estimates.forEach((figure, estimate) -> figures.put(figure, estimate.value()));
        return Solutions.withDetails(
                SolutionBuilder.means(Simulation.PROFILE, network, figures, 0, Map.of(), List.of()),
                SolutionDetails.NONE.withFigures(figures));
    }

    @Override
    public Optional<Problem> trouble() {
        return replication
                .state
                .deadlock()
                .map(deadlock -> deadlock.problems().get(0))
                .or(() -> failure);
    }
}
