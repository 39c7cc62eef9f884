package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import org.qanvas.model.Chain;
import org.qanvas.model.Station;

/** Paints a diagram's routes, sources, sinks and stations. */
public record DiagramPainter(Diagram diagram, DiagramResults readings) {
    private static final Font LEGEND = Theme.font(12, false);
    private static final double LEGEND_ROW = 22;

    /** Paints what lies in view. The active chain's route is the boldest. */
    public void paint(Pen pen, Rectangle2D view, String activeChain) {
        List<Diagram.Arrow> arrows = diagram.arrows().stream()
                .filter(arrow -> arrow.curve().hull().intersects(view))
                .toList();
        for (Diagram.Arrow arrow : arrows) {
            Color color = pen.theme().series(arrow.colour());
            pen.stroke(
                    arrow.curve().shape(),
                    color,
                    arrow.leg().chain().equals(activeChain) ? 2.4 : 1.5,
                    !arrow.leg().routed());
            pen.fill(arrow.curve().arrow(), color);
        }
        arrows.forEach(arrow -> arrow.label()
                .ifPresent(label -> pen.tag(
                        label.text(), Router.LABEL, label.box(), pen.theme().series(arrow.colour()))));
        for (Diagram.Gate gate : diagram.gates()) {
            Chain chain = diagram.model().chain(gate.chain()).orElseThrow();
            pen.tag(
                    gate.source()
                            ? Pen.fitted(
                                    "λ = " + chain.arrivalRate(),
                                    LEGEND,
                                    gate.box().getWidth() - 10)
                            : "sink",
                    LEGEND,
                    gate.box(),
                    pen.theme().series(diagram.model().chains().indexOf(chain)));
        }
        CardPainter cards = new CardPainter(pen, readings);
        for (Station station : diagram.model().stations()) {
            Rectangle2D box = diagram.cards().get(station.name());
            if (box != null && Pen.grown(box, 12).intersects(view)) {
                cards.paint(station, box);
            }
        }
    }

    /** The whole diagram with a legend of its chains. */
    public Picture picture(Theme theme) {
        Rectangle2D bounds = diagram.bounds();
        double width = Math.max(bounds.getWidth(), 260);
        int columns = (int) (width / 200);
        List<Chain> chains = diagram.model().chains();
        double height = bounds.getHeight() + LEGEND_ROW * Math.ceil(chains.size() / (double) columns) + 8;
        return new Picture(width, height, graphics -> {
            Pen pen = new Pen(graphics, theme);
            pen.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1), theme.background());
            for (int r = 0; r < chains.size(); r++) {
                double x = 24 + 200.0 * (r % columns);
                double y = bounds.getHeight() + LEGEND_ROW * (Math.floorDiv(r, columns) + 0.3);
                pen.stroke(new Line2D.Double(x, y, x + 18, y), theme.series(r), 2.4);
                pen.text(
                        Pen.fitted(chains.get(r).name() + " (" + size(chains.get(r)) + ")", LEGEND, 160),
                        LEGEND,
                        theme.ink(),
                        x + 26,
                        y,
                        Pen.LEFT);
            }
            graphics.translate(-bounds.getX(), -bounds.getY());
            paint(pen, bounds, "");
        });
    }

    /** A chain's population or arrival rate, in short. */
    public static String size(Chain chain) {
        return chain.isOpen() ? "λ = " + chain.arrivalRate() : "N = " + Objects.toString(chain.population(), "?");
    }
}
