package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.CapacityRegion;
import org.qanvas.solution.Figure;

/**
 * A region as it is drawn. One box holds all its stations unless that would hold another too; then it has several, each with a label.
 *
 * @param drops whether it loses jobs. Its first label ends with their share, or else with the jobs that wait outside
 */
public record RegionShape(CapacityRegion region, boolean drops, List<Part> parts) {
    static final Font LABEL = Theme.font(11, false);
    static final double LABEL_PADDING = 9;
    private static final double ARC = 26;
    private static final double TINT = 0.05;
    private static final double LINE_WIDTH = 1.4;
    private static final double LINE_OPACITY = 0.75;
    /** Zoomed out further than this, a label has only the name, in type that can still be read. */
    private static final double LEAST_ZOOM_FOR_LIMIT = 0.6;

    private static final Font LARGE_NAME = Theme.font(18, false);

    /** A box round some of the stations. */
    public record Part(Rectangle2D box, String text, Rectangle2D label) {}

    public String name() {
        return region.name();
    }

    /** The label that gives its limit. */
    public Rectangle2D label() {
        return parts.get(0).label();
    }

    Stream<Rectangle2D> boxes() {
        return parts.stream().flatMap(part -> Stream.of(part.box(), part.label()));
    }

    /** Parts that touch have one outline. */
    public Shape outline() {
        Area area = new Area();
        parts.forEach(part -> area.add(new Area(Pen.rounded(part.box(), ARC))));
        return area;
    }

    boolean hasLabelAt(Point2D point) {
        return parts.stream().anyMatch(part -> part.label().contains(point));
    }

    boolean hasEdgeAt(Point2D point, double reach) {
        return parts.stream()
                .anyMatch(part -> Boxes.grown(part.box(), reach).contains(point)
                        && !Boxes.grown(part.box(), -reach).contains(point));
    }

    void paintOutline(Pen pen) {
        Shape outline = outline();
        pen.fill(outline, Theme.faded(colour(pen), TINT));
        pen.stroke(outline, Theme.faded(colour(pen), LINE_OPACITY), Math.max(LINE_WIDTH, 1 / pen.zoom()));
    }

    void paintLabels(Pen pen, DiagramResults results) {
        Optional<CardFigure> figure = drops
                ? CardFigure.loss(results, Figure.ofRegion(name(), Figure.DROP_PROBABILITY))
                : CardFigure.waiting(results, name()).map(jobs -> jobs.after("Lq "));
        boolean detailed = pen.zoom() >= LEAST_ZOOM_FOR_LIMIT;
        for (Part part : parts) {
            Rectangle2D room = part.label();
            boolean first = room.equals(label());
            double unused = first && figure.isEmpty() ? Traits.LOSS_WIDTH : 0;
            Shape plate = Pen.rounded(
                    new Rectangle2D.Double(room.getX(), room.getY(), room.getWidth() - unused, room.getHeight()),
                    room.getHeight());
            pen.fill(plate, pen.theme().card());
            pen.stroke(plate, Theme.faded(colour(pen), LINE_OPACITY), 1);
            pen.text(
                    detailed
                            ? part.text()
                            : Pen.fitted(name(), LARGE_NAME, room.getWidth() - unused - 2 * LABEL_PADDING),
                    detailed ? LABEL : LARGE_NAME,
                    pen.theme().ink(),
                    room.getX() + LABEL_PADDING,
                    room.getCenterY(),
                    Pen.LEFT);
        }
        double right = label().getMaxX() - LABEL_PADDING / 2;
        figure.filter(any -> detailed)
                .ifPresent(own -> new TraitsPainter(pen, results)
                        .paintFigure(own, right - Traits.LOSS_WIDTH, label().getCenterY(), right));
        if (results.obstacleOf(region).isPresent()) {
            ObstacleMark.paint(pen, label());
        }
    }

    /** No chain has this colour, so an outline is not taken for a link. */
    private static Color colour(Pen pen) {
        return pen.theme().category(0);
    }
}
