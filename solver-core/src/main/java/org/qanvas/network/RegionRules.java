package org.qanvas.network;

import java.util.List;

/**
 * A region in numbers.
 *
 * @param waits whether an open job that finds it full waits outside, rather than being lost. A closed job always waits
 */
public record RegionRules(String name, List<Integer> stations, int capacity, boolean waits) {
    /** A job keeps the regions that it is in as the bits of one number. */
    public static final int MOST_REGIONS = Long.SIZE;
}
