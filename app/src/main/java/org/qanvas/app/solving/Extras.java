package org.qanvas.app.solving;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.SavedHeadlines;
import org.qanvas.model.Model;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/**
 * What the window asks for beyond the means.
 *
 * @param headlines the other figures that have a tile, which not every method gives unasked
 */
record Extras(List<Double> percentiles, List<Double> serviceLevels, List<Figure> headlines) {
    /** A simulation has these at no cost, whereas beside exact means they might take one. */
    private static final List<Double> USUAL_PERCENTILES = List.of(50.0, 95.0);

    /** Some percentiles and service levels, and what a model's headlines name. */
    static Extras of(Model model, List<Double> percentiles, List<Double> serviceLevels) {
        List<Metric> headlines = model.details().headlines().stream()
                .flatMap(headline -> SavedHeadlines.find(headline, model).stream())
                .toList();
        return new Extras(
                merged(percentiles, numbers(headlines, Metric.Kind.PERCENTILE)),
                merged(serviceLevels, numbers(headlines, Metric.Kind.SERVICE_LEVEL)),
                headlines.stream()
                        .filter(metric -> !metric.kind().takesNumber() && !metric.needsStates())
                        .map(Metric::figure)
                        .toList());
    }

    private static List<Double> numbers(List<Metric> headlines, Metric.Kind kind) {
        return headlines.stream()
                .filter(metric -> metric.kind() == kind)
                .map(Metric::number)
                .toList();
    }

    private static List<Double> merged(List<Double> some, List<Double> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().sorted().toList();
    }

    /** What a simulation of the means counts as it goes. */
    Extras ofSimulation() {
        return new Extras(merged(USUAL_PERCENTILES, percentiles), serviceLevels, List.of());
    }

    /** Whether a solution of the means leaves any of these to be found. */
    boolean goBeyond(Solution means) {
        return !percentiles.isEmpty()
                || !serviceLevels.isEmpty()
                || headlines.stream().anyMatch(figure -> means.value(figure).isEmpty());
    }

    SolveOptions addedTo(SolveOptions options) {
        return options.withPercentiles(percentiles)
                .withServiceLevels(serviceLevels)
                .withFocus(headlines);
    }
}
