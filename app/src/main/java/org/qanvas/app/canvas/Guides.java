package org.qanvas.app.canvas;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.qanvas.app.document.Axis;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Position;

/** The lines that show a dragged card to be level with others, and the pull that those have on it. */
record Guides(Collection<Rectangle2D> others) {
    /** Less than half a step of the grid, so that only cards off the grid change where a drag lands. */
    private static final double PULL = 9;

    private static final double OVERHANG = 16;

    /** Where the middle of a card lands: level with another card if one is near, else on the grid. */
    Position snapped(double x, double y) {
        Position onGrid = AutoLayout.snapped(x, y);
        return new Position(
                pulled(Axis.ACROSS, x).orElse(onGrid.x()), pulled(Axis.DOWN, y).orElse(onGrid.y()));
    }

    private Optional<Double> pulled(Axis axis, double middle) {
        return others.stream()
                .map(axis::middle)
                .filter(other -> Math.abs(other - middle) <= PULL)
                .min(Comparator.comparingDouble(other -> Math.abs(other - middle)));
    }

    /** For each axis, a line through the middles that are level with a card's, or failing that through the edges. */
    List<Line2D> of(Rectangle2D card) {
        return Arrays.stream(Axis.values())
                .flatMap(axis -> line(card, axis, axis::middle)
                        .or(() -> line(card, axis, axis::start))
                        .or(() -> line(card, axis, axis::end))
                        .stream())
                .toList();
    }

    private Optional<Line2D> line(Rectangle2D card, Axis axis, ToDoubleFunction<Rectangle2D> part) {
        double at = part.applyAsDouble(card);
        return others.stream()
                .filter(other -> part.applyAsDouble(other) == at)
                .reduce(Rectangle2D::createUnion)
                .map(level -> Boxes.grown(level.createUnion(card), OVERHANG))
                .map(span -> axis == Axis.ACROSS
                        ? new Line2D.Double(at, span.getMinY(), at, span.getMaxY())
                        : new Line2D.Double(span.getMinX(), at, span.getMaxX(), at));
    }
}
