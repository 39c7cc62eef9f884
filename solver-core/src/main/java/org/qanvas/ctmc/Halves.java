package org.qanvas.ctmc;

import java.util.stream.IntStream;

/** Loops over a long range as two halves at once. The halves don't depend on the threads, and so neither does a sum. */
final class Halves {
    /** A shorter loop is over before another thread wakes. */
    static final int SHORTEST = 30_000;

    interface Loop {
        void over(int from, int to);
    }

    interface Sum {
        double over(int from, int to);
    }

    private Halves() {}

    static void run(int size, Loop loop) {
        run(0, size / 2, size / 2, size, loop);
    }

    static void run(int from, int to, int secondFrom, int secondTo, Loop loop) {
        if (secondTo - from < SHORTEST) {
            loop.over(from, to);
            loop.over(secondFrom, secondTo);
        } else {
            IntStream.range(0, 2)
                    .parallel()
                    .forEach(half -> loop.over(half == 0 ? from : secondFrom, half == 0 ? to : secondTo));
        }
    }

    static double sum(int size, Sum sum) {
        if (size < SHORTEST) {
            return sum.over(0, size);
        }
        double[] parts = new double[2];
        run(size, (from, to) -> parts[from == 0 ? 0 : 1] = sum.over(from, to));
        return parts[0] + parts[1];
    }
}
