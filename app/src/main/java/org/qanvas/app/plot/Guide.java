package org.qanvas.app.plot;

import java.awt.Color;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;

/** A labelled line across a plot, at a value of the axis that lies along an edge. */
public record Guide(ValueAxis axis, RectangleEdge edge, double value, String label, Color color, boolean dashed) {}
