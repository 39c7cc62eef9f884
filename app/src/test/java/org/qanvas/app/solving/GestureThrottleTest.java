package org.qanvas.app.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** The clock moves on by a quarter of a claim whenever it is read, so its readings count the waits. */
class GestureThrottleTest {
    private final AtomicLong readings = new AtomicLong();
    private final GestureThrottle throttle =
            new GestureThrottle(() -> readings.getAndIncrement() * GestureThrottle.CLAIM_NANOS / 4);

    private void awaitInAPool(BooleanSupplier ended) {
        ForkJoinPool pool = new ForkJoinPool(1);
        try {
            CompletableFuture.runAsync(() -> throttle.await(ended), pool).join();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void withNoClaimTheClockIsNotRead() {
        awaitInAPool(() -> false);
        assertThat(readings).hasValue(0);
    }

    @Test
    void aPoolsThreadWaitsOutTheClaimOnce() {
        throttle.claim();
        awaitInAPool(() -> false);
        assertThat(readings).hasValue(1 + 4);
        awaitInAPool(() -> false);
        assertThat(readings).hasValue(1 + 4);
    }

    @Test
    void theWaitEndsWithTheWork() {
        throttle.claim();
        awaitInAPool(() -> readings.get() > 2);
        assertThat(readings).hasValue(1 + 2);
    }

    @Test
    void anyOtherThreadGoesOn() {
        throttle.claim();
        throttle.await(() -> false);
        assertThat(readings).hasValue(1);
    }
}
