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
public record DiagramPainter(Diagram diagram, DiagramResults results) {
    /** The width of the active chain's arrows. */
    public static final double BOLD_LINE_WIDTH = 2.4;

    private static final double LINE_WIDTH = 1.5;
    private static final Font LEGEND = Theme.font(12, false);
    private static final double GATE_PADDING = 5;

    /** The bottleneck's tag reaches over a card's edge, so a card this near to the view is painted too. */
    private static final double CARD_OVERHANG = 12;

    private static final double NARROWEST_PICTURE = 260;
    private static final double LEGEND_LEFT = 24;
    private static final double LEGEND_COLUMN_WIDTH = 200;
    private static final double LEGEND_ROW_HEIGHT = 22;

    /** How far down its row an entry of the legend stands, as a share of the row's height. */
    private static final double LEGEND_SHARE_OF_ROW = 0.3;

    private static final double LEGEND_LINE_LENGTH = 18;
    private static final double LEGEND_TEXT_X = 26;
    private static final double LEGEND_TEXT_WIDTH = 160;
    private static final double ROOM_BELOW_LEGEND = 8;

    /** Paints what lies in view. The active chain's route is the boldest. */
    public void paint(Pen pen, Rectangle2D view, String activeChain) {
        List<Diagram.Arrow> arrows = diagram.arrows().stream()
                .filter(arrow -> arrow.curve().hull().intersects(view))
                .toList();
        arrows.forEach(arrow -> paintArrow(pen, arrow, arrow.leg().chain().equals(activeChain)));
        for (Diagram.Arrow arrow : arrows) {
            arrow.label().ifPresent(label -> label.paint(pen, pen.theme().series(arrow.colour())));
        }
        diagram.gates().forEach(gate -> paintGate(pen, gate));
        CardPainter cards = new CardPainter(pen, results);
        for (Station station : diagram.model().stations()) {
            Rectangle2D box = diagram.cards().get(station.name());
            if (box != null && Pen.grown(box, CARD_OVERHANG).intersects(view)) {
                cards.paint(station, box);
            }
        }
    }

    private static void paintArrow(Pen pen, Diagram.Arrow arrow, boolean active) {
        Color color = pen.theme().series(arrow.colour());
        boolean dashed = !arrow.leg().routed();
        pen.stroke(arrow.curve().shape(), color, active ? BOLD_LINE_WIDTH : LINE_WIDTH, dashed);
        pen.fill(arrow.curve().arrow(), color);
    }

    private void paintGate(Pen pen, Diagram.Gate gate) {
        Chain chain = diagram.model().chain(gate.chain()).orElseThrow();
        double room = gate.box().getWidth() - 2 * GATE_PADDING;
        String text = gate.source() ? Pen.fitted("λ = " + chain.arrivalRate(), LEGEND, room) : "sink";
        pen.tag(
                text,
                LEGEND,
                gate.box(),
                pen.theme().series(diagram.model().chains().indexOf(chain)));
    }

    /** The whole diagram with a legend of its chains. */
    public Picture picture(Theme theme) {
        Rectangle2D bounds = diagram.bounds();
        double width = Math.max(bounds.getWidth(), NARROWEST_PICTURE);
        int columns = (int) (width / LEGEND_COLUMN_WIDTH);
        double rows = Math.ceil(diagram.model().chains().size() / (double) columns);
        double height = bounds.getHeight() + LEGEND_ROW_HEIGHT * rows + ROOM_BELOW_LEGEND;
        return new Picture(width, height, graphics -> {
            Pen pen = new Pen(graphics, theme);
            pen.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1), theme.background());
            paintLegend(pen, bounds.getHeight(), columns);
            graphics.translate(-bounds.getX(), -bounds.getY());
            paint(pen, bounds, "");
        });
    }

    private void paintLegend(Pen pen, double top, int columns) {
        List<Chain> chains = diagram.model().chains();
        for (int r = 0; r < chains.size(); r++) {
            double x = LEGEND_LEFT + LEGEND_COLUMN_WIDTH * (r % columns);
            double y = top + LEGEND_ROW_HEIGHT * (Math.floorDiv(r, columns) + LEGEND_SHARE_OF_ROW);
            pen.stroke(
                    new Line2D.Double(x, y, x + LEGEND_LINE_LENGTH, y),
                    pen.theme().series(r),
                    BOLD_LINE_WIDTH);
            String text =
                    Pen.fitted(chains.get(r).name() + " (" + size(chains.get(r)) + ")", LEGEND, LEGEND_TEXT_WIDTH);
            pen.text(text, LEGEND, pen.theme().ink(), x + LEGEND_TEXT_X, y, Pen.LEFT);
        }
    }

    /** A chain's population or arrival rate, in short. */
    public static String size(Chain chain) {
        return chain.isOpen() ? "λ = " + chain.arrivalRate() : "N = " + Objects.toString(chain.population(), "?");
    }
}
