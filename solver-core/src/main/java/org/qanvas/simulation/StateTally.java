package org.qanvas.simulation;

import java.util.List;
import org.qanvas.network.Coordinate;

/** Follows some counts of the state through time. States that last no time are never looked at. */
abstract class StateTally {
    final List<Coordinate> coordinates;
    final int[] counts;
    /** Whether the counts may have changed since they were last looked at. */
    boolean isStale = true;

    private double lookedAt;

    StateTally(List<Coordinate> coordinates) {
        this.coordinates = coordinates;
        counts = new int[coordinates.size()];
    }

    /** Ends the state that it knew, and takes the present counts as the next. */
    final void look(double now) {
        flush(now);
        begin();
        isStale = false;
    }

    final void flush(double now) {
        book(now - lookedAt);
        lookedAt = now;
    }

    abstract void begin();

    /** Counts some time for the state that began last. */
    abstract void book(double time);

    abstract void clear();
}
