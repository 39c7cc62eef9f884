package org.qanvas.app.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiFunction;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.routing.Boxes;

/** A plot that paints all its curves together, since a renderer sees one point at a time and can't keep curves from hiding each other. */
final class CurvePlot extends XYPlot {
    private static final long serialVersionUID = 1L;
    /** The pointer finds a point, for its tooltip or a click, within this many pixels. */
    private static final int POINT_REACH = 7;

    private final transient List<PlottedCurve> curves;
    private final transient Theme theme;
    private final transient BiFunction<PlottedCurve, Integer, String> tooltip;
    private transient List<Trace> painted = List.of();

    /** A plot whose secondary curves go by the second vertical axis. */
    CurvePlot(List<PlottedCurve> curves, Theme theme, BiFunction<PlottedCurve, Integer, String> tooltip) {
        this.curves = curves;
        this.theme = theme;
        this.tooltip = tooltip;
    }

    @Override
    public boolean render(
            Graphics2D graphics,
            Rectangle2D area,
            int dataset,
            @Nullable PlotRenderingInfo info,
            CrosshairState crosshair) {
        if (dataset == 0) {
            painted = curves.stream().map(curve -> trace(curve, area)).toList();
            Pen pen = new Pen(graphics, theme);
            IntervalPainter intervals = new IntervalPainter(pen, area, getRangeAxis());
            painted.forEach(intervals::paintBands);
            new TracePainter(pen, area, painted).paint();
            painted.forEach(intervals::paintDoubts);
            EntityCollection entities = info == null ? null : info.getOwner().getEntityCollection();
            if (entities != null) {
                // The pointer finds the entity that was added last, and the chart's own curves come first.
                for (int i = painted.size() - 1; i >= 0; i--) {
                    addPoints(painted.get(i), area, entities);
                }
            }
        }
        return true;
    }

    /** Whether a curve ran through a box when the plot was last painted. */
    boolean crosses(Rectangle2D box) {
        return painted.stream().anyMatch(trace -> trace.crosses(box));
    }

    private Trace trace(PlottedCurve curve, Rectangle2D area) {
        ValueAxis vertical = getRangeAxis(curve.style() == Series.Style.SECONDARY ? 1 : 0);
        return Trace.of(
                curve,
                x -> getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
                y -> hasPlace(y, vertical) ? vertical.valueToJava2D(y, area, RectangleEdge.LEFT) : Double.NaN);
    }

    static boolean hasPlace(double value, ValueAxis axis) {
        return Double.isFinite(value) && (!(axis instanceof LogAxis) || value > ChartStyle.SMALLEST_ON_LOG_AXIS);
    }

    private void addPoints(Trace trace, Rectangle2D area, EntityCollection entities) {
        Rectangle2D inView = Boxes.grown(area, 1);
        for (int i = 0; i < trace.items().length; i++) {
            if (inView.contains(trace.x()[i], trace.y()[i])) {
                int item = trace.items()[i];
                entities.add(new XYItemEntity(
                        Pen.circle(trace.x()[i], trace.y()[i], POINT_REACH),
                        getDataset(),
                        trace.curve().index(),
                        item,
                        tooltip.apply(trace.curve(), item),
                        null));
            }
        }
    }
}
