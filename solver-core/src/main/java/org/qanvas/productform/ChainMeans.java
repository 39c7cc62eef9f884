package org.qanvas.productform;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.qanvas.network.ChainFamily;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.RouteStop;
import org.qanvas.network.Workload;

/**
 * What Little's law needs for a chain's times. A job counts for the chain that it has when it leaves or ends its cycle. Its stay at a
 * station doesn't depend on where chance sends it later, so each queue length counts with the probability of that ending.
 *
 * @param completions the jobs per unit of time that leave as the chain, or end a cycle as it
 * @param jobs the mean number of closed jobs that will do so
 * @param jobsAway the mean number of jobs that will do so, without those at a delay where cycles are counted
 */
record ChainMeans(double throughput, double completions, double jobs, double jobsAway) {
    /**
     * The means of each chain.
     *
     * @param familyFlow by chain, the cycles or arrivals of its family per unit of time
     * @param queue the queue lengths by station and chain
     */
    static List<ChainMeans> of(Network network, double[] familyFlow, double[][] queue) {
        Map<Integer, ChainMeans> means = new TreeMap<>();
        for (int r = 0; r < familyFlow.length; r++) {
            Workload chain = network.chains().get(r);
            if (!chain.family().switches()) {
                means.put(r, alone(network, r, familyFlow[r], queue));
            } else if (chain.family().first() == r) {
                means.putAll(
                        chain.open()
                                ? ofOpen(network, chain.family(), queue)
                                : ofClosed(network, chain.family(), familyFlow[r], queue));
            }
        }
        return List.copyOf(means.values());
    }

    private static ChainMeans alone(Network network, int chain, double flow, double[][] queue) {
        Workload workload = network.chains().get(chain);
        double away = 0;
        for (int k = 0; k < queue.length; k++) {
            away += isResting(network, k, workload.reference()) ? 0 : queue[k][chain];
        }
        return new ChainMeans(flow, flow, workload.population(), away);
    }

    private static Map<Integer, ChainMeans> ofOpen(Network network, ChainFamily family, double[][] queue) {
        Map<Integer, Double> away = family.byLastChain(
                byStop(
                        family,
                        stop -> isResting(
                                        network,
                                        stop.station(),
                                        network.chains().get(stop.chain()).reference())
                                ? 0
                                : queue[stop.station()][stop.chain()]),
                Move.OUTSIDE);
        Map<Integer, ChainMeans> means = new HashMap<>();
        for (int r : family.chains()) {
            RouteStop exit = new RouteStop(r, Move.OUTSIDE);
            double leaving = family.links().keySet().stream()
                    .mapToDouble(stop -> network.chains().get(stop.chain()).openFlow(stop.station())
                            * family.linksFrom(stop).getOrDefault(exit, 0.0))
                    .sum();
            means.put(r, new ChainMeans(leaving, leaving, 0, away.getOrDefault(r, 0.0)));
        }
        return means;
    }

    /** A cycle ends as the job leaves the cycle's station, so its stay there belongs to the chain that it has there. */
    private static Map<Integer, ChainMeans> ofClosed(
            Network network, ChainFamily family, double flow, double[][] queue) {
        int last = network.rules().cycleStations().get(family.first());
        Map<Integer, Double> onTheWay = family.byLastChain(
                byStop(family, stop -> stop.station() == last ? 0 : queue[stop.station()][stop.chain()]), last);
        Map<Integer, ChainMeans> means = new HashMap<>();
        for (int r : family.chains()) {
            Workload chain = network.chains().get(r);
            double coming = onTheWay.getOrDefault(r, 0.0);
            double jobs = coming + queue[last][r];
            means.put(
                    r,
                    new ChainMeans(
                            flow * chain.visits()[chain.reference()],
                            flow * chain.visits()[last],
                            jobs,
                            isResting(network, last, last) ? coming : jobs));
        }
        return means;
    }

    /** Whether the time at a station is left out of a response time. */
    private static boolean isResting(Network network, int station, int reference) {
        return station == reference && network.rates().get(station).isDelay();
    }

    private static Map<RouteStop, Double> byStop(ChainFamily family, ToDoubleFunction<RouteStop> jobs) {
        Map<RouteStop, Double> amounts = new LinkedHashMap<>();
        family.links().keySet().forEach(stop -> amounts.put(stop, jobs.applyAsDouble(stop)));
        return amounts;
    }
}
