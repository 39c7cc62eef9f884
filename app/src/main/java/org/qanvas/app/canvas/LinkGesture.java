package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.drawing.Pen;
import org.qanvas.edit.Renames;
import org.qanvas.model.Element;
import org.qanvas.model.Routing;

/** Draws a link from a port, or moves one end of a link. */
final class LinkGesture implements Gesture {
    /** The pointer has left the station that it started from once it is this far from the card. */
    private static final double HOME_REACH = 24;

    private final Diagram diagram;
    private final String chain;
    private final String fixedEnd;
    private final Point2D anchor;
    private final boolean movesHead;
    private final Consumer<Routing.Link> done;
    private Point2D pointer;
    private boolean leftHome;
    private Optional<End> target = Optional.empty();

    /** A station, or the outside, with the box that stands for it. */
    private record End(String name, Rectangle2D box) {}

    /**
     * Starts at the end that stays.
     *
     * @param movesHead whether the pointer carries the link's head
     */
    LinkGesture(
            Diagram diagram,
            String chain,
            String fixedEnd,
            Point2D anchor,
            boolean movesHead,
            Consumer<Routing.Link> done) {
        this.diagram = diagram;
        this.chain = chain;
        this.fixedEnd = fixedEnd;
        this.anchor = anchor;
        this.movesHead = movesHead;
        this.done = done;
        pointer = anchor;
    }

    @Override
    public void drag(Point2D point) {
        pointer = point;
        // A link back to its own station is meant only once the pointer has been away.
        leftHome |=
                diagram.stationAt(point, HOME_REACH).filter(fixedEnd::equals).isEmpty();
        target = stationAt(point).or(() -> gateAt(point));
    }

    private Optional<End> stationAt(Point2D point) {
        return diagram.stationAt(point, STATION_REACH)
                .filter(station -> leftHome)
                .map(station -> new End(station, requireNonNull(diagram.cards().get(station))));
    }

    /** A head can land on the chain's sink and a tail on its source, but no link goes from the one to the other. */
    private Optional<End> gateAt(Point2D point) {
        return diagram.gateAt(point)
                .filter(gate ->
                        gate.chain().equals(chain) && gate.source() != movesHead && !fixedEnd.equals(Routing.OUTSIDE))
                .map(gate -> new End(Routing.OUTSIDE, gate.box()));
    }

    @Override
    public void finish() {
        target.ifPresent(end -> done.accept(
                movesHead ? new Routing.Link(fixedEnd, end.name()) : new Routing.Link(end.name(), fixedEnd)));
    }

    @Override
    public void paint(Pen pen) {
        target.ifPresent(end -> EditingMarks.target(pen, end.box()));
        Curve line = movesHead ? Curve.between(anchor, pointer, 0, 0) : Curve.between(pointer, anchor, 0, 0);
        // Without a chain, the link will start the first one.
        int position =
                Math.max(0, Renames.names(diagram.model(), Element.Type.CHAIN).indexOf(chain));
        Color color = pen.theme().series(position);
        pen.stroke(line.shape(), color, DiagramPainter.BOLD_LINE_WIDTH);
        pen.fill(line.arrow(), color);
    }
}
