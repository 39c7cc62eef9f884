package org.qanvas.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Shares a step of all replications among the cores, so that none is idle while another has several left to do. */
final class Workers {
    private Workers() {}

    /** Takes the step with each replication, and returns whether all succeeded. */
    static boolean allSucceed(List<Replication> replications, Predicate<Replication> step) {
        int count = replications.size();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger successes = new AtomicInteger();
        IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(worker -> {
                    for (int turn = next.getAndIncrement(); turn < count; turn = next.getAndIncrement()) {
                        successes.addAndGet(step.test(replications.get(scattered(turn, count))) ? 1 : 0);
                    }
                });
        return successes.get() == count;
    }

    /** Neighbours in memory slow each other down, so the turns jump about. Any odd stride reaches all of a power of two. */
    private static int scattered(int turn, int count) {
        return turn * (count / 3 | 1) % count;
    }
}
