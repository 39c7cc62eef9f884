package org.qanvas.app.drawing;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** A cubic Bézier curve with an arrow at its end. */
public record Curve(Point2D start, Point2D first, Point2D second, Point2D end) {
    private static final int SAMPLES = 32;

    /** From one point to another, starting {@code shift} and passing about {@code bend} to the left of the straight line. */
    public static Curve between(Point2D from, Point2D to, double shift, double bend) {
        double length = Math.max(1, from.distance(to));
        double nx = (to.getY() - from.getY()) / length;
        double ny = (from.getX() - to.getX()) / length;
        BiFunction<Double, Double, Point2D> at = (along, aside) -> new Point2D.Double(
                from.getX() + along * (to.getX() - from.getX()) + aside * nx,
                from.getY() + along * (to.getY() - from.getY()) + aside * ny);
        double reach = Math.abs(bend) > 60 ? 0.12 : 0.3;
        return new Curve(
                at.apply(0.0, shift),
                at.apply(reach, shift + bend * 4 / 3),
                at.apply(1 - reach, shift + bend * 4 / 3),
                at.apply(1.0, shift));
    }

    public Point2D at(double t) {
        return blossom(t, t, t);
    }

    /** The part that lies outside the boxes at its two ends. */
    Curve clipped(Rectangle2D from, Rectangle2D to) {
        double a = crossing(from, 0, 0.5);
        double b = crossing(to, 1, 0.5);
        return new Curve(at(a), blossom(a, a, b), blossom(a, b, b), at(b));
    }

    /** The curve with its start or its end moved, and the bend beside that with it. */
    Curve withEndMoved(boolean atStart, double dx, double dy) {
        UnaryOperator<Point2D> moved = point -> new Point2D.Double(point.getX() + dx, point.getY() + dy);
        return atStart
                ? new Curve(moved.apply(start), moved.apply(first), second, end)
                : new Curve(start, first, moved.apply(second), moved.apply(end));
    }

    private double crossing(Rectangle2D box, double inside, double outside) {
        for (int i = 0; i < 12; i++) {
            double middle = (inside + outside) / 2;
            if (box.contains(at(middle))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    private Point2D blossom(double a, double b, double c) {
        double w0 = (1 - a) * (1 - b) * (1 - c);
        double w1 = a * (1 - b) * (1 - c) + (1 - a) * b * (1 - c) + (1 - a) * (1 - b) * c;
        double w3 = a * b * c;
        double w2 = 1 - w0 - w1 - w3;
        return new Point2D.Double(
                w0 * start.getX() + w1 * first.getX() + w2 * second.getX() + w3 * end.getX(),
                w0 * start.getY() + w1 * first.getY() + w2 * second.getY() + w3 * end.getY());
    }

    boolean touches(Rectangle2D box) {
        Point2D previous = start;
        for (int i = 1; i <= SAMPLES; i++) {
            Point2D next = at(i / (double) SAMPLES);
            if (box.intersectsLine(previous.getX(), previous.getY(), next.getX(), next.getY())) {
                return true;
            }
            previous = next;
        }
        return false;
    }

    /** A box that holds the curve. */
    Rectangle2D hull() {
        Rectangle2D box = new Rectangle2D.Double(start.getX(), start.getY(), 0, 0);
        List.of(at(0.2), at(0.35), at(0.5), at(0.65), at(0.8), end).forEach(box::add);
        return Pen.grown(box, 8);
    }

    public Shape shape() {
        return new CubicCurve2D.Double(
                start.getX(),
                start.getY(),
                first.getX(),
                first.getY(),
                second.getX(),
                second.getY(),
                end.getX(),
                end.getY());
    }

    public Shape arrow() {
        double angle = Math.atan2(end.getY() - second.getY(), end.getX() - second.getX());
        Path2D head = new Path2D.Double();
        head.moveTo(end.getX() + 2 * Math.cos(angle), end.getY() + 2 * Math.sin(angle));
        head.lineTo(end.getX() - 9 * Math.cos(angle - 0.5), end.getY() - 9 * Math.sin(angle - 0.5));
        head.lineTo(end.getX() - 9 * Math.cos(angle + 0.5), end.getY() - 9 * Math.sin(angle + 0.5));
        head.closePath();
        return head;
    }
}
