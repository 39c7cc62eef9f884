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
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;

/** Which metrics lead the results. */
final class Headlines {
    /** So many tiles fit in one row of a small window. */
    private static final int MOST_AUTOMATIC = 5;

    /** Those of a single queue have short names. */
    private static final int MOST_OF_ONE_QUEUE = 6;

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
        boolean isOneQueue = answer.network().systemUp() == null
                && model.stations().size() == 1
                && model.chains().size() == 1
                && model.chains().get(0).isOpen();
        Stream<Metric> usual = isOneQueue ? ofOneQueue(answer) : ofNetwork(answer);
        return Stream.concat(measures, usual)
                .filter(metric ->
                        !Readings.of(metric, model, answer.solution()).text().isEmpty())
                .limit(isOneQueue ? MOST_OF_ONE_QUEUE : MOST_AUTOMATIC)
                .toList();
    }

    private static Stream<Metric> ofNetwork(SharedSolution answer) {
        return answer.network().systemUp() != null ? ofAvailability(answer.model()) : ofPerformance(answer);
    }

    /** The losses, and then the textbooks' L, Lq, W and Wq. Where nobody waits, the throughput says more than zeros. */
    private static Stream<Metric> ofOneQueue(SharedSolution answer) {
        String station = answer.model().stations().get(0).name();
        String chain = answer.model().chains().get(0).name();
        Metric present = Metric.of(Metric.Kind.QUEUE_LENGTH, station);
        Metric waiting = Metric.of(Metric.Kind.WAITING_JOBS, station);
        Metric response = Metric.of(Metric.Kind.RESPONSE_TIME, chain);
        Stream<Metric> means = canBePositive(waiting, answer.solution())
                ? Stream.of(
                        present,
                        waiting,
                        response,
                        Metric.of(Metric.Kind.WAITING_TIME, station),
                        Metric.of(Metric.Kind.WAIT_PROBABILITY, station))
                : Stream.of(present, Metric.of(Metric.Kind.THROUGHPUT, chain), response);
        return Stream.of(losses(answer).stream(), means, Stream.of(Metric.percentile(chain, TAIL_PERCENT)))
                .flatMap(Function.identity());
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

    /** The losses that can happen, whether or not a simulation has seen one yet. */
    private static List<Metric> losses(SharedSolution answer) {
        return answer.model().chains().stream()
                .flatMap(chain -> Stream.of(Metric.Kind.CHAIN_DROP_PROBABILITY, Metric.Kind.CHAIN_ABANDON_RATE)
                        .map(kind -> Metric.of(kind, chain.name())))
                .filter(metric -> canBePositive(metric, answer.solution()))
                .limit(MOST_LOSSES)
                .toList();
    }

    private static boolean canBePositive(Metric metric, Solution solution) {
        return metric.interval(solution)
                        .map(Interval::high)
                        .orElse(metric.in(solution).orElse(0))
                > 0;
    }
}
