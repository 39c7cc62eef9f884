package org.qanvas.app.document;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.CardSizes;
import org.qanvas.model.Model;

/** The ways to line up or space out several stations. None puts one of them on another. */
public enum Arrangement {
    LEFT("Align left edges", Axis.ACROSS),
    COLUMN("Align in a column", Axis.ACROSS),
    RIGHT("Align right edges", Axis.ACROSS),
    TOP("Align top edges", Axis.DOWN),
    ROW("Align in a row", Axis.DOWN),
    BOTTOM("Align bottom edges", Axis.DOWN),
    SPREAD_ACROSS("Distribute across", Axis.ACROSS),
    SPREAD_DOWN("Distribute down", Axis.DOWN);

    /** Cards that would come closer than this are kept this far apart. */
    private static final double LEAST_GAP = 40;

    private final String label;
    private final Axis axis;

    Arrangement(String label, Axis axis) {
        this.label = label;
        this.axis = axis;
    }

    public String label() {
        return label;
    }

    /** Between two stations there is only one gap, and nothing to even out. */
    public boolean appliesTo(Selection selection) {
        return selection.stations().size() > (spreads() ? 2 : 1);
    }

    private boolean spreads() {
        return this == SPREAD_ACROSS || this == SPREAD_DOWN;
    }

    /** Rows and columns form at the station that was picked first, and edges at the outermost one. */
    public Model apply(Model given, List<String> stations) {
        Model model = AutoLayout.complete(given);
        Map<String, Rectangle2D> all = CardSizes.of(model);
        Function<String, Rectangle2D> card = station -> requireNonNull(all.get(station));
        Axis along = spreads() ? axis : axis.other();
        List<String> order = stations.stream()
                .sorted(Comparator.comparingDouble(station -> along.middle(card.apply(station))))
                .toList();
        List<Rectangle2D> cards = order.stream().map(card).toList();
        double[] shifts = spreads() ? evenGaps(cards) : apart(cards);
        Rectangle2D hull = cards.stream().reduce(Rectangle2D::createUnion).orElseThrow();
        return Placement.placed(model, (station, place) -> {
            int index = order.indexOf(station);
            return index < 0
                    ? place
                    : axis.moved(
                            along.moved(place, shifts[index]),
                            toLine(cards.get(index), card.apply(stations.get(0)), hull));
        });
    }

    private double toLine(Rectangle2D card, Rectangle2D first, Rectangle2D hull) {
        return switch (this) {
            case LEFT, TOP -> axis.start(hull) - axis.start(card);
            case COLUMN, ROW -> axis.middle(first) - axis.middle(card);
            case RIGHT, BOTTOM -> axis.end(hull) - axis.end(card);
            case SPREAD_ACROSS, SPREAD_DOWN -> 0;
        };
    }

    /** How far each card must move along the line so that it doesn't cover the one before. */
    private double[] apart(List<Rectangle2D> cards) {
        double[] shifts = new double[cards.size()];
        for (int i = 1; i < shifts.length; i++) {
            double gap = axis.other().start(cards.get(i)) - axis.other().end(cards.get(i - 1)) - shifts[i - 1];
            shifts[i] = gap < AutoLayout.GRID ? LEAST_GAP - gap : 0;
        }
        return shifts;
    }

    /** The first card stays, and so does the last unless the cards need more room. */
    private double[] evenGaps(List<Rectangle2D> cards) {
        double free = IntStream.range(1, cards.size())
                .mapToDouble(i -> axis.start(cards.get(i)) - axis.end(cards.get(i - 1)))
                .sum();
        double gap = free / (cards.size() - 1) < AutoLayout.GRID ? LEAST_GAP : free / (cards.size() - 1);
        double[] shifts = new double[cards.size()];
        for (int i = 1; i < shifts.length; i++) {
            shifts[i] = axis.end(cards.get(i - 1)) + shifts[i - 1] + gap - axis.start(cards.get(i));
        }
        return Arrays.stream(shifts).map(Math::rint).toArray();
    }
}
