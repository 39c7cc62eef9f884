package org.qanvas.app.playback;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Composite;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.plot.ChainMarker;

/** Paints jobs, each in its chain's colour and shape. */
record JobPainter(Pen pen) {
    private static final Font WORD = Theme.font(11, true);
    private static final double OUTLINE = 1.6;

    /** The rim that sets a moving job off from its link. */
    private static final double HALO = 3;

    /** Zoomed out, a moving job stays at least this many pixels in radius. */
    private static final double LEAST_MOVING_PIXELS = 4;

    /** A shape with corners would reach out of its place at the size of a circle. */
    private static final double CORNERED_SCALE = 0.88;

    private static final double WAITING_TINT = 0.18;

    /** A blocked job is ringed, and crossed by a bar like a no-entry sign. These are shares of its radius. */
    private static final double RING_SCALE = 1.5;

    private static final double BAR_WIDTH = 1.5;
    private static final double BAR_HEIGHT = 0.5;

    private static final double HELD_DOT_SCALE = 0.36;
    private static final double CROSS_SCALE = 1.25;
    private static final double CROSS_WIDTH = 2.2;

    /** How far a lost job falls as it fades. */
    private static final double DRIFT = 34;

    private static final double WORD_OFFSET = 15;

    void paint(Sprite sprite) {
        JobLook look = sprite.look();
        Point2D at = sprite.position();
        double fading = sprite.fading();
        if (fading == 0) {
            paint(look.isLoss() ? JobLook.MOVING : look, sprite.chain(), at, sprite.radius());
            return;
        }

        double y = at.getY() + DRIFT * Math.sqrt(fading);
        Composite opaque = pen.graphics().getComposite();
        pen.graphics().setComposite(AlphaComposite.SrcOver.derive((float) Math.max(0, 1 - fading * fading * fading)));
        paint(look, sprite.chain(), new Point2D.Double(at.getX(), y), Bay.JOB_RADIUS);
        pen.text(
                look == JobLook.LOST ? "lost" : "gave up",
                WORD,
                colourOfLoss(look),
                at.getX(),
                y + WORD_OFFSET,
                Pen.CENTRE);
        pen.graphics().setComposite(opaque);
    }

    void paint(JobLook look, int chain, Point2D at, double radius) {
        Theme theme = pen.theme();
        Color colour = theme.series(chain);
        switch (look) {
            case MOVING -> {
                Shape body = body(chain, at, Math.max(radius, LEAST_MOVING_PIXELS / pen.zoom()));
                pen.stroke(body, theme.canvas(), HALO);
                pen.fill(body, colour);
            }
            case SERVED -> pen.fill(body(chain, at, radius), colour);
            case WAITING -> hollow(chain, at, radius);
            case BLOCKED -> {
                pen.fill(body(chain, at, radius), colour);
                pen.fill(Pen.around(at.getX(), at.getY(), BAR_WIDTH * radius, BAR_HEIGHT * radius), theme.card());
                pen.stroke(Pen.circle(at.getX(), at.getY(), RING_SCALE * radius), theme.danger(), CROSS_WIDTH);
            }
            case HELD -> {
                hollow(chain, at, radius);
                pen.fill(body(chain, at, HELD_DOT_SCALE * radius), colour);
            }
            case LOST, GAVE_UP -> {
                hollow(chain, at, radius);
                strikeOut(look, at, CROSS_SCALE * radius);
            }
        }
    }

    private void hollow(int chain, Point2D at, double radius) {
        Color colour = pen.theme().series(chain);
        Shape body = body(chain, at, radius - OUTLINE / 2);
        pen.fill(body, Theme.blend(pen.theme().card(), colour, WAITING_TINT));
        pen.stroke(body, colour, OUTLINE);
    }

    /** A lost job gets a cross, and one that gives up half of one. */
    private void strikeOut(JobLook look, Point2D at, double reach) {
        pen.stroke(
                new Line2D.Double(at.getX() - reach, at.getY() + reach, at.getX() + reach, at.getY() - reach),
                colourOfLoss(look),
                CROSS_WIDTH);
        if (look == JobLook.LOST) {
            pen.stroke(
                    new Line2D.Double(at.getX() - reach, at.getY() - reach, at.getX() + reach, at.getY() + reach),
                    colourOfLoss(look),
                    CROSS_WIDTH);
        }
    }

    private Color colourOfLoss(JobLook look) {
        return look == JobLook.LOST ? pen.theme().danger() : pen.theme().warning();
    }

    private static Shape body(int chain, Point2D at, double radius) {
        Shape body = ChainMarker.at(chain, at.getX(), at.getY(), radius);
        return body instanceof Ellipse2D ? body : ChainMarker.at(chain, at.getX(), at.getY(), CORNERED_SCALE * radius);
    }
}
