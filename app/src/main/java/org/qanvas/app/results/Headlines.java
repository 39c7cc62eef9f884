package org.qanvas.app.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Readings;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;

/** Which metrics lead the results. */
final class Headlines {
    /** So many tiles fit in one row of a small window. */
    private static final int MOST_AUTOMATIC = 5;

    /** The user's own measures come first, but leave tiles for the usual figures. */
    private static final int MOST_MEASURES = 2;

    /** Up to this many chains each get their throughput as well as their response time. */
    private static final int FEW_CHAINS = 2;

    private Headlines() {}

    /**
     * The metric that a saved headline names; absent if the model has none such. Only the elements that it names are
     * searched, since a large model has hundreds of thousands of metrics.
     */
    static Optional<Metric> find(String headline, Model model) {
        try {
            boolean isMeasure = model.measures().containsKey(headline.strip());
            List<String> names =
                    isMeasure ? List.of() : NameWithArguments.parse(headline).arguments();
            Model named = model.withChains(model.chains().stream()
                            .filter(chain -> names.contains(chain.name()))
                            .toList())
                    .withStations(model.stations().stream()
                            .filter(station ->
                                    names.contains(station.name()) || (names.isEmpty() && station.role() != null))
                            .toList());
            return Optional.of(Metric.parse(headline, named));
        } catch (ModelException unknown) {
            return Optional.empty();
        }
    }

    static boolean has(Model model, Metric metric) {
        return find(metric.toString(), model).equals(Optional.of(metric));
    }

    /** The headlines of a model that has chosen none. Nobody asks first for the throughput of failures. */
    static List<Metric> automatic(SharedSolution answer) {
        Model model = answer.model();
        Stream<Metric> measures = model.measures().keySet().stream()
                .limit(MOST_MEASURES)
                .map(name -> Metric.of(Metric.Kind.MEASURE, name));
        return Stream.concat(
                        measures, answer.network().systemUp() != null ? ofAvailability(model) : ofPerformance(answer))
                .filter(metric ->
                        !Readings.of(metric, model, answer.solution()).text().isEmpty())
                .limit(MOST_AUTOMATIC)
                .toList();
    }

    /** A measure of the same name takes a figure's place. */
    private static Stream<Metric> ofAvailability(Model model) {
        return Stream.of(
                        Metric.Kind.AVAILABILITY,
                        Metric.Kind.DOWNTIME,
                        Metric.Kind.MEAN_UP_TIME,
                        Metric.Kind.MEAN_DOWN_TIME)
                .map(Metric::of)
                .filter(metric -> !model.measures().containsKey(metric.toString()));
    }

    /** Of many chains, each one's response time says more than all about the first two. The bottleneck comes last. */
    private static Stream<Metric> ofPerformance(SharedSolution answer) {
        List<Chain> chains = answer.model().chains();
        List<Metric.Kind> kinds = chains.size() <= FEW_CHAINS
                ? List.of(Metric.Kind.THROUGHPUT, Metric.Kind.RESPONSE_TIME)
                : List.of(Metric.Kind.RESPONSE_TIME);
        Stream<Metric> ofChains =
                chains.stream().flatMap(chain -> kinds.stream().map(kind -> Metric.of(kind, chain.name())));
        List<String> bottlenecks =
                chains.size() < MOST_AUTOMATIC ? Bottleneck.of(answer.network(), answer.solution()) : List.of();
        return Stream.concat(
                ofChains, bottlenecks.stream().limit(1).map(station -> Metric.of(Metric.Kind.UTILIZATION, station)));
    }
}
