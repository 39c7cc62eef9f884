package org.qanvas.method;

/** Measures the time since it was made. */
public final class Stopwatch {
    private static final double NANOS_PER_SECOND = 1e9;

    private final long startNanos = System.nanoTime();

    /** The seconds so far; never quite 0, so that a running watch can be told from none. */
    public double seconds() {
        return (System.nanoTime() - startNanos + 1) / NANOS_PER_SECOND;
    }
}
