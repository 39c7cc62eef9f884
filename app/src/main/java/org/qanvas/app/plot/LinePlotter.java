package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.ClusteredXYBarRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.qanvas.app.drawing.Theme;
import org.qanvas.util.Numbers;

/**
 * Makes the plot of a line chart.
 *
 * @param right the axis of its secondary series
 */
record LinePlotter(LineChart chart, Optional<LineChart.Scale> right, ChartStyle style) {
    /** The label at the model's present value. */
    private static final String NOW = "now";
    /** The room at each end of the horizontal axis, as a share of its range. */
    private static final double SIDE_MARGIN = 0.02;
    /** The vertical axis ends at most at this multiple of the highest value that is not a bound. */
    private static final double HEADROOM = 1.25;

    private static final int MOST_TICKS_OF_BASE_2 = 12;
    private static final int MOST_TICKS_OF_BASE_10 = 5;
    /** More values than this are drawn as lines. */
    private static final int MOST_BARS = 90;
    /** The share of a bar's width that is left empty. */
    private static final double BAR_GAP = 0.25;

    Plotted plot(Optional<TargetLine> target) {
        List<PlottedCurve> curves = PlottedCurve.of(chart.series());
        boolean bars = suitBars(curves);
        XYPlot plot = bars ? new XYPlot() : new CurvePlot(curves, style.theme(), this::tooltip);
        plot.setRenderer(bars ? bars(curves) : new XYLineAndShapeRenderer());
        ValueAxis across = axis(chart.x());
        across.setLowerMargin(SIDE_MARGIN);
        across.setUpperMargin(SIDE_MARGIN);
        plot.setDomainAxis(across);
        addData(plot, 0, chart.y(), curves.stream().filter(curve -> curve.style() != Series.Style.SECONDARY), bars);
        right.ifPresent(scale -> addData(
                plot, 1, scale, curves.stream().filter(curve -> curve.style() == Series.Style.SECONDARY), false));
        if (bars) {
            plot.addAnnotation(new ErrorBars(curves, style.theme(), 1 - BAR_GAP));
        }
        makeRoomForIntervals(plot.getRangeAxis());
        cutOffHighBounds(plot.getRangeAxis());
        List<Guide> guides = guides(plot, target);
        spaceLogarithmicTicks(across);
        spaceLogarithmicTicks(plot.getRangeAxis());
        Plotted.AxisLabels labels = new Plotted.AxisLabels(
                chart.x().label(),
                chart.y().label(),
                right.map(LineChart.Scale::label).orElse(""));
        return new Plotted(plot, labels, Legend.of(chart.captions(), curves, bars), guides, Optional.empty());
    }

    /** Bars have no markers, so they must differ in colour. They also can't show what lies behind them. */
    private boolean suitBars(List<PlottedCurve> curves) {
        int longest = curves.stream()
                .mapToInt(curve -> curve.series().x().length)
                .max()
                .orElse(0);
        return curves.stream().allMatch(curve -> curve.style() == Series.Style.BARS)
                && (longest - 1) * curves.size() <= MOST_BARS
                && curves.stream()
                                .map(curve -> curve.look().color(style.theme()))
                                .distinct()
                                .count()
                        == curves.size();
    }

    private void addData(XYPlot plot, int index, LineChart.Scale scale, Stream<PlottedCurve> shown, boolean bars) {
        List<PlottedCurve> curves = shown.toList();
        ValueAxis axis = axis(scale);
        XYSeriesCollection data = new XYSeriesCollection();
        for (PlottedCurve curve : curves) {
            XYSeries points = new XYSeries(curve.index(), false);
            for (int i = 0; i < curve.series().x().length; i++) {
                double y = curve.series().y()[i];
                points.add(curve.series().x()[i], CurvePlot.hasPlace(y, axis) ? y : null, false);
            }
            data.addSeries(points);
        }
        data.setIntervalWidth(bars ? 1 : 0);
        plot.setRangeAxis(index, axis);
        plot.mapDatasetToRangeAxis(index, index);
        plot.setDataset(index, data);
    }

    private String tooltip(PlottedCurve curve, int item) {
        Series series = curve.series();
        LineChart.Scale vertical =
                right.filter(scale -> curve.style() == Series.Style.SECONDARY).orElse(chart.y());
        String names = curve.labels().stream()
                .map(label -> chart.fullName(series.qualified(label)))
                .collect(Collectors.joining("\n"));
        return names + "\n" + chart.x().label() + ": " + Numbers.brief(series.x()[item]) + "\n" + vertical.label()
                + ": " + series.uncertainty().text(item, series.y()[item]);
    }

    private List<Guide> guides(XYPlot plot, Optional<TargetLine> target) {
        Theme theme = style.theme();
        List<Guide> guides = new ArrayList<>();
        target.flatMap(line -> line.placeOn(plot.getRangeAxis(), RectangleEdge.LEFT, theme))
                .ifPresent(guides::add);
        chart.markers()
                .forEach((label, value) -> guides.add(
                        new Guide(plot.getDomainAxis(), RectangleEdge.BOTTOM, value, label, theme.warning(), false)));
        chart.present()
                .ifPresent(value -> guides.add(
                        new Guide(plot.getDomainAxis(), RectangleEdge.BOTTOM, value, NOW, theme.muted(), false)));
        return guides;
    }

    /** A logarithmic axis stays as it is, since an interval may reach down to 0. */
    private void makeRoomForIntervals(ValueAxis vertical) {
        DoubleSummaryStatistics ends = chart.series().stream()
                .flatMapToDouble(own -> own.uncertainty().ends())
                .summaryStatistics();
        if (ends.getCount() > 0 && !chart.isLogarithmic()) {
            double low = chart.y().kind() == LineChart.Kind.FROM_ZERO ? 0 : ends.getMin();
            vertical.setRange(
                    Math.min(vertical.getLowerBound(), low),
                    Math.max(
                            vertical.getUpperBound(),
                            ends.getMax() + SIDE_MARGIN * vertical.getRange().getLength()));
        }
    }

    /** A bound far above the curve would flatten it. */
    private void cutOffHighBounds(ValueAxis vertical) {
        double highest = chart.series().stream()
                .filter(own -> !own.style().isBound())
                .flatMapToDouble(own -> Arrays.stream(own.y()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (chart.y().kind() == LineChart.Kind.FROM_ZERO
                && highest > 0
                && vertical.getUpperBound() > HEADROOM * highest) {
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

    private XYBarRenderer bars(List<PlottedCurve> curves) {
        XYBarRenderer bars = new ClusteredXYBarRenderer(BAR_GAP, false);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setDefaultToolTipGenerator((dataset, curve, item) -> tooltip(curves.get(curve), item));
        for (int i = 0; i < curves.size(); i++) {
            bars.setSeriesPaint(i, curves.get(i).look().color(style.theme()));
        }
        return bars;
    }

    private ValueAxis axis(LineChart.Scale scale) {
        LineChart.Kind kind = scale.kind();
        if (kind == LineChart.Kind.LOG_2 || kind == LineChart.Kind.LOG_10) {
            return style.logarithmic(kind == LineChart.Kind.LOG_2 ? 2 : 10);
        }
        NumberAxis axis = style.linear(kind == LineChart.Kind.WHOLE);
        axis.setAutoRangeIncludesZero(kind == LineChart.Kind.FROM_ZERO);
        axis.setAutoRangeStickyZero(kind != LineChart.Kind.WHOLE);
        return axis;
    }
}
