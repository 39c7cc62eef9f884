package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AnnotationShape;
import org.qanvas.app.drawing.Channel;
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Focus;
import org.qanvas.app.drawing.Gate;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.RegionShape;
import org.qanvas.app.drawing.RouteArrow;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Junctions;
import org.qanvas.edit.Links;
import org.qanvas.model.Routing;

/** What the canvas shows, what lies under the pointer, and what a press or a key does there. It touches no control. */
final class CanvasViewModel {
    /** A click within this many pixels of an arrow is on it. */
    private static final double ARROW_REACH = 7;

    /** A station's ports show while the pointer is this near to its card. */
    private static final double HOVER_REACH = 16;

    private final Document document;
    private final Supplier<SolveStatus> status;
    private final Supplier<Diagram> diagrams;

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

    CanvasViewModel(Document document, Supplier<SolveStatus> status, Supplier<Diagram> diagrams) {
        this.document = document;
        this.status = status;
        this.diagrams = diagrams;
    }

    Diagram diagram() {
        return diagrams.get();
    }

    /** The chain that is pointed at, or else the selected one, comes forward if there are others to dim. */
    Focus focus(String pointedAt) {
        String forward = pointedAt.isEmpty() ? document.selection().chain().orElse("") : pointedAt;
        boolean dims = document.model().chains().size() > 1
                && !diagram().options().hiddenChains().contains(forward);
        return new Focus(document.activeChain(), dims ? forward : "");
    }

    /** The chain whose link or gate is at a point; empty if there is none. */
    String chainAt(Point2D point, double zoom) {
        return diagram().stationAt(point, 0).isPresent()
                ? ""
                : routeAt(point, zoom).flatMap(Selection::chain).orElse("");
    }

    Optional<Gate> selectedGate() {
        return diagram().gates().stream()
                .filter(gate -> Selection.ofGate(gate).equals(document.selection()))
                .findFirst();
    }

    Optional<AnnotationShape> selectedAnnotation() {
        return document.selection().annotation().map(diagram().annotations()::get);
    }

    Optional<RegionShape> selectedRegion() {
        return diagram().regions().stream()
                .filter(shape -> document.selection()
                        .region()
                        .filter(shape.name()::equals)
                        .isPresent())
                .findFirst();
    }

    Optional<Channel> selectedChannel() {
        return selectedArrow().map(diagram()::channelOf);
    }

    /** The box round whatever is selected; of a link, round its middle. */
    Optional<Rectangle2D> selectedBox() {
        Selection selection = document.selection();
        Collection<String> stations = selection
                .chain()
                .flatMap(document.model()::chain)
                .<Collection<String>>map(chain -> chain.service().keySet())
                .orElse(selection.stations());
        return selectedArrow()
                .map(arrow -> arrow.line().at(Curve.MIDDLE))
                .map(middle -> Pen.around(middle.getX(), middle.getY(), HOVER_REACH, HOVER_REACH))
                .or(() -> selectedGate().map(Gate::box))
                .or(() -> selectedRegion().map(RegionShape::label))
                .or(() -> selectedAnnotation().map(AnnotationShape::textBox))
                .or(() -> stations.stream()
                        .map(diagram().cards()::get)
                        .filter(Objects::nonNull)
                        .reduce(Rectangle2D::createUnion));
    }

    Optional<Diagram.Arrow> selectedArrow() {
        Selection selection = document.selection();
        return diagram().arrows().stream()
                .filter(arrow -> selection.link().isPresent()
                        && EditingMarks.selectionOf(arrow).equals(selection))
                .findFirst();
    }

    CanvasTexts texts() {
        return new CanvasTexts(document, status, diagrams);
    }

    Hover hoverAt(Point2D point, double zoom) {
        Optional<Rectangle2D> box = diagram()
                .stationAt(point, HOVER_REACH)
                .map(diagram().cards()::get)
                .or(() -> sourceAt(point).map(Gate::box));
        if (linkGestureAt(point, zoom).isPresent()) {
            return new Hover(Under.PORT, box, "Drag to a station to link them.");
        }
        Optional<String> station = diagram().stationAt(point, 0);
        if (station.isPresent()) {
            return new Hover(Under.STATION, box, texts().describeStation(station.get()));
        }
        Optional<Diagram.Arrow> arrow = diagram().arrowAt(point, ARROW_REACH / zoom);
        return new Hover(
                Under.OTHER,
                box,
                arrow.map(diagram()::channelOf)
                        .map(texts()::describeChannel)
                        .or(() -> sourceAt(point).map(gate -> texts().describeSource(gate)))
                        .or(() -> diagram()
                                .regionAt(point, ARROW_REACH / zoom)
                                .map(shape -> texts().describeRegion(shape.region())))
                        .orElse(""));
    }

    /** Selects what is at a point. While {@code adding}, a station joins or leaves the selection, and the background keeps it. */
    void selectAt(Point2D point, double zoom, boolean adding) {
        Optional<String> station = diagram().stationAt(point, 0);
        Selection kept = adding ? document.selection() : Selection.NONE;
        if (station.isEmpty()) {
            document.select(markAt(point, zoom).orElse(kept));
        } else if (adding || !document.selection().stations().contains(station.get())) {
            document.select(kept.toggled(station.get()));
        }
    }

