package org.qanvas.app.ui;

import java.util.function.Function;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.report.Table;

/** A result that is either drawn or listed. */
public sealed interface ChartOrTable {
    /** A result to draw. */
    record OfChart(Chart chart) implements ChartOrTable {}

    /** A result to list. */
    record OfTable(Table table) implements ChartOrTable {}

    /** Hands the result to the function for its kind. */
    default <T> T map(Function<Chart, T> ifChart, Function<Table, T> ifTable) {
        return this instanceof OfChart drawn ? ifChart.apply(drawn.chart()) : ifTable.apply(((OfTable) this).table());
    }
}
