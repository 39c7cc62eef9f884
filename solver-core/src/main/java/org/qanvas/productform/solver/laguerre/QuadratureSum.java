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

/** The whole sum of the quadrature, as the slices that matter. Their order doesn't depend on the threads. */
record QuadratureSum(List<SliceSum> slices) {
    /** The slices that run side by side before the walk decides whether to go on. */
    private static final int SLICES_PER_WAVE = 8;

    /** Walks the first axis outwards from the mode, in waves of slices that run side by side. */
    static QuadratureSum of(
            LaguerreIntegrand integrand,
            LaguerreRule rule,
            double logThreshold,
            boolean parallel,
            Supplier<Optional<StationDistributionSum>> distribution,
            Run run) {
        int centre = rule.near(integrand.mode.point()[0]);
        double[] logGreatestTerms = new double[rule.size()];
        IntFunction<SliceSum> sliceAt = node -> {
            SliceSum slice = new SliceSum(integrand, rule, logThreshold, distribution.get(), run);
            logGreatestTerms[node] = slice.sum(node);
            return slice;
        };
        List<SliceSum> slices = new ArrayList<>(List.of(sliceAt.apply(centre)));
        TailCutoff cutoff = new TailCutoff(rule, logThreshold, integrand.queues.length - 1);
        for (int direction : new int[] {-1, 1}) {
            cutoff.start(centre, logGreatestTerms[centre]);
            boolean ended = false;
            int[] wave = wave(centre + direction, direction, rule);
            while (!ended && wave.length > 0) {
                slices.addAll(sumWave(wave, sliceAt, parallel, run));
                run.progress(slices.size() / (double) rule.size());
                for (int node : wave) {
                    ended = cutoff.ends(node, logGreatestTerms[node]);
                }
                int end = wave[wave.length - 1];
                slices.get(slices.size() - 1).leftOut += ended ? cutoff.boundOnRest(end, logGreatestTerms[end]) : 0;
                wave = wave(end + direction, direction, rule);
            }
        }
        return new QuadratureSum(slices);
    }

    private static List<SliceSum> sumWave(int[] wave, IntFunction<SliceSum> sliceAt, boolean parallel, Run run) {
        return parallel
                ? run.withoutProgress().parallel(wave.length, w -> sliceAt.apply(wave[w]))
                : Arrays.stream(wave).mapToObj(sliceAt).toList();
    }

    /** The nodes of one wave from the first on, as far as the rule has them. */
    private static int[] wave(int first, int direction, LaguerreRule rule) {
        return IntStream.iterate(first, i -> i + direction)
                .limit(SLICES_PER_WAVE)
                .filter(i -> i >= 0 && i < rule.size())
                .toArray();
    }

    double sum(ToDoubleFunction<SliceSum> part) {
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
