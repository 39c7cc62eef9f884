package org.qanvas.app.routing;

import java.awt.geom.Point2D;
import java.util.Optional;

/**
 * A node where a search may start or end.
 *
 * @param axis the axis along which the path goes on beyond the node
 * @param cost of the part beyond the node
 * @param port the point on a box's side where the path ends, if it is no part of another's
 * @param trunk the connection whose path it follows beyond the node, if any
 * @param along how far along the trunk the node lies
 */
record Access(int node, int axis, double cost, Optional<Point2D> port, Optional<Connection> trunk, double along) {
    static Access ofPort(int node, int axis, double cost, Point2D port) {
        return new Access(node, axis, cost, Optional.of(port), Optional.empty(), 0);
    }

    static Access ofTrunk(int node, int axis, double cost, Connection trunk, double along) {
        return new Access(node, axis, cost, Optional.empty(), Optional.of(trunk), along);
    }

    static Access ofWaypoint(int node, int axis) {
        return new Access(node, axis, 0, Optional.empty(), Optional.empty(), 0);
    }
}
