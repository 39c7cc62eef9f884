package org.qanvas.app.drawing;

import java.awt.Color;

/**
 * The chains that stand out in a drawing. An empty name stands for none.
 *
 * @param active the one whose arrows are bold, since new links go to it
 * @param forward the one for which all else is dimmed
 */
public record Focus(String active, String forward) {
    public static final Focus NONE = new Focus("", "");

    private static final double DIMMED_OPACITY = 0.2;

    boolean dims(String chain) {
        return !forward.isEmpty() && !forward.equals(chain);
    }

    boolean isBold(String chain) {
        return chain.equals(forward.isEmpty() ? active : forward);
    }

    /** An opaque mix, since a transparent colour would darken where links share a trunk. */
    static Color dimmed(Color color, Color ground) {
        return Theme.blend(ground, color, DIMMED_OPACITY);
    }
}
