package org.qanvas.singlequeue;

import org.qanvas.method.Run;

/** The jobs in M/M/c and M/G/c/c: P(n) is in proportion to aⁿ/n! up to the servers, and falls by ρ for each job that waits. */
record ErlangCount(double load, GeometricTail tail) implements JobCount {
    private static final double NANOS_PER_COUNT = 30;

    static ErlangCount withLine(LoneQueue queue) {
        return new ErlangCount(
                queue.load(), new GeometricTail(queue.servers(), queue.loadPerServer(), queue.idleShare()));
    }

    static ErlangCount withoutLine(LoneQueue queue) {
        return new ErlangCount(queue.load(), new GeometricTail(queue.rules().capacity(), 0, 1));
    }

    @Override
    public double logTail(int jobs) {
        return tail.logBound(jobs);
    }

    @Override
    public double nanos(int length) {
        return NANOS_PER_COUNT * Math.max(length, tail.start());
    }

    /** The weights go outward from the largest, so none overflows. */
    @Override
    public double[] head(int length, Run run) {
        double[] weights = new double[tail.start() + 1];
        int mode = (int) Math.min(load, tail.start());
        weights[mode] = 1;
        for (int n = mode; n > 0 && weights[n] >= Double.MIN_NORMAL; n--) {
            weights[n - 1] = weights[n] * n / load;
        }
        for (int n = mode; n < tail.start() && weights[n] >= Double.MIN_NORMAL; n++) {
            weights[n + 1] = weights[n] * load / (n + 1);
        }
        return tail.head(weights, length);
    }
}
