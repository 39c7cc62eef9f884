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

/**
 * One evaluation of the {@link Simplex} integral. Its finite differences read the integral at whole points (t₀, t);
 * here t₀ is called the scale and t the shift. The differences of all orders share those points, so their weights are
 * added first and each point is integrated once.
 */
final class SimplexSum {
    private static final int MOST_SLICES = 32;

    /** The estimated operations for one chain at a node, besides two for each station and those of its power. */
    private static final int OPERATIONS_PER_CHAIN = 5;

    private static final double POWER_OPERATIONS_PER_LOG = 1.5;
    private static final int OPERATIONS_PER_WEIGHT_TERM = 3;
    private static final int NO_QUEUE = -1;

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
        numerators = rates.stream()
                .map(rate -> NumeratorCoefficients.of(rate, decimals, run))
                .toArray(BigDecimal[][]::new);
        loads = IntStream.range(0, rates.size())
                .mapToObj(k -> Arrays.stream(k < queues.length ? network.demands()[queues[k]] : network.thinkTimes())
                        .mapToObj(demand -> decimals.over(
                                BigDecimal.valueOf(demand), rates.get(k).at(network.jobs())))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
        factorials = decimals.products(network.jobs() + rates.size(), BigDecimal::valueOf);
        nodes = GrundmannMoeller.nodes(rates.size(), degree, decimals, run);
    }

