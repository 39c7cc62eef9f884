package org.qanvas.method;

/** Receives states one at a time. The array is reused, and equal counts may come more than once. */
@FunctionalInterface
public interface StateVisitor {
    void visit(int[] counts, double probability);
}
