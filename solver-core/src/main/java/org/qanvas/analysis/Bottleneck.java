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
    /** Loads that differ by less than the precision of the results are a tie. */
    private static final double TIE = 1e-9;

    private Bottleneck() {}

    /**
     * The queues whose load is nearest to the rate that they have when full; several if they tie.
     *
     * <p>Utilizations are not compared, because with rates they are P(not empty), which is high long before a queue runs out
     * of capacity. A lone queue is no bottleneck, since it has nothing to be compared with. Nor has an availability model
     * any, since there a full station means that its units work.
     */
    public static List<String> of(Network network, Solution solution) {
        double[] saturation = new double[network.stationCount()];
        for (int k = 0; k < saturation.length; k++) {
            RateCurve rate = network.rates().get(k);
            if (rate.isDelay() || network.systemUp() != null) {
                continue;
            }
            for (Workload chain : network.chains()) {
                saturation[k] += solution.chain(chain.name()).throughput()
                        * chain.demand(k)
                        / (network.copies(k) * rate.at(rate.level()));
            }
        }
        DoubleSummaryStatistics loaded =
                Arrays.stream(saturation).filter(share -> share > 0).summaryStatistics();
        return IntStream.range(0, saturation.length)
                .filter(k -> loaded.getCount() > 1 && saturation[k] >= loaded.getMax() * (1 - TIE))
                .mapToObj(network::stationName)
                .toList();
    }
}
