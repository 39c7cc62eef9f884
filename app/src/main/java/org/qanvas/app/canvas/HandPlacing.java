package org.qanvas.app.canvas;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qanvas.app.document.Annotations;
import org.qanvas.app.document.Bends;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AnnotationShape;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Channel;
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Gate;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

/** Bends links and moves gates, notes and frames, by a drag or by a step of the arrow keys. */
record HandPlacing(Document document) {
    /** A link's bends lie on its tracks, which are twice as dense as the grid. */
    private static final double BEND_GRID = AutoLayout.GRID / 2.0;

    /** Moves the bend at a point, or else adds one there. */
    Gesture bending(Channel channel, Point2D start, double reach) {
        List<Point2D> bends = channel.bends();
        OptionalInt grabbed = bendAt(channel, start, reach);
        double along = channel.middle().distanceAlong(start);
        int index = grabbed.orElseGet(() -> (int) bends.stream()
                .filter(bend -> channel.middle().distanceAlong(bend) < along)
                .count());
        return new ChangeGesture(document, "Bend a link", (model, point) -> {
            List<Point2D> points = new ArrayList<>(bends);
            if (grabbed.isPresent()) {
                points.set(index, point);
            } else {
                points.add(index, point);
            }
            return bent(model, channel, points);
        });
    }

    static OptionalInt bendAt(Channel channel, Point2D point, double reach) {
        return IntStream.range(0, channel.bends().size())
                .filter(i -> channel.bends().get(i).distance(point) <= reach)
                .findFirst();
    }

    void removeBend(Channel channel, int index) {
        List<Point2D> points = new ArrayList<>(channel.bends());
        points.remove(index);
        document.edit("Remove a bend", model -> bent(model, channel, points));
    }

    /** Moves all of a link's bends. One that has none gets one in its middle. */
    void nudge(Channel channel, double dx, double dy) {
        List<Point2D> bends =
                channel.bends().isEmpty() ? List.of(channel.middle().at(Curve.MIDDLE)) : channel.bends();
        document.edit(
                "Bend a link",
                model -> bent(
                        model,
                        channel,
                        bends.stream()
                                .<Point2D>map(bend -> new Point2D.Double(bend.getX() + dx, bend.getY() + dy))
                                .toList()));
    }

    private static Model bent(Model model, Channel channel, List<Point2D> points) {
        return Bends.with(
                model,
                channel,
                points.stream()
                        .map(point -> new Position(onTrack(point.getX()), onTrack(point.getY())))
                        .toList());
    }

    private static double onTrack(double place) {
        return AutoLayout.bounded(BEND_GRID * Math.rint(place / BEND_GRID));
    }

    Gesture moving(Gate gate, Point2D start) {
        return new ChangeGesture(
                document,
                "Move",
                (model, point) -> moved(model, gate, point.getX() - start.getX(), point.getY() - start.getY()));
    }

    static Model moved(Model model, Gate gate, double dx, double dy) {
        return Bends.withGate(
                model,
                gate,
                AutoLayout.snapped(gate.box().getCenterX() + dx, gate.box().getCenterY() + dy));
    }

    /** It moves by whole steps, so that the stations in a frame stay on the grid. */
    Gesture moving(AnnotationShape shape, Point2D start) {
        Function<Point2D, Position> shift =
                point -> AutoLayout.snapped(point.getX() - start.getX(), point.getY() - start.getY());
        return new ChangeGesture(
                document,
                "Move",
                (model, point) -> Annotations.moved(
                        model,
                        shape.index(),
                        shift.apply(point).x(),
                        shift.apply(point).y()),
                (model, point) -> Annotations.dropped(
                        model,
                        shape.index(),
                        shift.apply(point).x(),
                        shift.apply(point).y()));
    }

    Gesture resizing(AnnotationShape shape) {
        return new ChangeGesture(
                document,
                "Resize",
                (model, point) -> Annotations.resized(
                        model, shape.index(), new Position(onTrack(point.getX()), onTrack(point.getY()))));
    }

    static Point2D resizeHandle(AnnotationShape shape) {
        return new Point2D.Double(shape.box().getMaxX(), shape.box().getMaxY());
    }
}
