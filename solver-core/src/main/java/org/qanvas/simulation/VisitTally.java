package org.qanvas.simulation;

import java.util.Arrays;

/** What has been counted of one chain at one station. Its own count and area are those of the jobs present. */
final class VisitTally extends TimeAverage {
    /** Whether no other chain visits the station, so that the station's area will do. */
    final boolean isAlone;

    /** Whether the time here is no part of the response time. */
    final boolean isThinking;

    final TimeAverage blocked = new TimeAverage();
    double work;
    long admitted;
    long foundBusy;
    long served;
    long dropped;
    long abandoned;
    /** For each time of a service level, the jobs that were served after waiting no longer. */
    final long[] prompt;

    VisitTally(boolean isAlone, boolean isThinking, int serviceLevels) {
        this.isAlone = isAlone;

        this.isThinking = isThinking;
        prompt = new long[serviceLevels];
    }

    /** The integral of the servers that its jobs take up. */
    double busy() {
        return work + blocked.area;
    }

    @Override
    void flush(double now) {
        super.flush(now);
        blocked.flush(now);
    }

    @Override
    void clear() {
        super.clear();
        blocked.clear();
        work = 0;
        admitted = 0;
        foundBusy = 0;
        served = 0;
        dropped = 0;
        abandoned = 0;
        Arrays.fill(prompt, 0);
    }
}
