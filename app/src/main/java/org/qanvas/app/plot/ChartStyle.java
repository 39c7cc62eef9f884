package org.qanvas.app.plot;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.Theme;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** The look that all charts share. */
public record ChartStyle(Theme theme) {
    private static final double SLIDE_WIDTH = 960;
    private static final double SLIDE_HEIGHT = 540;
    private static final double SLIDE_TEXT_SCALE = 1.4;
    private static final RectangleInsets SLIDE_PADDING = new RectangleInsets(16, 16, 12, 24);
    private static final RectangleInsets PADDING = new RectangleInsets(6, 2, 0, 14);
    private static final RectangleInsets LEGEND_ITEM_PADDING = new RectangleInsets(2, 5, 2, 16);

    private static final double SLIDE_TITLE_SIZE = 15;
    private static final double TITLE_SIZE = 14;
    private static final double LABEL_SIZE = 12;
    static final double SMALL_LABEL_SIZE = 11;

    private static final double TICK_ROOM_ABOVE_AND_BELOW = 5;
    private static final double TICK_ROOM_LEFT = 10;
    private static final double TICK_ROOM_RIGHT = 6;
    private static final int TICK_DIGITS = 12;

    /** A legend with more entries stands at the right. */
    private static final int MOST_IN_LEGEND_ON_TOP = 3;

    /** A logarithmic axis reaches down to this, which is near the smallest double. */
    static final double SMALLEST_ON_LOG_AXIS = 1e-300;

    static {
        // Otherwise turned text reaches an SVG file as outlines, which can't be searched or edited.
        org.jfree.chart.text.TextUtils.setUseDrawRotatedStringWorkaround(false);
        org.jfree.chart.text.TextUtils.setDrawStringsWithFontAttributes(false);
    }

    /** A chart in a slide's proportions, with its title and type that can be read from the back of a room. */
    public static Picture slide(Chart chart, boolean dark) {
        ChartStyle style = new ChartStyle(new Theme(dark, SLIDE_TEXT_SCALE));
        JFreeChart drawn = chart.draw(style.theme());
        TextTitle title = new TextTitle(Spelling.excerpt(chart.title()), style.font(SLIDE_TITLE_SIZE, true));
        title.setPaint(style.theme().ink());
        drawn.setTitle(title);
        drawn.setPadding(SLIDE_PADDING);
        return new Picture(
                SLIDE_WIDTH,
                SLIDE_HEIGHT,
                graphics -> drawn.draw(graphics, new Rectangle2D.Double(0, 0, SLIDE_WIDTH, SLIDE_HEIGHT)));
    }

    Font font(double size, boolean bold) {
        return Theme.font(size * theme.textScale(), bold);
    }

    JFreeChart chart(Plot plot, boolean withLegend) {
        plot.setBackgroundPaint(theme.background());
        plot.setOutlineVisible(false);
        if (plot instanceof XYPlot xy) {
            xy.setDomainGridlinesVisible(false);
            xy.setRangeGridlinePaint(theme.grid());
            xy.setRangeGridlineStroke(new BasicStroke(1));
        }
        JFreeChart chart = new JFreeChart(null, font(TITLE_SIZE, true), plot, withLegend);
        chart.getRenderingHints()
                .put(java.awt.RenderingHints.KEY_FRACTIONALMETRICS, java.awt.RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setBackgroundPaint(theme.background());
        chart.setPadding(PADDING);
        if (withLegend) {
            LegendTitle legend = chart.getLegend();
            legend.setPosition(
                    plot.getLegendItems().getItemCount() <= MOST_IN_LEGEND_ON_TOP
                            ? RectangleEdge.TOP
                            : RectangleEdge.RIGHT);
            legend.setBackgroundPaint(theme.background());
            legend.setItemPaint(theme.ink());
            legend.setItemFont(font(LABEL_SIZE, false));
            legend.setItemLabelPadding(LEGEND_ITEM_PADDING);
        }
        return chart;
    }

    NumberAxis linear(String label, boolean whole) {
        NumberAxis axis = styled(new NumberAxis(label));
        axis.setNumberFormatOverride(new TickFormat());
        axis.setStandardTickUnits(new NumberTickUnitSource(whole, new TickFormat()));
        axis.setAutoRangeMinimumSize(whole ? 1 : Double.MIN_NORMAL);
        return axis;
    }

    LogAxis logarithmic(String label, int base) {
        LogAxis axis = styled(new LogAxis(label));
        axis.setBase(base);
        axis.setSmallestValue(SMALLEST_ON_LOG_AXIS);
        axis.setNumberFormatOverride(new TickFormat());

        axis.setMinorTickMarksVisible(false);
        return axis;
    }

    <A extends Axis> A styled(A axis) {
        axis.setLabelFont(font(LABEL_SIZE, false));
        axis.setLabelPaint(theme.ink());
        axis.setTickLabelFont(font(SMALL_LABEL_SIZE, false));
        axis.setTickLabelPaint(theme.muted());
        double room = TICK_ROOM_ABOVE_AND_BELOW * theme.textScale();
        axis.setTickLabelInsets(new RectangleInsets(room, TICK_ROOM_LEFT, room, TICK_ROOM_RIGHT));
        axis.setAxisLinePaint(theme.border());
        axis.setTickMarkPaint(theme.border());
        return axis;
    }

    /** Tick labels as the tables write numbers, in every locale. */
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(Numbers.rounded(number, TICK_DIGITS));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return text.append(number);
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("Tick labels are only written.");
        }
    }
}
