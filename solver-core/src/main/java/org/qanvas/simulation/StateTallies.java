package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;

/** Passes each move of a job to the tallies whose counts it changes. */
final class StateTallies {
    /** One count of one tally. */
    private record Reader(StateTally tally, int position) {}

    private final List<StateTally> all;
    private final Reader[][] readersByStop;
    private final List<StateTally> stale;

    StateTallies(Stops stops, List<StateTally> tallies) {
        all = tallies;
        stale = new ArrayList<>(tallies);
        readersByStop = stops.all().stream().map(this::readersOf).toArray(Reader[][]::new);
    }

    private Reader[] readersOf(Stop stop) {
        return all.stream()
                .flatMap(tally -> IntStream.range(0, tally.counts.length)
                        .filter(i -> tally.coordinates.get(i).covers(stop.station, stop.chain))
                        .mapToObj(i -> new Reader(tally, i)))
                .toArray(Reader[]::new);
    }

    void count(Stop stop, int change) {
        for (Reader reader : readersByStop[stop.index]) {
            StateTally tally = reader.tally();
            tally.counts[reader.position()] += change;
            if (!tally.isStale) {
                tally.isStale = true;
                stale.add(tally);
            }
        }
    }

    /** The present state is going to last. */
    void look(double now) {
        for (int i = stale.size() - 1; i >= 0; i--) {
            stale.remove(i).look(now);
        }
    }

    void flush(double now) {
        all.forEach(tally -> tally.flush(now));
    }

    void clear() {
        all.forEach(StateTally::clear);
    }
}
