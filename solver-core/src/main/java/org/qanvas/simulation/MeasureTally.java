package org.qanvas.simulation;

import org.qanvas.network.Measure;

/** The integral of a measure, and for a condition how long it fails and how often it ceases to hold. */
final class MeasureTally extends StateTally {
    private final Measure measure;
    private double value;

    double area;
    double timeAtZero;
    long fallsToZero;

    MeasureTally(Measure measure) {
        super(measure.coordinates());
        this.measure = measure;
    }

    @Override
    void begin() {
        double next = measure.at(counts);
        fallsToZero += next == 0 && value != 0 ? 1 : 0;
        value = next;
    }

    @Override
    void book(double time) {
        area += value * time;
        timeAtZero += value == 0 ? time : 0;
    }

    @Override
    void clear() {
        area = 0;
        timeAtZero = 0;
        fallsToZero = 0;
    }
}
