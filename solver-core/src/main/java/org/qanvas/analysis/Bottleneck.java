package org.qanvas.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.solution.Solution;

/** Finds the queue that limits a network. */
public final class Bottleneck {
    private Bottleneck() {}

    /**
     * The queues whose load is nearest to the rate they have when full; several if they tie. Utilizations won't do: with rates they are
     * P(not empty), which is high long before a queue runs out of capacity. A lone queue has nothing to be compared with, and in an availability model full stations are good news.
     */
    public static List<String> of(Network network, Solution solution) {
        double[] saturation = new double[network.stationCount()];
        for (int k = 0; k < saturation.length; k++) {
            RateCurve rate = network.rates().get(k);
            if (rate.isDelay() || network.systemUp() != null) {
                continue;
            }
            for (Workload chain : network.chains()) {
                saturation[k] += solution.chain(chain.name()).throughput() * chain.demand(k) / rate.at(rate.level());
            }
        }
        DoubleSummaryStatistics loaded =
                Arrays.stream(saturation).filter(share -> share > 0).summaryStatistics();
        return IntStream.range(0, saturation.length)
                .filter(k -> loaded.getCount() > 1 && saturation[k] >= loaded.getMax() * (1 - 1e-9))
                .mapToObj(network::stationName)
                .toList();
    }
}
