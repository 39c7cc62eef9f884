package org.qanvas.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;

/** Finds the queue that limits a network. */
public final class Bottleneck {
    /** Loads that differ by less than the precision of the results are a tie. */
    private static final double TIE = 1e-9;

    /** From this share of its capacity on, a queue counts as saturated. */
    private static final double SATURATED = 0.9;

    private Bottleneck() {}

    /** The share of its greatest rate that a queue's finished work takes, and half the width of that share's interval. */
    private record Load(String station, double share, double margin) {
        boolean tiesWith(Load highest) {
            return share >= highest.share * (1 - TIE) - Math.hypot(margin, highest.margin);
        }
    }

    /**
     * The queues whose load is nearest to the rate that they have when full; several if they tie, or if a simulation can't
     * tell them apart. The load is the work that is finished, so lost jobs and the time that a server is blocked don't count.
     *
     * <p>Utilizations are not compared, because with rates they are P(not empty), which is high long before a queue runs out
     * of capacity. A lone queue is no bottleneck, since it has nothing to be compared with. Nor has an availability model
     * any, since there a full station means that its units work. Nor is a queue one while a fuller region starves it.
     */
    public static List<String> of(Network network, Solution solution) {
        List<Load> loads = IntStream.range(0, network.stationCount())
                .filter(k -> !network.rates().get(k).isDelay() && network.systemUp() == null)
                .mapToObj(k -> load(network, solution, k))
                .filter(load -> load.share() > 0)
                .toList();
        if (loads.size() <= 1) {
            return List.of();
        }
        Load highest = Collections.max(loads, Comparator.comparingDouble(Load::share));
        return highest.share() < SATURATED && hasFullerRegion(network, solution, highest.share())
                ? List.of()
                : loads.stream()
                        .filter(load -> load.tiesWith(highest))
                        .map(Load::station)
                        .toList();
    }

    private static Load load(Network network, Solution solution, int station) {
        String name = network.stationName(station);
        RateCurve rate = network.rates().get(station);
        double work = 0;
        double margin = 0;
        for (Workload chain : network.chains()) {
            if (chain.service()[station] > 0) {
                Figure flow = Figure.ofVisit(name, chain.name(), Figure.THROUGHPUT);
                work += chain.service()[station] * solution.value(flow).orElse(0);
                margin = Math.hypot(
                        margin,
                        chain.service()[station]
                                * solution.interval(flow)
                                        .map(known -> (known.high() - known.low()) / 2)
                                        .orElse(0.0));
            }
        }
        double greatest = network.copies(station) * rate.at(rate.level());
        return new Load(name, work / greatest, margin / greatest);
    }

    private static boolean hasFullerRegion(Network network, Solution solution, double share) {
        return network.rules().regions().stream()
                .anyMatch(region -> solution.value(Figure.ofRegion(region.name(), Figure.QUEUE_LENGTH))
                                .orElse(0)
                        > share * region.capacity());
    }
}
