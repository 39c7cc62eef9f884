package org.qanvas.app.plot;

import java.util.Optional;
import org.qanvas.app.report.Table;

/** The content of a chart, which can be drawn in any theme. */
public interface Chart {
    String title();

    Subject subject();

    /** What a reader must know to read it, such as what it leaves out; empty for nothing. */
    default String note() {
        return "";
    }

    /** How far its numbers can be trusted; empty if they are exact. */
    default String caveat() {
        return "";
    }

    /** Whether the scale of its quantity is logarithmic. */
    default boolean isLogarithmic() {
        return false;
    }

    Plotted plot(ChartStyle style, Optional<TargetLine> target);

    /** The numbers behind it. */
    Table table();
}
