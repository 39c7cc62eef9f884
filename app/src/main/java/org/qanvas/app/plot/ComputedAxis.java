package org.qanvas.app.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.qanvas.app.drawing.Theme;
import org.qanvas.util.Numbers;

/** An axis of a heat map. The values that were computed stand at 0, 1, 2 and so on, however they are spaced, and as many as have room get a tick. */
final class ComputedAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double GAP_ACROSS = 16;
    private static final double GAP_DOWN = 5;
    /** Ticks lie this many values apart, or ten or a hundred times as many. */
    private static final int[] ROUND_STRIDES = {1, 2, 5};

    /** Rounding may move a label by this share of a step. */
    private static final double ROUNDING_SHARE = 0.01;

    private final double[] values;

    /** The smallest distance between two values. */
    private final double step;

    ComputedAxis(double[] places) {
        values = Arrays.stream(places).distinct().sorted().toArray();
        step = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .min()
                .orElse(1);
        setAutoRangeIncludesZero(false);
        setAutoRangeStickyZero(false);
        setLowerMargin(0);
        setUpperMargin(0);
    }

    /** Where each of some computed values stands. */
    double[] positions(double[] places) {
        return Arrays.stream(places)
                .map(place -> Arrays.binarySearch(values, place))
                .toArray();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        int[] inView =
                IntStream.range(0, values.length).filter(getRange()::contains).toArray();
        double room = across
                ? Arrays.stream(inView)
                                .mapToDouble(i -> Theme.width(label(values[i]), getTickLabelFont()))
                                .max()
                                .orElse(0)
                        + GAP_ACROSS
                : getTickLabelFont().getSize() + GAP_DOWN;
        double block =
                (across ? area.getWidth() : area.getHeight()) / getRange().getLength();
        int stride = roundStride(block > 0 ? Math.min(inView.length, room / block) : inView.length);
        // Ticks start at a round value if there is one, so that they read 5, 10, 15 and not 1, 6, 11.
        int first = IntStream.range(0, Math.min(stride, inView.length))
                .filter(i -> Math.round(values[inView[i]] / step) % stride == 0)
                .findFirst()
                .orElse(0);
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return IntStream.iterate(first, i -> i < inView.length, i -> i + stride)
                .mapToObj(i -> new NumberTick(inView[i], label(values[inView[i]]), anchor, anchor, 0))
                .toList();
    }

    /** Six digits, as in the table, unless it takes more to tell a value from its neighbour. */
    private String label(double value) {
        String brief = Numbers.brief(value);
        return Math.abs(Double.parseDouble(brief) - value) < ROUNDING_SHARE * step
                ? brief
                : ChartStyle.tickLabel(value);
    }

    private static int roundStride(double least) {
        for (int power = 1; ; power *= 10) {
            for (int stride : ROUND_STRIDES) {
                if (stride * power >= least) {
                    return stride * power;
                }
            }
        }
    }
}
