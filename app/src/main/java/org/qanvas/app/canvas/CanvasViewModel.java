package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.RouteArrow;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Components;
import org.qanvas.edit.Links;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Problem;
import org.qanvas.model.Routing;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** What the canvas shows, what lies under the pointer, and what a press or a key does there. It touches no control. */
final class CanvasViewModel {
    /** A click within this many pixels of an arrow is on it. */
    private static final double ARROW_REACH = 7;

    /** A station's ports show while the pointer is this near to its card. */
    private static final double HOVER_REACH = 16;

    private final Document document;
    private final Supplier<SolveStatus> status;
    private Diagram diagram;

    /** What the pointer is over, as far as the cursor shows it. */
    enum Under {
        PORT,
        STATION,
        OTHER
    }

    /**
     * What shows while the pointer rests at a point.
     *
     * @param boxWithPorts the card or the source whose ports appear
     * @param tooltip empty over the background
     */
    record Hover(Under under, Optional<Rectangle2D> boxWithPorts, String tooltip) {}

    CanvasViewModel(Document document, Supplier<SolveStatus> status) {
        this.document = document;
        this.status = status;
        diagram = new Diagram(document.model());
    }

    /** The open model's diagram, which is laid out again only after a change. */
    Diagram diagram() {
        if (!diagram.shows(document.model())) {
            diagram = new Diagram(document.model());
        }
        return diagram;
    }

    /** The next step for a drawing that has just begun; empty once it is under way. */
    String hint() {
        Model model = document.model();
        if (model.stations().isEmpty()) {
            return "";
        }
        if (model.chains().isEmpty()) {
            return Components.facilities(model).isEmpty()
                    ? "Next, drop a chain on the station where its jobs start."
                    : "Next, add the components that it repairs.";
        }
        if (!Groups.of(model).isEmpty() && Components.facilities(model).isEmpty()) {
            return "Next, add a repair facility for the groups.";
        }
        boolean unrouted = model.stations().size() > 1
                && model.chains().stream().allMatch(chain -> chain.service().size() < 2);
        return unrouted ? "Next, point at a station and drag from a dot on its edge to another station." : "";
    }

    Optional<Diagram.Arrow> selectedArrow() {
        Selection selection = document.selection();
        return diagram().arrows().stream()
                .filter(arrow -> selection.link().isPresent()
                        && EditingMarks.selectionOf(arrow).equals(selection))
                .findFirst();
    }

    /** Whether an arrow is the selected link, or belongs to the selected chain. */
    boolean isHighlighted(Diagram.Arrow arrow) {
        Selection selection = document.selection();
        return selection.chain().filter(arrow.leg().chain()::equals).isPresent()
                && selection.link().map(arrow.leg().link()::equals).orElse(true);
    }

    /** The problems that are about a station: its own, and those of chains that show there. */
    List<Problem> problemsAt(String station) {
        return status.get().problems().stream()
                .filter(problem -> problem.concerns(Element.station(station)))
                .toList();
    }

    Hover hoverAt(Point2D point) {
        Optional<Rectangle2D> box = diagram()
                .stationAt(point, HOVER_REACH)
                .map(diagram().cards()::get)
                .or(() -> sourceAt(point).map(Diagram.Gate::box));
        if (linkGestureAt(point).isPresent()) {
            return new Hover(Under.PORT, box, "Drag to a station to link them.");
        }
        Optional<String> station = diagram().stationAt(point, 0);
        if (station.isPresent()) {
            return new Hover(Under.STATION, box, describeStation(station.get()));
        }
        Optional<Diagram.Arrow> arrow = diagram().arrowAt(point, ARROW_REACH);
        return new Hover(
                Under.OTHER, box, arrow.map(own -> describeLeg(own.leg())).orElse(""));
    }

    private String describeStation(String station) {
        StringJoiner lines = new StringJoiner("\n").add(station);
        status.get()
                .current()
                .map(shared -> shared.solution().stations().get(station))
                .ifPresent(result -> {
                    String meaning = SolutionTables.utilizationMeaning(
                            document.model().station(station).orElseThrow());
                    lines.add("U, utilization: " + Numbers.brief(result.utilization()) + " (" + meaning + ")");
                    lines.add("Q, mean jobs here: " + Numbers.brief(result.queueLength()));
                    lines.add("Throughput: " + Numbers.brief(result.throughput()));
                });
        problemsAt(station).forEach(problem -> lines.add(problem.toString()));
        return lines.toString();
    }

    private static String describeLeg(RouteArrow leg) {
        if (!leg.routed()) {
            return leg.chain() + " is given by visit counts, so the order of its stations doesn't matter.";
        }
        return leg.chain() + ": " + Links.describe(leg.link())
                + (leg.label().isEmpty() ? "" : ", probability " + leg.label());
    }

