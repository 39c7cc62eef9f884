package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.drawing.Pen;
import org.qanvas.edit.Links;

/** Carries a chain onto a station: a new chain starts there, and one that exists gets a visit there. */
final class ChainDropGesture extends DropGesture {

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
        EditingMarks.carried(pen, tag, point);
    }

    private Optional<String> stationAt(Point2D point) {
        return canvas.diagram().stationAt(point, STATION_REACH);
    }
}
