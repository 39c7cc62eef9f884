package org.qanvas.productform.waiting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.network.RateCurve;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.contour.NorlundRice;

/**
 * Finds the waits at several servers in networks that are too large for convolution, from normalizing constants alone.
 *
 * <p>Other rates at the station multiply the weight of the states in which all its servers are busy by K, and so a constant G by K times
 * their probability. K is so large that the other states vanish beside them. One more queue, with the station's demands and the rate c − ρ,
 * then counts each state by the services that an arrival waits for. Time: two contour integrals for each station, since one gives the
 * constants G(N − 1ᵣ) of all closed chains; and two more if open jobs come.
 *
 * @param means the network's own, with its constant
 * @param oneIntegral the cost of a contour integral of the network
 */
record ReweightedWaits(Reduction reduction, Means means, Supplier<Cost> oneIntegral) implements WaitSource {
    /** K. Its square is still far inside the range of a double. */
    private static final double EMPHASIS = 1e100;

    /** The other states add at most the number of jobs to the growth of a constant, which is lost beside this much. */
    private static final double LEAST_GROWTH = 1e20;

    /** Constants come as logarithms. Within these two limits, the rounding of those stays below 1e-10. */
    private static final double LARGEST_LOGARITHM = 2e5;

    private static final int MOST_JOBS = 20_000;

    private static final double INTEGRALS_PER_WAIT = 2;

    /** The closed network must have the station's real demands, which it has unless its rate is fixed there. */
    @Override
    public boolean takes(Arrival arrival) {
        return reduction.network().copies(arrival.station()) == 1
                && !reduction
                        .closed()
                        .rate(reduction.station(arrival.station()))
                        .isFixed()
                && Math.abs(means.logNormalizingConstant) <= LARGEST_LOGARITHM
                && reduction.closed().jobs() <= MOST_JOBS;
    }

    @Override
    public Cost cost(List<Arrival> arrivals, Run run) {
        Cost one = oneIntegral.get();
        return new Cost(INTEGRALS_PER_WAIT * groups(arrivals).size() * one.seconds(), one.bytes());
    }

    /** The arrivals that the same integrals serve. */
    private static Collection<List<Arrival>> groups(List<Arrival> arrivals) {
        return arrivals.stream()
                .collect(Collectors.groupingBy(
                        arrival -> arrival.isFromOutside() ? arrival : new Arrival(arrival.station(), 0),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    @Override
    public void find(List<Arrival> arrivals, Run run, BiConsumer<Arrival, Wait> found) {
        for (List<Arrival> group : groups(arrivals)) {
            int station = group.get(0).station();
            Servers servers =
                    Servers.of(reduction.network(), station, reduction.network().capacity(station));
            ClosedNetwork emphasized = emphasized(group.get(0), servers.allBusy());
            double[] whileBusy = NorlundRice.logConstantsWithOneJobFewer(emphasized, run);
            double[] byServices = NorlundRice.logConstantsWithOneJobFewer(
                    withTwin(emphasized, reduction.station(station), servers.spare()), run);
            // Rates tell weights only in proportion to that of the empty queue.
            double ofEmpty = 1 + EMPHASIS * servers.allBusy()[0];
            for (Arrival arrival : group) {
                double growth = growth(whileBusy, arrival, ofEmpty);
                if (growth >= LEAST_GROWTH) {
                    found.accept(
                            arrival,
                            new Wait(
                                    growth / EMPHASIS,
                                    growth(byServices, arrival, ofEmpty) / EMPHASIS / servers.spare()));
                }
            }
        }
    }

    /** An open job finds all closed ones, so for it the first chain gets one more. */
    private ClosedNetwork emphasized(Arrival arrival, double[] allBusy) {
        ClosedNetwork closed = reduction.closed();
        int k = reduction.station(arrival.station());
        double[] own = new double[allBusy.length - 1];
        Arrays.setAll(
                own, n -> closed.rate(k).at(n + 1) * ((1 + EMPHASIS * allBusy[n]) / (1 + EMPHASIS * allBusy[n + 1])));
        List<RateCurve> rates = new ArrayList<>(closed.rates());
        rates.set(k, RateCurve.of(own));
        int[] populations = closed.populations().clone();
        populations[0] += arrival.isFromOutside() ? 1 : 0;
        return new ClosedNetwork(closed.stationNames(), closed.chainNames(), closed.demands(), populations, rates);
    }

    private static ClosedNetwork withTwin(ClosedNetwork network, int station, double rate) {
        double[][] demands = Arrays.copyOf(network.demands(), network.stations() + 1);
        demands[network.stations()] =
                Arrays.stream(demands[station]).map(demand -> demand / rate).toArray();
        return new ClosedNetwork(
                Stream.concat(
                                network.stationNames().stream(),
                                Stream.of(network.stationNames().get(station)))
                        .toList(),
                network.chainNames(),
                demands,
                network.populations(),
                Stream.concat(network.rates().stream(), Stream.of(RateCurve.SINGLE))
                        .toList());
    }

    /** The factor by which the constant of the network that an arrival finds has grown. */
    private double growth(double[] logConstants, Arrival arrival, double ofEmpty) {
        int r = arrival.chain();
        double logGrowth = arrival.isFromOutside() ? logConstants[0] : logConstants[r] - Math.log(means.throughput[r]);
        return Math.exp(logGrowth - means.logNormalizingConstant + Math.log(ofEmpty));
    }
}
