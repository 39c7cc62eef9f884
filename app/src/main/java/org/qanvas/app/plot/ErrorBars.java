package org.qanvas.app.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;

/** The whiskers on a plot's clustered bars. */
final class ErrorBars extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    /** A whisker's caps take this share of its bar's width, to each side. */
    private static final double CAP_SHARE = 0.3;

    private final transient List<PlottedCurve> curves;
    private final transient Theme theme;

    /** The width of all the bars at one whole number. */
    private final double clusterWidth;

    ErrorBars(List<PlottedCurve> curves, Theme theme, double clusterWidth) {
        this.curves = curves;
        this.theme = theme;
        this.clusterWidth = clusterWidth;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis vertical,
            int renderer,
            @Nullable PlotRenderingInfo info) {
        IntervalPainter painter = new IntervalPainter(new Pen(graphics, theme), area, vertical);
        double bar = clusterWidth / curves.size();
        double reach = CAP_SHARE * across.lengthToJava2D(bar, area, RectangleEdge.BOTTOM);
        for (int c = 0; c < curves.size(); c++) {
            Series series = curves.get(c).series();
            double offset = (c + 0.5) * bar - clusterWidth / 2;
            for (int i = 0; i < series.x().length; i++) {
                double x = across.valueToJava2D(series.x()[i] + offset, area, RectangleEdge.BOTTOM);
                series.uncertainty().of(i).ifPresent(interval -> painter.paintWhisker(x, interval, theme.ink(), reach));
            }
        }
    }
}
