package org.qanvas.app.drawing;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.StationResult;

/** Paints one station as a card: its name, its symbol and its results. Lengths are pixels from the top left of a card of the least size, which is the bottom part of a larger one. */
public record CardPainter(Pen pen, DiagramResults results) {
    /** The diameter of a card's round corners. */
    public static final double CORNER_ARC = 16;

    /** The height at which the middle of the name lies. */
    public static final double NAME_Y = 16;

    private static final Font VALUE = Theme.font(12, false);
    private static final Font LONG_VALUE = VALUE.deriveFont(9f);
    private static final Font SMALL = Theme.font(10, true);

    /** Below this zoom the figures are too small to read, and a card shows a summary. */
    private static final double LEAST_ZOOM_FOR_DETAIL = 0.72;

    /** Smaller text can't be read, and on a thousand cards it takes most of a frame's time. */
    private static final double LEAST_ZOOM_FOR_TEXT = 0.14;

    private static final double PADDING = CardSizes.PADDING;
    private static final double NAME_LINE_HEIGHT = 17;
    private static final double WIDEST_NUMBER = 44;
    private static final double ROOM_FOR_NUMBER = 47;
    private static final double SYMBOL_X = 8;
    private static final double SYMBOL_Y = 28;
    private static final double LETTER_FROM_RIGHT = 67;
    private static final double VALUE_RIGHT_PADDING = 9;
    private static final double UPPER_VALUE_Y = 36;
    private static final double SINGLE_VALUE_Y = 44;
    private static final double LOWER_VALUE_Y = 52;

    private static final double BAR_MIDDLE_Y = 69;
    private static final double BAR_HEIGHT = 4;

    /** A bottleneck's bar is high enough to hold the word. */
    private static final double BOTTLENECK_BAR_HEIGHT = 14;

    private static final double BOTTLENECK_BAR_OPACITY = 0.32;
    private static final double BOTTLENECK_BORDER = 1.8;

    /** Each card behind the first of a stack is narrower by this much on either side. */
    private static final double STACK_INSET = 7;

    /** The rate curve lies inside the circle of the symbol's server. */
    private static final double CURVE_X = 43;

    private static final double CURVE_BOTTOM_Y = 51;
    private static final double CURVE_HEIGHT = 13;
    private static final int CURVE_SEGMENTS = 12;
    private static final double CURVE_SEGMENT_WIDTH = 1.15;
    private static final double CURVE_LINE_WIDTH = 1.6;

    /** The rates of a delay never level off, so its curve ends at this many jobs. */
    private static final int CURVE_JOBS_OF_DELAY = 4;

    /** Other curves go on for a third past the point where they level off. */
    private static final int CURVE_LEVEL_PARTS = 3;

    /** Paints a station of a model on its own, as while it is carried. */
    public void paint(Model model, Station station, Rectangle2D box) {
        paint(station, new ModelTraits(model).of(station), box);
    }

    void paint(Station station, Traits traits, Rectangle2D box) {
        Rectangle2D front = front(station, box);
        boolean bottleneck = results.bottlenecks().contains(station.name());
        double border = Math.max(1, 1 / pen.zoom());
        if (!front.equals(box)) {
            paintStack(front, border);
        }
        Shape card = Pen.rounded(front, CORNER_ARC);
        pen.fill(card, pen.theme().card());
        if (pen.zoom() >= LEAST_ZOOM_FOR_DETAIL) {
            paintDetail(station, traits, front, bottleneck);
        } else if (pen.zoom() >= LEAST_ZOOM_FOR_TEXT) {
            new CardSummaryPainter(pen, results).paint(station, front);
        }
        pen.stroke(
                card,
                bottleneck ? results.dimmed(pen.theme().warning()) : pen.theme().border(),
                bottleneck ? BOTTLENECK_BORDER * border : border);
        if (pen.zoom() >= LEAST_ZOOM_FOR_TEXT
                && !results.obstaclesAt(Element.station(station.name())).isEmpty()) {
            ObstacleMark.paint(pen, front);
        }
    }

    /** A card without the stack behind it. One that its neighbours keep at the least height has no room for a stack. */
    public static Rectangle2D front(Station station, Rectangle2D box) {
        double stack =
                CardSizes.isStacked(station) && box.getHeight() > Diagram.CARD_HEIGHT ? CardSizes.STACK_HEIGHT : 0;
        return new Rectangle2D.Double(box.getX(), box.getY() + stack, box.getWidth(), box.getHeight() - stack);
    }

    /** These are paths, so that in an SVG the station's first rectangle is its card. */
    private void paintStack(Rectangle2D front, double border) {
        for (int depth = 2; depth >= 1; depth--) {
            Rectangle2D sheet = Pen.around(
                    front.getCenterX(),
                    front.getCenterY() - depth * CardSizes.STACK_HEIGHT / 2,
                    front.getWidth() - 2 * depth * STACK_INSET,
                    front.getHeight());
            Shape outline = new Path2D.Double(Pen.rounded(sheet, CORNER_ARC));
            pen.fill(outline, pen.theme().card());
            pen.stroke(outline, pen.theme().border(), border);
        }
    }

