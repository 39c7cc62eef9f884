package org.qanvas.solution;

/** Follows a long computation and can stop it. It may be called from several threads. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** Once this is true, the computation soon ends with a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** The share of the current stage that is done, from 0 to 1. */
    default void progress(double fraction) {}
}
