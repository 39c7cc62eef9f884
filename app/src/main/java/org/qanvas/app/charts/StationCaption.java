package org.qanvas.app.charts;

import org.qanvas.app.plot.Chart;

/** Words the caption under a chart of stations. */
final class StationCaption {
    private StationCaption() {}

    /** How far the chart can be trusted, what it leaves out and how to get that; empty if it shows every station exactly. */
    static String of(Chart chart) {
        String leftOut = chart.note().isEmpty() ? "" : chart.note() + " Tick them above, or select them on the canvas.";
        return (chart.caveat() + " " + leftOut).strip();
    }
}
