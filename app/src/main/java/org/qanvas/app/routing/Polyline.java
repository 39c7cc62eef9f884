package org.qanvas.app.routing;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A line of horizontal and vertical segments. Its points are its two ends and its corners. */
public record Polyline(List<Point2D> points) {
    private static final double CORNER_RADIUS = 9;

    /** Drops the points that are no corners. */
    public Polyline {
        List<Point2D> corners = new ArrayList<>();
        for (Point2D point : points) {
            int last = corners.size() - 1;
            if (last >= 1 && inLine(corners.get(last - 1), corners.get(last), point)) {
                corners.set(last, point);
            } else if (last < 0 || !corners.get(last).equals(point)) {
                corners.add(point);
            }
        }
        points = List.copyOf(corners);
    }

    private static boolean inLine(Point2D a, Point2D b, Point2D c) {
        return (a.getX() == b.getX() && b.getX() == c.getX()) || (a.getY() == b.getY() && b.getY() == c.getY());
    }

    /** From one point to another, with two corners halfway across. */
    public static Polyline elbow(Point2D from, Point2D to) {
        double x = (from.getX() + to.getX()) / 2;
        return new Polyline(List.of(from, new Point2D.Double(x, from.getY()), new Point2D.Double(x, to.getY()), to));
    }

    public Point2D start() {
        return points.get(0);
    }

    public Point2D end() {
        return points.get(points.size() - 1);
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distance(points.get(i));
        }
        return length;
    }

    /** The point at a share of the length. */
    public Point2D at(double share) {
        double left = share * length();
        for (int i = 1; i < points.size(); i++) {
            double length = points.get(i - 1).distance(points.get(i));
            if (left < length) {
                return towards(points.get(i - 1), points.get(i), left);
            }
            left -= length;
        }
        return end();
    }

    static Point2D towards(Point2D from, Point2D to, double distance) {
        return new Point2D.Double(
                from.getX() + distance * Math.signum(to.getX() - from.getX()),
                from.getY() + distance * Math.signum(to.getY() - from.getY()));
    }

    /** The index of the point that starts the segment nearest to another point. */
    public int segmentNearest(Point2D point) {
        return IntStream.range(0, Math.max(1, points.size() - 1))
                .boxed()
                .min(Comparator.comparingDouble(i -> segment(i).ptSegDist(point)))
                .orElseThrow();
    }

    public Line2D segment(int index) {
        return new Line2D.Double(points.get(index), points.get(Math.min(index + 1, points.size() - 1)));
    }

    public double distanceTo(Point2D point) {
        return segment(segmentNearest(point)).ptSegDist(point);
    }

    /** About how far along the line a point on or near it lies. */
    public double distanceAlong(Point2D point) {
        int nearest = segmentNearest(point);
        return new Polyline(points.subList(0, nearest + 1)).length()
                + points.get(nearest).distance(point);
    }

    public boolean touches(Rectangle2D box) {
        for (int i = 1; i < points.size(); i++) {
            if (touches(points.get(i - 1), points.get(i), box)) {
                return true;
            }
        }
        return false;
    }

    static boolean touches(Point2D a, Point2D b, Rectangle2D box) {
        return Math.max(a.getX(), b.getX()) > box.getMinX()
                && Math.min(a.getX(), b.getX()) < box.getMaxX()
                && Math.max(a.getY(), b.getY()) > box.getMinY()
                && Math.min(a.getY(), b.getY()) < box.getMaxY();
    }

    /** The box round all points, with a margin. */
    public Rectangle2D hull(double margin) {
        Rectangle2D box = new Rectangle2D.Double(start().getX(), start().getY(), 0, 0);
        points.forEach(box::add);
        return Boxes.grown(box, margin);
    }

    Polyline moved(double dx, double dy) {
        return new Polyline(points.stream()
                .<Point2D>map(point -> new Point2D.Double(point.getX() + dx, point.getY() + dy))
                .toList());
    }

    /** The parallel line at a distance to the right of the direction of travel. */
    public Polyline beside(double distance) {
        List<Point2D> shifted = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            // One of a corner's segments shifts it across, and the other up or down.
            Point2D before = points.get(Math.max(0, i - 1));
            Point2D after = points.get(Math.min(points.size() - 1, i + 1));
            shifted.add(new Point2D.Double(
                    points.get(i).getX() - distance * Math.signum(after.getY() - before.getY()),
                    points.get(i).getY() + distance * Math.signum(after.getX() - before.getX())));
        }
        return new Polyline(shifted);
    }

    /** The line with round corners, which stops short of its end by some length. */
    public Path2D shape(double shortBy) {
        Path2D path = new Path2D.Double();
        path.moveTo(start().getX(), start().getY());
        for (int i = 1; i < points.size(); i++) {
            Point2D corner = points.get(i);
            double half = corner.distance(points.get(i - 1)) / 2;
            if (i == points.size() - 1) {
                Point2D last = towards(corner, points.get(i - 1), Math.min(shortBy, half));
                path.lineTo(last.getX(), last.getY());
            } else {
                double radius = Math.min(CORNER_RADIUS, Math.min(half, corner.distance(points.get(i + 1)) / 2));
                Point2D before = towards(corner, points.get(i - 1), radius);
                Point2D after = towards(corner, points.get(i + 1), radius);
                path.lineTo(before.getX(), before.getY());
                path.quadTo(corner.getX(), corner.getY(), after.getX(), after.getY());
            }
        }
        return path;
    }

    /** An arrow's head, with its tip at the end. */
    public Path2D head(double length, double halfWidth) {
        Point2D tip = end();
        Point2D back = towards(tip, points.get(Math.max(0, points.size() - 2)), 1);
        double dx = back.getX() - tip.getX();
        double dy = back.getY() - tip.getY();
        Path2D head = new Path2D.Double();
        head.moveTo(tip.getX(), tip.getY());
        head.lineTo(tip.getX() + length * dx - halfWidth * dy, tip.getY() + length * dy + halfWidth * dx);
        head.lineTo(tip.getX() + length * dx + halfWidth * dy, tip.getY() + length * dy - halfWidth * dx);
        head.closePath();
        return head;
    }
}
