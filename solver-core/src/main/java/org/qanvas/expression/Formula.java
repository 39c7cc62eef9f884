package org.qanvas.expression;

/** A compiled expression: a function of some job counts, whose meaning the {@link Scope} fixed. */
@FunctionalInterface
public interface Formula {
    double at(int[] counts);
}
