package org.qanvas.app.results;

import java.util.Optional;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.SharedSolution;

/**
 * A headline figure under its name.
 *
 * @param change how it differs from the baseline's; empty if there is nothing to compare with
 */
record Tile(String name, String value, String change, String help) {
    /** How a metric differs from the baseline's; empty if there is none, or it lacks the metric. */
    static String changeOf(Metric metric, SharedSolution answer, Optional<BaselineService.Baseline> baseline) {
        return baseline.map(BaselineService.Baseline::answer)
                .filter(other -> metric.kind().isOfAvailability()
                        || Metric.all(other.model(), false).contains(metric))
                .map(other -> BaselineDifferences.change(valueIn(answer, metric), valueIn(other, metric))
                        .text())
                .orElse("");
    }

    private static double valueIn(SharedSolution answer, Metric metric) {
        return metric.in(answer.solution()).orElse(Double.NaN);
    }
}
