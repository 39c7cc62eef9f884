package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.StationResult;
import org.qanvas.util.Numbers;

/** Paints one station as a card: its name, its symbol and its results. Lengths are pixels from the card's top left. */
public record CardPainter(Pen pen, DiagramResults results) {
    /** The diameter of a card's round corners. */
    public static final double CORNER_ARC = 16;

    /** The height at which the middle of the name lies. */
    public static final double NAME_Y = 16;

    private static final Font NAME = Theme.font(13, true);
    private static final Font VALUE = Theme.font(12, false);
    private static final Font LONG_VALUE = VALUE.deriveFont(9f);
    private static final Font SMALL = Theme.font(10, true);

    /** Smaller text can't be read, and on a thousand cards it takes most of a frame's time. */
    private static final double LEAST_ZOOM_FOR_NAMES = 0.2;

    private static final double LEAST_ZOOM_FOR_VALUES = 0.4;

    private static final double PADDING = 10;
    private static final double GAP_AFTER_NAME = 2;
    private static final double WIDEST_NUMBER = 44;
    private static final double SYMBOL_X = 8;
    private static final double SYMBOL_Y = 30;

    private static final double LETTER_X = 73;
    private static final double VALUE_RIGHT_PADDING = 9;
    private static final double UPPER_VALUE_Y = 38;
    private static final double SINGLE_VALUE_Y = 46;
    private static final double LOWER_VALUE_Y = 55;
    private static final int VALUE_DIGITS = 3;

    /** A shorter queue than this shows one digit, since its leading zeros take the room. */
    private static final double SHORT_QUEUE = 0.1;

    /** Utilizations beyond these would round to 0 % or 100 %, and look like an idle or a saturated station. */
    private static final double NEARLY_IDLE = 0.005;

    private static final double NEARLY_SATURATED = 0.995;

    private static final double BAR_ABOVE_BOTTOM = 12;
    private static final double BAR_HEIGHT = 4;

    private static final double TAG_CENTRE_X = 52;
    private static final double TAG_CENTRE_Y = -2;
    private static final double TAG_WIDTH = 86;
    private static final double TAG_HEIGHT = 16;

    /** The rate curve lies inside the circle of the symbol's server. */
    private static final double CURVE_X = 43;

    private static final double CURVE_BOTTOM_Y = 53;
    private static final double CURVE_HEIGHT = 13;
    private static final int CURVE_SEGMENTS = 12;
    private static final double CURVE_SEGMENT_WIDTH = 1.15;
    private static final double CURVE_LINE_WIDTH = 1.6;

    /** The rates of a delay never level off, so its curve ends at this many jobs. */
    private static final int CURVE_JOBS_OF_DELAY = 4;

    /** Other curves go on for a third past the point where they level off. */
    private static final int CURVE_LEVEL_PARTS = 3;

    private static final double STALE_OPACITY = 0.3;

    public void paint(Station station, Rectangle2D box) {
        Theme theme = pen.theme();
        Shape card = Pen.rounded(box, CORNER_ARC);
        pen.fill(card, theme.card());
        pen.stroke(card, theme.border(), 1);
        if (isZoomBelow(LEAST_ZOOM_FOR_NAMES)) {
            return;
        }
        paintNameAndServers(station, box);
        paintSymbol(station, box);
        boolean bottleneck = results.bottlenecks().contains(station.name());
        StationResult result = results.stations().get(station.name());
        if (result != null) {
            paintResults(station, result, box, bottleneck ? theme.warning() : theme.accent());
        }
        if (bottleneck) {
            Rectangle2D tag = Pen.around(box.getX() + TAG_CENTRE_X, box.getY() + TAG_CENTRE_Y, TAG_WIDTH, TAG_HEIGHT);
            pen.tag("▲ bottleneck", SMALL, tag, dimmed(theme.warning()));
        }
    }

