package org.qanvas.app.drawing;

import java.awt.Font;

/** What the parts of a drawing share when they place small things. */
public final class Router {
    public static final Font LABEL = Theme.font(11, false);

    private Router() {}

    /** The steps 0, 1, −1, 2, −2, … of a search that tries the two sides in turn. */
    static double zigzag(int attempt) {
        return (attempt % 2 == 1 ? 1 : -1) * Math.ceil(attempt / 2.0);
    }
}