    /** The queues' rates, and last those of one station for all delays, if there are any. */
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
        int loadDependent = (int) rates.stream().filter(rate -> !rate.isFixed()).count();
        double points =
                shifts == 1 ? 1 : Math.min(shifts * jobs, Combinatorics.placements(network.jobs(), 2 + loadDependent));
        double perChain = 2 * rates.size() + OPERATIONS_PER_CHAIN + POWER_OPERATIONS_PER_LOG * Math.log(jobs);
        double integrating = points * nodes(network, degree) * network.chains() * perChain;
        double weighting = points * jobs * (rates.size() + 2) * OPERATIONS_PER_WEIGHT_TERM;
        return (integrating + weighting) / 2;
    }

    /** All results, in the order of the {@link ResultLayout}. */
    BigDecimal[] constants() {
        Lattice shifts = new Lattice(
                Arrays.stream(numerators).mapToInt(terms -> terms.length - 1).toArray());
        int slices = Math.min(MOST_SLICES, Math.max(shifts.size(), nodes.size()));
        BigDecimal[] sums = decimals.sum(run.parallel(slices, slice -> sumSlice(shifts, slice, slices)));
        BigDecimal populationFactorials = Arrays.stream(network.populations())
                .mapToObj(n -> factorials[n])
                .reduce(BigDecimal.ONE, decimals::times);
        return Arrays.stream(sums)
                .map(sum -> decimals.over(sum, populationFactorials))
                .toArray(BigDecimal[]::new);
    }

    /**
     * One task's part of the sum. The shifts are dealt out to the tasks; if there is only the zero shift, the nodes
     * are.
     */
    private BigDecimal[] sumSlice(Lattice shifts, int slice, int slices) {
        BigDecimal[] part = Decimals.zeros(layout.size());
        if (shifts.size() == 1) {
            int from = (int) ((long) nodes.size() * slice / slices);
            int to = (int) (nodes.size() * (slice + 1L) / slices);
            addShift(shifts.point(0), nodes.subList(from, to), true, part);
            return part;
        }
        for (int index = slice; index < shifts.size(); index += slices) {
            int[] shift = shifts.point(index);
            if (Arrays.stream(shift).sum() <= network.jobs()) {
                addShift(shift, nodes, false, part);
            }
        }
        return part;
    }

    /**
     * Adds the points of one shift, at every scale. The integrand is homogeneous in the scale if all rates are fixed.
     */
    private void addShift(int[] shift, List<GrundmannMoeller.Node> ownNodes, boolean homogeneous, BigDecimal[] sums) {
        int jobs = network.jobs();
        BigDecimal[] orders = orders(shift, NO_QUEUE);
        BigDecimal[][] busyOrders = IntStream.range(0, queues.length)
                .mapToObj(q -> numerators[q].length > 1 ? orders(shift, q) : orders)
                .toArray(BigDecimal[][]::new);
        // Without shifts the integrand is t₀^N times a constant, whose N-th difference is N! times its value at 1.
        int lastScale = homogeneous ? 1 : jobs - Arrays.stream(shift).sum();
        for (int scale = homogeneous ? 1 : 0; scale <= lastScale; scale++) {
            BigDecimal[] integrals = integrate(shift, scale, ownNodes);
            BigDecimal weight = homogeneous ? factorials[jobs + loads.length - 1] : weight(orders, jobs, scale);
            BigDecimal fewerWeight =
                    homogeneous ? factorials[jobs + loads.length - 2] : weight(orders, jobs - 1, scale);
            sums[ResultLayout.CONSTANT] =
                    decimals.plusProduct(sums[ResultLayout.CONSTANT], weight, integrals[ResultLayout.CONSTANT]);
            for (int r = 0; r < network.chains(); r++) {
                sums[ResultLayout.oneJobFewer(r)] = decimals.plusProduct(
                        sums[ResultLayout.oneJobFewer(r)], fewerWeight, integrals[ResultLayout.oneJobFewer(r)]);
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

    /**
     * For each total order |v|, the sum over v of ∏ φₖ(vₖ) times the weight that Δᵛ gives this shift.
     *
     * @param busyQueue a queue whose empty states are left out, or {@link #NO_QUEUE}
     */
    private BigDecimal[] orders(int[] shift, int busyQueue) {
        BigDecimal[] orders = {BigDecimal.ONE};
        for (int k = 0; k < shift.length; k++) {
            BigDecimal[] terms =
                    k == busyQueue ? NumeratorCoefficients.notEmpty(numerators[k], decimals) : numerators[k].clone();
            for (int v = 0; v < terms.length; v++) {
                terms[v] = decimals.times(terms[v], differenceWeight(v, shift[k]));
            }
            orders = decimals.product(orders, terms, network.jobs(), run::check);
        }
        return orders;
    }

    /** The weight of the point with this scale, summed over all orders, in the constant for so many jobs. */
    private BigDecimal weight(BigDecimal[] orders, int jobs, int scale) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int v = 0; v < orders.length && v + scale <= jobs; v++) {
            run.check();
            sum = decimals.plusProduct(
                    sum,
                    orders[v],
                    decimals.over(
                            factorials[jobs + loads.length - 1 - v].multiply(differenceWeight(jobs - v, scale)),
                            factorials[jobs - v]));
        }
        return sum;
    }

    /** The weight of a point in the finite difference of an order. */
    private BigDecimal differenceWeight(int order, int point) {
        if (point > order) {
            return BigDecimal.ZERO;
        }
        BigDecimal binomial = decimals.over(factorials[order], factorials[point].multiply(factorials[order - point]));
        return (order - point) % 2 == 0 ? binomial : binomial.negate();
    }

    /**
     * The integrals of f = ∏ᵣ Lᵣ^Nᵣ, of each ∂f/∂Lᵣ, and of that times each queue's coordinate, in the order of the
     * layout. Lᵣ is the sum of chain r's loads times the coordinates.
     */
    private BigDecimal[] integrate(int[] shift, int scale, List<GrundmannMoeller.Node> ownNodes) {
        int chains = network.chains();
        BigDecimal[] sums = Decimals.zeros(layout.size());
        BigDecimal[] coordinates = new BigDecimal[shift.length];
        BigDecimal[] lowerPowers = new BigDecimal[chains];
        BigDecimal[] powers = new BigDecimal[chains];
        for (GrundmannMoeller.Node node : ownNodes) {
            run.check();
            Arrays.setAll(
                    coordinates,
                    k -> node.point()[k].multiply(BigDecimal.valueOf(scale)).add(BigDecimal.valueOf(shift[k])));
            for (int r = 0; r < chains; r++) {
                BigDecimal sum = BigDecimal.ZERO;
                for (int k = 0; k < coordinates.length; k++) {
                    sum = decimals.plusProduct(sum, loads[k][r], coordinates[k]);
                }
                lowerPowers[r] = sum.pow(network.population(r) - 1, decimals.context());
                powers[r] = decimals.times(lowerPowers[r], sum);
            }
            BigDecimal[] laterProducts = decimals.products(chains, i -> powers[chains - i]);
            BigDecimal earlierProduct = node.weight();
            for (int r = 0; r < chains; r++) {
                BigDecimal derivative = decimals.times(
                        earlierProduct.multiply(BigDecimal.valueOf(network.population(r))),
                        lowerPowers[r].multiply(laterProducts[chains - 1 - r]));
                sums[ResultLayout.oneJobFewer(r)] = decimals.plus(sums[ResultLayout.oneJobFewer(r)], derivative);
                addQueueTerms(r, derivative, coordinates, sums);
                earlierProduct = decimals.times(earlierProduct, powers[r]);
            }
            sums[ResultLayout.CONSTANT] = decimals.plus(sums[ResultLayout.CONSTANT], earlierProduct);
        }
        return sums;
    }

    private void addQueueTerms(int chain, BigDecimal derivative, BigDecimal[] coordinates, BigDecimal[] sums) {
        for (int q = 0; q < queues.length; q++) {
            if (loads[q][chain].signum() > 0) {
                int at = layout.queue(queues[q], chain);
                sums[at] = decimals.plusProduct(sums[at], derivative, coordinates[q]);
            }
        }
    }
}
