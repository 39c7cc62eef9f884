package org.qanvas.app.drawing;

import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.qanvas.model.Junction;
import org.qanvas.model.Station;
import org.qanvas.solution.Figure;
import org.qanvas.solution.StationResult;

/** Paints a card's traits, and the body of a junction. Lengths are pixels from the top left of the card's body. */
record TraitsPainter(Pen pen, DiagramResults results) {
    private static final Font ORDER = Theme.font(9, false);
    private static final double ORDER_X = 10;
    private static final double ORDER_Y = 28;
    private static final double WIDEST_ORDER = 37;
    /** A finite buffer's wall closes the open end of the symbol. */
    private static final double WALL_X = 10;

    private static final double WALL_TOP = 35;
    private static final double WALL_BOTTOM = 53;
    private static final double WALL_WIDTH = 2.4;
    private static final double JUNCTION_SCALE = 0.65;
    private static final double JUNCTION_SYMBOL_X = 7;
    private static final double JUNCTION_MIDDLE_Y = 41;
    private static final double RULE_X = 48;
    private static final double RULE_RIGHT_PADDING = 5;
    private static final double RULE_LINE = 12;
    private static final double GAP_BEFORE_LOSS = 4;

    /** {@code top} is the height of the first line's middle. */
    void paintLines(Station station, Traits traits, CardHead head, Rectangle2D front, double top) {
        double left = front.getX() + CardSizes.PADDING;
        for (int i = 0; i < head.traits().size(); i++) {
            pen.text(
                    head.traits().get(i),
                    Traits.FONT,
                    pen.theme().muted(),
                    left,
                    top + i * CardSizes.TRAIT_LINE,
                    Pen.LEFT);
        }
        if (!traits.limit().isEmpty() && !head.traits().isEmpty()) {
            double x = left + Theme.width(head.traits().get(0), Traits.FONT) + GAP_BEFORE_LOSS;
            CardFigure.loss(results, Figure.ofStation(station.name(), Figure.DROP_PROBABILITY))
                    .map(loss -> traits.drops() ? loss : loss.after("drops "))
                    .ifPresent(loss -> paintFigure(loss, x, top, front.getMaxX() - RULE_RIGHT_PADDING));
        }
    }

    /** The order of service over the buffer, with an ellipsis if the card lacks the room for some traits. */
    void paintAtBuffer(Station station, Traits traits, CardHead head, Rectangle2D body) {
        String order = traits.order().letters() + (head.isWhole() ? "" : "…");
        if (!order.isEmpty()) {
            pen.text(
                    order,
                    ORDER,
                    pen.theme().muted(),
                    body.getX() + ORDER_X,
                    body.getY() + ORDER_Y,
                    Pen.LEFT,
                    WIDEST_ORDER);
        }
        if (!traits.limit().isEmpty() && CardFigure.hasUtilization(station)) {
            double x = body.getX() + WALL_X;
            pen.stroke(
                    new Line2D.Double(x, body.getY() + WALL_TOP, x, body.getY() + WALL_BOTTOM),
                    pen.theme().ink(),
                    WALL_WIDTH);
        }
    }

    /** Its symbol and its rule; for a join, the tasks that wait too. */
    void paintJunction(Station station, Traits traits, Rectangle2D body) {
        double middle = body.getY() + JUNCTION_MIDDLE_Y;
        pen.fill(
                Symbol.of(station)
                        .at(
                                body.getX() + JUNCTION_SYMBOL_X,
                                middle - JUNCTION_SCALE * Symbol.HEIGHT / 2,
                                JUNCTION_SCALE),
                pen.theme().ink());
        boolean isJoin = station.details().junction() == Junction.JOIN;
        double left = body.getX() + RULE_X;
        double right = body.getMaxX() - RULE_RIGHT_PADDING;
        List<String> lines = TextLines.of(traits.rule(), Traits.FONT, right - left, traits.wrapsRule() ? 2 : 1)
                .lines();
        double y = middle - (isJoin || lines.size() > 1 ? RULE_LINE / 2 : 0);
        for (String line : lines) {
            pen.text(line, Traits.FONT, pen.theme().muted(), left, y, Pen.LEFT);
            y += RULE_LINE;
        }
        StationResult result = results.stations().get(station.name());
        if (isJoin && result != null) {
            paintFigure(CardFigure.jobs(results, station.name(), result).after("L "), left, y, right);
        }
    }

    /** A small figure that keeps between two edges. */
    void paintFigure(CardFigure figure, double left, double y, double right) {
        if (right > left) {
            pen.text(
                    figure.text(),
                    figure.font(Traits.FONT),
                    results.dimmed(pen.theme().ink()),
                    left,
                    y,
                    Pen.LEFT,
                    right - left);
        }
    }
}
