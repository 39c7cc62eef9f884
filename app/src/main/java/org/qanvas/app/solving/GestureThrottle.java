package org.qanvas.app.solving;

import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** While the user drags on the canvas, a solver's helper threads wait, which leaves cores to draw with. */
final class GestureThrottle {
    private static final long CLAIM_NANOS = 100_000_000;
    private static final long NAP_NANOS = 5_000_000;

    private volatile long claimedUntil = System.nanoTime();
    private volatile boolean claimed;

    void claim() {
        claimedUntil = System.nanoTime() + CLAIM_NANOS;
        claimed = true;
    }

    /** Holds a helper thread until the claim or its work ends. Solvers ask often, so the clock is read only under a claim. */
    void await(BooleanSupplier ended) {
        while (claimed && Thread.currentThread() instanceof ForkJoinWorkerThread && !ended.getAsBoolean()) {
            LockSupport.parkNanos(NAP_NANOS);
            claimed = System.nanoTime() - claimedUntil < 0;
        }
    }
}
