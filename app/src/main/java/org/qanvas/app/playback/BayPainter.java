package org.qanvas.app.playback;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.qanvas.app.drawing.CardPainter;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.TextLines;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Element;
import org.qanvas.model.Role;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.network.StationRules;
import org.qanvas.util.Numbers;

/** Paints a station as a run shows it: its empty places over the card's own figures, and its counts. */
record BayPainter(Pen pen, Network network, int station, Bay bay) {
    static final Font NAME = Theme.font(13, true);
    private static final Font FOOT = Theme.font(10, true);
    private static final Font PLAIN_FOOT = Theme.font(10, false);

    /** Zoomed out, the name and the count grow up to this size to stay this many pixels high. */
    private static final int LARGEST_NAME_SIZE = 19;

    private static final double LEAST_NAME_PIXELS = 9.5;

    private static final double LEAST_ZOOM_FOR_NAME = 0.25;
    private static final double LEAST_ZOOM_FOR_FOOT = 0.5;
    private static final double NAME_Y = 15;

    /** The room beside the name, in heights of its type: for a count, and for each digit of a capacity. */
    private static final double ROOM_FOR_COUNT = 2.2;

    private static final double ROOM_FOR_DIGIT = 0.7;

    /** The cover leaves the card's border in view. */
    private static final double BORDER = 1.5;

    private static final double MARK_REACH = 9.5;
    private static final double BADGE_REACH = 11.5;

    private static final double LINE_WIDTH = 1.3;
    private static final double POOL_ARC = 14;
    private static final double POOL_OPACITY = 0.1;

    /** A line's walls lie this far from its jobs, as a share of their radius. */
    private static final double WALL_SCALE = 1.65;

    private static final double WALL_SCALE_OF_COPIES = 1.25;

    /** What doesn't change while the run goes on. */
    void paintPlaces() {
        if (bay.kind() == Bay.Kind.TRAY) {
            return;
        }
        Theme theme = pen.theme();
        pen.fill(cover(), theme.card());
        if (pen.zoom() >= LEAST_ZOOM_FOR_NAME) {
            paintName();
        }
        if (bay.kind() == Bay.Kind.POOL) {
            Shape pool = Pen.rounded(bay.area(), POOL_ARC);
            pen.fill(pool, Theme.faded(theme.muted(), POOL_OPACITY));
            if (isShared()) {
                pen.stroke(pool, theme.muted(), LINE_WIDTH);
            }
        } else {
            bay.lanes().forEach(this::paintLane);
        }
    }

    /** It spares the corners at which the canvas marks an obstacle to product form, or a warning. */
    private Shape cover() {
        Rectangle2D card = bay.card();
        Area cover = new Area(Pen.rounded(Boxes.grown(card, -BORDER), CardPainter.CORNER_ARC - 2 * BORDER));
        Element element = Element.station(network.stationName(station));
        if (network.obstacles().stream()
                .anyMatch(obstacle -> obstacle.kind() != Obstacle.Kind.REGION
                        && obstacle.element().equals(element))) {
            cover.subtract(new Area(Pen.circle(card.getMinX(), card.getMinY(), MARK_REACH)));
        }

        if (network.warnings().stream().anyMatch(warning -> warning.concerns(element))) {
            cover.subtract(new Area(Pen.circle(card.getMaxX(), card.getMinY(), BADGE_REACH)));
        }
        return cover;
    }

    private void paintName() {
        Rectangle2D card = bay.card();
        // Enlarged type is not bold, so that more of the name fits.
        Font font = headFont(pen.zoom() * NAME.getSize() >= LEAST_NAME_PIXELS);
        double room = card.getWidth()
                - 2 * Bay.PADDING
                - font.getSize()
                        * (ROOM_FOR_COUNT + ROOM_FOR_DIGIT * ofCapacity().length());
        int lines = (int) Math.max(1, (bay.area().getMinY() - card.getMinY() - Bay.PADDING) / font.getSize());
        double y = card.getY() + NAME_Y;
        for (String line :
                TextLines.of(network.stationName(station), font, room, lines).lines()) {
            pen.text(line, font, pen.theme().ink(), card.getX() + Bay.PADDING + 2, y, Pen.LEFT);
            y += font.getSize() + 2;
        }
    }

