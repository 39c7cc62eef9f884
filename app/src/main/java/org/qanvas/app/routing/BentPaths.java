package org.qanvas.app.routing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the path of a connection that was bent by hand, as one search from each waypoint to the next. */
record BentPaths(TrackGrid grid, PathSearch search, long stepLimit) {
    /** The path through the waypoints that no box covers; none if there are no such points, or one is out of reach. */
    Optional<Polyline> find(Connection connection) {
        List<Point2D> stops = stops(connection);
        if (stops.isEmpty()) {
            return Optional.empty();
        }
        Ports ports = new Ports(grid, connection);
        List<Point2D> points = new ArrayList<>();
        List<Access> starts = ports.leaving();
        for (int i = 0; i <= stops.size(); i++) {
            boolean isLast = i == stops.size();
            Rectangle2D target = isLast ? connection.to() : new Polyline(List.of(stops.get(i))).hull(0);
            List<Access> goals = isLast
                    ? ports.entering()
                    : List.of(Access.ofWaypoint(grid.nodeAt(stops.get(i)), axisThrough(connection, stops, i)));
            Optional<PathSearch.Found> leg = search.find(connection, starts, goals, target, stepLimit);
            if (leg.isEmpty()) {
                return Optional.empty();
            }
            Polyline part = new Polyline(Stream.of(
                            leg.get().start().port().stream(),
                            leg.get().points().stream(),
                            leg.get().goal().port().stream())
                    .flatMap(own -> own)
                    .toList());
            points.addAll(part.points());
            // The next leg must not run back along this one.
            grid.occupy(part, connection.isWide());
            starts =
                    List.of(Access.ofWaypoint(leg.get().goal().node(), leg.get().lastAxis()));
        }
        return Optional.of(new Polyline(points));
    }

    private List<Point2D> stops(Connection connection) {
        return connection.through().stream()
                .map(grid::nodeAt)
                .filter(node -> !grid.isBlocked(node))
                .map(grid::point)
                .distinct()
                .toList();
    }

    /** A path passes a waypoint up or down only if that lies off to one side of its neighbours, at a height between theirs. */
    private static int axisThrough(Connection connection, List<Point2D> stops, int index) {
        Point2D before = index == 0 ? Boxes.centre(connection.from()) : stops.get(index - 1);
        Point2D after = index + 1 == stops.size() ? Boxes.centre(connection.to()) : stops.get(index + 1);
        Point2D stop = stops.get(index);
        boolean isAside = (stop.getX() - before.getX()) * (after.getX() - stop.getX()) <= 0;
        boolean isBetween = (stop.getY() - before.getY()) * (after.getY() - stop.getY()) > 0;
        return isAside && isBetween ? TrackGrid.VERTICAL : TrackGrid.HORIZONTAL;
    }
}
