package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Station;

/** Where two diagrams look different, so that a drag need not paint all of a large one in every frame. */
public final class DiagramChanges {
    private DiagramChanges() {}

    private record Card(Station station, Traits traits, Rectangle2D box) {}

    /** The box round all that differs, which may be empty; none if the difference may be anywhere. */
    public static Optional<Rectangle2D> between(Diagram before, Diagram after) {
        if (!before.options().equals(after.options())
                || !visits(before).equals(visits(after))
                || !before.markedChains().equals(after.markedChains())) {
            return Optional.empty();
        }
        return Optional.of(Stream.of(
                        differing(cards(before), cards(after)).map(Card::box),
                        differing(before.regions(), after.regions()).flatMap(RegionShape::boxes),
                        differing(before.gates(), after.gates()).map(Gate::box),
                        differing(before.annotations(), after.annotations()).map(AnnotationShape::box),
                        differing(before.channels(), after.channels())
                                .flatMap(channel -> Stream.concat(
                                        Stream.of(channel.middle().hull(1)), channel.labelBox().stream())))
                .flatMap(boxes -> boxes)
                .reduce(Rectangle2D::createUnion)
                .orElse(new Rectangle2D.Double()));
    }

    /** The chains' order decides their colours, and their stations which cards are dimmed. */
    private static List<Map.Entry<String, Set<String>>> visits(Diagram diagram) {
        return diagram.model().chains().stream()
                .map(chain -> Map.entry(chain.name(), chain.service().keySet()))
                .toList();
    }

    private static List<Card> cards(Diagram diagram) {
        return diagram.model().stations().stream()
                .map(station -> new Card(
                        station,
                        diagram.traits(station),
                        requireNonNull(diagram.cards().get(station.name()))))
                .toList();
    }

    /** Items are compared by their place in the lists, which is also the order in which they are painted. */
    private static <T> Stream<T> differing(List<T> before, List<T> after) {
        int common = Math.min(before.size(), after.size());
        return Stream.of(
                        IntStream.range(0, common)
                                .filter(i -> !before.get(i).equals(after.get(i)))
                                .boxed()
                                .flatMap(i -> Stream.of(before.get(i), after.get(i))),
                        before.stream().skip(common),
                        after.stream().skip(common))
                .flatMap(items -> items);
    }
}
