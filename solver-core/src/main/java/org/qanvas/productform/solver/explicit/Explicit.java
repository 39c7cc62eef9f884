package org.qanvas.productform.solver.explicit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.numeric.Decimals;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.AdaptivePrecision;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.ResultLayout;
import org.qanvas.productform.solver.Solver;

/**
 * The explicit solution of Casale, Harrison and Ong. One chain takes Theorem 3.1 on the {@link ClosedForm}, in a time that
 * doesn't depend on the population where rates level off. Several take Theorem 3.2, G(N) = Σₙ ∏ᵣ (−1)^(Nᵣ − nᵣ)/(nᵣ!(Nᵣ −
 * nᵣ)!) × H(N) with demands Σᵣ nᵣ Dₖᵣ, at ∏(Nᵣ + 1) times that cost. Both cancel, so digits are added until they settle.
 */
public final class Explicit implements Solver {
    private static final int SLICES = 32;

    @Override
    public Profile profile() {
        return Profile.of("explicit", ClosedNetwork.ANY, Accuracy.EXTRA_DIGITS, Capability.AUTOMATIC);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return AdaptivePrecision.cost(operations(network), digits(network), 8 * degree(network));
    }

    private static int digits(ClosedNetwork network) {
        return 24 + (network.chains() > 1 ? network.jobs() * 2 / 3 : 6);
    }

    private static double degree(ClosedNetwork network) {
        double think = Arrays.stream(network.thinkTimes()).sum();
        double slowest = network.chains() > 1
                ? 0
                : Arrays.stream(network.queues())
                        .mapToDouble(k -> network.demand(k, 0) / network.rate(k).peak())
                        .max()
                        .orElse(0);
        return Math.min(
                        network.jobs(),
                        shifts(network)
                                + OneChain.delayTerms(
                                        think == 0 ? 0 : think / slowest, digits(network), network.jobs()))
                + 2;
    }

    private static double shifts(ClosedNetwork network) {
        return Arrays.stream(network.queues())
                .mapToDouble(k -> network.rate(k).level() - 1)
                .sum();
    }

    private static double operations(ClosedNetwork network) {
        double queues = network.queues().length;
        double each = (queues + 1) * queues * (3 * queues + 2 * degree(network) + 20)
                + degree(network) * (2 + 2 * shifts(network))
                + 2 * queues * network.chains();
        return each * (network.chains() > 1 ? Lattice.count(network.populations()) / 2 : 1);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        ResultLayout layout = new ResultLayout(network);
        return layout.toMeans(AdaptivePrecision.stable(operations(network), digits(network), run, decimals -> {
            Terms terms = new Terms(network, layout, new OneChain(network, decimals, run), decimals);
            return network.chains() == 1 ? terms.at(new int[] {1}, BigDecimal.ONE, r -> 1) : differences(terms, run);
        }));
    }

    private static BigDecimal[] differences(Terms terms, Run run) {
        Decimals decimals = terms.decimals();
        int[] populations = terms.network().populations();
        Lattice lattice = new Lattice(populations);
        BigDecimal[] inverseFactorials = decimals.products(
                Arrays.stream(populations).max().orElseThrow(), n -> decimals.over(BigDecimal.ONE, n));
        return decimals.sum(run.parallel(SLICES, slice -> {
            BigDecimal[] sum = Decimals.zeros(terms.layout().size());
            for (int index = slice; index < lattice.size(); index += SLICES) {
                int[] point = lattice.point(index);
                BigDecimal weight = BigDecimal.valueOf(
                        (terms.network().jobs() - Arrays.stream(point).sum()) % 2 == 0 ? 1 : -1);
                for (int r = 0; r < point.length; r++) {
                    weight = decimals.times(
                            weight, inverseFactorials[point[r]].multiply(inverseFactorials[populations[r] - point[r]]));
                }
                sum = decimals.sum(List.of(sum, terms.at(point, weight, r -> point[r] - populations[r])));
            }
            return sum;
        }));
    }

    private record Terms(ClosedNetwork network, ResultLayout layout, OneChain oneChain, Decimals decimals) {
        /** One point's part of every constant; {@code fewer} turns its weight into that of the difference of order N − 1ᵣ. */
        BigDecimal[] at(int[] point, BigDecimal weight, IntUnaryOperator fewer) {
            int[] queues = network.queues();
            OneChain.Values values = oneChain.at(
                    Arrays.stream(queues)
                            .mapToObj(k -> combined(network.demands()[k], point))
                            .toArray(BigDecimal[]::new),
                    combined(network.thinkTimes(), point));
            BigDecimal[] terms = Decimals.zeros(layout.size());
            terms[ResultLayout.CONSTANT] = decimals.times(weight, values.constant());
            for (int r = 0; r < point.length; r++) {
                terms[ResultLayout.fewer(r)] =
                        decimals.times(weight, values.fewer().multiply(BigDecimal.valueOf(fewer.applyAsInt(r))));
            }
            for (int q = 0; q < queues.length; q++) {
                int k = queues[q];
                for (int r : network.visitorsOf(k)) {
                    terms[layout.queue(k, r)] = decimals.times(
                            weight,
                            values.derivatives()[q].multiply(BigDecimal.valueOf(network.demand(k, r))
                                    .multiply(BigDecimal.valueOf(fewer.applyAsInt(r)))));
                }
                if (network.isLoadDependent(k)) {
                    terms[layout.busy(k)] = decimals.times(weight, values.busy()[q]);
                }
            }
            return terms;
        }

        /** Exactly, so that demands which are equal are seen to be. */
        private static BigDecimal combined(double[] demands, int[] point) {
            return IntStream.range(0, point.length)
                    .mapToObj(r -> BigDecimal.valueOf(demands[r]).multiply(BigDecimal.valueOf(point[r])))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }
    }
}
