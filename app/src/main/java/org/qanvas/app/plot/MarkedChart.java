package org.qanvas.app.plot;

import java.util.List;
import java.util.Optional;
import org.jfree.chart.plot.XYPlot;
import org.qanvas.app.report.Table;

/**
 * A chart with some points of a curve named.
 *
 * @param falls whether that curve falls from left to right
 */
record MarkedChart(Chart curves, List<CurveMarks.Mark> marks, boolean falls) implements Chart {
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
        ((XYPlot) plotted.plot()).addAnnotation(new CurveMarks(marks, style, falls));
        return plotted;
    }

    @Override
    public Table table() {
        return curves.table();
    }
}
