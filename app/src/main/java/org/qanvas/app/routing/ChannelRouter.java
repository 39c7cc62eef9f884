package org.qanvas.app.routing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Routes connections one at a time, each by a {@link PathSearch} that pays for crossing or crowding the earlier ones.
 * Short ones go first and return paths last, so that those go round the others. A label gets its place as soon as its route
 * is found, and later routes avoid it.
 */
final class ChannelRouter {
    static final long NO_LIMIT = Long.MAX_VALUE;

    /** Following a trunk adds no ink, so it costs only this share of its length. */
    private static final double SHARE_OF_TRUNK_IN = 0.85;

    /** The way out saves little, so that links part early and leave room for their labels. */
    private static final double SHARE_OF_TRUNK_OUT = 0.98;

    /** A branch and a join keep this far from each other, from a label, and from a box. */
    private static final double JUNCTION_ROOM = 15;

    private static final Comparator<Connection> ORDER = Comparator.<Connection, Boolean>comparing(
                    connection -> connection.through().isEmpty())
            .thenComparing(Connection::isReturn)
            .thenComparing(Connection::isLoop)
            .thenComparingDouble(Connection::span);

    private final TrackGrid grid;
    private final PathSearch search;
    private final List<Rectangle2D> obstacles;
    private final List<Rectangle2D> frames;
    private final long stepLimit;
    private final Map<Connection, Route> routes = new LinkedHashMap<>();
    private final Deque<Connection> waiting = new ArrayDeque<>();

    private ChannelRouter(TrackGrid grid, Obstacles obstacles, long stepLimit) {
        this.grid = grid;
        this.obstacles = obstacles.all();
        frames = obstacles.frames();
        this.stepLimit = stepLimit;
        search = new PathSearch(grid);
        obstacles.texts().forEach(grid::protect);
        obstacles.frames().forEach(grid::addFrame);
    }

    /** The kept routes, and those of the other connections that are found within a limit on the steps of all searches. */
    static Map<Connection, Route> route(
            Obstacles obstacles,
            List<Connection> connections,
            Map<Connection, Route> kept,
            long stepLimit,
            Runnable checkpoint) {
        List<Connection> open = connections.stream()
                .filter(connection -> !kept.containsKey(connection))
                .sorted(ORDER)
                .toList();
        if (open.isEmpty()) {
            return kept;
        }
        List<Point2D> required = open.stream()
                .flatMap(connection -> connection.through().stream())
                .toList();
        Optional<TrackGrid> grid = TrackGrid.of(
                obstacles.boxes(), required, area(kept.isEmpty() ? obstacles.boxes() : ends(open), required));
        if (grid.isEmpty()) {
            return connections.stream().collect(Collectors.toMap(connection -> connection, ChannelRouter::direct));
        }
        ChannelRouter router = new ChannelRouter(grid.get(), obstacles, stepLimit);
        kept.forEach(router::accept);
        router.waiting.addAll(open);
        while (!router.waiting.isEmpty()) {
            checkpoint.run();
            router.add(router.waiting.remove());
        }
        router.settleLabels(open);
        return router.routes;
    }

    private static List<Rectangle2D> ends(List<Connection> connections) {
        return connections.stream()
                .flatMap(connection -> Stream.of(connection.from(), connection.to()))
                .toList();
    }

    /** Where paths are searched for. Beside kept routes that is only the neighbourhood of the others, since a grid takes time to make. */
    private static Rectangle2D area(List<Rectangle2D> boxes, List<Point2D> points) {
        Rectangle2D area = new Rectangle2D.Double();
        area.setRect(boxes.get(0));
        boxes.forEach(area::add);
        points.forEach(area::add);
        return Boxes.grown(area, Tracks.REACH + Tracks.PITCH);
    }

    /** For a box that others cover or wall in, from which no path is free. */
    private static Route direct(Connection connection) {
        Rectangle2D from = connection.from();
        Rectangle2D to = connection.to();
        return Route.alone(Polyline.elbow(
                new Point2D.Double(from.getMaxX(), from.getCenterY()),
                new Point2D.Double(to.getMinX(), to.getCenterY())));
    }

    private void add(Connection connection) {
        if (search.steps() >= stepLimit) {
            return;
        }
        Optional<Route> found = new BentPaths(grid, search, stepLimit)
                .find(connection)
                .map(Route::alone)
                .or(() -> besideFamily(connection));
        // A search in haste may have missed a free path, so it leaves the link out.
        if (found.isPresent() || stepLimit == NO_LIMIT) {
            accept(connection, labelled(connection, found.orElseGet(() -> direct(connection))));
        }
    }

    private void accept(Connection connection, Route route) {
        routes.put(connection, route);
        grid.occupy(route.line(), connection.isWide());
        route.label().ifPresent(grid::protect);
    }

    private Route labelled(Connection connection, Route route) {
        return connection.hasLabel()
                ? route.withLabel(LabelSpots.find(connection, route, wish(connection), obstacles, frames, routes))
                : route;
    }

