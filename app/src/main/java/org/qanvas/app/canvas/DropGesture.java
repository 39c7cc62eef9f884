package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.CardPainter;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Router;
import org.qanvas.app.drawing.Theme;
import org.qanvas.edit.Links;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

/** Carries something from the sidebar onto the canvas: a new station, or a chain for a station. */
final class DropGesture implements Gesture {
    static final double SPLICE_REACH = 22;
    private final CanvasView canvas;
    private final Optional<PaletteItem> station;
    private final String chain;
    private final Consumer<String> visit;
    private Optional<Point2D> pointer = Optional.empty();

    private DropGesture(CanvasView canvas, Optional<PaletteItem> station, String chain, Consumer<String> visit) {
        this.canvas = canvas;
        this.station = station;
        this.chain = chain;
        this.visit = visit;
    }

    static DropGesture of(CanvasView canvas, PaletteItem piece) {
        return new DropGesture(
                canvas,
                Optional.of(piece).filter(p -> !p.isChain()),
                piece.label(),
                name -> canvas.workspace().editor().addChain(piece, List.of(name)));
    }

    static DropGesture ofChain(CanvasView canvas, String chain) {
        return new DropGesture(
                canvas,
                Optional.empty(),
                chain,
                name -> canvas.workspace()
                        .editor()
                        .changeChain("Visit " + name, chain, own -> Links.visiting(own, name)));
    }

    @Override
    public void drag(Point2D point) {
        pointer = Optional.of(point).filter(canvas.visible()::contains);
    }

    @Override
    public void finish() {
        pointer.ifPresent(point -> {
            if (station.isPresent()) {
                Position place = AutoLayout.snapped(point.getX(), point.getY());
                Selection link = link(point).map(EditingMarks::selectionOf).orElse(Selection.NONE);
                boolean covers = canvas.diagram().stationAt(point, 0).isPresent();
                canvas.workspace()
                        .editor()
                        .addStation(
                                station.get(),
                                covers ? AutoLayout.freePlace(canvas.workspace().model(), place) : place,
                                link);
            } else {
                canvas.diagram()
                        .stationAt(point, 12)
                        .ifPresentOrElse(
                                visit,
                                () -> canvas.workspace()
                                        .say("Drop the chain on a station, so that its jobs go there."));
            }
            canvas.requestFocus();
        });
    }

    private Optional<Diagram.Arrow> link(Point2D point) {
        return canvas.diagram().stationAt(point, 0).isPresent()
                ? Optional.empty()
                : canvas.diagram().arrowAt(point, SPLICE_REACH);
    }

    @Override
    public void paint(Pen pen) {
        pointer.ifPresent(point -> {
            if (station.isPresent()) {
                Position place = AutoLayout.snapped(point.getX(), point.getY());
                Model preview = station.get().addTo(canvas.workspace().model(), place);
                link(point).ifPresent(arrow -> EditingMarks.glow(pen, arrow));
                new CardPainter(pen, DiagramResults.NONE)
                        .paint(
                                preview.station(station.get()
                                                .freeName(canvas.workspace().model()))
                                        .orElseThrow(),
                                Diagram.card(place));
                pen.stroke(Pen.rounded(Diagram.card(place), 16), pen.theme().accent(), 1.5, true);
            } else {
                canvas.diagram()
                        .stationAt(point, 12)
                        .map(canvas.diagram().cards()::get)
                        .ifPresent(box -> EditingMarks.target(pen, box));
                String text = Pen.fitted(chain, Router.LABEL, 120);
                pen.tag(
                        text,
                        Router.LABEL,
                        Pen.around(point.getX(), point.getY() - 14, Theme.width(text, Router.LABEL) + 20, 22),
                        pen.theme().accent());
            }
        });
    }
}
