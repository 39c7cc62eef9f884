package org.qanvas.app.routing;

import java.awt.geom.Rectangle2D;
import java.util.Optional;

/**
 * The path of a connection. Others of its family may branch off its first part, or join its last part. No branch lies after
 * a join, where it would read as a link that doesn't exist, and the label lies between the two, on this path alone.
 *
 * @param label absent if the connection has none, or there is no room for it
 * @param lastBranch how far along the line it parts from the last of the others
 * @param firstJoin how far along the line it meets the first of the others
 */
public record Route(Polyline line, Optional<Rectangle2D> label, double lastBranch, double firstJoin) {
    static Route alone(Polyline line) {
        return new Route(line, Optional.empty(), 0, line.length());
    }

    Route branchedAt(double distance) {
        return new Route(line, label, Math.max(lastBranch, distance), firstJoin);
    }

    Route joinedAt(double distance) {
        return new Route(line, label, lastBranch, Math.min(firstJoin, distance));
    }

    Route withLabel(Optional<Rectangle2D> box) {
        return new Route(line, box, lastBranch, firstJoin);
    }

    double branchesUntil() {
        return label.map(box -> middleOf(box) - reachOf(box)).orElse(firstJoin);
    }

    double joinsFrom() {
        return label.map(box -> middleOf(box) + reachOf(box)).orElse(lastBranch);
    }

    private double middleOf(Rectangle2D box) {
        return line.distanceAlong(Boxes.centre(box));
    }

    private static double reachOf(Rectangle2D box) {
        return Math.max(box.getWidth(), box.getHeight()) / 2;
    }

    Route moved(double dx, double dy) {
        return dx == 0 && dy == 0
                ? this
                : new Route(line.moved(dx, dy), label.map(box -> Boxes.moved(box, dx, dy)), lastBranch, firstJoin);
    }
}