    private LabelSpots.Wish wish(Connection connection) {
        List<Connection> family = waiting.stream()
                .filter(other -> other.family().equals(connection.family()))
                .toList();
        if (connection.isReturn()
                || family.stream().noneMatch(other -> other.from().equals(connection.from()))) {
            return LabelSpots.Wish.EARLY;
        }
        return family.stream().anyMatch(other -> other.to().equals(connection.to()))
                ? LabelSpots.Wish.BETWEEN
                : LabelSpots.Wish.LATE;
    }

    /** The best route that may share trunks. If that leaves no room for the label, a route of its own may. */
    private Optional<Route> besideFamily(Connection connection) {
        Ports ports = new Ports(grid, connection);
        List<Access> starts = ports.leaving();
        List<Access> goals = ports.entering();
        Optional<PathSearch.Found> shared = search.find(
                connection,
                withTrunks(starts, connection, true),
                withTrunks(goals, connection, false),
                connection.to(),
                stepLimit);
        if (shared.isEmpty() || hasRoomForLabel(connection, shared.get())) {
            return shared.map(this::adopt);
        }
        return search.find(connection, starts, goals, connection.to(), stepLimit)
                .filter(own -> hasRoomForLabel(connection, own))
                .or(() -> shared)
                .map(this::adopt);
    }

    private boolean hasRoomForLabel(Connection connection, PathSearch.Found found) {
        return !connection.hasLabel()
                || labelled(connection, assemble(found)).label().isPresent();
    }

    /** The ports, and the nodes where a connection may leave or join a route of its family that has the same box at that end. */
    private List<Access> withTrunks(List<Access> ports, Connection connection, boolean leaving) {
        List<Access> all = new ArrayList<>(ports);
        routes.forEach((other, route) -> {
            boolean sameEnd = leaving
                    ? other.from().equals(connection.from())
                    : other.to().equals(connection.to());
            if (sameEnd
                    && other.family().equals(connection.family())
                    && other.through().isEmpty()
                    && !connection.isLoop()) {
                double length = route.line().length();
                double first = (leaving ? 0 : route.joinsFrom()) + JUNCTION_ROOM;
                double last = (leaving ? route.branchesUntil() : length) - JUNCTION_ROOM;
                grid.walk(route.line(), (node, axis, along) -> {
                    if (along >= first
                            && along <= last + (leaving && route.label().isPresent() ? Tracks.PITCH : 0)
                            && !grid.isBlocked(node)) {
                        all.add(Access.ofTrunk(
                                node,
                                axis,
                                leaving ? SHARE_OF_TRUNK_OUT * along : SHARE_OF_TRUNK_IN * (length - along),
                                other,
                                along));
                    }
                });
            }
        });
        return all;
    }

    /** A found path with the parts beyond its two ends. */
    private Route assemble(PathSearch.Found found) {
        List<Point2D> points = new ArrayList<>();
        found.start().port().ifPresent(points::add);
        found.start()
                .trunk()
                .map(routes::get)
                .map(Route::line)
                .ifPresent(trunk -> points.addAll(trunk.points()
                        .subList(0, trunk.segmentNearest(found.points().get(0)) + 1)));
        points.addAll(found.points());
        double ownLength = new Polyline(points).length();
        found.goal()
                .trunk()
                .map(routes::get)
                .map(Route::line)
                .ifPresent(trunk -> points.addAll(trunk.points()
                        .subList(
                                trunk.segmentNearest(grid.point(found.goal().node())) + 1,
                                trunk.points().size())));
        found.goal().port().ifPresent(points::add);
        Route route = Route.alone(new Polyline(points)).branchedAt(found.start().along());
        return found.goal().trunk().isPresent() ? route.joinedAt(ownLength) : route;
    }

    /** Assembles a path, and tells its trunks where it leaves and joins them. */
    private Route adopt(PathSearch.Found found) {
        found.start()
                .trunk()
                .ifPresent(trunk -> routes.computeIfPresent(
                        trunk, (key, route) -> route.branchedAt(found.start().along())));
        found.goal()
                .trunk()
                .ifPresent(trunk -> routes.computeIfPresent(
                        trunk, (key, route) -> route.joinedAt(found.goal().along())));
        return assemble(found);
    }

    /** Moves the new labels to where they are best read. An older one moves if a new route had no way but across it. */
    private void settleLabels(List<Connection> added) {
        Set<Connection> isNew = new HashSet<>(added);
        List<Map.Entry<Connection, Route>> fresh = added.stream()
                .filter(routes::containsKey)
                .map(connection -> Map.entry(connection, requireNonNull(routes.get(connection))))
                .toList();
        routes.replaceAll((connection, route) -> {
            boolean crossed = route.label()
                    .filter(label -> fresh.stream()
                            .anyMatch(other -> LabelSpots.isCrossed(label, other.getKey(), other.getValue())
                                    && !other.getKey().equals(connection)))
                    .isPresent();
            if (!crossed && !isNew.contains(connection)) {
                return route;
            }
            Route moved = labelled(connection, route);
            return crossed || moved.label().isPresent() ? moved : route;
        });
    }
}
