package org.qanvas.app.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Picture;

/** The names at the left of horizontal bars, each fitted to the height of its row. */
final class NameAxis extends CategoryAxis {
    private static final long serialVersionUID = 1L;
    /** The names take at most this share of the plot's width. */
    private static final double WIDEST_NAMES = 0.6;

    private static final double GAP = 8;
    /** The room that the other axis takes from the rows. */
    private static final double ROOM_OF_TICKS = 30;

    private final transient ChartStyle style;
    private transient List<Picture> names = List.of();

    NameAxis(ChartStyle style) {
        this.style = style;
    }

    @Override
    public AxisSpace reserveSpace(
            Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        List<?> categories = ((CategoryPlot) plot).getCategories();
        double row = (area.getHeight() - ROOM_OF_TICKS * style.theme().textScale()) / Math.max(1, categories.size());
        Font usual = style.font(ChartStyle.SMALL_LABEL_SIZE, false);
        TextStyle text = new TextStyle(
                usual.deriveFont((float) Math.max(1, Math.min(usual.getSize(), Math.floor(row)))),
                style.theme().ink(),
                Pen.RIGHT);
        int mostLines = Math.max(1, (int) (row / text.lineHeight()));
        names = categories.stream()
                .map(name -> text.fit(name.toString(), WIDEST_NAMES * area.getWidth(), mostLines))
                .toList();
        space.add(names.stream().mapToDouble(Picture::width).max().orElse(0) + 2 * GAP, edge);
        return space;
    }

    @Override
    protected AxisState drawCategoryLabels(
            Graphics2D graphics,
            Rectangle2D area,
            Rectangle2D data,
            RectangleEdge edge,
            AxisState state,
            @Nullable PlotRenderingInfo info) {
        for (int i = 0; i < names.size(); i++) {
            Picture name = names.get(i);
            FramedChart.paintAt(
                    graphics,
                    name,
                    state.getCursor() - GAP - name.width(),
                    getCategoryMiddle(i, names.size(), data, edge) - name.height() / 2);
        }
        return state;
    }
}
