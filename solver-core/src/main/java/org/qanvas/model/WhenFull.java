package org.qanvas.model;

import java.util.List;

/** What becomes of a job that finds no room. */
public final class WhenFull extends Keyword {
    /** An open job is lost. A closed one never is: it blocks at a station, and waits at a region. */
    public static final WhenFull DROP = new WhenFull("drop");

    /** For a station: the job keeps its server upstream until there is room. */
    public static final WhenFull BLOCK = new WhenFull("block");

    /** For a region: the job waits outside, and holds no server. */
    public static final WhenFull WAIT = new WhenFull("wait");

    private WhenFull(String word) {
        super(word);
    }

    /** {@return all words of this kind} */
    public static List<WhenFull> values() {
        return List.of(DROP, BLOCK, WAIT);
    }
}
