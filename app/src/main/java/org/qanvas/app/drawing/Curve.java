package org.qanvas.app.drawing;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BiFunction;
import org.qanvas.app.routing.Boxes;

/** A cubic Bézier curve with an arrow at its end. {@code first} and {@code second} are its control points. */
public record Curve(Point2D start, Point2D first, Point2D second, Point2D end) {
    /** The value of the parameter halfway along. */
    public static final double MIDDLE = 0.5;

    /** A test for a collision takes the curve as this many straight lines. */
    private static final int SEGMENTS = 32;

    /** The steps of the search for the point where the curve leaves a box. */
    private static final int BISECTIONS = 12;

    /** How far along the straight line the first control point lies, as a share of its length. */
    private static final double CONTROL_SHARE = 0.3;

    /** A wide bend turns aside sooner, so its control points lie nearer to the ends. */
    private static final double CONTROL_SHARE_OF_WIDE_BEND = 0.12;

    private static final double WIDE_BEND = 60;

    /** The hull is the box round these points of the curve, with a margin for what lies between them. */
    private static final double[] HULL_PARAMETERS = {0.2, 0.35, 0.5, 0.65, 0.8};

    private static final double HULL_MARGIN = 8;

    private static final double TIP_PAST_END = 2;
    private static final double BARB_LENGTH = 9;
    private static final double BARB_RADIANS = 0.5;

    /** From one point to another, starting {@code shift} and passing about {@code bend} to the left of the straight line. */
    public static Curve between(Point2D from, Point2D to, double shift, double bend) {
        double length = Math.max(1, from.distance(to));
        double normalX = (to.getY() - from.getY()) / length;
        double normalY = (from.getX() - to.getX()) / length;
        BiFunction<Double, Double, Point2D> at = (along, aside) -> new Point2D.Double(
                from.getX() + along * (to.getX() - from.getX()) + aside * normalX,
                from.getY() + along * (to.getY() - from.getY()) + aside * normalY);
        double reach = Math.abs(bend) > WIDE_BEND ? CONTROL_SHARE_OF_WIDE_BEND : CONTROL_SHARE;
        // The middle of a cubic curve moves 3/4 as far as its two control points do.
        return new Curve(
                at.apply(0.0, shift),
                at.apply(reach, shift + bend * 4 / 3),
                at.apply(1 - reach, shift + bend * 4 / 3),
                at.apply(1.0, shift));
    }

    /** The point at a parameter, which runs from 0 at the start to 1 at the end. */
    public Point2D at(double t) {
        return blossom(t, t, t);
    }

    /** The part that lies outside the boxes at its two ends. */
    Curve clipped(Rectangle2D from, Rectangle2D to) {
        double a = crossing(from, 0, MIDDLE);
        double b = crossing(to, 1, MIDDLE);
        return new Curve(at(a), blossom(a, a, b), blossom(a, b, b), at(b));
    }

    /** The parameter at which the curve leaves a box, between one inside the box and one outside. */
    private double crossing(Rectangle2D box, double inside, double outside) {
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (inside + outside) / 2;
            if (box.contains(at(middle))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    /**
     * The curve's polar form f(a, b, c). The point at t is f(t, t, t), and the part from a to b has the control points
     * f(a, a, b) and f(a, b, b).
     */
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
        for (int i = 1; i <= SEGMENTS; i++) {
            Point2D next = at(i / (double) SEGMENTS);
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
        for (double t : HULL_PARAMETERS) {
            box.add(at(t));
        }
        box.add(end);
        return Boxes.grown(box, HULL_MARGIN);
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

    /** The arrow's head. */
    public Shape arrow() {
        double angle = Math.atan2(end.getY() - second.getY(), end.getX() - second.getX());
        Path2D head = new Path2D.Double();
        head.moveTo(end.getX() + TIP_PAST_END * Math.cos(angle), end.getY() + TIP_PAST_END * Math.sin(angle));
        head.lineTo(
                end.getX() - BARB_LENGTH * Math.cos(angle - BARB_RADIANS),
                end.getY() - BARB_LENGTH * Math.sin(angle - BARB_RADIANS));
        head.lineTo(
                end.getX() - BARB_LENGTH * Math.cos(angle + BARB_RADIANS),
                end.getY() - BARB_LENGTH * Math.sin(angle + BARB_RADIANS));
        head.closePath();
        return head;
    }
}
