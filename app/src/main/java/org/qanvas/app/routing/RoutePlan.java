package org.qanvas.app.routing;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The routes of some connections.
 *
 * @param isDraft whether it was made in haste from an earlier plan, and so may lack routes, or differ from the plan
 *     that the same drawing gets afresh
 */
public record RoutePlan(
        Obstacles obstacles, List<Connection> connections, Map<Connection, Route> routes, boolean isDraft) {
    public static final RoutePlan EMPTY =
            new RoutePlan(new Obstacles(List.of(), List.of(), List.of()), List.of(), Map.of(), false);

    /** So many steps of a search take a few milliseconds, which leaves most of a frame for painting. */
    private static final long STEPS_OF_A_DRAFT = 60_000;

    /** So few connections are worth a try at routing them all afresh within a frame. */
    private static final int MOST_ROUTED_AT_ONCE = 24;

    /** A kept route stays this far from a box that has moved. */
    private static final double CLEARANCE = 9;

    /** Routes everything. The checkpoint runs between two connections, and may throw to stop the work. */
    public static RoutePlan of(Obstacles obstacles, List<Connection> connections, Runnable checkpoint) {
        return new RoutePlan(
                obstacles,
                connections,
                ChannelRouter.route(obstacles, connections, Map.of(), ChannelRouter.NO_LIMIT, checkpoint),
                false);
    }

    /** A plan for a changed drawing, within a frame's time. Unless the drawing is small, it keeps the routes that still fit. */
    public RoutePlan adapted(Obstacles changed, List<Connection> wanted) {
        if (changed.equals(obstacles) && wanted.equals(connections)) {
            return this;
        }
        if (wanted.size() <= MOST_ROUTED_AT_ONCE) {
            Map<Connection, Route> fresh = ChannelRouter.route(changed, wanted, Map.of(), STEPS_OF_A_DRAFT, () -> {});
            if (fresh.size() == wanted.size()) {
                return new RoutePlan(changed, wanted, fresh, false);
            }
        }
        return new RoutePlan(
                changed,
                wanted,
                ChannelRouter.route(changed, wanted, keptAmong(changed, wanted), STEPS_OF_A_DRAFT, () -> {}),
                true);
    }

    /** The routes whose two ends have moved alike or not at all, and which nothing has come in the way of. */
    private Map<Connection, Route> keptAmong(Obstacles changed, List<Connection> wanted) {
        Map<String, Connection> byId = new HashMap<>();
        routes.keySet().forEach(old -> byId.put(old.id(), old));
        Set<Rectangle2D> before = new HashSet<>(obstacles.all());
        List<Rectangle2D> all = changed.all();
        List<Rectangle2D> arrived =
                all.stream().filter(box -> !before.contains(box)).toList();
        Map<Connection, Route> kept = new LinkedHashMap<>();
        for (Connection connection : wanted) {
            Connection old = byId.getOrDefault(connection.id(), connection);
            double dx = connection.from().getX() - old.from().getX();
            double dy = connection.from().getY() - old.from().getY();
            Route route = routes.get(old);
            boolean staysOnTracks = dx % Tracks.PITCH == 0 && dy % Tracks.PITCH == 0;
            if (route != null && staysOnTracks && old.moved(dx, dy).equals(connection)) {
                Route moved = route.moved(dx, dy);
                if (isClear(connection, moved, dx == 0 && dy == 0 ? arrived : all)) {
                    kept.put(connection, moved);
                }
            }
        }
        return kept;
    }

    private static boolean isClear(Connection connection, Route route, List<Rectangle2D> boxes) {
        return boxes.stream()
                .filter(box -> !box.equals(connection.from()) && !box.equals(connection.to()))
                .map(box -> Boxes.grown(box, CLEARANCE))
                .noneMatch(box -> route.line().touches(box)
                        || route.label().filter(box::intersects).isPresent());
    }
}
