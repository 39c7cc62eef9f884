package org.qanvas.app.drawing;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.function.BiFunction;

/** A cubic Bézier curve with an arrow at its end. {@code first} and {@code second} are its control points. */
public record Curve(Point2D start, Point2D first, Point2D second, Point2D end) {
    /** The value of the parameter halfway along. */
    public static final double MIDDLE = 0.5;

    /** How far along the straight line the first control point lies, as a share of its length. */
    private static final double CONTROL_SHARE = 0.3;

    /** A wide bend turns aside sooner, so its control points lie nearer to the ends. */
    private static final double CONTROL_SHARE_OF_WIDE_BEND = 0.12;

    private static final double WIDE_BEND = 60;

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
        double w0 = (1 - t) * (1 - t) * (1 - t);
        double w1 = 3 * t * (1 - t) * (1 - t);
        double w2 = 3 * t * t * (1 - t);
        double w3 = t * t * t;
        return new Point2D.Double(
                w0 * start.getX() + w1 * first.getX() + w2 * second.getX() + w3 * end.getX(),
                w0 * start.getY() + w1 * first.getY() + w2 * second.getY() + w3 * end.getY());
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
