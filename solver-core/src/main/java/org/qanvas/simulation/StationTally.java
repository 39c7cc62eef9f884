package org.qanvas.simulation;

import java.util.Arrays;
import org.qanvas.dynamics.Node;

/** The time for which a station's copies have had each number of jobs, added up over the copies. */
final class StationTally {
    private static final int FIRST_LENGTH = 32;

    private final int servers;
    /** When the first copy last changed. Most stations have no other, and are spared the array. */
    private double changedAt;

    private final double[] copiesChangedAt;
    private double[] timeWith = new double[FIRST_LENGTH];

    /** The integrals of the jobs present, of those at the servers, of those beyond, and of there being any, as of the last flush. */
    double area;

    double busy;
    double beyond;
    double occupied;

    /** The integral of the square of the jobs at a copy. */
    double squares;

    StationTally(int servers, int copies) {
        this.servers = servers;
        copiesChangedAt = new double[copies];
    }

    /** Counts the time for which a copy has had its present jobs. */
    void book(Node node, double now) {
        int jobs = node.count();
        if (jobs >= timeWith.length) {
            timeWith = Arrays.copyOf(timeWith, 2 * jobs);
        }
        if (node.copy == 0) {
            timeWith[jobs] += now - changedAt;
            changedAt = now;
        } else {
            timeWith[jobs] += now - copiesChangedAt[node.copy];
            copiesChangedAt[node.copy] = now;
        }
    }

    void addUp() {
        busy = 0;
        beyond = 0;
        occupied = 0;
        squares = 0;
        for (int jobs = 1; jobs < timeWith.length; jobs++) {
            busy += Math.min(jobs, servers) * timeWith[jobs];
            beyond += Math.max(0, jobs - servers) * timeWith[jobs];
            occupied += timeWith[jobs];
            squares += (double) jobs * jobs * timeWith[jobs];
        }
        area = busy + beyond;
    }

    double timeWith(int jobs) {
        return jobs < timeWith.length ? timeWith[jobs] : 0;
    }

    /** The most jobs that a copy has had for any time. */
    int most() {
        int jobs = timeWith.length - 1;
        while (jobs > 0 && timeWith[jobs] == 0) {
            jobs--;
        }
        return jobs;
    }

    void clear() {
        Arrays.fill(timeWith, 0);
        addUp();
    }
}