    /** Selects what is at a point. While {@code adding}, a station joins or leaves the selection, and the background keeps it. */
    void selectAt(Point2D point, double zoom, boolean adding) {
        Optional<String> station = diagram().stationAt(point, 0);
        Selection kept = adding ? document.selection() : Selection.NONE;
        if (station.isEmpty()) {
            document.select(routeAt(point, zoom).orElse(kept));
        } else if (adding || !document.selection().stations().contains(station.get())) {
            document.select(kept.toggled(station.get()));
        }
    }

    /** Starts to move the selection from a station, or a lasso from the background. A route can't be dragged. */
    Optional<Gesture> startDragAt(Point2D point, double zoom) {
        if (diagram().stationAt(point, 0).isPresent()) {
            return Optional.of(new MoveGesture(document, diagram(), point));
        }
        return routeAt(point, zoom).isPresent()
                ? Optional.empty()
                : Optional.of(new LassoGesture(document, diagram(), point));
    }

    private Optional<Selection> routeAt(Point2D point, double zoom) {
        return diagram()
                .gateAt(point)
                .map(gate -> Selection.ofChain(gate.chain()))
                .or(() -> diagram().arrowAt(point, ARROW_REACH / zoom).map(EditingMarks::selectionOf));
    }

    /** The gesture that starts at an end of the selected link or at a port, if the point is on one. */
    Optional<Gesture> linkGestureAt(Point2D point) {
        return selectedArrow()
                .filter(arrow -> isNear(arrow.curve().start(), point)
                        || isNear(arrow.curve().end(), point))
                .map(arrow -> reconnecting(arrow, isNear(arrow.curve().end(), point)))
                .or(() -> fromStationPort(point))
                .or(() -> sourceAt(point).flatMap(gate -> fromPort(gate.chain(), Routing.OUTSIDE, gate.box(), point)));
    }

    private Gesture reconnecting(Diagram.Arrow arrow, boolean movesHead) {
        RouteArrow leg = arrow.leg();
        String fixedEnd = movesHead ? leg.link().from() : leg.link().to();
        Point2D anchor = movesHead ? arrow.curve().start() : arrow.curve().end();
        return new LinkGesture(diagram(), leg.chain(), fixedEnd, anchor, movesHead, link -> reconnect(leg, link));
    }

    private void reconnect(RouteArrow leg, Routing.Link link) {
        document.edit(
                "Reconnect",
                model -> model.with(Links.reconnect(model.chain(leg.chain()).orElseThrow(), leg.link(), link)),
                Selection.ofLink(leg.chain(), link));
    }

    private Optional<Gesture> fromStationPort(Point2D point) {
        return diagram().stationAt(point, EditingMarks.PORT_REACH).flatMap(station -> {
            Rectangle2D card = requireNonNull(diagram().cards().get(station));
            return fromPort(document.activeChain(), station, card, point);
        });
    }

    private Optional<Gesture> fromPort(String chain, String from, Rectangle2D box, Point2D point) {
        Editor editor = new Editor(document);
        return Diagram.ports(box).stream()
                .filter(port -> isNear(port, point))
                .findFirst()
                .map(port -> new LinkGesture(diagram(), chain, from, port, true, link -> editor.link(chain, link)));
    }

    private Optional<Diagram.Gate> sourceAt(Point2D point) {
        return diagram().gateAt(point).filter(Diagram.Gate::source);
    }

    private static boolean isNear(Point2D handle, Point2D point) {
        return handle.distance(point) <= EditingMarks.PORT_REACH;
    }

    /** Selects the next (+1) or previous (−1) of the stations and then the routes, in a circle, and returns it. */
    Optional<Selection> selectNext(int direction) {
        List<Selection> all = Stream.concat(
                        diagram().cards().keySet().stream().map(Selection.NONE::toggled),
                        diagram().arrows().stream().map(EditingMarks::selectionOf))
                .distinct()
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        int present = all.indexOf(document.selection());
        int wanted = present < 0 && direction < 0 ? -1 : present + direction;
        Selection next = all.get(Math.floorMod(wanted, all.size()));
        document.select(next);
        return Optional.of(next);
    }

    /** Says in words which one station, chain or link is selected, for those who can't see its mark. */
    static String announcement(Selection selection) {
        String link = selection.link().map(own -> ": " + Links.describe(own)).orElse("");
        String name = selection
                .chain()
                .map(chain -> chain + link)
                .orElseGet(() -> selection.stations().get(0));
        return "Selected " + name + ".";
    }
}
