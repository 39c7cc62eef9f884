package org.qanvas.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.ClusteredXYBarRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/**
 * Curves or bars over a numeric axis.
 *
 * @param markers labelled vertical lines
 */
public record LineChart(String title, Scale x, Scale y, List<Series> series, Map<String, Double> markers)
        implements Chart {
    /** The marker of the model's present value. */
    public static final String NOW = "now";

    private static final int MOST_IN_LEGEND = 12;
    private static final int MOST_WITH_DOTS = 50;

    /** An axis. */
    public record Scale(String label, Kind kind) {}

    /** Whole numbers, any numbers, numbers from zero on, or logarithms. */
    public enum Kind {
        WHOLE,
        LINEAR,
        FROM_ZERO,
        LOG_2,
        LOG_10
    }

    @Override
    public JFreeChart draw(Theme theme) {
        ChartStyle style = new ChartStyle(theme);
        boolean bars = series.stream().anyMatch(s -> s.style() == Series.Style.BARS);
        XYSeriesCollection data = new XYSeriesCollection();
        XYItemRenderer renderer = bars ? bars() : new XYLineAndShapeRenderer();
        for (int i = 0; i < series.size(); i++) {
            data.addSeries(points(i));
            dress(renderer, i, theme);
        }
        data.setIntervalWidth(bars ? 1 : 0);
        renderer.setLegendItemLabelGenerator(
                (dataset, s) -> Spelling.excerpt(series.get(s).name()));
        renderer.setDefaultToolTipGenerator((dataset, s, i) ->
                series.get(s).name() + "\n" + x.label() + ": " + Numbers.brief(dataset.getXValue(s, i)) + "\n"
                        + y.label() + ": " + Numbers.probability(dataset.getYValue(s, i)));
        XYPlot plot = new XYPlot(data, axis(x, style), axis(y, style), renderer);
        plot.getDomainAxis().setLowerMargin(0.02);
        plot.getDomainAxis().setUpperMargin(0.02);
        // A bound far above the curve would flatten it.
        double highest = series.stream()
                .filter(own -> own.style() != Series.Style.BOUND)
                .flatMapToDouble(own -> Arrays.stream(own.y()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (y.kind() == Kind.FROM_ZERO && highest > 0 && plot.getRangeAxis().getUpperBound() > 1.25 * highest) {
            plot.getRangeAxis().setRange(0, 1.25 * highest);
        }
        for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
            // Left to itself, a logarithmic axis labels one or two of its powers.
            if (axis instanceof LogAxis log) {
                log.setTickUnit(new NumberTickUnit(
                        Math.ceil((log.calculateLog(log.getUpperBound()) - log.calculateLog(log.getLowerBound()))
                                / (log.getBase() == 2 ? 12 : 5))));
            }
        }
        markers.forEach((label, value) -> plot.addDomainMarker(
                marker(label, value, plot.getRangeAxis().getRange().getCentralValue(), style), Layer.BACKGROUND));
        return style.chart(plot, true);
    }

    @Override
    public Table table() {
        List<List<Cell>> rows = new ArrayList<>();
        series.forEach(s -> IntStream.range(0, s.x().length)
                .forEach(i -> rows.add(List.of(Cell.of(s.name()), Cell.of(s.x()[i]), Cell.of(s.y()[i])))));
        return new Table(title, List.of("Series", x.label(), y.label()), rows);
    }

    private XYSeries points(int index) {
        Series own = series.get(index);
        XYSeries points = new XYSeries(index, false);
        for (int i = 0; i < own.x().length; i++) {
            boolean drawable = Double.isFinite(own.y()[i]) && (y.kind() != Kind.LOG_10 || own.y()[i] > 1e-300);
            points.add(own.x()[i], drawable ? own.y()[i] : null, false);
        }
        return points;
    }

    private void dress(XYItemRenderer renderer, int index, Theme theme) {
        Series own = series.get(index);
        Color color = own.colour() < 0 ? theme.muted() : theme.series(own.colour());
        float[] dashes = own.style() == Series.Style.DASHED
                ? new float[] {7, 5}
                : own.style() == Series.Style.DOTTED || own.style() == Series.Style.BOUND ? new float[] {1, 4} : null;
        renderer.setSeriesPaint(index, color);
        renderer.setSeriesStroke(
                index,
                new BasicStroke(
                        (float) ((dashes == null ? 2 : 1.4) * theme.textScale()),
                        BasicStroke.CAP_ROUND,
                        BasicStroke.JOIN_ROUND,
                        1,
                        dashes,
                        0));
        renderer.setSeriesVisibleInLegend(
                index,
                index < MOST_IN_LEGEND
                        && series.subList(0, index).stream()
                                .noneMatch(other -> other.name().equals(own.name())));
        if (renderer instanceof XYLineAndShapeRenderer lines) {
            lines.setDrawSeriesLineAsPath(dashes != null || lines.getDrawSeriesLineAsPath());
            lines.setSeriesShape(index, Pen.circle(0, 0, 2.8 * theme.textScale()));
            lines.setSeriesShapesVisible(index, dashes == null && own.x().length <= MOST_WITH_DOTS);
            lines.setDefaultEntityRadius(7);
        }
    }

    private static XYBarRenderer bars() {
        XYBarRenderer bars = new ClusteredXYBarRenderer(0.25, false);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        return bars;
    }

    private static ValueAxis axis(Scale scale, ChartStyle style) {
        if (scale.kind() == Kind.LOG_2 || scale.kind() == Kind.LOG_10) {
            return style.logarithmic(scale.label(), scale.kind() == Kind.LOG_2 ? 2 : 10);
        }
        NumberAxis axis = style.linear(scale.label(), scale.kind() == Kind.WHOLE);
        axis.setAutoRangeIncludesZero(scale.kind() == Kind.FROM_ZERO);
        axis.setAutoRangeStickyZero(scale.kind() != Kind.WHOLE);
        return axis;
    }

    private ValueMarker marker(String label, double value, double middle, ChartStyle style) {
        Color color = label.equals(NOW) ? style.theme().muted() : style.theme().warning();
        ValueMarker marker = new ValueMarker(value, color, new BasicStroke(1));
        marker.setLabel(" " + label + " ");
        marker.setLabelFont(style.font(11, false));
        marker.setLabelPaint(color);
        marker.setLabelBackgroundColor(Theme.faded(color, 0));
        // The label goes where the curve is not; that of the present value goes to the other end.
        Series first = series.get(0);
        boolean top = IntStream.range(0, first.x().length)
                        .filter(i -> first.x()[i] >= value)
                        .limit(1)
                        .allMatch(i -> first.y()[i] < middle)
                != label.equals(NOW);
        marker.setLabelAnchor(top ? RectangleAnchor.TOP_RIGHT : RectangleAnchor.BOTTOM_RIGHT);
        marker.setLabelTextAnchor(top ? TextAnchor.TOP_LEFT : TextAnchor.BOTTOM_LEFT);
        return marker;
    }
}
