package org.qanvas.app.plot;

import java.util.List;
import java.util.Optional;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.Title;

/** A plot whose axes have no labels, and what a {@link FramedChart} sets round it and over it. */
public record Plotted(Plot plot, AxisLabels labels, Legend legend, List<Guide> guides, Optional<Title> colourBar) {
    /** The label on each side of a plot; empty for none. */
    public record AxisLabels(String below, String left, String right) {}
}
