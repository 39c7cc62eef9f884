package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The probabilities, tasks, rules or visits on a channel: one if its chains agree, else one for each, in their colours. Changes of chain come after them. */
public record ChannelLabel(List<Row> rows) {
    /** The colour of a row that speaks for several chains. */
    static final int SHARED = -1;

    private static final Font FONT = Theme.font(11, false);
    private static final double WIDEST_TEXT = 90;
    private static final double WIDEST_CHANGE = 150;
    private static final double PADDING = 4;
    private static final double ROW_HEIGHT = 14;
    private static final double PLATE_ARC = 10;

    /** A label with more rows would be a table. The tooltip and the inspector have those figures. */
    private static final int MOST_ROWS = 4;

    /** {@code colour} is the chain's position in the model. */
    public record Row(String text, int colour) {}

    static ChannelLabel of(List<RouteArrow> legs, List<String> chains) {
        List<Row> changes = legs.stream()
                .flatMap(leg -> leg.changes().stream()
                        .map(change -> new Row(Pen.fitted(change, FONT, WIDEST_CHANGE), chains.indexOf(leg.chain()))))
                .toList();
        return new ChannelLabel(Stream.concat(
                        shares(legs, chains).stream(),
                        changes.size() > MOST_ROWS ? Stream.of(new Row("jobs change chain", SHARED)) : changes.stream())
                .toList());
    }

    private static List<Row> shares(List<RouteArrow> legs, List<String> chains) {
        RouteArrow first = legs.get(0);
        if (legs.stream().allMatch(leg -> leg.label().equals(first.label()))) {
            int colour = legs.size() == 1 ? chains.indexOf(first.chain()) : SHARED;
            return first.label().isEmpty() ? List.of() : List.of(row(first, colour));
        }
        return legs.size() > MOST_ROWS
                ? List.of(new Row("varies", SHARED))
                : legs.stream()
                        .map(leg -> row(leg, chains.indexOf(leg.chain())))
                        .toList();
    }

    private static Row row(RouteArrow leg, int colour) {
        String one = leg.kind() == RouteArrow.Kind.TASKS ? "×1" : leg.routed() ? "1" : "× 1";
        return new Row(leg.label().isEmpty() ? one : Pen.fitted(leg.label(), FONT, WIDEST_TEXT), colour);
    }

    ChannelLabel upsideDown() {
        List<Row> reversed = new ArrayList<>(rows);
        Collections.reverse(reversed);
        return new ChannelLabel(List.copyOf(reversed));
    }

    /** 0 if there is nothing to say. */
    double width() {
        return rows.stream()
                .mapToDouble(row -> Math.ceil(Theme.width(row.text(), FONT)) + 2 * PADDING)
                .max()
                .orElse(0);
    }

    double height() {
        return rows.isEmpty() ? 0 : ROW_HEIGHT * rows.size() + 1;
    }

    void paint(Pen pen, Rectangle2D box, Color ground, boolean dimmed) {
        pen.fill(Pen.rounded(box, PLATE_ARC), ground);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Color color =
                    row.colour() == SHARED ? pen.theme().ink() : pen.theme().series(row.colour());
            pen.text(
                    row.text(),
                    FONT,
                    dimmed ? Focus.dimmed(color, ground) : color,
                    box.getCenterX(),
                    box.getCenterY() + ROW_HEIGHT * (i - (rows.size() - 1) / 2.0),
                    Pen.CENTRE);
        }
    }
}
