package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.util.List;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.RegionEdits;
import org.qanvas.app.drawing.Pen;

/** Carries a new region onto a station. If that is one of the selected stations, the region takes them all. */
final class RegionDropGesture extends DropGesture {
    RegionDropGesture(CanvasView canvas) {
        super(canvas);
    }

    @Override
    void dropAt(Point2D point) {
        List<String> stations = stationsAt(point);
        if (stations.isEmpty()) {
            canvas.workspace().say("Drop the region on a station. Select several first to take them all.");
        } else {
            new RegionEdits(canvas.workspace().document()).add(stations);
        }
    }

    @Override
    void paintAt(Pen pen, Point2D point) {
        stationsAt(point)
                .forEach(station -> EditingMarks.target(
                        pen, requireNonNull(canvas.diagram().cards().get(station))));
        EditingMarks.carried(pen, PaletteItem.REGION.label(), point);
    }

    private List<String> stationsAt(Point2D point) {
        List<String> selected = canvas.workspace().document().selection().stations();
        return canvas.diagram()
                .stationAt(point, STATION_REACH)
                .map(station -> selected.contains(station) ? selected : List.of(station))
                .orElse(List.of());
    }
}
