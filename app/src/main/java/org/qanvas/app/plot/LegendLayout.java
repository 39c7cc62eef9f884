package org.qanvas.app.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Picture;
import org.qanvas.util.Numbers;

/** Sets a legend in a row, or in as few columns as its room allows. */
record LegendLayout(Legend legend, ChartStyle style) {
    private static final double KEY_WIDTH = 26;
    private static final double KEY_HEIGHT = 10;
    private static final double KEY_GAP = 5;
    private static final double GAP_ACROSS = 16;
    private static final double GAP_DOWN = 2;
    /** The share of the chart's width that one column may take, that two may, and so on. */
    private static final double[] WIDEST = {0.3, 0.5, 0.6};

    private static final int MOST_LINES = 4;

    Picture row() {
        return beside(parts(legend.entries(), Double.POSITIVE_INFINITY, 1));
    }

    /** Columns for a chart of some width. Entries that find no room even on one line each are counted at the end. */
    Picture columns(double chartWidth, double height) {
        List<Legend.Entry> entries = legend.entries();
        for (int count = 1; count <= WIDEST.length; count++) {
            List<List<Picture>> columns = fill(parts(entries, columnWidth(chartWidth, count), MOST_LINES), height);
            if (columns.size() <= count) {
                return beside(columns.stream().map(LegendLayout::below).toList());
            }
        }
        double width = columnWidth(chartWidth, WIDEST.length);
        int room = WIDEST.length * Math.max(1, (int) ((height + GAP_DOWN) / (text().lineHeight() + GAP_DOWN)))
                - (legend.heading().isEmpty() ? 0 : 1);
        List<Picture> parts =
                new ArrayList<>(parts(entries.size() > room ? entries.subList(0, room - 1) : entries, width, 1));
        if (entries.size() > room) {
            parts.add(text().fit("and " + Numbers.count(entries.size() - room + 1) + " more", width, 1));
        }
        return beside(fill(parts, height).stream().map(LegendLayout::below).toList());
    }

    private static double columnWidth(double chartWidth, int count) {
        return (WIDEST[count - 1] * chartWidth - (count - 1) * GAP_ACROSS) / count;
    }

    private List<Picture> parts(List<Legend.Entry> entries, double width, int mostLines) {
        Stream<Picture> heading = Stream.of(legend.heading())
                .filter(text -> !text.isEmpty())
                .map(text -> new TextStyle(text().font(), style.theme().muted(), Pen.LEFT)
                        .fit(text + ":", width, mostLines));
        return Stream.concat(heading, entries.stream().map(entry -> entry(entry, width, mostLines)))
                .toList();
    }

    private Picture entry(Legend.Entry entry, double width, int mostLines) {
        double scale = style.theme().textScale();
        double indent = (KEY_WIDTH + KEY_GAP) * scale;
        Picture label = text().fit(entry.label(), width - indent, mostLines);
        Rectangle2D key =
                Pen.around(KEY_WIDTH * scale / 2, text().lineHeight() / 2, KEY_WIDTH * scale, KEY_HEIGHT * scale);
        return new Picture(indent + label.width(), Math.max(text().lineHeight(), label.height()), graphics -> {
            entry.key().accept(new Pen(graphics, style.theme()), key);
            FramedChart.paintAt(graphics, label, indent, 0);
        });
    }

    private TextStyle text() {
        return new TextStyle(
                style.font(ChartStyle.LABEL_SIZE, false), style.theme().ink(), Pen.LEFT);
    }

    /** Fills one column after another. */
    private static List<List<Picture>> fill(List<Picture> parts, double height) {
        List<List<Picture>> columns = new ArrayList<>();
        double used = 0;
        for (Picture part : parts) {
            if (columns.isEmpty() || used + part.height() > height) {
                columns.add(new ArrayList<>());
                used = 0;
            }
            columns.get(columns.size() - 1).add(part);
            used += part.height() + GAP_DOWN;
        }
        return columns;
    }

    private static Picture below(List<Picture> parts) {
        double height =
                parts.stream().mapToDouble(part -> part.height() + GAP_DOWN).sum() - GAP_DOWN;
        return new Picture(parts.stream().mapToDouble(Picture::width).max().orElse(0), height, graphics -> {
            double y = 0;
            for (Picture part : parts) {
                FramedChart.paintAt(graphics, part, 0, y);
                y += part.height() + GAP_DOWN;
            }
        });
    }

    private static Picture beside(List<Picture> parts) {
        double width = Math.max(
                0, parts.stream().mapToDouble(part -> part.width() + GAP_ACROSS).sum() - GAP_ACROSS);
        return new Picture(
                width, parts.stream().mapToDouble(Picture::height).max().orElse(0), graphics -> {
                    double x = 0;
                    for (Picture part : parts) {
                        FramedChart.paintAt(graphics, part, x, 0);
                        x += part.width() + GAP_ACROSS;
                    }
                });
    }
}
