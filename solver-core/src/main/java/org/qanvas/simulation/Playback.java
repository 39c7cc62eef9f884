package org.qanvas.simulation;

import java.util.List;
import java.util.Optional;
import org.qanvas.model.Problem;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;

/** One run of a network from its start, which is stepped through to be watched. Not thread-safe. */
public interface Playback {
    /** A run at its start. It throws a {@link ModelException} if the closed jobs don't fit their stations. */
    static Playback of(Network network, long seed) {
        return new WatchedRun(network, seed);
    }

    /** The time of the model that has passed. */
    double time();

    /** When the next event is due; infinite if nothing can happen any more. */
    double nextTime();

    /** Goes on to the next event, and tells what the jobs did in it, in order. */
    List<Happening> step();

    /** Goes on to a time without telling what happened, but through no more than so many events. */
    void skipTo(double until, int mostEvents);

    /** The jobs at a station with all its copies, without those that wait outside a region. */
    int count(int station);

    /** Up to so many of the jobs at each copy of a station, and as many outside it: those at the servers, those in line from its head, then those outside. */
    List<JobSight> jobsAt(int station, int most);

    /** The means and measures since the start, each under its {@link Figure}, with no warm-up left out and no intervals. */
    Solution meansSoFar();

    /** Why the run can't go on, such as a deadlock; absent while it can. */
    Optional<Problem> trouble();
}
