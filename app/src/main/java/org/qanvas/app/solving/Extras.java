package org.qanvas.app.solving;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.SavedHeadlines;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;

/** What the window asks of a simulation beyond the means. An exact solve is asked for none, since it must stay instant. */
record Extras(List<Double> percentiles, List<Double> serviceLevels) {
    private static final List<Double> USUAL_PERCENTILES = List.of(50.0, 95.0);

    /** The usual percentiles, some service levels, and those of both that a model's headlines name. */
    static Extras of(Model model, List<Double> serviceLevels) {
        List<Metric> headlines = model.details().headlines().stream()
                .flatMap(headline -> SavedHeadlines.find(headline, model).stream())
                .toList();
        return new Extras(
                with(USUAL_PERCENTILES, headlines, Metric.Kind.PERCENTILE),
                with(serviceLevels, headlines, Metric.Kind.SERVICE_LEVEL));
    }

    private static List<Double> with(List<Double> given, List<Metric> headlines, Metric.Kind kind) {
        return Stream.concat(
                        given.stream(),
                        headlines.stream()
                                .filter(metric -> metric.kind() == kind)
                                .map(Metric::number))
                .distinct()
                .sorted()
                .toList();
    }

    /** The options for a network, with these extras if it is simulated anyway. */
    SolveOptions addedTo(SolveOptions options, Network network) {
        boolean simulated = options.solver().equals(SolveOptions.AUTO)
                ? !network.hasProductForm()
                : SimulationReport.isSimulation(options.solver());
        return simulated ? options.withPercentiles(percentiles).withServiceLevels(serviceLevels) : options;
    }
}
