package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.CardPainter;
import org.qanvas.app.drawing.CardSizes;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Pen;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;

/** Carries a new station onto the canvas. Dropped on a link, it is spliced into that link. */
final class StationDropGesture extends DropGesture {
    private static final double OUTLINE_WIDTH = 1.5;

    private final PaletteItem kind;

    StationDropGesture(CanvasView canvas, PaletteItem kind) {
        super(canvas);
        this.kind = kind;
    }

    @Override
    void dropAt(Point2D point) {
        Position place = AutoLayout.snapped(point.getX(), point.getY());
        Selection link = linkAt(point)
                .map(arrow -> EditingMarks.spliceOf(canvas.diagram(), arrow))
                .orElse(Selection.NONE);
        canvas.workspace().editor().addStation(kind, place, link);
    }

    @Override
    void paintAt(Pen pen, Point2D point) {
        Model model = canvas.workspace().model();
        Position place = AutoLayout.snapped(point.getX(), point.getY());
        Station preview = kind.addTo(model, place).station(kind.freeName(model)).orElseThrow();
        Model alone = Model.named("").with(preview);
        Rectangle2D card = requireNonNull(CardSizes.wanted(alone).get(preview.name()));
        new Guides(canvas.diagram().cards().values()).of(card).forEach(line -> EditingMarks.guide(pen, line));
        linkAt(point).ifPresent(arrow -> EditingMarks.glow(pen, arrow));
        new CardPainter(pen, DiagramResults.NONE).paint(alone, preview, card);
        pen.stroke(Pen.rounded(card, CardPainter.CORNER_ARC), pen.theme().accent(), OUTLINE_WIDTH, /* dashed= */ true);
    }

    private boolean isOnStation(Point2D point) {
        return canvas.diagram().stationAt(point, 0).isPresent();
    }

    private Optional<Diagram.Arrow> linkAt(Point2D point) {
        return isOnStation(point) ? Optional.empty() : canvas.diagram().arrowAt(point, SPLICE_REACH);
    }
}