    /** Starts to move what is at a point, or to bend it if it is a link, or a lasso from the background. A dashed loop can't be dragged. */
    Optional<Gesture> startDragAt(Point2D point, double zoom) {
        Optional<String> station = diagram().stationAt(point, 0);
        if (station.isPresent()) {
            return Optional.of(new MoveGesture(document, diagram(), station.get(), point));
        }
        if (markAt(point, zoom).isEmpty()) {
            return Optional.of(new LassoGesture(document, diagram(), point));
        }
        HandPlacing placing = new HandPlacing(document);
        return selectedChannel()
                .map(channel -> placing.bending(channel, point, reach(zoom)))
                .or(() -> selectedGate().map(gate -> placing.moving(gate, point)))
                .or(() -> document.selection().stationsIn(document.model()).stream()
                        .findFirst()
                        .map(first -> new MoveGesture(document, diagram(), first, point)))
                .or(() -> selectedAnnotation().map(shape -> placing.moving(shape, point)));
    }

    /** The gesture that starts at a handle of the selected link, note or frame, if the point is on one. */
    Optional<Gesture> handleGestureAt(Point2D point, double zoom) {
        HandPlacing placing = new HandPlacing(document);
        return selectedChannel()
                .filter(channel ->
                        HandPlacing.bendAt(channel, point, reach(zoom)).isPresent())
                .map(channel -> placing.bending(channel, point, reach(zoom)))
                .or(() -> selectedAnnotation()
                        .filter(shape -> isNear(HandPlacing.resizeHandle(shape), point, zoom))
                        .map(placing::resizing));
    }

    /** Removes the selected link's bend at a point, and tells whether there was one. */
    boolean removeBendAt(Point2D point, double zoom) {
        Optional<Channel> channel = selectedChannel();
        OptionalInt bend =
                channel.map(own -> HandPlacing.bendAt(own, point, reach(zoom))).orElse(OptionalInt.empty());
        bend.ifPresent(index -> new HandPlacing(document).removeBend(channel.orElseThrow(), index));
        return bend.isPresent();
    }

    /** A gate, link, region, note or frame. A region's label lies over the links, and its edge under them. */
    private Optional<Selection> markAt(Point2D point, double zoom) {
        return regionAt(point, 0)
                .or(() -> routeAt(point, zoom))
                .or(() -> regionAt(point, ARROW_REACH / zoom))
                .or(() -> diagram()
                        .annotationAt(point, ARROW_REACH / zoom)
                        .map(shape -> Selection.ofAnnotation(shape.index())));
    }

    private Optional<Selection> regionAt(Point2D point, double reach) {
        return diagram().regionAt(point, reach).map(shape -> Selection.ofRegion(shape.name()));
    }

    private Optional<Selection> routeAt(Point2D point, double zoom) {
        return diagram()
                .gateAt(point)
                .map(Selection::ofGate)
                .or(() -> diagram().arrowAt(point, ARROW_REACH / zoom).map(EditingMarks::selectionOf));
    }

    /** The gesture that starts at an end of the selected link or at a port, if the point is on one. */
    Optional<Gesture> linkGestureAt(Point2D point, double zoom) {
        return selectedArrow()
                .filter(arrow -> isNear(arrow.line().start(), point, zoom)
                        || isNear(arrow.line().end(), point, zoom))
                .map(arrow -> reconnecting(
                        arrow,
                        arrow.line().end().distance(point)
                                < arrow.line().start().distance(point)))
                .or(() -> fromStationPort(point, zoom))
                .or(() -> sourceAt(point)
                        .flatMap(gate -> fromPort(gate.chain(), Routing.OUTSIDE, gate.box(), point, zoom)));
    }

    private Gesture reconnecting(Diagram.Arrow arrow, boolean movesHead) {
        RouteArrow leg = arrow.leg();
        String fixedEnd = movesHead ? leg.link().from() : leg.link().to();
        Point2D anchor = movesHead ? arrow.line().start() : arrow.line().end();
        return new LinkGesture(diagram(), leg.chain(), fixedEnd, anchor, movesHead, link -> reconnect(leg, link));
    }

    private void reconnect(RouteArrow leg, Routing.Link link) {
        document.edit(
                "Reconnect",
                model -> Junctions.edit(
                        model,
                        model.chain(leg.chain()).orElseThrow(),
                        chain -> Links.reconnect(chain, leg.link(), link)),
                Selection.ofLink(leg.chain(), link));
    }

    private Optional<Gesture> fromStationPort(Point2D point, double zoom) {
        return diagram().stationAt(point, reach(zoom)).flatMap(station -> {
            Rectangle2D card = requireNonNull(diagram().cards().get(station));
            return fromPort(document.activeChain(), station, card, point, zoom);
        });
    }

    private Optional<Gesture> fromPort(String chain, String from, Rectangle2D box, Point2D point, double zoom) {
        Editor editor = new Editor(document);
        return Diagram.ports(box).stream()
                .filter(port -> isNear(port, point, zoom))
                .findFirst()
                .map(port -> new LinkGesture(diagram(), chain, from, port, true, link -> editor.link(chain, link)));
    }

    private Optional<Gate> sourceAt(Point2D point) {
        return diagram().gateAt(point).filter(Gate::source);
    }

    private static boolean isNear(Point2D handle, Point2D point, double zoom) {
        return handle.distance(point) <= reach(zoom);
    }

    private static double reach(double zoom) {
        return EditingMarks.PORT_REACH * EditingMarks.enlargement(zoom);
    }
}
