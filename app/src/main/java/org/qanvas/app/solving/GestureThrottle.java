package org.qanvas.app.solving;

import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** While the user drags on the canvas, a solver's parallel threads wait, which leaves cores to draw with. */
final class GestureThrottle {
    /** Every movement of a gesture renews the claim, so this is how long the cores stay free after the last one. */
    static final long CLAIM_NANOS = 100_000_000;

    /** How often a waiting thread looks whether the claim or its work has ended. */
    private static final long POLL_NANOS = 5_000_000;

    private final LongSupplier nanoClock;
    private volatile long claimedUntil;
    private volatile boolean claimed;

    GestureThrottle() {
        this(System::nanoTime);
    }

    GestureThrottle(LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
    }

    /** Claims the cores for a gesture. */
    void claim() {
        claimedUntil = nanoClock.getAsLong() + CLAIM_NANOS;
        claimed = true;
    }

    /**
     * Holds a thread of a fork-join pool until the claim or its work ends. A job's own thread goes on. Solvers ask often,
     * so the clock is read only under a claim.
     */
    void await(BooleanSupplier ended) {
        while (claimed && Thread.currentThread() instanceof ForkJoinWorkerThread && !ended.getAsBoolean()) {
            LockSupport.parkNanos(POLL_NANOS);
            claimed = nanoClock.getAsLong() - claimedUntil < 0;
        }
    }
}
