package org.qanvas.app.playback;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.app.drawing.CardPainter;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Gate;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.RegionShape;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Move;
import org.qanvas.network.Network;

/** Where a network's jobs can be in its drawing: the places at each station, and the ways between them. */
final class Floor {
    /** How far from a card a job appears or leaves if its chain has no gate drawn. */
    private static final double DOORSTEP = 40;

    private final Network network;
    private final Diagram diagram;
    private final List<Bay> bays;
    private final Map<Routing.Link, List<Diagram.Arrow>> arrows;

    private Floor(Network network, Diagram diagram) {
        this.network = network;
        this.diagram = diagram;
        bays = IntStream.range(0, network.stationCount())
                .mapToObj(k -> bayOf(network, k, diagram))
                .toList();
        arrows = diagram.arrows().stream()
                .collect(Collectors.groupingBy(arrow -> arrow.leg().link()));
    }

    private static Bay bayOf(Network network, int index, Diagram diagram) {
        Station station = network.model().stations().get(index);
        Rectangle2D card =
                CardPainter.front(station, requireNonNull(diagram.cards().get(station.name())));
        Rectangle2D fence = diagram.regions().stream()
                .flatMap(region -> region.parts().stream())
                .map(RegionShape.Part::box)
                .filter(box -> box.contains(card))
                .reduce(card, Rectangle2D::createUnion);
        return Bay.of(network, index, card, fence);
    }

    /** Absent if the drawing lacks a station, as it does for a moment after an edit. */
    static Optional<Floor> of(Network network, Diagram diagram) {
        boolean hasAll = network.model().stations().stream().map(Station::name).allMatch(diagram.cards()::containsKey);
        return hasAll ? Optional.of(new Floor(network, diagram)) : Optional.empty();
    }

    Network network() {
        return network;
    }

    Diagram diagram() {
        return diagram;
    }

    Bay bay(int station) {
        return bays.get(station);
    }

    boolean hides(int chain) {
        return diagram.options().hiddenChains().contains(chainName(chain));
    }

    /** The points that a job passes between the ends of a path: along its links where they are drawn, and else straight. */
    List<Point2D> way(int chain, List<Integer> path) {
        List<Point2D> points = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            int from = path.get(i - 1);
            int to = path.get(i);
            if (i > 1) {
                points.add(Boxes.centre(bay(from).card()));
            }
            points.addAll(arrow(chain, from, to)
                    .map(arrow -> arrow.line().points())
                    .orElseGet(() -> straight(chain, from, to)));
        }
        return points;
    }

    /** A job that has just changed its chain may take a link of another. */
    private Optional<Diagram.Arrow> arrow(int chain, int from, int to) {
        List<Diagram.Arrow> all = arrows.getOrDefault(new Routing.Link(name(from), name(to)), List.of());
        boolean isShared = from != Move.OUTSIDE && to != Move.OUTSIDE;
        return all.stream()
                .filter(arrow -> arrow.leg().chain().equals(chainName(chain)))
                .findFirst()
                .or(() -> all.stream().filter(any -> isShared).findFirst());
    }

    private List<Point2D> straight(int chain, int from, int to) {
        if (from == Move.OUTSIDE && to == Move.OUTSIDE) {
            return List.of();
        }
        Rectangle2D start =
                from == Move.OUTSIDE ? gate(chain, true, to) : bay(from).card();
        Rectangle2D end = to == Move.OUTSIDE ? gate(chain, false, from) : bay(to).card();
        return List.of(portFacing(start, end), portFacing(end, start));
    }

    private static Point2D portFacing(Rectangle2D box, Rectangle2D other) {
        return Collections.min(Diagram.ports(box), Comparator.comparingDouble(Boxes.centre(other)::distance));
    }

    private Rectangle2D gate(int chain, boolean source, int station) {
        Rectangle2D card = bay(station).card();
        return diagram.gates().stream()
                .filter(gate -> gate.source() == source && gate.chain().equals(chainName(chain)))
                .map(Gate::box)
                .findFirst()
                .orElse(Pen.around(
                        source ? card.getMinX() - DOORSTEP : card.getMaxX() + DOORSTEP, card.getCenterY(), 0, 0));
    }

    private String name(int station) {
        return station == Move.OUTSIDE ? Routing.OUTSIDE : network.stationName(station);
    }

    private String chainName(int chain) {
        return network.chains().get(chain).name();
    }
}
