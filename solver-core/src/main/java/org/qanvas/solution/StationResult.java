package org.qanvas.solution;

import java.util.Map;
import java.util.Optional;
import org.qanvas.util.Maps;

/**
 * The means of one station. If it has copies, the utilization and the distribution are those of one copy, and all else
 * counts them together.
 *
 * @param queueLength the jobs present, those in service included
 * @param throughput the visits of all chains that end per unit of time
 * @param utilization with servers, the mean share that is busy; with rates, P(not empty); at a delay, the mean number
 *     of jobs
 * @param chains by name, the means of each chain that has a service time here
 * @param distribution of the number of jobs; present if {@link SolveOptions#withDistributions} asked for it
 */
public record StationResult(
        double queueLength,
        double throughput,
        double utilization,
        Map<String, VisitResult> chains,
        Optional<Distribution> distribution) {
    /**
     * Creates the means with an unmodifiable copy of the map, which keeps its order.
     *
     * @param queueLength the jobs present, those in service included
     * @param throughput the visits of all chains that end per unit of time
     * @param utilization with servers, the mean share that is busy; with rates, P(not empty); at a delay, the mean
     *     number of jobs
     * @param chains by name, the means of each chain that has a service time here
     * @param distribution of the number of jobs; present if {@link SolveOptions#withDistributions} asked for it
     */
    public StationResult {
        chains = Maps.copy(chains);
    }
}
