package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.edit.Renames;
import org.qanvas.model.Element;
import org.qanvas.model.Routing;

/** Draws a link from a port, or moves one end of a link. */
final class LinkGesture implements Gesture {
    private final Diagram diagram;
    private final String chain;
    private final String fixed;
    private final Point2D anchor;
    private final boolean forwards;
    private final Consumer<Routing.Link> done;
    private Point2D pointer;
    private boolean leftHome;
    private Optional<Map.Entry<String, Rectangle2D>> target = Optional.empty();

    /**
     * Starts at the end that stays.
     *
     * @param forwards whether the pointer carries the link's head
     */
    LinkGesture(
            Diagram diagram,
            String chain,
            String fixed,
            Point2D anchor,
            boolean forwards,
            Consumer<Routing.Link> done) {
        this.diagram = diagram;
        this.chain = chain;
        this.fixed = fixed;
        this.anchor = anchor;
        this.forwards = forwards;
        this.done = done;
        pointer = anchor;
    }

    @Override
    public void drag(Point2D point) {
        pointer = point;
        // A link back to its own station is meant only once the pointer has been away.
        leftHome |= diagram.stationAt(point, 24).filter(fixed::equals).isEmpty();
        target = diagram.stationAt(point, 12)
                .filter(station -> leftHome)
                .map(station ->
                        Map.entry(station, requireNonNull(diagram.cards().get(station))))
                .or(() -> diagram.gateAt(point)
                        .filter(gate -> gate.chain().equals(chain)
                                && gate.source() != forwards
                                && !fixed.equals(Routing.OUTSIDE))
                        .map(gate -> Map.entry(Routing.OUTSIDE, gate.box())));
    }

    @Override
    public void finish() {
        target.ifPresent(end ->
                done.accept(forwards ? new Routing.Link(fixed, end.getKey()) : new Routing.Link(end.getKey(), fixed)));
    }

    @Override
    public void paint(Pen pen) {
        target.ifPresent(end -> EditingMarks.target(pen, end.getValue()));
        Curve line = forwards ? Curve.between(anchor, pointer, 0, 0) : Curve.between(pointer, anchor, 0, 0);
        java.awt.Color color = pen.theme()
                .series(Math.max(
                        0, Renames.names(diagram.model(), Element.Type.CHAIN).indexOf(chain)));
        pen.stroke(line.shape(), color, 2.4);
        pen.fill(line.arrow(), color);
    }
}
