package org.qanvas.app.plot;

import java.util.List;
import java.util.Optional;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.qanvas.app.report.Table;

/**
 * A chart with some points of a curve named.
 *
 * @param falls whether that curve falls from left to right
 */
record MarkedChart(Chart curves, List<CurveMarks.Mark> marks, boolean falls) implements Chart {
    /** The axis of a tail grows by this share of its height, to hold the first labels, but short of a tick above 1. */
    private static final double HEADROOM = 0.2;

    private static final double HIGHEST_END = 9;

    @Override
    public String title() {
        return curves.title();
    }

    @Override
    public Subject subject() {
        return curves.subject();
    }

    @Override
    public String note() {
        return curves.note();
    }

    @Override
    public String caveat() {
        return curves.caveat();
    }

    @Override
    public boolean isLogarithmic() {
        return curves.isLogarithmic();
    }

    @Override
    public Plotted plot(ChartStyle style, Optional<TargetLine> target) {
        Plotted plotted = curves.plot(style, target);
        XYPlot plot = (XYPlot) plotted.plot();
        if (falls && isLogarithmic()) {
            ValueAxis shares = plot.getRangeAxis();
            shares.setUpperBound(Math.min(
                    HIGHEST_END,
                    shares.getUpperBound() * Math.pow(shares.getUpperBound() / shares.getLowerBound(), HEADROOM)));
        }
        plot.addAnnotation(new CurveMarks(marks, style, falls));
        return plotted;
    }

    @Override
    public Table table() {
        return curves.table();
    }
}
