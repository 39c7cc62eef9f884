package org.qanvas.app.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.routing.Connection;
import org.qanvas.app.routing.Polyline;
import org.qanvas.app.routing.Route;
import org.qanvas.app.routing.RoutePlan;
import org.qanvas.edit.Renames;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;

/** Bundles a diagram's arrows into channels, asks for a path for each, and makes channels of the answers. */
final class ChannelRequests {
    private final List<String> chains;
    private final boolean showsFlow;
    private final List<Request> requests = new ArrayList<>();

    /** Each open chain has gates of its own, so a link to the outside is that chain's alone. */
    private record Key(Routing.Link link, boolean routed, String owner) {
        static Key of(RouteArrow leg) {
            boolean outside =
                    leg.link().from().equals(Routing.OUTSIDE) || leg.link().to().equals(Routing.OUTSIDE);
            return new Key(leg.link(), leg.routed(), outside ? leg.chain() : "");
        }
    }

    private record Request(Connection connection, List<RouteArrow> legs, ChannelLabel label) {}

    /** {@code ends} gives the box at a leg's start (true) or end (false). */
    ChannelRequests(
            Model model, List<RouteArrow> legs, BiFunction<RouteArrow, Boolean, Rectangle2D> ends, boolean showsFlow) {
        this.showsFlow = showsFlow;
        chains = Renames.names(model, Element.Type.CHAIN);
        Map<Key, List<RouteArrow>> bundles =
                legs.stream().collect(Collectors.groupingBy(Key::of, LinkedHashMap::new, Collectors.toList()));
        bundles.forEach((key, own) ->
                add(key, own, ends.apply(own.get(0), true), ends.apply(own.get(0), false), bends(model, own)));
    }

    private void add(Key key, List<RouteArrow> legs, Rectangle2D from, Rectangle2D to, List<Point2D> bends) {
        ChannelLabel label = ChannelLabel.of(legs, chains);
        List<Integer> colours =
                legs.stream().map(leg -> chains.indexOf(leg.chain())).toList();
        // A shared trunk would show the widest of its flows, and not their sum.
        String family = showsFlow ? key.toString() : key.routed() + " " + colours;
        boolean wide = legs.size() > (showsFlow ? 1 : Channel.MOST_STRANDS_ON_A_TRACK);
        requests.add(new Request(
                new Connection(key.toString(), from, to, bends, family, wide, label.width(), label.height()),
                legs,
                label));
    }

    /** Those of the first chain that has any. */
    private List<Point2D> bends(Model model, List<RouteArrow> legs) {
        return legs.stream()
                .filter(RouteArrow::routed)
                .map(leg -> model.chains()
                        .get(chains.indexOf(leg.chain()))
                        .details()
                        .drawing()
                        .bends()
                        .get(leg.link()))
                .filter(Objects::nonNull)
                .limit(1)
                .flatMap(List::stream)
                .<Point2D>map(point -> new Point2D.Double(point.x(), point.y()))
                .toList();
    }

    List<Connection> connections() {
        return requests.stream().map(Request::connection).toList();
    }

    /** The channels for which a plan has a route. Those of an earlier drawing of the same arrows serve again if their route was kept. */
    List<Channel> channels(RoutePlan plan, List<Channel> earlier) {
        // A kept route is the same object, and stays clear of all that has moved.
        IdentityHashMap<Polyline, Channel> kept = new IdentityHashMap<>();
        earlier.forEach(channel -> kept.put(channel.middle(), channel));
        List<Channel> channels = new ArrayList<>();
        for (Request request : requests) {
            Route route = plan.routes().get(request.connection());
            if (route != null) {
                Channel old = kept.get(route.line());
                channels.add(
                        old != null && old.labelBox().equals(route.label())
                                ? old
                                : channel(request, route, plan.obstacles().boxes()));
            }
        }
        return channels;
    }

    private Channel channel(Request request, Route route, List<Rectangle2D> boxes) {
        int strands = request.legs().size();
        double gap = Channel.strandGap(route.line(), strands, showsFlow, boxes);
        List<Diagram.Arrow> arrows = new ArrayList<>();
        for (int i = 0; i < strands; i++) {
            RouteArrow leg = request.legs().get(i);
            arrows.add(new Diagram.Arrow(
                    leg, chains.indexOf(leg.chain()), route.line().beside(gap * (i - (strands - 1) / 2.0))));
        }
        return new Channel(
                route.line(),
                request.connection().through(),
                arrows,
                runsLeftAtLabel(route) ? request.label().upsideDown() : request.label(),
                route.label());
    }

    /** Strands keep their side as they travel, so on the way left the last is on top. */
    private static boolean runsLeftAtLabel(Route route) {
        return route.label()
                .map(box -> route.line().segment(route.line().segmentNearest(Boxes.centre(box))))
                .filter(segment -> segment.getX2() < segment.getX1())
                .isPresent();
    }
}
