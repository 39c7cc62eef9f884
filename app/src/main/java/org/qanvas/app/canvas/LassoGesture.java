package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;

/** Selects the stations that a rectangle touches, beside those that were selected before. */
final class LassoGesture implements Gesture {
    private static final double FILL_OPACITY = 0.1;

    private final Document document;
    private final Diagram diagram;
    private final Point2D start;
    private final Selection before;
    private final Rectangle2D area = new Rectangle2D.Double();

    LassoGesture(Document document, Diagram diagram, Point2D start) {
        this.document = document;
        this.diagram = diagram;
        this.start = start;
        before = document.selection();
    }

    @Override
    public void drag(Point2D point) {
        area.setFrameFromDiagonal(start, point);
        document.select(Selection.ofStations(Stream.concat(
                        before.stations().stream(),
                        diagram.cards().entrySet().stream()
                                .filter(card -> card.getValue().intersects(area))
                                .map(Map.Entry::getKey))
                .toList()));
    }

    @Override
    public void cancel() {
        document.select(before);
    }

    @Override
    public void paint(Pen pen) {
        pen.fill(area, Theme.faded(pen.theme().accent(), FILL_OPACITY));
        pen.stroke(area, pen.theme().accent(), 1);
    }
}
