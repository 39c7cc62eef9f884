package org.qanvas.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
 * @param present the model's present value on the horizontal axis, which gets a muted line of its own
 */
public record LineChart(
        String title, Scale x, Scale y, List<Series> series, Map<String, Double> markers, OptionalDouble present)
        implements Chart {
    /** The label at the model's present value. */
    private static final String NOW = "now";

    private static final int MOST_IN_LEGEND = 12;
    private static final int MOST_WITH_DOTS = 50;

    /** The room at each end of the horizontal axis, as a share of its range. */
    private static final double SIDE_MARGIN = 0.02;

    /** The vertical axis ends at most at this multiple of the highest value that is not a bound. */
    private static final double HEADROOM = 1.25;

    private static final int MOST_TICKS_OF_BASE_2 = 12;
    private static final int MOST_TICKS_OF_BASE_10 = 5;

    private static final double SOLID_LINE_WIDTH = 2;
    private static final double BROKEN_LINE_WIDTH = 1.4;
    private static final float[] DASHES = {7, 5};
    private static final float[] DOTS = {1, 4};
    private static final double POINT_RADIUS = 2.8;

    /** The pointer finds a point, for its tooltip or a click, within this many pixels. */
    private static final int POINT_REACH = 7;

    /** The share of a bar's width that is left empty. */
    private static final double BAR_GAP = 0.25;

    /** A chart with no vertical lines. */
    public LineChart(String title, Scale x, Scale y, List<Series> series) {
        this(title, x, y, series, Map.of(), OptionalDouble.empty());
    }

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

    LineChart withSeries(List<Series> others) {
        return new LineChart(title, x, y, others, markers, present);
    }

    @Override
    public JFreeChart draw(Theme theme) {
        ChartStyle style = new ChartStyle(theme);
        boolean bars = series.stream().anyMatch(s -> s.style() == Series.Style.BARS);
        XYSeriesCollection data = new XYSeriesCollection();
        XYItemRenderer renderer = bars ? bars() : new XYLineAndShapeRenderer();
        for (int i = 0; i < series.size(); i++) {
            data.addSeries(points(i));
            styleSeries(renderer, i, theme);
        }
        data.setIntervalWidth(bars ? 1 : 0);
        renderer.setLegendItemLabelGenerator(
                (dataset, s) -> Spelling.excerpt(series.get(s).name()));
        renderer.setDefaultToolTipGenerator((dataset, s, i) ->
                series.get(s).name() + "\n" + x.label() + ": " + Numbers.brief(dataset.getXValue(s, i)) + "\n"
                        + y.label() + ": " + Numbers.probability(dataset.getYValue(s, i)));
        XYPlot plot = new XYPlot(data, axis(x, style), axis(y, style), renderer);
        plot.getDomainAxis().setLowerMargin(SIDE_MARGIN);
        plot.getDomainAxis().setUpperMargin(SIDE_MARGIN);
        cutOffHighBounds(plot.getRangeAxis());
        spaceLogarithmicTicks(plot.getDomainAxis());
        spaceLogarithmicTicks(plot.getRangeAxis());
        addMarkers(plot, style);
        return style.chart(plot, true);
    }

    /** A bound far above the curve would flatten it. */
    private void cutOffHighBounds(ValueAxis vertical) {
        double highest = series.stream()
                .filter(own -> own.style() != Series.Style.BOUND)
                .flatMapToDouble(own -> Arrays.stream(own.y()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (y.kind() == Kind.FROM_ZERO && highest > 0 && vertical.getUpperBound() > HEADROOM * highest) {
            vertical.setRange(0, HEADROOM * highest);
        }
    }

    /** Left to itself, a logarithmic axis labels only one or two of its powers. */
    private static void spaceLogarithmicTicks(ValueAxis axis) {
        if (axis instanceof LogAxis log) {
            double powers = log.calculateLog(log.getUpperBound()) - log.calculateLog(log.getLowerBound());
            int mostTicks = log.getBase() == 2 ? MOST_TICKS_OF_BASE_2 : MOST_TICKS_OF_BASE_10;
            log.setTickUnit(new NumberTickUnit(Math.ceil(powers / mostTicks)));
        }
    }

    /** A marker's label goes where the curve is not. That of the present value goes to the other end of its line. */
    private void addMarkers(XYPlot plot, ChartStyle style) {
        double middle = plot.getRangeAxis().getRange().getCentralValue();
        markers.forEach((label, value) -> plot.addDomainMarker(
                marker(label, value, style.theme().warning(), isCurveBelow(middle, value), style), Layer.BACKGROUND));
        present.ifPresent(value -> plot.addDomainMarker(
                marker(NOW, value, style.theme().muted(), !isCurveBelow(middle, value), style), Layer.BACKGROUND));
    }

    /** Whether the first curve is below a height at its first point from some place on, or has no such point. */
    private boolean isCurveBelow(double height, double place) {
        Series first = series.get(0);
        return IntStream.range(0, first.x().length)
                .filter(i -> first.x()[i] >= place)
                .limit(1)
                .allMatch(i -> first.y()[i] < height);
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
            boolean drawable = Double.isFinite(own.y()[i])
                    && (y.kind() != Kind.LOG_10 || own.y()[i] > ChartStyle.SMALLEST_ON_LOG_AXIS);
            points.add(own.x()[i], drawable ? own.y()[i] : null, false);
        }
        return points;
    }

    private void styleSeries(XYItemRenderer renderer, int index, Theme theme) {
        Series own = series.get(index);
        Color color = own.colour() < 0 ? theme.muted() : theme.series(own.colour());
        float[] dashes = switch (own.style()) {
            case DASHED -> DASHES;
            case DOTTED, BOUND -> DOTS;
            case SOLID, BARS -> null;
        };
        float width = (float) ((dashes == null ? SOLID_LINE_WIDTH : BROKEN_LINE_WIDTH) * theme.textScale());
        renderer.setSeriesPaint(index, color);
        renderer.setSeriesStroke(
                index, new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        renderer.setSeriesVisibleInLegend(index, index < MOST_IN_LEGEND && !repeatsLegendEntry(index));
        if (renderer instanceof XYLineAndShapeRenderer lines) {
            lines.setDrawSeriesLineAsPath(dashes != null || lines.getDrawSeriesLineAsPath());
            lines.setSeriesShape(index, Pen.circle(0, 0, POINT_RADIUS * theme.textScale()));
            lines.setSeriesShapesVisible(index, dashes == null && own.x().length <= MOST_WITH_DOTS);
            lines.setDefaultEntityRadius(POINT_REACH);
        }
    }

    /** The legend lists a name once, though the two sides of a bound or the curves of a baseline share it. */
    private boolean repeatsLegendEntry(int index) {
        return series.subList(0, index).stream()
                .map(Series::name)
                .anyMatch(series.get(index).name()::equals);
    }

    private static XYBarRenderer bars() {
        XYBarRenderer bars = new ClusteredXYBarRenderer(BAR_GAP, false);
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

    private static ValueMarker marker(String label, double value, Color color, boolean labelOnTop, ChartStyle style) {
        ValueMarker marker = new ValueMarker(value, color, new BasicStroke(1));
        marker.setLabel(" " + label + " ");
        marker.setLabelFont(style.font(ChartStyle.SMALL_LABEL_SIZE, false));
        marker.setLabelPaint(color);
        marker.setLabelBackgroundColor(Theme.faded(color, 0));
        marker.setLabelAnchor(labelOnTop ? RectangleAnchor.TOP_RIGHT : RectangleAnchor.BOTTOM_RIGHT);
        marker.setLabelTextAnchor(labelOnTop ? TextAnchor.TOP_LEFT : TextAnchor.BOTTOM_LEFT);
        return marker;
    }
}
