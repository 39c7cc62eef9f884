package org.qanvas.app.plot;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.Theme;
import org.qanvas.util.Numbers;

/** The look that all charts share. */
public record ChartStyle(Theme theme) {
    private static final double SLIDE_WIDTH = 960;
    private static final double SLIDE_HEIGHT = 540;
    private static final double SLIDE_TEXT_SCALE = 1.4;

    /** The labels of the last ticks reach beyond the plot. */
    private static final double ROOM_ABOVE_PLOT = 5;

    private static final double ROOM_RIGHT_OF_PLOT = 12;

    static final double LABEL_SIZE = 12;
    static final double SMALL_LABEL_SIZE = 11;

    private static final double TICK_ROOM_ABOVE_AND_BELOW = 5;
    private static final double TICK_ROOM_LEFT = 10;
    private static final double TICK_ROOM_RIGHT = 6;
    private static final int TICK_DIGITS = 12;

    /** A logarithmic axis reaches down to this, which is near the smallest double. */
    static final double SMALLEST_ON_LOG_AXIS = 1e-300;

    /** A chart in a slide's proportions, with its title and type that can be read from the back of a room. */
    public static Picture slide(Chart chart, ChartEdits edits, boolean dark) {
        FramedChart drawn = FramedChart.slide(chart, edits, new ChartStyle(new Theme(dark, SLIDE_TEXT_SCALE)));
        return new Picture(
                SLIDE_WIDTH,
                SLIDE_HEIGHT,
                graphics -> drawn.draw(graphics, new Rectangle2D.Double(0, 0, SLIDE_WIDTH, SLIDE_HEIGHT)));
    }

    Font font(double size, boolean bold) {
        return Theme.font(size * theme.textScale(), bold);
    }

    void apply(Plot plot) {
        plot.setInsets(
                new RectangleInsets(ROOM_ABOVE_PLOT * theme.textScale(), 0, 0, ROOM_RIGHT_OF_PLOT * theme.textScale()));
        plot.setBackgroundPaint(theme.background());
        plot.setOutlineVisible(false);
        if (plot instanceof XYPlot xy) {
            xy.setDomainGridlinesVisible(false);
            xy.setRangeGridlinePaint(theme.grid());
            xy.setRangeGridlineStroke(new BasicStroke(1));
        }
    }

    NumberAxis linear(boolean whole) {
        NumberAxis axis = styled(new LinearAxis());
        axis.setNumberFormatOverride(new TickFormat());
        axis.setStandardTickUnits(new NumberTickUnitSource(whole, new TickFormat()));
        axis.setAutoRangeMinimumSize(whole ? 1 : Double.MIN_NORMAL);
        return axis;
    }

    LogAxis logarithmic(int base) {
        LogAxis axis = styled(new LogAxis());
        axis.setBase(base);
        axis.setSmallestValue(SMALLEST_ON_LOG_AXIS);
        axis.setNumberFormatOverride(new TickFormat());

        axis.setMinorTickMarksVisible(false);
        return axis;
    }

    <A extends Axis> A styled(A axis) {

        axis.setTickLabelFont(font(SMALL_LABEL_SIZE, false));
        axis.setTickLabelPaint(theme.muted());
        double room = TICK_ROOM_ABOVE_AND_BELOW * theme.textScale();
        axis.setTickLabelInsets(new RectangleInsets(room, TICK_ROOM_LEFT, room, TICK_ROOM_RIGHT));
        axis.setAxisLinePaint(theme.border());
        axis.setTickMarkPaint(theme.border());
        return axis;
    }

    static String tickLabel(double value) {
        return Numbers.rounded(value, TICK_DIGITS);
    }

    /** Measures the labels of ticks. JFreeChart measures the ends of the range, whose many digits would leave few ticks. */
    private static final class LinearAxis extends NumberAxis {
        private static final long serialVersionUID = 1L;

        @Override
        protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
            double size = unit.getSize();
            double widest = DoubleStream.of(
                            getLowerBound(), getLowerBound() + size, getUpperBound() - size, getUpperBound())
                    .map(near -> Theme.width(tickLabel(size * Math.rint(near / size)), getTickLabelFont()))
                    .max()
                    .orElseThrow();
            return getTickLabelInsets().extendWidth(widest) + getTickLabelFont().getSize();
        }
    }

    /** Tick labels as the tables write numbers, in every locale. */
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(tickLabel(number));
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