    private void paintLane(Bay.Lane lane) {
        Color colour = pen.theme().muted();
        lane.servers()
                .forEach(seat ->
                        pen.stroke(Pen.circle(seat.getX(), seat.getY(), lane.serverRadius()), colour, LINE_WIDTH));
        if (lane.line().isEmpty()) {
            return;
        }
        Point2D head = lane.line().get(0);
        double pitch = bay.pitch();
        double right = head.getX() + pitch / 2;
        double left = right - pitch * lane.line().size();
        double reach = bay.radius() * (bay.lanes().size() == 1 ? WALL_SCALE : WALL_SCALE_OF_COPIES);
        for (Point2D place : lane.line().subList(1, lane.line().size())) {
            double x = place.getX() + pitch / 2;
            pen.stroke(
                    new Line2D.Double(x, head.getY() - reach, x, head.getY() + reach),
                    pen.theme().border(),
                    1);
        }
        Path2D walls = new Path2D.Double();
        walls.moveTo(left, head.getY() - reach);
        walls.lineTo(right, head.getY() - reach);
        walls.lineTo(right, head.getY() + reach);
        walls.lineTo(left, head.getY() + reach);
        if (lane.isClosed()) {
            walls.closePath();
        }
        walls.moveTo(right, head.getY());
        walls.lineTo(right + Bay.NECK, head.getY());
        pen.stroke(walls, colour, LINE_WIDTH);
    }

    /** The numbers of a frame. Unlike the jobs, which take a moment to arrive, they are never behind. */
    void paintCounts(Occupancy occupancy, int unseated) {
        Theme theme = pen.theme();
        Rectangle2D card = bay.card();
        if (bay.kind() != Bay.Kind.TRAY && pen.zoom() >= LEAST_ZOOM_FOR_NAME) {
            boolean isFull = occupancy.count() >= capacity();
            pen.text(
                    Numbers.count(occupancy.count()) + ofCapacity(),
                    headFont(isFull),
                    isFull ? theme.danger() : theme.ink(),
                    card.getMaxX() - Bay.PADDING - 1,
                    card.getY() + NAME_Y,
                    Pen.RIGHT);
        }
        if (pen.zoom() < LEAST_ZOOM_FOR_FOOT) {
            return;
        }
        paintMore(occupancy.held() - bay.outside().size(), bay.outside());
        if (bay.kind() == Bay.Kind.TRAY) {
            paintMore(unseated, bay.laneOf(0).line());
            return;
        }
        paintFoot(occupancy, unseated);
    }

    private void paintFoot(Occupancy occupancy, int unseated) {
        Theme theme = pen.theme();
        double y = bay.card().getMaxY() - Bay.FOOT_HEIGHT / 2 - 1;
        double right = bay.card().getMaxX() - Bay.PADDING;
        if (unseated > 0) {
            pen.text(
                    "+" + Numbers.count(unseated) + " more",
                    FOOT,
                    theme.ink(),
                    bay.card().getX() + Bay.PADDING,
                    y,
                    Pen.LEFT);
        }
        if (occupancy.blocked() > 0) {
            pen.text("blocked", FOOT, theme.danger(), right, y, Pen.RIGHT);
        } else if (isGroup() || isShared()) {
            pen.text(isGroup() ? "units up" : "shared", PLAIN_FOOT, theme.muted(), right, y, Pen.RIGHT);
        }
    }

    private boolean isGroup() {
        return network.model().stations().get(station).role() instanceof Role.ComponentGroup;
    }

    private boolean isShared() {
        return !isGroup() && network.rules().stations().get(station).order() == StationRules.Order.SHARING;
    }

    /** Counts the jobs that a row of places outside the card has no room for. */
    private void paintMore(int jobs, List<Point2D> places) {
        if (jobs > 0) {
            Point2D last = places.get(places.size() - 1);
            pen.text(
                    "+" + Numbers.count(jobs),
                    FOOT,
                    pen.theme().ink(),
                    last.getX() - Bay.PADDING,
                    last.getY(),
                    Pen.RIGHT);
        }
    }

    private long capacity() {
        return (long) network.rules().stations().get(station).capacity() * network.copies(station);
    }

    private String ofCapacity() {
        return network.rules().stations().get(station).isFinite() ? "/" + capacity() : "";
    }

    private Font headFont(boolean bold) {
        return Theme.font(Math.max(NAME.getSize(), Math.min(LARGEST_NAME_SIZE, LEAST_NAME_PIXELS / pen.zoom())), bold);
    }
}
