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
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.AdaptivePrecision;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.ResultLayout;
import org.qanvas.productform.solver.Solver;

/**
 * The explicit solution of Casale, Harrison and Ong.
 *
 * <p>One chain takes their Theorem 3.1; see {@link OneChainConstants}. Where rates level off, its time doesn't depend
 * on the population. Several chains take Theorem 3.2, a finite difference over one-chain constants H: G(N) = Σₙ ∏ᵣ
 * (−1)^(Nᵣ − nᵣ)/(nᵣ!(Nᵣ − nᵣ)!) × H(N), where H has the demands Σᵣ nᵣ Dₖᵣ. That costs ∏(Nᵣ + 1) times as much. Terms
 * cancel in both, so digits are added until the results settle.
 */
public final class Explicit implements Solver {
    /** The population vectors are dealt out to this many tasks, however many cores there are. */
    private static final int SLICES = 32;

    /** The first attempt has these digits, and some extra ones. */
    private static final int BASE_DIGITS = 24;

    private static final int ONE_CHAIN_EXTRA_DIGITS = 6;

    /** With several chains, the finite difference cancels more digits the more jobs there are. */
    private static final int EXTRA_DIGITS_PER_THREE_JOBS = 2;

    private static final int NUMBERS_HELD_PER_TERM = 8;

    /** The estimated operations for one pole of the closed form: some for each other pole, and some for its power. */
    private static final int OPERATIONS_PER_POLE_PAIR = 3;

    private static final int OPERATIONS_PER_POLE = 20;

    @Override
    public Profile profile() {
        return Profile.of("explicit", AcceptedModels.ANY, Accuracy.EXTRA_DIGITS, Capability.AUTOMATIC);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return AdaptivePrecision.cost(
                operations(network), digits(network), NUMBERS_HELD_PER_TERM * seriesLength(network));
    }

    private static int digits(ClosedNetwork network) {
        int extra = network.chains() > 1 ? network.jobs() * EXTRA_DIGITS_PER_THREE_JOBS / 3 : ONE_CHAIN_EXTRA_DIGITS;
        return BASE_DIGITS + extra;
    }

    /** About how many terms the product of the queues' polynomials and the delays' series has. */
    private static double seriesLength(ClosedNetwork network) {
        double think = Arrays.stream(network.thinkTimes()).sum();
        double bottleneckDemand = network.chains() > 1
                ? 0
                : Arrays.stream(network.queues())
                        .mapToDouble(k -> network.demand(k, 0) / network.rate(k).peak())
                        .max()
                        .orElse(0);
        return Math.min(
                        network.jobs(),
                        polynomialDegrees(network)
                                + OneChainConstants.delayTerms(
                                        think == 0 ? 0 : think / bottleneckDemand, digits(network), network.jobs()))
                + 2;
    }

    /** The sum of the degrees of the queues' polynomials. */
    private static double polynomialDegrees(ClosedNetwork network) {
        return Arrays.stream(network.queues())
                .mapToDouble(k -> network.rate(k).level() - 1)
                .sum();
    }

    private static double operations(ClosedNetwork network) {
        double queues = network.queues().length;
        double perConstant = (queues + 1)
                        * queues
                        * (OPERATIONS_PER_POLE_PAIR * queues + 2 * seriesLength(network) + OPERATIONS_PER_POLE)
                + seriesLength(network) * (2 + 2 * polynomialDegrees(network))
                + 2 * queues * network.chains();
        return perConstant * (network.chains() > 1 ? Lattice.count(network.populations()) / 2 : 1);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        ResultLayout layout = new ResultLayout(network);
        return layout.toMeans(AdaptivePrecision.stable(operations(network), digits(network), run, decimals -> {
            DifferenceTerms terms =
                    new DifferenceTerms(network, layout, new OneChainConstants(network, decimals, run), decimals);
            return network.chains() == 1 ? terms.at(new int[] {1}, BigDecimal.ONE, r -> 1) : differences(terms, run);
        }));
    }

    /** The sum of Theorem 3.2 over all population vectors n, for every result at once. */
    private static BigDecimal[] differences(DifferenceTerms terms, Run run) {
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

    /** The terms that one population vector adds to the results. */
    private record DifferenceTerms(
            ClosedNetwork network, ResultLayout layout, OneChainConstants oneChain, Decimals decimals) {
        /**
         * The terms of one vector n, in the order of the layout.
         *
         * @param weight the vector's weight in the difference of order N
         * @param fewerFactor by chain, the factor that turns that into its weight in the difference of order N − 1ᵣ
         */
        BigDecimal[] at(int[] point, BigDecimal weight, IntUnaryOperator fewerFactor) {
            int[] queues = network.queues();
            OneChainConstants.Values values = oneChain.at(
                    Arrays.stream(queues)
                            .mapToObj(k -> combinedDemand(network.demands()[k], point))
                            .toArray(BigDecimal[]::new),
                    combinedDemand(network.thinkTimes(), point));
            BigDecimal[] terms = Decimals.zeros(layout.size());
            terms[ResultLayout.CONSTANT] = decimals.times(weight, values.constant());
            for (int r = 0; r < point.length; r++) {
                terms[ResultLayout.oneJobFewer(r)] =
                        decimals.times(weight, values.fewer().multiply(BigDecimal.valueOf(fewerFactor.applyAsInt(r))));
            }
            for (int q = 0; q < queues.length; q++) {
                int k = queues[q];
                for (int r : network.visitorsOf(k)) {
                    terms[layout.queue(k, r)] = decimals.times(
                            weight,
                            values.derivatives()[q].multiply(BigDecimal.valueOf(network.demand(k, r))
                                    .multiply(BigDecimal.valueOf(fewerFactor.applyAsInt(r)))));
                }
                if (network.isLoadDependent(k)) {
                    terms[layout.busy(k)] = decimals.times(weight, values.busy()[q]);
                }
            }
            return terms;
        }

        /** Σᵣ nᵣ Dᵣ with no rounding, since the closed form must see which demands are equal. */
        private static BigDecimal combinedDemand(double[] demands, int[] point) {
            return IntStream.range(0, point.length)
                    .mapToObj(r -> BigDecimal.valueOf(demands[r]).multiply(BigDecimal.valueOf(point[r])))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }
    }
}
