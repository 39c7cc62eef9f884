package org.qanvas.app.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Named values as horizontal bars, in the order given. */
public record RankedBars(String title, String valueLabel, List<String> names, double[] values) implements Chart {
    /** The thickest bar, as a share of the axis that lists the names. */
    private static final double THICKEST_BAR = 0.14;

    /** The names take at most this share of the chart's width. */
    private static final float WIDEST_NAMES = 0.45f;

    private static final double END_MARGIN = 0.01;

    @Override
    public JFreeChart draw(Theme theme) {
        ChartStyle style = new ChartStyle(theme);
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (int i = 0; i < values.length; i++) {
            data.addValue(values[i], valueLabel, (i + 1) + ". " + Spelling.excerpt(names.get(i)));
        }
        BarRenderer bars = new BarRenderer();
        bars.setSeriesPaint(0, theme.accent());
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setMaximumBarWidth(THICKEST_BAR);
        bars.setDefaultToolTipGenerator(
                (dataset, row, column) -> names.get(column) + ": " + Numbers.brief(values[column]));
        CategoryAxis inputs = style.styled(new CategoryAxis());
        inputs.setTickLabelPaint(theme.ink());
        inputs.setMaximumCategoryLabelWidthRatio(WIDEST_NAMES);
        inputs.setLowerMargin(END_MARGIN);
        inputs.setUpperMargin(END_MARGIN);
        CategoryPlot plot = new CategoryPlot(data, inputs, style.linear(valueLabel, false), bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinePaint(theme.grid());
        plot.setRangeGridlineStroke(new java.awt.BasicStroke(1));
        return style.chart(plot, false);
    }

    @Override
    public Table table() {
        return new Table(
                title,
                List.of("Input", valueLabel),
                IntStream.range(0, values.length)
                        .mapToObj(i -> List.of(Cell.of(names.get(i)), Cell.of(values[i])))
                        .toList());
    }
}
