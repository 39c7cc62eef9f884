package org.qanvas.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.qanvas.app.drawing.Theme;

/** A target line on a heat map: the border between the blocks above the target and the others, which have some width and height. */
record TargetBorder(HeatMap map, TargetLine target, double width, double height) {
    private static final double LINE_WIDTH = 2;
    /** A wider line in the background's colour keeps the border visible on every block. */
    private static final double HALO_WIDTH = 5;

    private record Block(long column, long row) {}

    /** Draws the border on a plot, and returns the legend that explains it. */
    Legend addTo(XYPlot plot, Theme theme) {
        List<Line2D> border = border();
        addLines(plot, border, HALO_WIDTH * theme.textScale(), theme.background());
        addLines(plot, border, LINE_WIDTH * theme.textScale(), theme.danger());
        Legend.Entry entry = new Legend.Entry(
                target.text() + remark(),
                (pen, box) -> pen.stroke(
                        new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()),
                        theme.danger(),
                        LINE_WIDTH * theme.textScale()));
        return new Legend("", List.of(entry));
    }

    private static void addLines(XYPlot plot, List<Line2D> lines, double lineWidth, Color color) {
        BasicStroke stroke = new BasicStroke((float) lineWidth);
        lines.forEach(line -> plot.addAnnotation(
                new XYLineAnnotation(line.getX1(), line.getY1(), line.getX2(), line.getY2(), stroke, color), false));
    }

    /** Why there is no border, if all blocks lie on one side. */
    private String remark() {
        DoubleSummaryStatistics range =
                Arrays.stream(map.values()).filter(Double::isFinite).summaryStatistics();
        if (range.getMax() <= target.value()) {
            return " (no value is above it)";
        }
        return range.getMin() > target.value() ? " (every value is above it)" : "";
    }

    List<Line2D> border() {
        Map<Block, Boolean> above = new HashMap<>();
        int[] known = IntStream.range(0, map.values().length)
                .filter(i -> Double.isFinite(map.values()[i]))
                .toArray();
        Arrays.stream(known).forEach(i -> above.put(block(i, 0, 0), isAbove(i)));
        List<Line2D> border = new ArrayList<>();
        for (int i : known) {
            double right = map.xs()[i] + width / 2;
            double top = map.ys()[i] + height / 2;
            if (above.getOrDefault(block(i, 1, 0), isAbove(i)) != isAbove(i)) {
                border.add(new Line2D.Double(right, top - height, right, top));
            }
            if (above.getOrDefault(block(i, 0, 1), isAbove(i)) != isAbove(i)) {
                border.add(new Line2D.Double(right - width, top, right, top));
            }
        }
        return border;
    }

    private boolean isAbove(int point) {
        return map.values()[point] > target.value();
    }

    /** The block that lies some columns and rows from that of a point. */
    private Block block(int point, int columns, int rows) {
        return new Block(
                Math.round((map.xs()[point] - map.xs()[0]) / width) + columns,
                Math.round((map.ys()[point] - map.ys()[0]) / height) + rows);
    }
}
