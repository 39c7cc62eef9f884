package org.qanvas.app.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.qanvas.app.routing.Polyline;

/**
 * The way between two stations, which the chains that take it share, each on a strand of its own.
 *
 * @param bends the points that it was bent through by hand
 * @param labelBox absent if there is nothing to say, or no room to say it
 */
public record Channel(
        Polyline middle,
        List<Point2D> bends,
        List<Diagram.Arrow> arrows,
        ChannelLabel label,
        Optional<Rectangle2D> labelBox) {
    /** A channel with more strands than this keeps the tracks beside it free. */
    static final int MOST_STRANDS_ON_A_TRACK = 2;

    private static final double STRAND_GAP = 5;
    private static final double STRAND_GAP_FOR_FLOW = 8;

    /** Strands move closer together rather than spread wider than this, so that they pass between a track and a card. */
    private static final double WIDEST = 13;

    /** The distance between the strands of a channel: none if the outer ones would run under a box. */
    static double strandGap(Polyline middle, int strands, boolean showsFlow, List<Rectangle2D> boxes) {
        if (strands == 1) {
            return 0;
        }
        double gap = Math.min(showsFlow ? STRAND_GAP_FOR_FLOW : STRAND_GAP, WIDEST / (strands - 1));
        Polyline left = middle.beside(-gap * (strands - 1) / 2);
        Polyline right = middle.beside(gap * (strands - 1) / 2);
        Rectangle2D hull = middle.hull(WIDEST);
        return boxes.stream().anyMatch(box -> hull.intersects(box) && (left.touches(box) || right.touches(box)))
                ? 0
                : gap;
    }

    public boolean lacksItsLabel() {
        return labelBox.isEmpty() && !label.rows().isEmpty();
    }
}
