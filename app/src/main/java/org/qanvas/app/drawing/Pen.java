package org.qanvas.app.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Map;
import org.apache.batik.svggen.SVGGraphics2D;
import org.qanvas.util.Spelling;

/** The few strokes that diagrams are made of. */
public record Pen(Graphics2D graphics, Theme theme) {
    /** An anchor of text: the share of its width that lies left of the given point. */
    public static final double LEFT = 0;

    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;

    private static final float DASH_LENGTH = 6;

    /** How far the baseline lies below the middle of a line of text, as a share of the font's size. */
    private static final double BASELINE_BELOW_MIDDLE = 0.36;

    /** The pixels on the screen or in the file for each pixel of the drawing. */
    public double zoom() {
        return graphics.getTransform().getScaleX();
    }

    /** Paints some parts. In an SVG they become a group with a class, and a {@code data-} attribute for each entry. */
    void group(String kind, Map<String, String> data, Runnable parts) {
        if (!(graphics instanceof SVGGraphics2D svg)) {
            parts.run();
            return;
        }
        org.w3c.dom.Element outer = svg.getTopLevelGroup(false);
        parts.run();
        org.w3c.dom.Element group = svg.getTopLevelGroup(false);
        group.setAttribute("class", kind);
        data.forEach((name, value) -> group.setAttribute("data-" + name, value));
        outer.appendChild(group);
        svg.setTopLevelGroup(outer);
    }

    public void fill(Shape shape, Color color) {
        graphics.setPaint(color);
        graphics.fill(shape);
    }

    public void stroke(Shape shape, Color color, double width) {
        stroke(shape, color, width, false);
    }

    public void stroke(Shape shape, Color color, double width, boolean dashed) {
        graphics.setPaint(color);
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashed ? new float[] {DASH_LENGTH, DASH_LENGTH} : null,
                0));
        graphics.draw(shape);
    }

    /** Text whose middle is at height y; {@code anchor} says which part of it is at x. */
    public void text(String text, Font font, Color color, double x, double y, double anchor) {
        graphics.setFont(font);
        graphics.setPaint(color);
        graphics.drawString(text, (float) (anchor == LEFT ? x : x - anchor * Theme.width(text, font)), (float)
                (y + BASELINE_BELOW_MIDDLE * font.getSize2D()));
    }

    /** Text on a rounded plate. */
    public void tag(String text, Font font, Rectangle2D box, Color color) {
        Shape plate = rounded(box, box.getHeight());
        fill(plate, theme.card());
        stroke(plate, color, 1);
        text(text, font, color, box.getCenterX(), box.getCenterY(), CENTRE);
    }

    /** The text on one line, cut with an ellipsis to a width. */
    public static String fitted(String text, Font font, double width) {
        String line = Spelling.excerpt(text).replaceAll("\\p{Cc}", " ");
        for (int kept = line.codePointCount(0, line.length()) - 1;
                kept > 0 && Theme.width(line, font) > width;
                kept--) {
            line = line.substring(0, line.offsetByCodePoints(0, kept)) + "…";
        }
        return line;
    }

    public static Shape rounded(Rectangle2D box, double arc) {
        return new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
    }

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** A box with its centre at (x, y). */
    public static Rectangle2D around(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    /** Text that is condensed if it would be wider than some room. */
    void text(String text, Font font, Color color, double x, double y, double anchor, double room) {
        double share = room / Theme.width(text, font);
        if (share >= 1) {
            text(text, font, color, x, y, anchor);
            return;
        }
        AffineTransform plain = graphics.getTransform();
        graphics.scale(share, 1);
        text(text, font, color, x / share, y, anchor);
        graphics.setTransform(plain);
    }
}
