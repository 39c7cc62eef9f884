package org.qanvas.app.drawing;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Routing;

/**
 * An open chain's source or sink.
 *
 * @param shape of the times between arrivals; empty for a Poisson stream, and for a sink
 */
public record Gate(String chain, boolean source, String text, String shape, Rectangle2D box) {
    static final Font FONT = Theme.font(12, false);

    private static final double LEAST_WIDTH = 60;
    private static final double WIDEST_TEXT = 120;
    private static final double PADDING = 8;
    private static final double HEIGHT = 30;
    private static final double HEIGHT_WITH_SHAPE = 38;

    /** From the edge of the stations that a gate serves to the gate. Several links need room to part, and for labels. */
    private static final double DISTANCE = 50;

    private static final double DISTANCE_FOR_SEVERAL = 110;
    private static final double CLEARANCE = 28;

    /** Where it was put by hand. Else a source goes left of the stations that it feeds, and a sink right of those that feed it. */
    static Gate of(
            Model model,
            Chain chain,
            boolean source,
            List<RouteArrow> legs,
            Map<String, Rectangle2D> cards,
            List<Rectangle2D> boxes,
            List<Rectangle2D> straightLinks) {
        String text = source ? Pen.fitted("λ = " + chain.arrivalRate(), FONT, WIDEST_TEXT) : "sink";
        String shape =
                source ? Pen.fitted(Notation.shape(model, chain.details().arrivals()), Traits.FONT, WIDEST_TEXT) : "";
        double textWidth = Math.max(Theme.width(text, FONT), Theme.width(shape, Traits.FONT) + PADDING);
        double width = Math.max(LEAST_WIDTH, AutoLayout.GRID * Math.ceil((textWidth + 2 * PADDING) / AutoLayout.GRID));
        RouteDrawing drawing = chain.details().drawing();
        Position placed = source ? drawing.source() : drawing.sink();
        Point2D wanted =
                placed == null ? beside(chain, source, legs, cards, width) : new Point2D.Double(placed.x(), placed.y());
        // A gate that was placed by hand gives way only to a box that covers it.
        double clearance = placed == null ? CLEARANCE : PADDING;
        for (int attempt = 0; ; attempt++) {
            Rectangle2D box = Pen.around(
                    wanted.getX(),
                    wanted.getY() - zigzag(attempt) * AutoLayout.GRID,
                    width,
                    shape.isEmpty() ? HEIGHT : HEIGHT_WITH_SHAPE);
            Rectangle2D needed = Boxes.grown(box, clearance);
            if (boxes.stream().noneMatch(needed::intersects)
                    && (placed != null || straightLinks.stream().noneMatch(needed::intersects))) {
                return new Gate(chain.name(), source, text, shape, box);
            }
        }
    }

    /** Such a chain has no source. */
    static boolean isOnlySwitchedInto(Model model, Chain chain) {
        Quantity rate = chain.arrivalRate();
        return rate != null
                && rate.number().orElse(1) == 0
                && model.chains().stream()
                        .flatMap(other -> other.details().becomes().values().stream())
                        .anyMatch(row -> row.containsKey(chain.name()));
    }

    /** Whether all of a chain's jobs end in other chains, which leaves it no sink. */
    static boolean isOnlySwitchedOutOf(Chain chain, List<RouteArrow> legs) {
        return !chain.details().becomes().isEmpty()
                && legs.stream().noneMatch(leg -> leg.link().to().equals(Routing.OUTSIDE));
    }

    private static Point2D beside(
            Chain chain, boolean source, List<RouteArrow> legs, Map<String, Rectangle2D> cards, double width) {
        List<RouteArrow> own = legs.stream()
                .filter(leg -> (source ? leg.link().from() : leg.link().to()).equals(Routing.OUTSIDE))
                .toList();
        Stream<String> served = own.isEmpty()
                ? chain.service().keySet().stream()
                : own.stream().map(leg -> source ? leg.link().to() : leg.link().from());
        List<Rectangle2D> boxes =
                served.map(cards::get).filter(Objects::nonNull).toList();
        Rectangle2D span = boxes.stream().reduce(Rectangle2D::createUnion).orElse(new Rectangle2D.Double());
        double y = boxes.stream()
                .filter(box ->
                        source ? box.getMinX() < span.getMinX() + DISTANCE : box.getMaxX() > span.getMaxX() - DISTANCE)
                .mapToDouble(Rectangle2D::getCenterY)
                .average()
                .orElse(0);
        boolean needsRoom = own.stream().anyMatch(leg -> !leg.label().isEmpty());
        double distance = (needsRoom ? DISTANCE_FOR_SEVERAL : DISTANCE) + width / 2;
        Position centre = AutoLayout.snapped(source ? span.getMinX() - distance : span.getMaxX() + distance, y);
        return new Point2D.Double(centre.x(), centre.y());
    }

    /** The steps 0, 1, −1, 2, −2, … of a search that tries the two sides in turn. */
    private static double zigzag(int attempt) {
        return (attempt % 2 == 1 ? 1 : -1) * Math.ceil(attempt / 2.0);
    }
}
