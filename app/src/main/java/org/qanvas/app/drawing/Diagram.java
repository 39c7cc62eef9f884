package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Routing;

/** Where everything in a model's picture lies. */
public final class Diagram {
    public static final double CARD_WIDTH = 140;
    public static final double CARD_HEIGHT = 80;
    /** More arrows than this are a tangle, and slow: only the first chains get theirs. */
    private static final int MOST_ARROWS = 1500;

    private static final double GATE_WIDTH = 76;
    private static final double GATE_HEIGHT = 30;

    /** From the edge of the stations that a gate serves to the gate's centre. */
    private static final double GATE_DISTANCE = 100;

    /** A gate whose place is taken moves up or down in steps of this length. */
    private static final double GATE_STEP = 45;

    private static final double GATE_CLEARANCE = 14;

    /** A point this near to a gate counts as on it. */
    private static final double GATE_REACH = 6;

    /** The search for an arrow widens through these shares of its reach, so that a nearer arrow is found first. */
    private static final double[] SHARES_OF_REACH = {0.25, 0.5, 1};

    private static final double MARGIN = 24;
    private static final double EMPTY_WIDTH = 400;
    private static final double EMPTY_HEIGHT = 240;

    private final Model model;
    private final Map<String, Rectangle2D> cards = new LinkedHashMap<>();
    private final List<Gate> gates = new ArrayList<>();
    private final List<Arrow> arrows = new ArrayList<>();

    /** An open chain's source or sink. */
    public record Gate(String chain, boolean source, Rectangle2D box) {}

    /** One leg of a route as it is drawn. {@code colour} is its chain's position in the model. */
    public record Arrow(RouteArrow leg, int colour, Curve curve, Optional<Router.Label> label) {}

    public Diagram(Model given) {
        model = AutoLayout.complete(given);
        model.stations().forEach(station -> cards.put(station.name(), card(requireNonNull(station.position()))));
        List<RouteArrow> legs = new ArrayList<>();
        for (Chain chain : model.chains()) {
            List<RouteArrow> own = legs.size() < MOST_ARROWS ? drawableLegs(chain) : List.of();
            legs.addAll(own);
            if (chain.isOpen() && !own.isEmpty()) {
                addGate(chain, true, own);
                addGate(chain, false, own);
            }
        }
        addArrows(legs);
    }

    /** An unfinished model can have links to stations that don't exist. Those are left out. */
    private List<RouteArrow> drawableLegs(Chain chain) {
        return RouteArrow.of(chain).stream()
                .filter(leg ->
                        isKnown(leg.link().from(), chain) && isKnown(leg.link().to(), chain))
                .limit(MOST_ARROWS)
                .toList();
    }

    private void addArrows(List<RouteArrow> legs) {
        Router router = new Router(boxes().toList());

        List<String> chains = Renames.names(model, Element.Type.CHAIN);
        List<Router.Span> spans = legs.stream()
                .map(leg -> new Router.Span(end(leg, true), end(leg, false)))
                .toList();
        List<Curve> curves = ArrowEndSpacing.spread(router.route(spans), spans);

        for (int i = 0; i < legs.size(); i++) {
            RouteArrow leg = legs.get(i);
            Curve curve = curves.get(i);

            arrows.add(new Arrow(leg, chains.indexOf(leg.chain()), curve, router.label(curve, leg.label())));
        }
    }

    public static Rectangle2D card(Position centre) {
        return Pen.around(centre.x(), centre.y(), CARD_WIDTH, CARD_HEIGHT);
    }

    /** The points of a box from which links are drawn. */
    public static List<Point2D> ports(Rectangle2D box) {
        return List.of(
                new Point2D.Double(box.getMaxX(), box.getCenterY()),
                new Point2D.Double(box.getMinX(), box.getCenterY()),
                new Point2D.Double(box.getCenterX(), box.getMinY()),
                new Point2D.Double(box.getCenterX(), box.getMaxY()));
    }

    public Model model() {
        return model;
    }

    public boolean shows(Model other) {
        return model.equals(other);
    }

    public Map<String, Rectangle2D> cards() {
        return Collections.unmodifiableMap(cards);
    }

    public List<Gate> gates() {
        return Collections.unmodifiableList(gates);
    }

    public List<Arrow> arrows() {
        return Collections.unmodifiableList(arrows);
    }

    /** The topmost station within a margin of a point. */
    public Optional<String> stationAt(Point2D point, double margin) {
        return cards.entrySet().stream()
                .filter(card -> Pen.grown(card.getValue(), margin).contains(point))
                .map(Map.Entry::getKey)
                .reduce((lower, upper) -> upper);
    }

    public Optional<Gate> gateAt(Point2D point) {
        return gates.stream()
                .filter(gate -> Pen.grown(gate.box(), GATE_REACH).contains(point))
                .findFirst();
    }

    /** The arrow nearest to a point, if it is within reach. */
    public Optional<Arrow> arrowAt(Point2D point, double reach) {
        Optional<Arrow> labelled = arrows.stream()
                .filter(arrow -> arrow.label()
                        .filter(label -> label.box().contains(point))
                        .isPresent())
                .findFirst();
        return labelled.or(() -> DoubleStream.of(SHARES_OF_REACH)
                .boxed()
                .flatMap(share -> arrowsThrough(point, 2 * reach * share))
                .findFirst());
    }

    private Stream<Arrow> arrowsThrough(Point2D centre, double side) {
        Rectangle2D square = Pen.around(centre.getX(), centre.getY(), side, side);
        return arrows.stream()
                .filter(arrow ->
                        arrow.curve().hull().intersects(square) && arrow.curve().touches(square));
    }

    /** Everything that is drawn, with a margin. */
    public Rectangle2D bounds() {
        Rectangle2D drawn = Stream.concat(
                        boxes(), arrows.stream().map(arrow -> arrow.curve().hull()))
                .reduce(Rectangle2D::createUnion)
                .orElse(new Rectangle2D.Double(0, 0, EMPTY_WIDTH, EMPTY_HEIGHT));
        return Pen.grown(drawn, MARGIN);
    }

    private Stream<Rectangle2D> boxes() {
        return Stream.concat(cards.values().stream(), gates.stream().map(Gate::box));
    }

    private boolean isKnown(String end, Chain chain) {
        return cards.containsKey(end) || (end.equals(Routing.OUTSIDE) && chain.isOpen());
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

    /** A source goes left of the stations that it feeds, a sink right of those that feed it. */
    private void addGate(Chain chain, boolean source, List<RouteArrow> legs) {
        List<Rectangle2D> served = legs.stream()
                .filter(leg -> (source ? leg.link().from() : leg.link().to()).equals(Routing.OUTSIDE))
                .map(leg -> end(leg, !source))
                .toList();
        Rectangle2D span = (served.isEmpty()
                        ? chain.service().keySet().stream().map(cards::get).filter(Objects::nonNull)
                        : served.stream())
                .reduce(Rectangle2D::createUnion)
                .orElse(new Rectangle2D.Double());
        double x = source ? span.getMinX() - GATE_DISTANCE : span.getMaxX() + GATE_DISTANCE;
        for (int attempt = 0; ; attempt++) {
            double y = span.getCenterY() - Router.zigzag(attempt) * GATE_STEP;
            Rectangle2D box = Pen.around(x, y, GATE_WIDTH, GATE_HEIGHT);
            if (boxes().noneMatch(Pen.grown(box, GATE_CLEARANCE)::intersects)) {
                gates.add(new Gate(chain.name(), source, box));
                return;
            }
        }
    }
}
