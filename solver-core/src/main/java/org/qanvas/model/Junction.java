package org.qanvas.model;

import java.util.List;

/** A kind of station that takes no time and only directs jobs. */
public final class Junction extends Keyword {
    /** Sends each job on along one of its links. */
    public static final Junction ROUTER = new Junction("router");

    /** Splits a job into tasks. A chain's routing gives the number that go along each link. */
    public static final Junction FORK = new Junction("fork");

    /** Puts a job together again once enough of its tasks have come. */
    public static final Junction JOIN = new Junction("join");

    private Junction(String word) {
        super(word);
    }

    /** {@return all words of this kind} */
    public static List<Junction> values() {
        return List.of(ROUTER, FORK, JOIN);
    }
}
