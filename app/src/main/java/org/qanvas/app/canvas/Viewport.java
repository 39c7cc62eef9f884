package org.qanvas.app.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The part of the drawing that is in view: screen = (x, y) + zoom × model. */
record Viewport(double x, double y, double zoom) {
    static final Viewport HOME = new Viewport(0, 0, 1);
    private static final double SMALLEST_ZOOM = 0.08;
    private static final double LARGEST_ZOOM = 4;

    static Viewport fitting(Rectangle2D bounds, double width, double height, double largest) {
        double zoom = Math.max(
                SMALLEST_ZOOM, Math.min(largest, Math.min(width / bounds.getWidth(), height / bounds.getHeight())));
        return new Viewport(
                Math.rint(width / 2 - zoom * bounds.getCenterX()),
                Math.rint(height / 2 - zoom * bounds.getCenterY()),
                zoom);
    }

    Point2D toModel(double screenX, double screenY) {
        return new Point2D.Double((screenX - x) / zoom, (screenY - y) / zoom);
    }

    Point2D toScreen(Point2D point) {
        return new Point2D.Double(x + zoom * point.getX(), y + zoom * point.getY());
    }

    Rectangle2D toScreen(Rectangle2D box) {
        return new Rectangle2D.Double(
                x + zoom * box.getX(), y + zoom * box.getY(), zoom * box.getWidth(), zoom * box.getHeight());
    }

    void applyTo(Graphics2D graphics) {
        graphics.translate(x, y);
        graphics.scale(zoom, zoom);
    }

    Rectangle2D visible(double width, double height) {
        return new Rectangle2D.Double(-x / zoom, -y / zoom, width / zoom, height / zoom);
    }

    Viewport panned(double dx, double dy) {
        return new Viewport(x + dx, y + dy, zoom);
    }

    /** Zoomed so that one point of the screen stays where it is. */
    Viewport zoomed(double factor, double screenX, double screenY) {
        double next = Math.max(SMALLEST_ZOOM, Math.min(LARGEST_ZOOM, zoom * factor));
        return new Viewport(screenX - (screenX - x) * next / zoom, screenY - (screenY - y) * next / zoom, next);
    }
}
