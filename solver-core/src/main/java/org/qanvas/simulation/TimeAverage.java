package org.qanvas.simulation;

/** A count, and its integral over time. */
class TimeAverage {
    int count;
    double area;
    private double changedAt;

    final void add(int change, double now) {
        area += count * (now - changedAt);
        changedAt = now;
        count += change;
    }

    /** Brings the area up to the present. */
    void flush(double now) {
        add(0, now);
    }

    /** Forgets the past, which must have been flushed. */
    void clear() {
        area = 0;
    }
}
