package org.qanvas.app.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.routing.Connection;
import org.qanvas.app.routing.Obstacles;
import org.qanvas.app.routing.Polyline;
import org.qanvas.app.routing.RoutePlan;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Station;

/** Where everything in a model's picture lies. */
public final class Diagram {
    /** The size of a card with a short name. */
    public static final double CARD_WIDTH = 140;

    public static final double CARD_HEIGHT = 80;

    /** A point this near to a gate counts as on it. */
    private static final double GATE_REACH = 6;

    /** Strands and arrows' heads reach this far from the middle of their channel. */
    private static final double CHANNEL_MARGIN = 8;

    /** A gate keeps out of a region, but may come this much nearer to its outline than to a card. */
    private static final double GATE_NEARER_TO_REGION = 24;

    private static final double MARGIN = 24;
    private static final double EMPTY_WIDTH = 400;
    private static final double EMPTY_HEIGHT = 240;

    private final Model model;
    private final DiagramOptions options;
    private final Map<String, Rectangle2D> cards;
    private final List<AnnotationShape> annotations;
    private final List<RegionShape> regions;
    private final ModelTraits traits;
    private final DrawnRoutes routes;
    private final List<Gate> gates = new ArrayList<>();
    private final RoutePlan plan;
    private final List<Channel> channels;
    private final List<Arrow> arrows;

    /** One leg of a route as it is drawn. {@code colour} is its chain's position in the model. */
    public record Arrow(RouteArrow leg, int colour, Polyline line) {}

    /** The finished drawing of all chains, which for a large model takes long. */
    public Diagram(Model model) {
        this(model, DiagramOptions.DEFAULT, () -> {});
    }

    /** The finished drawing. The checkpoint runs often, and may throw to stop the work. */
    public Diagram(Model model, DiagramOptions options, Runnable checkpoint) {
        this(
                model,
                options,
                Optional.empty(),
                (obstacles, connections) -> RoutePlan.of(obstacles, connections, checkpoint));
    }

    private Diagram(
            Model given,
            DiagramOptions options,
            Optional<Diagram> earlier,
            BiFunction<Obstacles, List<Connection>, RoutePlan> planner) {
        this.options = options;
        model = AutoLayout.complete(given);
        cards = CardSizes.of(model);
        annotations = AnnotationShape.of(model);
        regions = RegionLayout.of(model, cards, annotations);
        traits = new ModelTraits(model);
        Optional<Diagram> alike = earlier.filter(other -> other.hasRoutesOf(model, options));
        routes = alike.isPresent() ? alike.get().routes : DrawnRoutes.of(model, cards, options);
        addGates(routes.legs());
        ChannelRequests requests = new ChannelRequests(model, routes.legs(), this::end, options.showsFlow());
        plan = planner.apply(new Obstacles(boxes(), titles(), frames()), requests.connections());
        channels = requests.channels(plan, alike.map(Diagram::channels).orElse(List.of()));
        arrows = channels.stream().flatMap(channel -> channel.arrows().stream()).toList();
    }

    /** The drawing of a changed model, within a frame's time. That may make it a draft. */
    public Diagram adapted(Model changed, DiagramOptions wanted) {
        return new Diagram(changed, wanted, Optional.of(this), plan::adapted);
    }

    /** Dashed loops follow the stations' places, so only a model without them keeps its arrows when a station moves. */
    private boolean hasRoutesOf(Model other, DiagramOptions wanted) {
        return options.equals(wanted)
                && model.chains().equals(other.chains())
                && other.chains().stream().noneMatch(chain -> chain.routing().isEmpty())
                && List.copyOf(cards.keySet()).equals(Renames.names(other, Element.Type.STATION))
                && IntStream.range(0, cards.size())
                        .allMatch(k -> model.stations().get(k).details().junction()
                                == other.stations().get(k).details().junction());
    }

    /** Whether it may lack some links, or route them otherwise than the finished drawing does. */
    public boolean isDraft() {
        return plan.isDraft();
    }

