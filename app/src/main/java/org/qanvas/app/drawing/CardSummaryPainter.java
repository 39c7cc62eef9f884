package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.qanvas.model.Station;
import org.qanvas.solution.StationResult;

/** Paints what a zoomed-out card shows: its name and its load in large type, on a tint as wide as its utilization. */
record CardSummaryPainter(Pen pen, DiagramResults results) {
    /** Type is as large as fits, between these sizes in pixels of the screen. */
    private static final double LARGEST = 12;

    private static final double SMALLEST = 7;

    /** A line takes at most this share of a card's height, so that the name and the load both fit. */
    private static final double SHARE_OF_HEIGHT = 0.45;

    /** A word that is too long is condensed to this share of its width, which reads better than smaller type or a split. */
    private static final double MOST_CONDENSED = 0.8;

    private static final double TINT_OPACITY = 0.24;
    /** A junction has its symbol in place of a load, in this share of its card's height. */
    private static final double SHARE_FOR_SYMBOL = 0.42;

    void paint(Station station, Rectangle2D card) {
        Rectangle2D box = station.isJunction() ? paintSymbol(station, card) : card;
        StationResult result = station.isJunction() ? null : results.stations().get(station.name());
        boolean bottleneck = results.bottlenecks().contains(station.name());
        if (result != null && CardFigure.hasUtilization(station)) {
            paintTint(box, result.utilization(), bottleneck);
        }
        // JavaFX paints scaled text as outlines, which is slower and less sharp. So the text is set in pixels of the
        // screen.
        double zoom = pen.zoom();
        AffineTransform scaled = pen.graphics().getTransform();

        pen.graphics()
                .setTransform(AffineTransform.getTranslateInstance(scaled.getTranslateX(), scaled.getTranslateY()));
        Rectangle2D room = Pen.around(
                zoom * box.getCenterX(),
                zoom * box.getCenterY(),
                Math.floor(zoom * (box.getWidth() - CardSizes.PADDING)),
                zoom * (box.getHeight() - CardSizes.PADDING / 2));
        paintText(
                station,
                room,
                Optional.ofNullable(result)
                        .map(own -> CardFigure.load(results, station, own).after(bottleneck ? "▲ " : "")));
        pen.graphics().setTransform(scaled);
    }

    private void paintTint(Rectangle2D box, double utilization, boolean bottleneck) {
        double width = box.getWidth() * Math.min(1, utilization);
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

    /** Returns the part of the card that is left for the name. */
    private Rectangle2D paintSymbol(Station station, Rectangle2D card) {
        double height = SHARE_FOR_SYMBOL * card.getHeight();
        double scale = (height - CardSizes.PADDING / 2) / Symbol.HEIGHT;
        pen.fill(
                Symbol.of(station).at(card.getCenterX() - scale * Symbol.WIDTH / 2, card.getMaxY() - height, scale),
                pen.theme().ink());
        return new Rectangle2D.Double(card.getX(), card.getY(), card.getWidth(), card.getHeight() - height);
    }

    private void paintText(Station station, Rectangle2D room, Optional<CardFigure> load) {
        int loadLines = load.isPresent() ? 1 : 0;
        int size = size(station, room, loadLines);
        List<String> lines = name(station, room, size, loadLines).lines();
        double y = room.getCenterY() - size * (lines.size() + loadLines - 1) / 2.0;
        for (String line : lines) {
            paintLine(line, Theme.font(size, false), pen.theme().ink(), room, y);
            y += size;
        }
        if (load.isPresent()) {
            paintLine(
                    load.get().text(),
                    load.get().font(Theme.font(size, true)),
                    results.dimmed(pen.theme().ink()),
                    room,
                    y);
        }
    }

    private void paintLine(String text, Font font, Color color, Rectangle2D room, double y) {
        pen.text(text, font, color, room.getCenterX(), y, Pen.CENTRE, room.getWidth());
    }

    /** The largest type in which the name is whole, as long as two lines fit and it can be read. */
    private int size(Station station, Rectangle2D room, int loadLines) {
        int size = (int) Math.min(
                room.getHeight() * (station.isJunction() ? 2 : 1) * SHARE_OF_HEIGHT,
                LARGEST * pen.theme().textScale());
        while (size > SMALLEST * pen.theme().textScale()
                && !name(station, room, size, loadLines).isWhole()) {
            size--;
        }
        return Math.max(1, size);
    }

    private static TextLines name(Station station, Rectangle2D room, int size, int loadLines) {
        int lines = (int) (room.getHeight() / size) - loadLines;
        return TextLines.of(
                station.name(), Theme.font(size, false), room.getWidth() / MOST_CONDENSED, Math.max(1, lines));
    }
}
