package org.qanvas.model;

import java.util.List;

/**
 * A limit on the jobs in several stations together, such as a thread pool.
 *
 * @param name the name, which no other region of the model may have
 * @param stations the names of the stations inside it
 * @param capacity the most jobs inside, a whole number from 1 on
 * @param whenFull {@link WhenFull#DROP} or {@link WhenFull#WAIT}
 */
public record CapacityRegion(String name, List<String> stations, Quantity capacity, WhenFull whenFull) {
    /**
     * Creates a region with an unmodifiable copy of the list.
     *
     * @param name the name, which no other region of the model may have
     * @param stations the names of the stations inside it
     * @param capacity the most jobs inside, a whole number from 1 on
     * @param whenFull {@link WhenFull#DROP} or {@link WhenFull#WAIT}
     */
    public CapacityRegion {
        stations = List.copyOf(stations);
    }
}
