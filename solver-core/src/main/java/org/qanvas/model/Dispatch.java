package org.qanvas.model;

import java.util.List;

/** A rule that chooses among a station's links or copies, in place of chance. */
public final class Dispatch extends Keyword {
    /** Each takes its turn. */
    public static final Dispatch ROUND_ROBIN = new Dispatch("round-robin");

    /** The one with the fewest jobs present; among equals, any. */
    public static final Dispatch SHORTEST_QUEUE = new Dispatch("shortest-queue");

    private Dispatch(String word) {
        super(word);
    }

    /** {@return all words of this kind} */
    public static List<Dispatch> values() {
        return List.of(ROUND_ROBIN, SHORTEST_QUEUE);
    }
}