    private void paintNameAndServers(Station station, Rectangle2D box) {
        double y = box.getY() + NAME_Y;
        String servers =
                Symbol.hasSeveralServers(station) ? Pen.fitted("×" + station.servers(), VALUE, WIDEST_NUMBER) : "";
        pen.text(servers, VALUE, pen.theme().muted(), box.getMaxX() - PADDING, y, Pen.RIGHT);
        double room = box.getWidth() - (2 * PADDING + GAP_AFTER_NAME) - Theme.width(servers, VALUE);
        pen.text(Pen.fitted(station.name(), NAME, room), NAME, pen.theme().ink(), box.getX() + PADDING, y, Pen.LEFT);
    }

    private void paintSymbol(Station station, Rectangle2D box) {
        Symbol symbol = Symbol.of(station);
        AffineTransform toCard = AffineTransform.getTranslateInstance(box.getX() + SYMBOL_X, box.getY() + SYMBOL_Y);
        pen.fill(toCard.createTransformedShape(symbol.shape()), pen.theme().ink());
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
        pen.stroke(line, dimmed(pen.theme().accent()), CURVE_LINE_WIDTH);
    }

    private void paintResults(Station station, StationResult result, Rectangle2D box, Color bar) {
        double jobs = result.queueLength();
        if (station.role() instanceof Role.ComponentGroup) {
            paintValue("up", Numbers.rounded(jobs, VALUE_DIGITS), box, SINGLE_VALUE_Y);
        } else if (station.kind() == Station.Kind.DELAY) {
            paintValue("Q", Numbers.rounded(jobs, VALUE_DIGITS), box, SINGLE_VALUE_Y);
        } else {
            paintValue("U", percent(result.utilization()), box, UPPER_VALUE_Y);
            paintValue("Q", Numbers.rounded(jobs, jobs < SHORT_QUEUE ? 1 : VALUE_DIGITS), box, LOWER_VALUE_Y);
            paintBar(result.utilization(), box, bar);
        }
    }

    private static String percent(double utilization) {
        if (utilization > 0 && utilization < NEARLY_IDLE) {
            return "<1%";
        }
        if (utilization < 1 && utilization > NEARLY_SATURATED) {
            return ">99%";
        }
        return Math.round(100 * utilization) + "%";
    }

    private void paintBar(double utilization, Rectangle2D box, Color color) {
        Theme theme = pen.theme();
        double x = box.getX() + PADDING;
        double y = box.getMaxY() - BAR_ABOVE_BOTTOM;
        double width = box.getWidth() - 2 * PADDING;
        Rectangle2D track = new Rectangle2D.Double(x, y, width, BAR_HEIGHT);
        Rectangle2D filled = new Rectangle2D.Double(x, y, width * utilization, BAR_HEIGHT);
        pen.fill(Pen.rounded(track, BAR_HEIGHT), theme.dark() ? theme.border() : theme.grid());
        pen.fill(Pen.rounded(filled, BAR_HEIGHT), dimmed(color));
    }

    private void paintValue(String letter, String value, Rectangle2D box, double y) {
        if (isZoomBelow(LEAST_ZOOM_FOR_VALUES)) {
            return;
        }
        String text = (results.exact() ? "" : "≈") + value;
        Font font = Theme.width(text, VALUE) > WIDEST_NUMBER ? LONG_VALUE : VALUE;
        pen.text(letter, SMALL, dimmed(pen.theme().muted()), box.getX() + LETTER_X, box.getY() + y, Pen.LEFT);
        pen.text(text, font, dimmed(pen.theme().ink()), box.getMaxX() - VALUE_RIGHT_PADDING, box.getY() + y, Pen.RIGHT);
    }

    private boolean isZoomBelow(double zoom) {
        return pen.graphics().getTransform().getScaleX() < zoom;
    }

    private Color dimmed(Color color) {
        return results.stale() ? Theme.faded(color, STALE_OPACITY) : color;
    }
}
