package org.qanvas.solution;

import java.util.concurrent.CancellationException;

/** Follows a long computation and can stop it. It may be called from several threads. */
public interface Monitor {
    /** Never cancels, and ignores all progress. */
    Monitor NONE = new Monitor() {};

    /**
     * {@return whether the computation should stop; false by default} Once this is true, the computation soon ends with
     * a {@link CancellationException}. It is asked often, so it must be quick.
     */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Is told how far the work has come; does nothing by default. A computation may have several stages, each of which
     * starts again from 0.
     *
     * @param fraction the share of the current stage that is done, from 0 to 1
     */
    default void progress(double fraction) {}
}
