package org.qanvas.app.drawing;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.qanvas.model.Station;

/**
 * The lines at the top of a card, as far as it has room for them. The name gives way first, down to one line.
 *
 * @param isWhole whether all traits are there
 */
record CardHead(List<String> name, List<String> traits, boolean isWhole) {
    /** {@code front} is the card without its stack. */
    static CardHead of(Station station, Traits traits, Rectangle2D front) {
        double width = front.getWidth() - 2 * CardSizes.PADDING;
        double spare = Math.max(0, front.getHeight() - CardSizes.least(station).getHeight());
        List<String> wanted = traits.lines(width);
        List<String> shown = wanted.stream()
                .limit((long) (spare / CardSizes.TRAIT_LINE))
                .map(line -> Pen.fitted(line, Traits.FONT, width))
                .toList();
        int nameLines = 1 + (int) Math.max(0, (spare - CardSizes.heightOf(shown.size())) / CardSizes.EXTRA_LINE);
        return new CardHead(
                TextLines.of(
                                station.name(),
                                CardSizes.NAME,
                                CardSizes.roomForName(station, front.getWidth()),
                                nameLines)
                        .lines(),
                shown,
                shown.equals(wanted));
    }
}
