package org.qanvas.model;

/**
 * One of the few words that a field of a model file allows. Each is a constant, which may be compared with {@code ==}.
 * They are no enums, because later releases will add words.
 */
public abstract class Keyword {
    private final String word;

    Keyword(String word) {
        this.word = word;
    }

    /** {@return the word as a model file spells it} */
    @Override
    public final String toString() {
        return word;
    }
}
