package org.qanvas.solution;

import java.util.Map;
import java.util.Optional;
import org.qanvas.util.Maps;

/**
 * The means of one station.
 *
 * @param queueLength jobs present, those in service included
 * @param utilization with servers, the mean share that is busy; with rates, P(not empty); at a delay, the mean number
 *     of jobs
 */
public record StationResult(
        double queueLength,
        double throughput,
        double utilization,
        Map<String, VisitResult> chains,
        Optional<Distribution> distribution) {
    public StationResult {
        chains = Maps.copy(chains);
    }
}
