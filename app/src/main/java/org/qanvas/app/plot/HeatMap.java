package org.qanvas.app.plot;

import java.awt.Color;
import java.awt.Paint;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.util.Numbers;

/**
 * A value over two axes, as the colour of a block. A value that is not a number is a gap.
 *
 * @param logarithmic whether colours follow the value's logarithm
 */
public record HeatMap(
        String title,
        LineChart.Scale x,
        LineChart.Scale y,
        String valueLabel,
        double[] xs,
        double[] ys,
        double[] values,
        boolean logarithmic)
        implements Chart {
    /** From pale to deep in one direction of lightness, which reads in grey and to the colour-blind. */
    private static final int[] RAMP = {0xFDE725, 0x5EC962, 0x21918C, 0x3B528B, 0x440154};

    private static final double DECADES = 12;

    @Override
    public JFreeChart draw(Theme theme) {
        ChartStyle style = new ChartStyle(theme);
        double[] shades = Arrays.stream(values)
                .map(value -> logarithmic ? Math.log10(value) : value)
                .toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(shades).filter(Double::isFinite).summaryStatistics();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double low = range.getCount() == 0
                ? 0
                : Math.min(
                        high - Math.max(1e-300, 1e-9 * Math.abs(high)),
                        logarithmic ? Math.max(range.getMin(), high - DECADES) : range.getMin());
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries(valueLabel, new double[][] {xs, ys, shades});
        Ramp ramp = new Ramp(low, high, theme.dark());
        XYBlockRenderer blocks = new XYBlockRenderer();
        blocks.setPaintScale(ramp);
        blocks.setBlockWidth(step(xs));
        blocks.setBlockHeight(step(ys));
        blocks.setDefaultToolTipGenerator((dataset, series, i) -> x.label() + ": " + Numbers.brief(xs[i]) + "\n"
                + y.label() + ": " + Numbers.brief(ys[i]) + "\n" + valueLabel + ": " + Numbers.probability(values[i]));
        XYPlot plot = new XYPlot(data, axis(x, style), axis(y, style), blocks);
        JFreeChart chart = style.chart(plot, false);
        plot.setRangeGridlinesVisible(false);
        PaintScaleLegend legend =
                new PaintScaleLegend(ramp, style.linear(logarithmic ? "log₁₀ " + valueLabel : valueLabel, false));
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setMargin(4, 14, 44 * theme.textScale(), 0);
        legend.setStripWidth(12);
        legend.setBackgroundPaint(theme.background());
        chart.addSubtitle(legend);
        return chart;
    }

    @Override
    public Table table() {
        return Table.lazy(
                title,
                List.of(x.label(), y.label(), valueLabel),
                values.length,
                i -> List.of(Cell.of(xs[i]), Cell.of(ys[i]), Cell.of(values[i])));
    }

    private static NumberAxis axis(LineChart.Scale scale, ChartStyle style) {
        NumberAxis axis = style.linear(scale.label(), scale.kind() == LineChart.Kind.WHOLE);
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setLowerMargin(0);
        axis.setUpperMargin(0);
        return axis;
    }

    private static double step(double[] places) {
        double[] distinct = Arrays.stream(places).distinct().sorted().toArray();
        return IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .min()
                .orElse(1);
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
            IntUnaryOperator channel = shift -> (int) Math.round((RAMP[index] >> shift & 255) * (1 + index - place)
                    + (RAMP[index + 1] >> shift & 255) * (place - index));
            return new Color(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
        }
    }
}
