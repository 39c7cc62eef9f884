package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.qanvas.model.Station;
import org.qanvas.solution.StationResult;

/** Paints what a zoomed-out card shows: its name and its load in large type, on a tint as wide as its utilization. */
record CardSummaryPainter(Pen pen, DiagramResults results) {
    /** Type is as large as fits, between these sizes on the screen. */
    private static final double LARGEST_ON_SCREEN = 12;

    private static final double SMALLEST_ON_SCREEN = 8;

    /** Two lines of larger type don't fit on a card. */
    private static final int LARGEST_SIZE = 34;

    private static final double LINE_HEIGHT = 1.1;
    private static final double TINT_OPACITY = 0.24;

    void paint(Station station, Rectangle2D box) {
        StationResult result = results.stations().get(station.name());
        boolean bottleneck = results.bottlenecks().contains(station.name());
        if (result != null && CardFigures.hasUtilization(station)) {
            Rectangle2D busy = new Rectangle2D.Double(
                    box.getX(), box.getY(), box.getWidth() * Math.min(1, result.utilization()), box.getHeight());
            Color tint = bottleneck ? pen.theme().warning() : pen.theme().accent();
            pen.fill(
                    Pen.rounded(busy, CardPainter.CORNER_ARC),
                    Theme.faded(tint, results.stale() ? TINT_OPACITY / 2 : TINT_OPACITY));
        }
        int size = size(station, box, result != null);
        List<String> lines = name(station, box, size, result != null).lines();
        double step = LINE_HEIGHT * size;
        double y = box.getCenterY() - step * (lines.size() - (result == null ? 1 : 0)) / 2;
        for (String line : lines) {
            pen.text(line, Theme.font(size, false), pen.theme().ink(), box.getCenterX(), y, Pen.CENTRE);
            y += step;
        }
        if (result != null) {
            String load = (bottleneck ? "▲ " : "") + (results.exact() ? "" : "≈") + CardFigures.load(station, result);
            double fitting = size
                    * Math.min(1, (box.getWidth() - CardSizes.PADDING) / Theme.width(load, Theme.font(size, true)));
            pen.text(
                    load,
                    Theme.font(Math.floor(fitting), true),
                    results.dimmed(pen.theme().ink()),
                    box.getCenterX(),
                    y,
                    Pen.CENTRE);
        }
    }

    private int size(Station station, Rectangle2D box, boolean withLoad) {
        double scale = pen.theme().textScale() / pen.zoom();
        int smallest = (int) Math.min(LARGEST_SIZE, Math.ceil(SMALLEST_ON_SCREEN * scale));
        int size = (int) Math.min(LARGEST_SIZE, LARGEST_ON_SCREEN * scale);
        while (size > smallest && !name(station, box, size, withLoad).isWhole()) {
            size--;
        }
        return size;
    }

    private static TextLines name(Station station, Rectangle2D box, int size, boolean withLoad) {
        int lines = (int) (box.getHeight() / (LINE_HEIGHT * size)) - (withLoad ? 1 : 0);
        return TextLines.of(
                station.name(), Theme.font(size, false), box.getWidth() - CardSizes.PADDING, Math.max(1, lines));
    }
}
