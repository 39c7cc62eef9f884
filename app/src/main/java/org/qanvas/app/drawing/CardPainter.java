package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.StationResult;
import org.qanvas.util.Numbers;

/** Paints one station: its name, its symbol and its results. */
public record CardPainter(Pen pen, DiagramResults readings) {
    private static final Font NAME = Theme.font(13, true);
    private static final Font VALUE = Theme.font(12, false);
    private static final Font SMALL = Theme.font(10, true);

    /** Smaller text can't be read, and on a thousand cards it takes most of a frame's time. */
    private static final double LEAST_ZOOM_FOR_NAMES = 0.2;

    private static final double LEAST_ZOOM_FOR_VALUES = 0.4;

    public void paint(Station station, Rectangle2D box) {
        Theme theme = pen.theme();
        boolean bottleneck = readings.bottlenecks().contains(station.name());
        Shape card = Pen.rounded(box, 16);
        pen.fill(card, theme.card());
        pen.stroke(card, theme.border(), 1);
        if (isZoomBelow(LEAST_ZOOM_FOR_NAMES)) {
            return;
        }
        Symbol symbol = Symbol.of(station);
        Quantity servers = station.servers();
        String count = servers == null || servers.text().equals("1") ? "" : Pen.fitted("×" + servers, VALUE, 44);
        pen.text(count, VALUE, theme.muted(), box.getMaxX() - 10, box.getY() + 16, Pen.RIGHT);
        pen.text(
                Pen.fitted(station.name(), NAME, box.getWidth() - 22 - Theme.width(count, VALUE)),
                NAME,
                theme.ink(),
                box.getX() + 10,
                box.getY() + 16,
                Pen.LEFT);
        pen.fill(
                AffineTransform.getTranslateInstance(box.getX() + 8, box.getY() + 30)
                        .createTransformedShape(symbol.shape()),
                theme.ink());
        RateCurve rate = readings.rates().get(station.name());
        if (symbol == Symbol.LOAD_DEPENDENT && rate != null) {
            paintRates(rate, box.getX() + 43, box.getY() + 46);
        }
        StationResult result = readings.stations().get(station.name());
        if (result != null) {
            paintResults(station, result, box, bottleneck ? theme.warning() : theme.accent());
        }
        if (bottleneck) {
            pen.tag(
                    "▲ bottleneck",
                    SMALL,
                    Pen.around(box.getX() + 52, box.getY() - 2, 86, 16),
                    dimmed(theme.warning()));
        }
    }

    /** The rate curve, inside the server's circle. */
    private void paintRates(RateCurve rate, double x, double y) {
        int last = rate.isDelay() ? 4 : rate.level() + Math.max(1, rate.level() / 3);
        double[] rates = IntStream.rangeClosed(0, 12)
                .mapToDouble(i -> rate.at(1 + (int) ((last - 1L) * i / 12)))
                .toArray();
        double peak = Arrays.stream(rates).max().orElseThrow();
        Path2D line = new Path2D.Double();
        line.moveTo(x, y + 7 - 13 * rates[0] / peak);
        for (int i = 1; i < rates.length; i++) {
            line.lineTo(x + i * 1.15, y + 7 - 13 * rates[i] / peak);
        }
        pen.stroke(line, dimmed(pen.theme().accent()), 1.6);
    }

    private void paintResults(Station station, StationResult result, Rectangle2D box, Color bar) {
        if (station.role() instanceof Role.ComponentGroup) {
            paintValue("up", Numbers.rounded(result.queueLength(), 3), box, 46);
        } else if (station.kind() == Station.Kind.DELAY) {
            paintValue("Q", Numbers.rounded(result.queueLength(), 3), box, 46);
        } else {
            double share = result.utilization();
            paintValue(
                    "U",
                    share > 0 && share < 0.005
                            ? "<1%"
                            : share < 1 && share > 0.995 ? ">99%" : Math.round(100 * share) + "%",
                    box,
                    38);
            paintValue("Q", Numbers.rounded(result.queueLength(), result.queueLength() < 0.1 ? 1 : 3), box, 55);
            Rectangle2D track = new Rectangle2D.Double(box.getX() + 10, box.getMaxY() - 12, box.getWidth() - 20, 4);
            pen.fill(
                    Pen.rounded(track, 4),
                    pen.theme().dark() ? pen.theme().border() : pen.theme().grid());
            pen.fill(
                    Pen.rounded(new Rectangle2D.Double(track.getX(), track.getY(), track.getWidth() * share, 4), 4),
                    dimmed(bar));
        }
    }

    private void paintValue(String letter, String value, Rectangle2D box, double y) {
        if (isZoomBelow(LEAST_ZOOM_FOR_VALUES)) {
            return;
        }
        String text = (readings.exact() ? "" : "≈") + value;
        Font font = Theme.width(text, VALUE) > 44 ? VALUE.deriveFont(9f) : VALUE;
        pen.text(letter, SMALL, dimmed(pen.theme().muted()), box.getX() + 73, box.getY() + y, Pen.LEFT);
        pen.text(text, font, dimmed(pen.theme().ink()), box.getMaxX() - 9, box.getY() + y, Pen.RIGHT);
    }

    private boolean isZoomBelow(double zoom) {
        return pen.graphics().getTransform().getScaleX() < zoom;
    }

    private Color dimmed(Color color) {
        return readings.stale() ? Theme.faded(color, 0.3) : color;
    }
}
