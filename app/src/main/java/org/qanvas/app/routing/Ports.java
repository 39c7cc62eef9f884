package org.qanvas.app.routing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a connection may leave or enter a box: on any track, but best in the middle of the side that faces its other end. */
record Ports(TrackGrid grid, Connection connection) {
    /** Ports keep this far from a box's corners, which are round. */
    private static final double CORNER = 13;

    private static final double COST_PER_PIXEL_OFF_CENTRE = 1.2;

    /** Links read best from side to side, so the top and the bottom are for those that gain much by them. */
    private static final double COST_OF_TOP_OR_BOTTOM = 90;

    /** A link that left by the side where the others come in, or the reverse, would be lost among them. */
    private static final double COST_OF_GOING_AGAINST_THE_FLOW = 400;

    /** A loop turns round a corner of its box, this far from it. */
    private static final double LOOP_SIZE = 30;

    /** A free node must lie this near to a side, or else another box covers the port. */
    private static final double LONGEST_STUB = 26;

    private enum Side {
        LEFT,
        RIGHT,
        TOP,
        BOTTOM
    }

    List<Access> leaving() {
        return of(connection.from(), connection.isLoop() ? List.of(Side.RIGHT, Side.LEFT) : List.of(Side.values()));
    }

    List<Access> entering() {
        return of(connection.to(), connection.isLoop() ? List.of(Side.BOTTOM, Side.TOP) : List.of(Side.values()));
    }

    private List<Access> of(Rectangle2D box, List<Side> sides) {
        List<Access> ports = new ArrayList<>();
        for (Side side : sides) {
            boolean upright = side == Side.LEFT || side == Side.RIGHT;
            Tracks tracks = upright ? grid.ys : grid.xs;
            double middle = upright ? box.getCenterY() : box.getCenterX();
            double half = (upright ? box.getHeight() : box.getWidth()) / 2;
            double reach = Math.max(half - CORNER, Tracks.PITCH / 2);
            double best = connection.isLoop() ? middle + half - LOOP_SIZE : middle;
            for (int track = tracks.from(middle - reach), last = tracks.upTo(middle + reach); track <= last; track++) {
                double cost = COST_PER_PIXEL_OFF_CENTRE * Math.abs(tracks.at(track) - best) + cost(side, box);
                port(box, side, track, cost).ifPresent(ports::add);
            }
        }
        return ports;
    }

    private double cost(Side side, Rectangle2D box) {
        if (!runsSideways()) {
            return 0;
        }
        if (side == Side.TOP || side == Side.BOTTOM) {
            return connection.isReturn() ? 0 : COST_OF_TOP_OR_BOTTOM;
        }
        boolean isWithTheFlow = (side == Side.RIGHT) == box.equals(connection.from());
        boolean isStepBack = !connection.isReturn()
                && connection.to().getX() < connection.from().getX();
        return isWithTheFlow || isStepBack ? 0 : COST_OF_GOING_AGAINST_THE_FLOW;
    }

    private boolean runsSideways() {
        return connection.from().getMaxX() < connection.to().getMinX()
                || connection.to().getMaxX() < connection.from().getMinX();
    }

    private Optional<Access> port(Rectangle2D box, Side side, int track, double cost) {
        boolean upright = side == Side.LEFT || side == Side.RIGHT;
        double edge = switch (side) {
            case LEFT -> box.getMinX();
            case RIGHT -> box.getMaxX();
            case TOP -> box.getMinY();
            case BOTTOM -> box.getMaxY();
        };
        Tracks across = upright ? grid.xs : grid.ys;
        int outside = side == Side.LEFT || side == Side.TOP
                ? across.upTo(edge - TrackGrid.BLOCKED_MARGIN - 1)
                : across.from(edge + TrackGrid.BLOCKED_MARGIN + 1);
        int column = upright ? outside : track;
        int row = upright ? track : outside;
        if (!grid.isFree(column, row) || Math.abs(across.at(outside) - edge) > LONGEST_STUB) {
            return Optional.empty();
        }
        Point2D port =
                upright ? new Point2D.Double(edge, grid.ys.at(row)) : new Point2D.Double(grid.xs.at(column), edge);
        int node = grid.node(column, row);
        int axis = upright ? TrackGrid.HORIZONTAL : TrackGrid.VERTICAL;
        double stub = Math.abs(across.at(outside) - edge);
        return Optional.of(
                Access.ofPort(node, axis, cost + stub + grid.toll(2 * node + axis, connection.isWide()), port));
    }
}
