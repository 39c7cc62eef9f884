package org.qanvas.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.qanvas.app.drawing.Theme;

/** A target line on a heat map: the border between the blocks above the target and the others. Each value has a column and a row. */
record TargetBorder(TargetLine target, double[] columns, double[] rows, double[] values) {
    private static final double LINE_WIDTH = 2;
    /** A wider line in the background's colour keeps the border visible on every block. */
    private static final double HALO_WIDTH = 5;

    private record Block(double column, double row) {}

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
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        if (range.getMax() <= target.value()) {
            return " (no value is above it)";
        }
        return range.getMin() > target.value() ? " (every value is above it)" : "";
    }

    List<Line2D> border() {
        Map<Block, Boolean> above = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .forEach(i -> above.put(new Block(columns[i], rows[i]), values[i] > target.value()));
        List<Line2D> border = new ArrayList<>();
        above.forEach((block, side) -> {
            double right = block.column() + 0.5;
            double top = block.row() + 0.5;
            if (!above.getOrDefault(new Block(block.column() + 1, block.row()), side)
                    .equals(side)) {
                border.add(new Line2D.Double(right, top - 1, right, top));
            }
            if (!above.getOrDefault(new Block(block.column(), block.row() + 1), side)
                    .equals(side)) {
                border.add(new Line2D.Double(right - 1, top, right, top));
            }
        });
        return border;
    }
}
