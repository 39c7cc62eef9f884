package org.qanvas.app.drawing;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** The small mark on what takes a simulated model's product form away. It is no error, and so has no colour. */
final class ObstacleMark {
    static final String SIGN = "≈";
    private static final Font FONT = Theme.font(11, true);
    private static final double RADIUS = 7;
    private static final double INSET = 1;

    private ObstacleMark() {}

    /** It lies on a box's top left corner, since that of a problem has the right one. */
    static void paint(Pen pen, Rectangle2D box) {
        double x = box.getX() + INSET;
        double y = box.getY() + INSET;
        Shape circle = Pen.circle(x, y, RADIUS);
        pen.fill(circle, pen.theme().card());
        pen.stroke(circle, pen.theme().muted(), 1);
        pen.text(SIGN, FONT, pen.theme().muted(), x, y, Pen.CENTRE);
    }
}
