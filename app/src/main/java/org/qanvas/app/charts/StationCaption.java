package org.qanvas.app.charts;

import org.qanvas.app.plot.Chart;

/** Words the caption under a chart of stations. */
final class StationCaption {
    private StationCaption() {}

    /** What the chart leaves out and how to get it; empty if it shows every station. */
    static String leftOut(Chart chart) {
        return chart.note().isEmpty() ? "" : chart.note() + " Tick them above, or select them on the canvas.";
    }
}
