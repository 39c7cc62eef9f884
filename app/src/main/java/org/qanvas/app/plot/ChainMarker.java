package org.qanvas.app.plot;

import java.awt.Shape;

/** The shape that a chain has in charts, for whatever else must tell chains apart without colour. */
public final class ChainMarker {
    private ChainMarker() {}

    /** The shape of the chain at a position in the model, as large to the eye as a circle of that radius. */
    public static Shape at(int chain, double x, double y, double radius) {
        return Marker.nth(chain).at(x, y, radius);
    }
}
