package org.qanvas.app.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qanvas.network.Network;
import org.qanvas.simulation.JobSight;
import org.qanvas.simulation.Playback;

/**
 * The jobs of one station at a moment.
 *
 * @param count all that are at the station
 * @param held all that wait outside a region to get there
 * @param jobs the first of either kind, as many as a card could show
 */
record Occupancy(int count, int held, List<JobSight> jobs) {
    private static final int MOST_AT_A_COPY = 40;
    private static final int MOST_HELD = 8;

    static Occupancy of(Playback playback, Network network, int station) {
        // Those outside are counted by listing them.
        boolean needsAll = network.rules().regions().stream()
                .anyMatch(region -> region.stations().contains(station));
        List<JobSight> kept = new ArrayList<>();
        int[] seenAtCopy = new int[network.copies(station)];
        int held = 0;
        for (JobSight job : playback.jobsAt(station, needsAll ? Integer.MAX_VALUE : MOST_AT_A_COPY)) {
            boolean hasRoom = job.activity() == JobSight.Activity.HELD_OUTSIDE
                    ? held++ < MOST_HELD
                    : seenAtCopy[Bay.hasLaneForEach(seenAtCopy.length) ? job.copy() : 0]++ < MOST_AT_A_COPY;
            if (hasRoom) {
                kept.add(job);
            }
        }
        return new Occupancy(playback.count(station), held, List.copyOf(kept));
    }

    Optional<JobSight.Activity> activityOf(long job) {
        return jobs.stream()
                .filter(sight -> sight.job() == job)
                .map(JobSight::activity)
                .findFirst();
    }

    long blocked() {
        return jobs.stream()
                .filter(job -> job.activity() == JobSight.Activity.BLOCKED)
                .count();
    }
}
