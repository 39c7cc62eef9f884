package org.qanvas.app.playback;

import java.util.Optional;
import java.util.OptionalDouble;
import org.qanvas.analysis.Metric;
import org.qanvas.app.plot.RunningMeanChart;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.solving.SolveService;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.model.Model;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/** Finds the value that a running mean tends to, and says how well it is known. */
final class LongRun {
    private LongRun() {}

    /** Absent unless the results are those of that model, and have the figure. */
    static Optional<RunningMeanChart.Limit> of(Metric metric, Model model, SolveStatus results) {
        return results.current()
                .filter(shared -> SolveService.essence(shared.model()).equals(SolveService.essence(model)))
                .flatMap(shared -> of(metric, shared.solution()));
    }

    private static Optional<RunningMeanChart.Limit> of(Metric metric, Solution solution) {
        OptionalDouble known = metric.in(solution);
        if (known.isEmpty() || !Double.isFinite(known.getAsDouble())) {
            return Optional.empty();
        }
        double value = known.getAsDouble();
        Optional<Interval> band = metric.interval(solution);
        String label = band.map(interval ->
                        "Simulated: " + Estimates.number(value, interval).full())
                .orElse((solution.exact() ? "Exact: " : "Approximate: ") + Numbers.probability(value));
        return Optional.of(new RunningMeanChart.Limit(label, value, band));
    }
}
