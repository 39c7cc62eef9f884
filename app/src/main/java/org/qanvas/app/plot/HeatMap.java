package org.qanvas.app.plot;

import java.awt.Color;
import java.awt.Paint;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.Table;
import org.qanvas.util.Numbers;

/**
 * A value over two axes, as the colour of a block. A value that is not a number is a gap.
 *
 * @param logarithmic whether colours follow the value's logarithm
 * @param uncertainty by the position in {@code values}
 */
public record HeatMap(
        String title,
        Subject subject,
        LineChart.Scale x,
        LineChart.Scale y,
        String valueLabel,
        double[] xs,
        double[] ys,
        double[] values,
        boolean logarithmic,
        Uncertainty uncertainty,
        String note,
        String caveat)
        implements Chart {
    /** From pale to deep in one direction of lightness, which reads in grey and to the colour-blind. */
    private static final int[] RAMP = {0xFDE725, 0x5EC962, 0x21918C, 0x3B528B, 0x440154};

    /** Logarithmic colours span at most this many powers of ten below the highest value. */
    private static final double MOST_DECADES = 12;

    /** Values that differ by less than this share are equal. Availabilities differ by little more. */
    private static final double ROUNDING = 1e-13;

    /** A ramp needs some width even where all values are equal: this share of the value. */
    private static final double RANGE_IF_EQUAL = 0.1;

    /** The ramp spans at least this many usual intervals, so that chance doesn't look like a pattern. */
    private static final double LEAST_INTERVALS_SPANNED = 5;

    private static final double LEGEND_WIDTH = 12;
    private static final double LEGEND_ROOM_ABOVE = 8;
    private static final double LEGEND_ROOM_LEFT = 4;
    private static final double LEGEND_ROOM_BELOW = 28;
    private static final double LEGEND_ROOM_RIGHT = 4;

    /** A map whose labels say all that it is about. */
    public HeatMap(
            String title,
            LineChart.Scale x,
            LineChart.Scale y,
            String valueLabel,
            double[] xs,
            double[] ys,
            double[] values,
            boolean logarithmic) {
        this(
                title,
                new Subject(List.of(valueLabel, x.label(), y.label()), List.of(), Subject.Values.ANY),
                x,
                y,
                valueLabel,
                xs,
                ys,
                values,
                logarithmic,
                Uncertainty.NONE,
                "",
                "");
    }

    @Override
    public boolean isLogarithmic() {
        return logarithmic;
    }

    @Override
    public Plotted plot(ChartStyle style, Optional<TargetLine> target) {
        Theme theme = style.theme();
        ComputedAxis across = style.styled(new ComputedAxis(xs));
        ComputedAxis up = style.styled(new ComputedAxis(ys));
        double[] shades = Arrays.stream(values)
                .map(value -> logarithmic ? Math.log10(value) : value)
                .toArray();
        DefaultXYZDataset data = new DefaultXYZDataset();
        double[] columns = across.positions(xs);
        double[] rows = up.positions(ys);
        data.addSeries(valueLabel, new double[][] {columns, rows, shades});
        Ramp ramp = ramp(shades, theme.dark());
        XYBlockRenderer blocks = new XYBlockRenderer();
        blocks.setPaintScale(ramp);

        blocks.setDefaultToolTipGenerator((dataset, series, i) -> x.label() + ": " + Numbers.brief(xs[i]) + "\n"
                + y.label() + ": " + Numbers.brief(ys[i]) + "\n" + valueLabel + ": " + uncertainty.text(i, values[i]));
        XYPlot plot = new XYPlot(data, across, up, blocks);
        plot.setRangeGridlinesVisible(false);
        Legend legend = target.map(line -> new TargetBorder(line, columns, rows, values).addTo(plot, theme))
                .orElse(Legend.NONE);
        Plotted.AxisLabels labels =
                new Plotted.AxisLabels(x.label(), y.label(), logarithmic ? "log₁₀ " + valueLabel : valueLabel);
        return new Plotted(plot, labels, legend, List.of(), Optional.of(colourBar(ramp, style)));
    }

    private Ramp ramp(double[] shades, boolean dark) {
        DoubleSummaryStatistics range =
                Arrays.stream(shades).filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return new Ramp(0, 1, dark);
        }
        double high = range.getMax();
        double low = logarithmic ? Math.max(range.getMin(), high - MOST_DECADES) : range.getMin();
        double lacking = LEAST_INTERVALS_SPANNED * uncertainty.usualWidth(logarithmic ? Math::log10 : value -> value)
                - (high - low);
        if (lacking > 0) {
            double lowered = low >= 0 && !logarithmic ? Math.min(low, lacking / 2) : lacking / 2;
            return new Ramp(low - lowered, high + lacking - lowered, dark);
        }
        if (high - low > ROUNDING * Math.abs(high)) {
            return new Ramp(low, high, dark);
        }
        return high == 0 ? new Ramp(0, 1, dark) : new Ramp(high - RANGE_IF_EQUAL * Math.abs(high), high, dark);
    }

    private static PaintScaleLegend colourBar(Ramp ramp, ChartStyle style) {
        Theme theme = style.theme();
        PaintScaleLegend legend = new PaintScaleLegend(ramp, style.linear(false));
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setMargin(LEGEND_ROOM_ABOVE, LEGEND_ROOM_LEFT, LEGEND_ROOM_BELOW * theme.textScale(), LEGEND_ROOM_RIGHT);
        legend.setStripWidth(LEGEND_WIDTH);
        legend.setBackgroundPaint(theme.background());
        return legend;
    }

    @Override
    public Table table() {
        return Table.lazy(
                title,
                Stream.of(x.label(), y.label(), valueLabel).map(Column::of).toList(),
                values.length,
                i -> List.of(Cell.of(xs[i]), Cell.of(ys[i]), uncertainty.cell(i, values[i])));
    }

    /** High values get the colour that stands out most from the background. */
    private record Ramp(double low, double high, boolean dark) implements PaintScale {
        @Override
        public double getLowerBound() {
            return low;
        }

        @Override
        public double getUpperBound() {
            return high;
        }

        @Override
        public Paint getPaint(double value) {
            if (!Double.isFinite(value)) {
                return new Color(0, true);
            }
            double share = Math.max(0, Math.min(1, (value - low) / (high - low)));
            double place = (dark ? 1 - share : share) * (RAMP.length - 1);
            int index = Math.min(RAMP.length - 2, (int) place);
            return Theme.blend(new Color(RAMP[index]), new Color(RAMP[index + 1]), place - index);
        }
    }
}
