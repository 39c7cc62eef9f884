package org.qanvas.app.routing;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a place for a route's label, on or beside the part that the route shares with no other, where it overlaps nothing. */
final class LabelSpots {
    private static final double STEP = 4;

    /** A label keeps this far from boxes, labels and other lines, and further from a wide line. */
    private static final double GAP = 3;

    private static final double WIDE_GAP = 10;
    private static final double ROOM_AT_CORNER = 4;
    private static final double ROOM_AFTER_CORNER = 10;
    private static final double ROOM_FOR_HEAD = 12;

    /** This much of a route's end stays free if it can, so that the others of its family can join it after the label. */
    private static final double ROOM_FOR_JOINS = 40;

    /** What each flaw of a spot costs, in pixels further along the route. */
    private static final double COST_IF_UPRIGHT = 500;

    private static final double COST_IF_BESIDE = 700;
    private static final double COST_IF_ON_A_FRAME = 1500;

    /** No label is put further than this from the place that it wants, which spares trying all of a long route. */
    private static final double FARTHEST = 1500;

    /** Where along its route a label wants to be. */
    enum Wish {
        /** Where the route parts from the others, since that is what a probability explains. */
        EARLY,
        /** Out of the way of routes that are yet to branch off. */
        LATE,
        /** Out of the way of routes that are yet to branch off, and of others that are yet to join. */
        BETWEEN
    }

    private final Connection connection;
    private final Route route;
    private final Wish wish;
    private final List<Rectangle2D> frames;
    private final List<Rectangle2D> obstacles = new ArrayList<>();
    private Optional<Rectangle2D> best = Optional.empty();
    private double bestCost = Double.POSITIVE_INFINITY;

    private LabelSpots(Connection connection, Route route, Wish wish, List<Rectangle2D> frames) {
        this.frames = frames;
        this.connection = connection;
        this.route = route;
        this.wish = wish;
    }

    static Optional<Rectangle2D> find(
            Connection connection,
            Route route,
            Wish wish,
            List<Rectangle2D> boxes,
            List<Rectangle2D> frames,
            Map<Connection, Route> routes) {
        LabelSpots spots = new LabelSpots(connection, route, wish, frames);
        spots.collectObstacles(boxes, routes);
        double before = 0;
        for (int i = 0; i + 1 < route.line().points().size(); i++) {
            Line2D segment = route.line().segment(i);
            spots.trySegment(i, before);
            before += segment.getP1().distance(segment.getP2());
        }
        return spots.best;
    }

    /** Whether a line comes so near to another's label that they would touch when drawn. */
    static boolean isCrossed(Rectangle2D label, Connection other, Route route) {
        return route.line().touches(Boxes.grown(label, gap(other) - 1));
    }

    private static double gap(Connection connection) {
        return connection.isWide() ? WIDE_GAP : GAP;
    }

    private void collectObstacles(List<Rectangle2D> boxes, Map<Connection, Route> routes) {
        Rectangle2D area = route.line().hull(connection.labelWidth() + connection.labelHeight() + 2 * WIDE_GAP);
        boxes.stream().filter(area::intersects).forEach(box -> obstacles.add(Boxes.grown(box, GAP)));
        routes.forEach((other, its) -> {
            if (!other.equals(connection)) {
                its.label().filter(area::intersects).ifPresent(label -> obstacles.add(Boxes.grown(label, GAP)));
                List<Point2D> points = its.line().points();
                for (int i = 1; i < points.size(); i++) {
                    if (Polyline.touches(points.get(i - 1), points.get(i), area)) {
                        obstacles.add(new Polyline(points.subList(i - 1, i + 1)).hull(gap(other)));
                    }
                }
            }
        });
    }

    private void trySegment(int index, double before) {
        Line2D segment = route.line().segment(index);
        boolean upright = segment.getX1() == segment.getX2();
        double length = segment.getP1().distance(segment.getP2());
        double half = (upright ? connection.labelHeight() : connection.labelWidth()) / 2;
        double aside = (upright ? connection.labelWidth() : connection.labelHeight()) / 2 + gap(connection) + 1;
        double wanted = switch (wish) {
            case EARLY -> route.lastBranch();
            case LATE -> route.firstJoin();
            case BETWEEN -> route.firstJoin() - ROOM_FOR_JOINS - connection.labelWidth() / 2;
        };
        double first = Math.max(0, Math.max(route.lastBranch(), wanted - FARTHEST) - before);
        double last = Math.min(length, Math.min(route.firstJoin(), wanted + FARTHEST) - before);
        double room = index + 2 == route.line().points().size() ? ROOM_FOR_HEAD : ROOM_AT_CORNER;
        // A label across an upright line blocks the tracks beside it. A return path has them to itself.
        double flaw = upright && !connection.isReturn() ? COST_IF_UPRIGHT : 0;
        for (double at = first + STEP; at < last; at += STEP) {
            Point2D centre = Polyline.towards(segment.getP1(), segment.getP2(), at);
            double cost = Math.abs(before + at - wanted) + flaw;
            if (at - half >= first + ROOM_AFTER_CORNER && at + half <= Math.min(last - ROOM_AT_CORNER, length - room)) {
                trySpot(centre.getX(), centre.getY(), cost, index);
            }
            for (double shift : new double[] {-aside, aside}) {
                trySpot(
                        centre.getX() + (upright ? shift : 0),
                        centre.getY() + (upright ? 0 : shift),
                        cost + COST_IF_BESIDE,
                        index);
            }
        }
    }

    private void trySpot(double x, double y, double cost, int ownSegment) {
        if (cost >= bestCost) {
            return;
        }
        Rectangle2D box = new Rectangle2D.Double(
                x - connection.labelWidth() / 2,
                y - connection.labelHeight() / 2,
                connection.labelWidth(),
                connection.labelHeight());
        double total = cost
                + (frames.stream().anyMatch(frame -> frame.intersects(box) && !frame.contains(box))
                        ? COST_IF_ON_A_FRAME
                        : 0);
        if (total < bestCost && obstacles.stream().noneMatch(box::intersects) && !coversOwnLine(box, ownSegment)) {
            best = Optional.of(box);
            bestCost = total;
        }
    }

    private boolean coversOwnLine(Rectangle2D box, int ownSegment) {
        List<Point2D> points = route.line().points();
        Rectangle2D grown = Boxes.grown(box, gap(connection));
        return IntStream.range(0, points.size() - 1)
                .anyMatch(i -> i != ownSegment && Polyline.touches(points.get(i), points.get(i + 1), grown));
    }
}
