package org.qanvas.markov;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;

/** The totals that a chain's figures are made of: means over the states, and rates of what happens. */
enum Tally {
    /** By stop, the jobs present; those that take up a server; and those that wait for one. */
    PRESENT,
    AT_SERVERS,
    WAITING,

    /** By station, the jobs up to the number of servers, and those beyond. */
    BUSY,
    BEYOND,

    /** By chain, the jobs that are at no station. */
    AWAY,

    /** By region, the jobs in it, and those that wait outside. */
    INSIDE,
    OUTSIDE,

    /** By stop, the rates of jobs. */
    ADMITTED,
    FOUND_BUSY,
    SERVED,
    DROPPED,
    ABANDONED,

    /** By chain, the rates of jobs or cycles. A response is that of any admitted job, however it leaves. */
    CHAIN_SERVED,
    CHAIN_DROPPED,
    CHAIN_ABANDONED,
    RESPONSES,

    /** By region, the rates of jobs. */
    REGION_ADMITTED,
    REGION_HELD,
    REGION_DROPPED;

    static final int KINDS = values().length;

    private static final Map<Tally, Integer> POSITIONS = new EnumMap<>(Tally.class);

    static {
        for (Tally tally : values()) {
            POSITIONS.put(tally, POSITIONS.size());
        }
    }

    /** The position of this total for one stop, station, chain or region, among all totals. */
    int of(int index) {
        return index * KINDS + requireNonNull(POSITIONS.get(this));
    }
}
