package org.qanvas.expression;

/** Bounds a {@link Formula} over a whole box of counts. */
@FunctionalInterface
public interface Enclosure {
    /** A range that holds every value that the formula has for counts from {@code low} to {@code high}. */
    Range over(int[] low, int[] high);
}
