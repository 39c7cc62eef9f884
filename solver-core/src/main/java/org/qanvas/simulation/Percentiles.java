package org.qanvas.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;

/**
 * Percentiles of the response times, by sectioning: the estimate is that of all replications together, and the standard error
 * comes from how far each one's own lies from it. The interval is at least as wide as a bucket of the histogram.
 */
final class Percentiles {
    /** A replication with fewer times than this beyond a percentile says too little about it. */
    private static final double FEWEST_BEYOND = 10;

    private static final double ALL_PERCENT = 100;

    private Percentiles() {}

    static List<Estimand> of(Network network, Request request) {
        List<Estimand> all = new ArrayList<>();
        for (int r = 0; r < network.chains().size(); r++) {
            int chain = r;
            request.percentiles()
                    .forEach(percent -> all.add(Estimand.of(
                            Figure.percentile(network.chains().get(chain).name(), percent),
                            sample -> estimate(sample, chain, percent / ALL_PERCENT))));
        }
        return all;
    }

    private static Optional<Estimate> estimate(Sample sample, int chain, double share) {
        List<TimeHistogram> own = sample.replications().stream()
                .map(tallies -> requireNonNull(tallies.chains[chain].histogram))
                .filter(times -> times.total() > 0)
                .toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        TimeHistogram pooled = new TimeHistogram();
        own.forEach(pooled::addAll);
        double value = pooled.quantile(share);
        double squares = own.stream()
                .mapToDouble(times -> times.quantile(share) - value)
                .map(deviation -> deviation * deviation)
                .sum();
        double halfWidth = Sample.student(own.size())
                * (own.size() > 1 ? Math.sqrt(squares / own.size() / (own.size() - 1)) : value);
        double beyond = Math.min(share, 1 - share) * pooled.total() / own.size();
        // Short replications all miss the far tail alike, so their agreement would promise too much.
        double caution = beyond < FEWEST_BEYOND ? Math.max(halfWidth, value / Math.sqrt(beyond * own.size())) : 0;
        return Optional.of(Sample.positive(value, Math.max(halfWidth + caution, value * TimeHistogram.RESOLUTION), 0));
    }
}
