package org.qanvas.solver.laguerre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.solver.ClosedNetwork;
import org.qanvas.solver.Cost;
import org.qanvas.solver.Means;
import org.qanvas.solver.Run;
import org.qanvas.solver.Solver;
import org.qanvas.util.Numbers;

/**
 * G·∏Nᵣ! = ∫ e^(−Σuₖ)·∏ᵣ Lᵣ^Nᵣ du with Lᵣ = Zᵣ + Σₖ Dₖᵣ uₖ (McKenna and Mitra, 1982), which N/2 + 2 Gauss–Laguerre nodes on
 * each axis integrate exactly. The same pass gives Xᵣ = E[Nᵣ/Lᵣ] and Qₖᵣ = Dₖᵣ·E[Nᵣ uₖ/Lᵣ]. All weights are positive, and
 * nodes far from the mode are left out. Time: R × at most (N/2)^M nodes.
 */
public final class GaussLaguerre implements Solver {
    /** Nodes whose share of the sum is below e to the minus this are left out; if that proves too much, the next. */
    private static final double[] DEPTHS = {42, 70, 700};

    private static final double MOST_LEFT_OUT = 1e-12;
    /** Past this, the rounding of a node's logarithm, which grows with the jobs, comes near the promised precision. */
    private static final int MOST_JOBS = 50_000;

    private static final int WAVE = 8;

    @Override
    public String id() {
        return "gauss-laguerre";
    }

    @Override
    public String takes() {
        return ClosedNetwork.FIXED_RATES;
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireFixedRates();
        if (network.jobs() > MOST_JOBS) {
            throw new SolverRefusal("it would lose precision with more than " + Numbers.count(MOST_JOBS) + " jobs");
        }
        if (network.queues().length > 40) {
            return Cost.IMPOSSIBLE;
        }
        return cost(network, new Bell(network, run), DEPTHS[0]);
    }

    private static int size(ClosedNetwork network) {
        return network.jobs() / 2 + 2;
    }

    private static Cost cost(ClosedNetwork network, Bell bell, double depth) {
        double size = size(network);
        double nodes = bell.expectedNodes(size(network), depth - 8);
        return Cost.ofNanos(
                nodes * (14 + 5.0 * bell.groupEnds.length + 1.1 * network.chains())
                        + 4 * size * size
                        + 1500 * size
                        + 1e5,
                64 * size);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        Bell bell = new Bell(network, run);
        Means means = new Means(network);
        means.logNormalizingConstant = -Arrays.stream(bell.mode.point()).sum();
        for (int c = 0; c < bell.chainOf.length; c++) {
            int jobs = network.population(bell.chainOf[c]);
            means.logNormalizingConstant += jobs * Math.log(bell.scales[c]) - Combinatorics.logFactorial(jobs);
            means.throughput[bell.chainOf[c]] = jobs / bell.scales[c];
        }
        if (bell.queues.length == 0) {
            return means;
        }
        LaguerreRule rule = LaguerreRule.of(size(network), run);
        for (double depth : DEPTHS) {
            cost(network, bell, depth).require(run.options());
            List<Slice> slices = slices(
                    bell,
                    rule,
                    bell.logVolume() - depth,
                    cost(network, bell, depth).seconds() > 5e-4,
                    run);
            double total = slices.stream().mapToDouble(slice -> slice.total).sum();
            double leftOut = slices.stream().mapToDouble(slice -> slice.leftOut).sum() / total;
            if (leftOut <= MOST_LEFT_OUT) {
                run.report(
                        "nodes",
                        slices.stream()
                                .mapToDouble(slice -> (double) slice.nodes)
                                .sum());
                run.report("leftOutBound", leftOut);
                return read(network, bell, slices, total, means);
            }
        }
        throw new SolverRefusal("it would lose precision: it can't bound the nodes that it leaves out");
    }

    /** Walks the first axis outwards too, in waves of slices that run side by side. */
    private static List<Slice> slices(Bell bell, LaguerreRule rule, double threshold, boolean parallel, Run run) {
        int centre = rule.near(bell.mode.point()[0]);
        double[] greatest = new double[rule.size()];
        IntFunction<Slice> at = node -> {
            Slice slice = new Slice(bell, rule, threshold, run);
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
        return all;
    }

    private static Means read(ClosedNetwork network, Bell bell, List<Slice> slices, double total, Means means) {
        means.logNormalizingConstant += Math.log(total);
        for (int chain = 0; chain < bell.chainOf.length; chain++) {
            int c = chain;
            int r = bell.chainOf[c];
            means.throughput[r] *=
                    slices.stream().mapToDouble(slice -> slice.throughputs[c]).sum() / total;
            for (int axis = 0; axis < bell.queues.length; axis++) {
                int q = axis;
                means.queue[bell.queues[q]][r] = network.population(r)
                        * bell.slopes[q][c]
                        * slices.stream()
                                .mapToDouble(slice -> slice.queues[q][c])
                                .sum()
                        / total;
            }
        }
        return means;
    }
}
