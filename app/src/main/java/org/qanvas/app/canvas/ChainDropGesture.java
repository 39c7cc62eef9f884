package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Router;
import org.qanvas.app.drawing.Theme;
import org.qanvas.edit.Links;

/** Carries a chain onto a station: a new chain starts there, and one that exists gets a visit there. */
final class ChainDropGesture extends DropGesture {
    private static final double WIDEST_TAG_TEXT = 120;
    private static final double TAG_PADDING = 10;
    private static final double TAG_HEIGHT = 22;
    private static final double TAG_ABOVE_POINTER = 14;

    private final String tag;
    private final Consumer<String> visit;

    private ChainDropGesture(CanvasView canvas, String tag, Consumer<String> visit) {
        super(canvas);
        this.tag = tag;
        this.visit = visit;
    }

    static ChainDropGesture ofNew(CanvasView canvas, PaletteItem kind) {
        Editor editor = canvas.workspace().editor();
        return new ChainDropGesture(canvas, kind.label(), station -> editor.addChain(kind, List.of(station)));
    }

    static ChainDropGesture ofExisting(CanvasView canvas, String chain) {
        Editor editor = canvas.workspace().editor();
        return new ChainDropGesture(
                canvas,
                chain,
                station -> editor.changeChain("Visit " + station, chain, own -> Links.visiting(own, station)));
    }

    @Override
    void dropAt(Point2D point) {
        stationAt(point)
                .ifPresentOrElse(
                        visit, () -> canvas.workspace().say("Drop the chain on a station, so that its jobs go there."));
    }

    @Override
    void paintAt(Pen pen, Point2D point) {
        stationAt(point).map(canvas.diagram().cards()::get).ifPresent(box -> EditingMarks.target(pen, box));
        String text = Pen.fitted(tag, Router.LABEL, WIDEST_TAG_TEXT);
        double width = Theme.width(text, Router.LABEL) + 2 * TAG_PADDING;
        Rectangle2D box = Pen.around(point.getX(), point.getY() - TAG_ABOVE_POINTER, width, TAG_HEIGHT);
        pen.tag(text, Router.LABEL, box, pen.theme().accent());
    }

    private Optional<String> stationAt(Point2D point) {
        return canvas.diagram().stationAt(point, STATION_REACH);
    }
}
