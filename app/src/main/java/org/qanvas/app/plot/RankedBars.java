package org.qanvas.app.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.category.DefaultCategoryDataset;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.util.Numbers;

/** Named values as horizontal bars, in the order given. */
public record RankedBars(String title, String valueLabel, List<String> names, double[] values, Look look)
        implements Chart {
    /** The thickest bar, as a share of the axis that lists the names. */
    private static final double THICKEST_BAR = 0.14;

    private static final double END_MARGIN = 0.01;
    private static final int VALUE_DIGITS = 3;

    @Override
    public Subject subject() {
        return new Subject(List.of(valueLabel), List.of(), Subject.Values.ANY);
    }

    @Override
    public Plotted plot(ChartStyle style, Optional<TargetLine> target) {
        Theme theme = style.theme();
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (int i = 0; i < values.length; i++) {
            // A bar that is too short to see beside the first is still read from its value.
            String value = Numbers.rounded(values[i], VALUE_DIGITS);
            data.addValue(values[i], valueLabel, (i + 1) + ". " + names.get(i) + ": " + value);
        }
        BarRenderer bars = new BarRenderer();
        bars.setSeriesPaint(0, look.color(theme));
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setMaximumBarWidth(THICKEST_BAR);
        bars.setDefaultToolTipGenerator(
                (dataset, row, column) -> names.get(column) + ": " + Numbers.brief(values[column]));
        CategoryAxis inputs = style.styled(new NameAxis(style));

        inputs.setLowerMargin(END_MARGIN);
        inputs.setUpperMargin(END_MARGIN);
        CategoryPlot plot = new CategoryPlot(data, inputs, style.linear(false), bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinePaint(theme.grid());
        plot.setRangeGridlineStroke(new java.awt.BasicStroke(1));
        List<Guide> guides =
                target.flatMap(line -> line.placeOn(plot.getRangeAxis(), RectangleEdge.BOTTOM, theme)).stream()
                        .toList();
        return new Plotted(plot, new Plotted.AxisLabels(valueLabel, "", ""), Legend.NONE, guides, Optional.empty());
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
