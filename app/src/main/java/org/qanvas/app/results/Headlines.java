package org.qanvas.app.results;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Readings;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;

/** Which metrics lead the results. */
final class Headlines {
    /** So many tiles fit in one row of a small window. */
    private static final int MOST_AUTOMATIC = 5;

    /** The user's own measures come first, but leave tiles for the usual figures. */
    private static final int MOST_MEASURES = 2;

    /** Losses always get a tile, since response times look good when jobs are turned away. */
    private static final int MOST_LOSSES = 2;

    /** Up to this many chains each get their throughput as well as their response time. */
    private static final int FEW_CHAINS = 2;

    private static final double TAIL_PERCENT = 95;

    private Headlines() {}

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
        List<Metric> losses = losses(answer);
        List<Metric.Kind> kinds = chains.size() <= (losses.isEmpty() ? FEW_CHAINS : 1)
                ? List.of(Metric.Kind.THROUGHPUT, Metric.Kind.RESPONSE_TIME)
                : List.of(Metric.Kind.RESPONSE_TIME);
        Stream<Metric> means =
                chains.stream().flatMap(chain -> kinds.stream().map(kind -> Metric.of(kind, chain.name())));
        Stream<Metric> tail =
                chains.size() == 1 ? Stream.of(Metric.percentile(chains.get(0).name(), TAIL_PERCENT)) : Stream.empty();
        List<String> bottlenecks =
                chains.size() < MOST_AUTOMATIC ? Bottleneck.of(answer.network(), answer.solution()) : List.of();
        int measures = Math.min(MOST_MEASURES, answer.model().measures().size());
        return Stream.of(
                        means.limit(losses.isEmpty() ? Long.MAX_VALUE : MOST_AUTOMATIC - losses.size() - measures),
                        losses.stream(),
                        tail,
                        bottlenecks.stream().limit(1).map(station -> Metric.of(Metric.Kind.UTILIZATION, station)))
                .flatMap(Function.identity());
    }

    /** The losses that can happen, whether or not the simulation has seen one yet. */
    private static List<Metric> losses(SharedSolution answer) {
        return answer.model().chains().stream()
                .flatMap(chain -> Stream.of(Metric.Kind.CHAIN_DROP_PROBABILITY, Metric.Kind.CHAIN_ABANDON_RATE)
                        .map(kind -> Metric.of(kind, chain.name())))
                .filter(metric -> metric.interval(answer.solution())
                        .filter(interval -> interval.high() > 0)
                        .isPresent())
                .limit(MOST_LOSSES)
                .toList();
    }
}
