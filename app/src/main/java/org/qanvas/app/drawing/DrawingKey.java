package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.app.report.ServiceOrder;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.solution.Figure;
import org.qanvas.util.Spelling;

/** A sentence for each piece of notation that a drawing uses. The window has tooltips for these, and a picture's reader has only the legend. */
record DrawingKey(Diagram diagram, DiagramResults results) {
    List<String> sentences() {
        return Stream.of(ofResults(), ofCards(), ofJunctions(), ofLinks(), ofChains())
                .flatMap(own -> own)
                .toList();
    }

    private Stream<String> ofResults() {
        return Stream.of(
                        when(
                                !results.stations().isEmpty(),
                                "U is utilization, L the mean jobs present, waiting or in service."),
                        when(results.isSimulated(), "Italics are simulated."),
                        when(
                                !results.obstacles().isEmpty(),
                                "A ring with " + ObstacleMark.SIGN + " marks what breaks product form."))
                .flatMap(own -> own);
    }

    private Stream<String> ofCards() {
        List<Traits> traits =
                diagram.model().stations().stream().map(diagram::traits).toList();
        return Stream.of(
                        when(anyStation(CardSizes::isStacked), "A stack is copies × servers; its L counts all copies."),
                        traits.stream()
                                .map(Traits::order)
                                .distinct()
                                .filter(order -> order != ServiceOrder.NONE)
                                .map(ServiceOrder::explanation),
                        when(
                                anyStation(station -> station.details().capacity() != null),
                                "K is the most jobs present."),
                        when(
                                traits.stream().anyMatch(own -> !own.limit().isEmpty() && !own.drops()),
                                "A blocked job keeps its server upstream, which counts as busy."),
                        when(
                                !diagram.regions().isEmpty(),
                                "An outline limits the jobs inside it; Lq jobs wait outside."),
                        when(
                                results.details().figures().entrySet().stream().anyMatch(DrawingKey::isLoss),
                                "“Drops” gives the share of arrivals lost."))
                .flatMap(own -> own);
    }

    private Stream<String> ofJunctions() {
        return Stream.of(
                        when(
                                anyStation(station -> station.details().junction() == Junction.ROUTER),
                                "A router takes no time."),
                        when(
                                anyStation(station -> station.details().junction() == Junction.FORK),
                                "A fork splits a job into tasks."),
                        when(
                                anyStation(station -> station.details().junction() == Junction.JOIN),
                                "A join waits for as many tasks as it says; its L counts tasks."))
                .flatMap(own -> own);
    }

    private Stream<String> ofLinks() {
        Set<RouteArrow.Kind> kinds = diagram.arrows().stream()
                .map(Diagram.Arrow::leg)
                .filter(leg -> !leg.label().isEmpty())
                .map(RouteArrow::kind)
                .collect(Collectors.toSet());
        return Stream.of(
                        when(kinds.contains(RouteArrow.Kind.TASKS), "× on a link from a fork counts its tasks."),
                        when(kinds.contains(RouteArrow.Kind.ROUND_ROBIN), "“In turn” is round robin."),
                        when(
                                kinds.contains(RouteArrow.Kind.SHORTEST_QUEUE),
                                "“Shortest” sends a job to the station with the fewest."))
                .flatMap(own -> own);
    }

    private Stream<String> ofChains() {
        Model model = diagram.model();
        return Stream.of(
                        when(
                                !model.timeUnit().isBlank()
                                        && model.chains().stream().anyMatch(Chain::isOpen),
                                "λ is arrivals per " + Spelling.excerpt(model.timeUnit()) + "."),
                        when(
                                anyChain(own -> Stream.concat(Stream.of(own.arrivals()), own.shapes().values().stream())
                                        .anyMatch(shape -> shape.numbers().containsKey(TimeShape.SCV))),
                                "c² is a time's variance over its squared mean."),
                        when(
                                anyChain(own -> !own.patience().isEmpty()),
                                "Patience is the mean time after which a waiting job leaves."),
                        when(
                                anyStation(station -> station.details().priority() != null),
                                "The larger priority goes first."),
                        when(
                                anyChain(own -> !own.becomes().isEmpty()),
                                "Jobs become another chain as they leave a station, and then take its links."))
                .flatMap(own -> own);
    }

    /** A picture lists the traits for which a card had no room. */
    Optional<String> missingTraits() {
        String missing = diagram.model().stations().stream()
                .filter(station -> !CardHead.of(
                                station,
                                diagram.traits(station),
                                CardPainter.front(
                                        station, requireNonNull(diagram.cards().get(station.name()))))
                        .isWhole())
                .map(station -> station.name() + ": "
                        + String.join(", ", diagram.traits(station).all()))
                .collect(Collectors.joining("; "));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("Cards with no room for all they have to say: " + missing + ".");
    }

    private static boolean isLoss(Map.Entry<Figure, Double> figure) {
        return figure.getValue() > 0 && figure.getKey().path().contains(Figure.DROP_PROBABILITY);
    }

    private boolean anyStation(Predicate<Station> test) {
        return diagram.model().stations().stream().anyMatch(test);
    }

    private boolean anyChain(Predicate<ChainDetails> test) {
        return diagram.model().chains().stream().map(Chain::details).anyMatch(test);
    }

    private static Stream<String> when(boolean used, String sentence) {
        return used ? Stream.of(sentence) : Stream.empty();
    }
}
