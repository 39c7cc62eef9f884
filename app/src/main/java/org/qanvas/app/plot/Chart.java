package org.qanvas.app.plot;

import org.jfree.chart.JFreeChart;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.Table;

/** The content of a chart, which can be drawn in any theme. */
public interface Chart {
    String title();

    JFreeChart draw(Theme theme);

    /** The numbers behind it. */
    Table table();
}
