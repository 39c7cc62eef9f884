package org.qanvas.simulation;

/** What has been counted of one region. Its own count and area are those of the jobs inside. */
final class RegionTally extends TimeAverage {
    final TimeAverage outside = new TimeAverage();
    /** The integral of the square of the jobs outside. */
    double outsideSquares;

    long admitted;
    long held;
    long dropped;

    void addOutside(int change, double now) {
        int jobs = outside.count;
        double before = outside.area;
        outside.add(change, now);
        outsideSquares += jobs * (outside.area - before);
    }

    @Override
    void flush(double now) {
        super.flush(now);
        addOutside(0, now);
    }

    @Override
    void clear() {
        super.clear();
        outside.clear();
        outsideSquares = 0;
        admitted = 0;
        held = 0;
        dropped = 0;
    }
}
