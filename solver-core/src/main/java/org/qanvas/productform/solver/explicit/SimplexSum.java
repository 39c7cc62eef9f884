package org.qanvas.productform.solver.explicit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.method.Run;
import org.qanvas.network.RateCurve;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.Decimals;
import org.qanvas.numeric.Lattice;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.ResultLayout;

/** One evaluation of Theorem 4.1. The differences of all orders share their points (t₀, t), so their weights are added first. */
final class SimplexSum {
    private final ClosedNetwork network;
    private final Decimals decimals;
    private final Run run;
    private final ResultLayout layout;
    private final int[] queues;
    private final BigDecimal[][] numerators;
    /** σ by station, then chain; the delays come after the queues. */
    private final BigDecimal[][] loads;

    private final BigDecimal[] factorials;
    private final List<GrundmannMoeller.Node> nodes;

    SimplexSum(ClosedNetwork network, int degree, Decimals decimals, Run run) {
        this.network = network;
        this.decimals = decimals;
        this.run = run;
        layout = new ResultLayout(network);
        queues = network.queues();
        List<RateCurve> rates = rates(network);
        numerators =
                rates.stream().map(rate -> Numerators.of(rate, decimals, run)).toArray(BigDecimal[][]::new);
        loads = IntStream.range(0, rates.size())
                .mapToObj(k -> Arrays.stream(k < queues.length ? network.demands()[queues[k]] : network.thinkTimes())
                        .mapToObj(demand -> decimals.over(
                                BigDecimal.valueOf(demand), rates.get(k).at(network.jobs())))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
        factorials = decimals.products(network.jobs() + rates.size(), BigDecimal::valueOf);
        nodes = GrundmannMoeller.nodes(rates.size(), degree, decimals, run);
    }

    private static List<RateCurve> rates(ClosedNetwork network) {
        double[] think = network.thinkTimes();
        int thinking = IntStream.range(0, think.length)
                .filter(r -> think[r] > 0)
                .map(network::population)
                .sum();
        return Stream.concat(
                        Arrays.stream(network.queues()).mapToObj(network::rate),
                        thinking == 0 ? Stream.empty() : Stream.of(RateCurve.servers(thinking)))
                .toList();
    }

    static double nodes(ClosedNetwork network, int degree) {
        return GrundmannMoeller.count(rates(network).size(), degree);
    }

    static double operations(ClosedNetwork network, int degree) {
        List<RateCurve> rates = rates(network);
        double jobs = network.jobs();
        double shifts =
                Lattice.count(rates.stream().mapToInt(rate -> rate.level() - 1).toArray());
        if (shifts > Integer.MAX_VALUE) {
            return Double.POSITIVE_INFINITY;
        }
        double steps = shifts == 1
                ? 1
                : Math.min(
                        shifts * jobs,
                        Combinatorics.placements(
                                network.jobs(),
                                2
                                        + (int) rates.stream()
                                                .filter(rate -> !rate.isFixed())
                                                .count()));
        return (steps * nodes(network, degree) * network.chains() * (2 * rates.size() + 5 + 1.5 * Math.log(jobs))
                        + steps * jobs * (rates.size() + 2) * 3)
                / 2;
    }

    BigDecimal[] constants() {
        Lattice shifts = new Lattice(
                Arrays.stream(numerators).mapToInt(terms -> terms.length - 1).toArray());
        int slices = Math.min(32, Math.max(shifts.size(), nodes.size()));
        BigDecimal[] sums = decimals.sum(run.parallel(slices, slice -> {
            BigDecimal[] part = Decimals.zeros(layout.size());
            // With no shifts to share out, the nodes are shared out instead.
            for (int index = shifts.size() == 1 ? 0 : slice; index < shifts.size(); index += slices) {
                int[] shift = shifts.point(index);
                if (Arrays.stream(shift).sum() <= network.jobs()) {
                    add(
                            shift,
                            shifts.size() == 1
                                    ? nodes.subList((int) ((long) nodes.size() * slice / slices), (int)
                                            (nodes.size() * (slice + 1L) / slices))
                                    : nodes,
                            shifts.size() == 1,
                            part);
                }
            }
            return part;
        }));
        BigDecimal orderings = Arrays.stream(network.populations())
                .mapToObj(n -> factorials[n])
                .reduce(BigDecimal.ONE, decimals::times);
        return Arrays.stream(sums).map(sum -> decimals.over(sum, orderings)).toArray(BigDecimal[]::new);
    }

    private void add(int[] shift, List<GrundmannMoeller.Node> own, boolean homogeneous, BigDecimal[] sums) {
        int jobs = network.jobs();
        BigDecimal[] orders = orders(shift, -1);
        BigDecimal[][] busyOrders = IntStream.range(0, queues.length)
                .mapToObj(q -> numerators[q].length > 1 ? orders(shift, q) : orders)
                .toArray(BigDecimal[][]::new);
        // Without shifts the integrand is t₀^N times a constant, whose N-th difference is N! times its value at 1.
        for (int scale = homogeneous ? 1 : 0;
                scale <= (homogeneous ? 1 : jobs - Arrays.stream(shift).sum());
                scale++) {
            BigDecimal[] integrals = integrate(shift, scale, own);
            BigDecimal weight = homogeneous ? factorials[jobs + loads.length - 1] : weight(orders, jobs, scale);
            BigDecimal fewer = homogeneous ? factorials[jobs + loads.length - 2] : weight(orders, jobs - 1, scale);
            sums[ResultLayout.CONSTANT] =
                    decimals.plusProduct(sums[ResultLayout.CONSTANT], weight, integrals[ResultLayout.CONSTANT]);
            for (int r = 0; r < network.chains(); r++) {
                sums[ResultLayout.fewer(r)] =
                        decimals.plusProduct(sums[ResultLayout.fewer(r)], fewer, integrals[ResultLayout.fewer(r)]);
            }
            for (int q = 0; q < queues.length; q++) {
                for (int r : network.visitorsOf(queues[q])) {
                    int at = layout.queue(queues[q], r);
                    sums[at] = decimals.plusProduct(sums[at], weight.multiply(loads[q][r]), integrals[at]);
                }
                if (numerators[q].length > 1) {
                    sums[layout.busy(queues[q])] = decimals.plusProduct(
                            sums[layout.busy(queues[q])],
                            weight(busyOrders[q], jobs, scale),
                            integrals[ResultLayout.CONSTANT]);
                }
            }
        }
    }

    /** By total order |v|, the sum of ∏ φₖ(vₖ) times the weight that Δᵛ gives the point t; one queue may be kept busy. */
    private BigDecimal[] orders(int[] shift, int busy) {
        BigDecimal[] orders = {BigDecimal.ONE};
        for (int k = 0; k < shift.length; k++) {
            BigDecimal[] terms = k == busy ? Numerators.notEmpty(numerators[k], decimals) : numerators[k].clone();
            for (int v = 0; v < terms.length; v++) {
                terms[v] = decimals.times(terms[v], difference(v, shift[k]));
            }
            orders = decimals.product(orders, terms, network.jobs(), run::check);
        }
        return orders;
    }

    private BigDecimal weight(BigDecimal[] orders, int jobs, int scale) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int v = 0; v < orders.length && v + scale <= jobs; v++) {
            run.check();
            sum = decimals.plusProduct(
                    sum,
                    orders[v],
                    decimals.over(
                            factorials[jobs + loads.length - 1 - v].multiply(difference(jobs - v, scale)),
                            factorials[jobs - v]));
        }
        return sum;
    }

    /** The weight of a point in the finite difference of an order. */
    private BigDecimal difference(int order, int point) {
        if (point > order) {
            return BigDecimal.ZERO;
        }
        BigDecimal binomial = decimals.over(factorials[order], factorials[point].multiply(factorials[order - point]));
        return (order - point) % 2 == 0 ? binomial : binomial.negate();
    }

    /** The integrals of f, of its derivative in each chain's sum, and of that times each queue's coordinate. */
    private BigDecimal[] integrate(int[] shift, int scale, List<GrundmannMoeller.Node> own) {
        int chains = network.chains();
        BigDecimal[] sums = Decimals.zeros(layout.size());
        BigDecimal[] place = new BigDecimal[shift.length];
        BigDecimal[] lowered = new BigDecimal[chains];
        BigDecimal[] full = new BigDecimal[chains];
        for (GrundmannMoeller.Node node : own) {
            run.check();
            Arrays.setAll(
                    place,
                    k -> node.point()[k].multiply(BigDecimal.valueOf(scale)).add(BigDecimal.valueOf(shift[k])));
            for (int r = 0; r < chains; r++) {
                BigDecimal sum = BigDecimal.ZERO;
                for (int k = 0; k < place.length; k++) {
                    sum = decimals.plusProduct(sum, loads[k][r], place[k]);
                }
                lowered[r] = sum.pow(network.population(r) - 1, decimals.context());
                full[r] = decimals.times(lowered[r], sum);
            }
            BigDecimal[] after = decimals.products(chains, i -> full[chains - i]);
            BigDecimal before = node.weight();
            for (int r = 0; r < chains; r++) {
                BigDecimal derivative = decimals.times(
                        before.multiply(BigDecimal.valueOf(network.population(r))),
                        lowered[r].multiply(after[chains - 1 - r]));
                sums[ResultLayout.fewer(r)] = decimals.plus(sums[ResultLayout.fewer(r)], derivative);
                for (int q = 0; q < queues.length; q++) {
                    if (loads[q][r].signum() > 0) {
                        sums[layout.queue(queues[q], r)] =
                                decimals.plusProduct(sums[layout.queue(queues[q], r)], derivative, place[q]);
                    }
                }
                before = decimals.times(before, full[r]);
            }
            sums[ResultLayout.CONSTANT] = decimals.plus(sums[ResultLayout.CONSTANT], before);
        }
        return sums;
    }
}