    /** The card of a station with a short name. */
    public static Rectangle2D card(Position centre) {
        return Pen.around(centre.x(), centre.y(), CARD_WIDTH, CARD_HEIGHT);
    }

    /** The points of a box from which links are drawn. */
    public static List<Point2D> ports(Rectangle2D box) {
        List<Point2D> ports = List.of(
                new Point2D.Double(box.getMaxX(), box.getCenterY()),
                new Point2D.Double(box.getMinX(), box.getCenterY()),
                new Point2D.Double(box.getCenterX(), box.getMinY()),
                new Point2D.Double(box.getCenterX(), box.getMaxY()));
        // On a gate, ports above and below would leave nothing to drag it by.
        return box.getHeight() < CARD_HEIGHT / 2 ? ports.subList(0, 2) : ports;
    }

    public Model model() {
        return model;
    }

    public DiagramOptions options() {
        return options;
    }

    public Map<String, Rectangle2D> cards() {
        return Collections.unmodifiableMap(cards);
    }

    public List<Gate> gates() {
        return Collections.unmodifiableList(gates);
    }

    public List<AnnotationShape> annotations() {
        return annotations;
    }

    /** The inner ones come first. */
    public List<RegionShape> regions() {
        return regions;
    }

    Traits traits(Station station) {
        return traits.of(station);
    }

    /** Whether jobs pass the stations of a chain that is given by visits in the order of its dashes. */
    public boolean drawsVisitsInOrder() {
        return routes.inOrder();
    }

