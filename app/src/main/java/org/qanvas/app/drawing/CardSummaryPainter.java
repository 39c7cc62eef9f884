package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.qanvas.model.Station;
import org.qanvas.solution.StationResult;

/** Paints what a zoomed-out card shows: its name and its load in large type, on a tint as wide as its utilization. */
record CardSummaryPainter(Pen pen, DiagramResults results) {
    /** Type is as large as fits, between these sizes on the screen. */
    private static final double LARGEST_ON_SCREEN = 12;

    private static final double SMALLEST_ON_SCREEN = 7.5;

    /** Two lines of larger type don't fit on a card. */
    private static final int LARGEST_SIZE = 31;

    private static final double LINE_HEIGHT = 1;

    /** A word that is too long is condensed to this share of its width, which reads better than smaller type or a split. */
    private static final double MOST_CONDENSED = 0.8;

    private static final double TINT_OPACITY = 0.24;

    void paint(Station station, Rectangle2D box) {
        StationResult result = results.stations().get(station.name());
        boolean bottleneck = results.bottlenecks().contains(station.name());
        if (result != null && CardFigures.hasUtilization(station)) {
            double width = box.getWidth() * Math.min(1, result.utilization());
            // A narrow tint is lower too, so that it stays inside the card's round corners.
            Rectangle2D busy = Pen.around(
                    box.getX() + width / 2,
                    box.getCenterY(),
                    width,
                    box.getHeight() - Math.max(0, CardPainter.CORNER_ARC - width));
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
            paintLine(line, Theme.font(size, false), pen.theme().ink(), box, y);
            y += step;
        }
        if (result != null) {
            String load = (bottleneck ? "▲ " : "") + (results.exact() ? "" : "≈") + CardFigures.load(station, result);
            paintLine(load, Theme.font(size, true), results.dimmed(pen.theme().ink()), box, y);
        }
    }

    private void paintLine(String text, Font font, Color color, Rectangle2D box, double y) {
        double share = (box.getWidth() - CardSizes.PADDING) / Theme.width(text, font);
        if (share >= 1) {
            pen.text(text, font, color, box.getCenterX(), y, Pen.CENTRE);
            return;
        }
        AffineTransform plain = pen.graphics().getTransform();
        pen.graphics().scale(share, 1);
        pen.text(text, font, color, box.getCenterX() / share, y, Pen.CENTRE);
        pen.graphics().setTransform(plain);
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
        int lines = (int) ((box.getHeight() - CardSizes.PADDING / 2) / (LINE_HEIGHT * size)) - (withLoad ? 1 : 0);
        return TextLines.of(
                station.name(),
                Theme.font(size, false),
                (box.getWidth() - CardSizes.PADDING) / MOST_CONDENSED,
                Math.max(1, lines));
    }
}
