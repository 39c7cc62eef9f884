package org.qanvas.app.ui;

import java.awt.Graphics2D;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.jfree.fx.FXGraphics2D;

/** A region that Java2D code paints. */
public class Java2dSurface extends Region {
    private final Canvas canvas = new Canvas();
    private Consumer<Graphics2D> painter = graphics -> {};
    private boolean repaintDue;

    public Java2dSurface() {
        getChildren().add(canvas);
    }

    public final void setPainter(Consumer<Graphics2D> value) {
        painter = value;
        repaint();
    }

    /** Paints before the next frame, once. */
    public final void repaint() {
        repaintDue = true;
        setNeedsLayout(true);
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        if (repaintDue || resized) {
            repaintDue = false;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            GraphicsContext context = canvas.getGraphicsContext2D();
            context.save();
            Optional<java.awt.Rectangle> part = changedPart();
            if (part.isPresent()) {
                // JavaFX clips fast only to a rectangle of whole pixels.
                context.beginPath();
                context.rect(part.get().x, part.get().y, part.get().width, part.get().height);
                context.clip();
            } else {
                context.clearRect(0, 0, getWidth(), getHeight());
            }
            painter.accept(new FXGraphics2D(context));
            context.restore();
        }
    }

    /** Is asked before each painting. If only a part has changed, the painter must cover that, and the rest is kept. */
    protected Optional<java.awt.Rectangle> changedPart() {
        return Optional.empty();
    }
}