    private void paintDetail(Station station, Traits traits, Rectangle2D front, boolean bottleneck) {
        CardHead head = CardHead.of(station, traits, front);
        TraitsPainter details = new TraitsPainter(pen, results);
        paintName(station, head.name(), front);
        details.paintLines(
                station,
                traits,
                head,
                front,
                front.getY()
                        + NAME_Y
                        + NAME_LINE_HEIGHT * Math.max(1, head.name().size()));
        double height = CardSizes.least(station).getHeight();
        Rectangle2D body = new Rectangle2D.Double(front.getX(), front.getMaxY() - height, front.getWidth(), height);
        if (station.isJunction()) {
            details.paintJunction(station, traits, body);
            return;
        }
        paintSymbol(station, body);
        details.paintAtBuffer(station, traits, head, body);
        StationResult result = results.stations().get(station.name());
        if (result != null) {
            paintResults(station, result, body, bottleneck);
        }
    }

    private void paintName(Station station, List<String> lines, Rectangle2D box) {
        double y = box.getY() + NAME_Y;
        String count = CardSizes.count(station);
        if (!count.isEmpty()) {
            pen.text(count, CardSizes.COUNT, pen.theme().muted(), box.getMaxX() - PADDING, y, Pen.RIGHT);
        }
        for (String line : lines) {
            pen.text(line, CardSizes.NAME, pen.theme().ink(), box.getX() + PADDING, y, Pen.LEFT);
            y += NAME_LINE_HEIGHT;
        }
    }

    private void paintSymbol(Station station, Rectangle2D box) {
        Symbol symbol = Symbol.of(station);
        pen.fill(
                symbol.at(box.getX() + SYMBOL_X, box.getY() + SYMBOL_Y, 1),
                pen.theme().ink());
        RateCurve rate = results.rates().get(station.name());
        if (symbol == Symbol.LOAD_DEPENDENT && rate != null) {
            paintRates(rate, box.getX() + CURVE_X, box.getY() + CURVE_BOTTOM_Y);
        }
    }

    private void paintRates(RateCurve rate, double left, double bottom) {
        int mostJobs =
                rate.isDelay() ? CURVE_JOBS_OF_DELAY : rate.level() + Math.max(1, rate.level() / CURVE_LEVEL_PARTS);
        double[] rates = IntStream.rangeClosed(0, CURVE_SEGMENTS)
                .mapToDouble(i -> rate.at(1 + (int) ((mostJobs - 1L) * i / CURVE_SEGMENTS)))
                .toArray();
        double peak = Arrays.stream(rates).max().orElseThrow();
        Path2D line = new Path2D.Double();
        line.moveTo(left, bottom - CURVE_HEIGHT * rates[0] / peak);
        for (int i = 1; i < rates.length; i++) {
            line.lineTo(left + i * CURVE_SEGMENT_WIDTH, bottom - CURVE_HEIGHT * rates[i] / peak);
        }
        pen.stroke(line, results.dimmed(pen.theme().accent()), CURVE_LINE_WIDTH);
    }

    private void paintResults(Station station, StationResult result, Rectangle2D box, boolean bottleneck) {
        CardFigure jobs = CardFigure.jobs(results, station.name(), result);
        if (CardFigure.hasUtilization(station)) {
            paintValue("U", CardFigure.utilization(results, station.name(), result), box, UPPER_VALUE_Y);
            paintValue("L", jobs, box, LOWER_VALUE_Y);
            paintBar(result.utilization(), box, bottleneck);
        } else {
            paintValue(station.role() instanceof Role.ComponentGroup ? "up" : "L", jobs, box, SINGLE_VALUE_Y);
        }
        if (bottleneck) {
            pen.text(
                    "▲ bottleneck",
                    SMALL,
                    results.dimmed(pen.theme().ink()),
                    box.getCenterX(),
                    box.getY() + BAR_MIDDLE_Y,
                    Pen.CENTRE);
        }
    }

    private void paintBar(double utilization, Rectangle2D box, boolean bottleneck) {
        Theme theme = pen.theme();
        double height = bottleneck ? BOTTLENECK_BAR_HEIGHT : BAR_HEIGHT;
        Rectangle2D track =
                Pen.around(box.getCenterX(), box.getY() + BAR_MIDDLE_Y, box.getWidth() - 2 * PADDING, height);
        Rectangle2D filled = new Rectangle2D.Double(track.getX(), track.getY(), track.getWidth() * utilization, height);
        pen.fill(Pen.rounded(track, height), theme.dark() && !bottleneck ? theme.border() : theme.grid());
        pen.fill(
                Pen.rounded(filled, height),
                bottleneck ? Theme.faded(theme.warning(), BOTTLENECK_BAR_OPACITY) : results.dimmed(theme.accent()));
    }

    private void paintValue(String letter, CardFigure figure, Rectangle2D box, double y) {
        String text = figure.text();
        // An estimate that gains a digit is condensed, since a change of type would flicker.
        Font font = figure.font(!figure.simulated() && Theme.width(text, VALUE) > WIDEST_NUMBER ? LONG_VALUE : VALUE);
        pen.text(
                letter,
                SMALL,
                results.dimmed(pen.theme().muted()),
                box.getMaxX() - LETTER_FROM_RIGHT,
                box.getY() + y,
                Pen.LEFT);
        pen.text(
                text,
                font,
                results.dimmed(pen.theme().ink()),
                box.getMaxX() - VALUE_RIGHT_PADDING,
                box.getY() + y,
                Pen.RIGHT,
                ROOM_FOR_NUMBER);
    }
}
