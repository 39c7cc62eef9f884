package org.qanvas.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.qanvas.analysis.Metric;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.Table;
import org.qanvas.model.Model;
import org.qanvas.solution.Interval;

/**
 * The mean of a figure from the start of one run, against the value that it tends to.
 *
 * @param horizon the time at which the axis ends
 * @param limit absent while the model isn't solved
 */
public record RunningMeanChart(Metric metric, Model model, List<Point> points, double horizon, Optional<Limit> limit)
        implements Chart {
    private static final String MEAN = "Mean so far";

    private static final float CURVE_WIDTH = 2.2f;
    private static final float LIMIT_WIDTH = 1.4f;
    private static final float DASH_LENGTH = 6;
    private static final double BAND_OPACITY = 0.2;

    /** The room above and below the values, as a share of their span. */
    private static final double MARGIN = 0.12;

    /** The axis reaches this share of the limit to either side. One that followed the curve's error would never show it shrink. */
    private static final double LEAST_REACH = 0.15;

    /** Values whose span is below this share of their size differ by rounding alone. */
    private static final double LEAST_SPAN = 1e-9;

    /** The mean from the start up to a time. */
    public record Point(double time, double value) {}

    /**
     * The figure's value in the long run.
     *
     * @param label says where it comes from, and gives it in words
     * @param band its interval, if it was simulated
     */
    public record Limit(String label, double value, Optional<Interval> band) {}

    @Override
    public String title() {
        return DisplayNames.of(metric);
    }

    @Override
    public Subject subject() {
        return Subject.of(metric, model, List.of(timeLabel()));
    }

    @Override
    public String note() {
        return "The mean of one run from its start, with no warm-up left out.";
    }

    @Override
    public Plotted plot(ChartStyle style, Optional<TargetLine> target) {
        Theme theme = style.theme();
        XYSeries curve = new XYSeries(MEAN, false);
        points.forEach(point -> curve.add(point.time(), point.value(), false));
        XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
        line.setDrawSeriesLineAsPath(true);
        line.setSeriesPaint(0, theme.accent());
        line.setSeriesStroke(0, new BasicStroke(CURVE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        NumberAxis across = style.linear(false);
        across.setRange(0, horizon);
        NumberAxis up = verticalAxis(style);
        XYPlot plot = new XYPlot(new XYSeriesCollection(curve), across, up, line);
        limit.ifPresent(known -> mark(plot, known, theme));
        List<Guide> guides = target.flatMap(wanted -> wanted.placeOn(up, RectangleEdge.LEFT, theme)).stream()
                .toList();
        return new Plotted(
                plot,
                new Plotted.AxisLabels(timeLabel(), DisplayNames.term(metric).heading(model.timeUnit()), ""),
                legend(),
                guides,
                Optional.empty());
    }

    private NumberAxis verticalAxis(ChartStyle style) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        points.forEach(point -> values.accept(point.value()));
        limit.ifPresent(known -> {
            // An availability is near 1, and it is the rest that settles.
            double reach =
                    LEAST_REACH * (metric.kind() == Metric.Kind.AVAILABILITY ? 1 - known.value() : known.value());
            values.accept(known.value() - reach);
            values.accept(known.value() + reach);
        });
        limit.flatMap(Limit::band).stream()
                .flatMapToDouble(band -> DoubleStream.of(band.low(), band.high()))
                .filter(Double::isFinite)
                .forEach(values);
        if (points.isEmpty()) {
            values.accept(0);
        }
        double low = values.getMin();
        double high = values.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = high - low > LEAST_SPAN * size ? MARGIN * (high - low) : size;
        NumberAxis axis = style.linear(false);
        axis.setRange(low < 0 ? low - room : Math.max(0, low - room), room == 0 ? 1 : high + room);
        return axis;
    }

    private static void mark(XYPlot plot, Limit limit, Theme theme) {
        limit.band().ifPresent(band -> {
            ValueAxis axis = plot.getRangeAxis();
            IntervalMarker shade = new IntervalMarker(
                    Math.max(band.low(), axis.getLowerBound()),
                    Math.min(band.high(), axis.getUpperBound()),
                    bandColour(theme));
            shade.setOutlinePaint(null);
            plot.addRangeMarker(shade, Layer.BACKGROUND);
        });
        BasicStroke dashes = new BasicStroke(
                LIMIT_WIDTH,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                new float[] {DASH_LENGTH, DASH_LENGTH},
                0);
        plot.addRangeMarker(new ValueMarker(limit.value(), theme.ink(), dashes), Layer.BACKGROUND);
    }

    private Legend legend() {
        List<Legend.Entry> entries = new ArrayList<>();

        entries.add(new Legend.Entry(
                MEAN, (pen, box) -> pen.stroke(across(box), pen.theme().accent(), CURVE_WIDTH)));
        limit.ifPresent(known -> entries.add(new Legend.Entry(known.label(), (pen, box) -> {
            known.band().ifPresent(band -> pen.fill(box, bandColour(pen.theme())));
            pen.stroke(across(box), pen.theme().ink(), LIMIT_WIDTH, true);
        })));
        return new Legend("", entries);
    }

    private static Color bandColour(Theme theme) {
        return Theme.faded(theme.muted(), BAND_OPACITY);
    }

    private static Shape across(Rectangle2D box) {
        return new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
    }

    private String timeLabel() {
        return model.timeUnit().isBlank() ? "Time" : "Time (" + model.timeUnit() + ")";
    }

    @Override
    public Table table() {
        return new Table(
                title(),
                List.of(timeLabel(), MEAN),
                points.stream()
                        .map(point -> List.of(Cell.of(point.time()), Cell.of(point.value())))
                        .toList());
    }
}
