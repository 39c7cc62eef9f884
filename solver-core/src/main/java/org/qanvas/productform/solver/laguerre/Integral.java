package org.qanvas.productform.solver.laguerre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.method.Run;

/** The slices that matter, in an order that doesn't depend on the threads. */
record Integral(List<Slice> slices) {
    private static final int WAVE = 8;

    /** Walks the first axis outwards from the mode, in waves of slices that run side by side. */
    static Integral of(
            LaguerreIntegrand bell,
            LaguerreRule rule,
            double threshold,
            boolean parallel,
            Supplier<Optional<StationJobs>> station,
            Run run) {
        int centre = rule.near(bell.mode.point()[0]);
        double[] greatest = new double[rule.size()];
        IntFunction<Slice> at = node -> {
            Slice slice = new Slice(bell, rule, threshold, station.get(), run);
            greatest[node] = slice.sum(node);
            return slice;
        };
        List<Slice> all = new ArrayList<>(List.of(at.apply(centre)));
        Descent descent = new Descent(rule, threshold, bell.queues.length - 1);
        for (int step : new int[] {-1, 1}) {
            descent.start(centre, greatest[centre]);
            boolean ended = false;
            for (int next = centre + step; !ended && next >= 0 && next < rule.size(); next += step * WAVE) {
                int[] wave = IntStream.iterate(next, i -> i + step)
                        .limit(WAVE)
                        .filter(i -> i >= 0 && i < rule.size())
                        .toArray();
                all.addAll(
                        parallel
                                ? run.withoutProgress().parallel(wave.length, w -> at.apply(wave[w]))
                                : Arrays.stream(wave).mapToObj(at).toList());
                run.progress(all.size() / (double) rule.size());
                for (int node : wave) {
                    ended = descent.ends(node, greatest[node]);
                }
                int end = wave[wave.length - 1];
                all.get(all.size() - 1).leftOut += ended ? descent.rest(end, greatest[end]) : 0;
            }
        }
        return new Integral(all);
    }

    double sum(ToDoubleFunction<Slice> part) {
        return slices.stream().mapToDouble(part).sum();
    }

    double total() {
        return sum(slice -> slice.total);
    }

    /** A bound on the nodes left out, relative to the total. */
    double leftOut() {
        return sum(slice -> slice.leftOut) / total();
    }
}
