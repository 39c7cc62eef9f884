package org.qanvas.simulation;

/** What has been counted of one region. Its own count and area are those of the jobs inside. */
final class RegionTally extends TimeAverage {
    final TimeAverage outside = new TimeAverage();
    long admitted;
    long held;
    long dropped;

    @Override
    void flush(double now) {
        super.flush(now);
        outside.flush(now);
    }

    @Override
    void clear() {
        super.clear();
        outside.clear();
        admitted = 0;
        held = 0;
        dropped = 0;
    }
}