    /** A station's order of service, limit and other traits, which its card may lack the room for. */
    public List<String> describe(Station station) {
        Traits own = traits(station);
        return Stream.concat(Stream.of(own.order().letters(), own.rule()), own.all().stream())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public List<Channel> channels() {
        return channels;
    }

    public List<Arrow> arrows() {
        return arrows;
    }

    /** The chains that have no arrows, and a mark on each card that they visit. */
    List<Chain> markedChains() {
        return routes.marked();
    }

    public Channel channelOf(Arrow arrow) {
        return channels.stream()
                .filter(channel -> channel.arrows().contains(arrow))
                .findFirst()
                .orElseThrow();
    }

    /** The topmost station within a margin of a point. */
    public Optional<String> stationAt(Point2D point, double margin) {
        return cards.entrySet().stream()
                .filter(card -> Boxes.grown(card.getValue(), margin).contains(point))
                .map(Map.Entry::getKey)
                .reduce((lower, upper) -> upper);
    }

    public Optional<Gate> gateAt(Point2D point) {
        return gates.stream()
                .filter(gate -> Boxes.grown(gate.box(), GATE_REACH).contains(point))
                .findFirst();
    }

    /** The topmost note at a point, or else the frame whose title bar or edge is within reach. */
    public Optional<AnnotationShape> annotationAt(Point2D point, double reach) {
        return annotations.stream()
                .filter(shape -> shape.isAt(point, reach))
                .reduce((lower, upper) -> upper.isFrame() && !lower.isFrame() ? lower : upper);
    }

    /** The region whose label is at a point, or else the innermost one whose edge is within reach. */
    public Optional<RegionShape> regionAt(Point2D point, double reach) {
        return Stream.concat(
                        regions.stream().filter(shape -> shape.hasLabelAt(point)),
                        regions.stream().filter(shape -> shape.hasEdgeAt(point, reach)))
                .findFirst();
    }

    /** The arrow nearest to a point, if it is within reach or the point is on its label. */
    public Optional<Arrow> arrowAt(Point2D point, double reach) {
        return channels.stream()
                .filter(channel ->
                        channel.labelBox().filter(box -> box.contains(point)).isPresent())
                .findFirst()
                .map(channel -> channel.arrows().stream())
                .orElseGet(() -> arrows.stream()
                        .filter(arrow ->
                                arrow.line().touches(Pen.around(point.getX(), point.getY(), 2 * reach, 2 * reach))))
                .min(Comparator.comparingDouble(arrow -> arrow.line().distanceTo(point)));
    }

    /** Everything that is drawn, with a margin. */
    public Rectangle2D bounds() {
        Rectangle2D drawn = Stream.of(
                        boxes().stream(),
                        annotations.stream().map(AnnotationShape::box),
                        regions.stream().flatMap(RegionShape::boxes),
                        channels.stream().map(channel -> channel.middle().hull(CHANNEL_MARGIN)),
                        channels.stream().flatMap(channel -> channel.labelBox().stream()))
                .flatMap(boxes -> boxes)
                .reduce(Rectangle2D::createUnion)
                .orElse(new Rectangle2D.Double(0, 0, EMPTY_WIDTH, EMPTY_HEIGHT));
        return Boxes.grown(drawn, MARGIN);
    }

    /** What links go round: cards, notes and gates. */
    private List<Rectangle2D> boxes() {
        return Stream.of(
                        cards.values().stream(),
                        annotations.stream().filter(shape -> !shape.isFrame()).map(AnnotationShape::box),
                        gates.stream().map(Gate::box))
                .flatMap(boxes -> boxes)
                .toList();
    }

    private List<Rectangle2D> frames() {
        return Stream.concat(
                        annotations.stream().filter(AnnotationShape::isFrame).map(AnnotationShape::box),
                        regionParts().map(RegionShape.Part::box))
                .toList();
    }

    private List<Rectangle2D> titles() {
        return Stream.concat(
                        annotations.stream().filter(AnnotationShape::isFrame).map(AnnotationShape::textBox),
                        regionParts().map(RegionShape.Part::label))
                .toList();
    }

    private Stream<RegionShape.Part> regionParts() {
        return regions.stream().flatMap(shape -> shape.parts().stream());
    }

    /** The card or the gate at which a leg starts or ends. */
    private Rectangle2D end(RouteArrow leg, boolean start) {
        Rectangle2D card = cards.get(start ? leg.link().from() : leg.link().to());
        return card != null
                ? card
                : gates.stream()
                        .filter(gate -> gate.chain().equals(leg.chain()) && gate.source() == start)
                        .findFirst()
                        .orElseThrow()
                        .box();
    }

    private void addGates(List<RouteArrow> legs) {
        Map<String, List<RouteArrow>> byChain = legs.stream().collect(Collectors.groupingBy(RouteArrow::chain));
        List<Chain> open = model.chains().stream()
                .filter(chain -> chain.isOpen() && byChain.containsKey(chain.name()))
                .toList();
        List<Rectangle2D> straightLinks = open.isEmpty()
                ? List.of()
                : legs.stream().flatMap(leg -> straightLine(leg).stream()).toList();
        List<Rectangle2D> taken = new ArrayList<>(boxes());
        taken.addAll(titles());
        regionParts().forEach(part -> taken.add(Boxes.grown(part.box(), -GATE_NEARER_TO_REGION)));
        for (Chain chain : open) {
            List<RouteArrow> own = byChain.getOrDefault(chain.name(), List.of());
            for (boolean source : List.of(true, false)) {
                if (!(source ? Gate.isOnlySwitchedInto(model, chain) : Gate.isOnlySwitchedOutOf(chain, own))) {
                    Gate gate = Gate.of(model, chain, source, own, cards, taken, straightLinks);
                    gates.add(gate);
                    taken.add(gate.box());
                }
            }
        }
    }

    /** A thin box along a link that leads to the right within a row of cards. */
    private Optional<Rectangle2D> straightLine(RouteArrow leg) {
        Rectangle2D from = cards.get(leg.link().from());
        Rectangle2D to = cards.get(leg.link().to());
        return from == null || to == null || from.getCenterY() != to.getCenterY() || to.getMinX() <= from.getMaxX()
                ? Optional.empty()
                : Optional.of(
                        new Rectangle2D.Double(from.getMaxX(), from.getCenterY(), to.getMinX() - from.getMaxX(), 1));
    }
}
