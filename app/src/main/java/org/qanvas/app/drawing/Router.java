package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.qanvas.app.routing.Boxes;

/** Lays arrows between boxes: round other boxes, apart from each other, with labels that overlap nothing. */
public final class Router {
    public static final Font LABEL = Theme.font(11, false);

    /** The places along a curve that are tried for its label, from the middle outwards. */
    private static final double[] LABEL_SPOTS = {0.5, 0.38, 0.62, 0.27, 0.73, 0.18, 0.82};

    private static final double WIDEST_LABEL_TEXT = 90;
    private static final double LABEL_PADDING = 6;
    private static final double LABEL_HEIGHT = 17;

    /** Labels and the ends of arrows keep this far from a box. */
    private static final double BOX_GAP = 3;

    /** Arrows between the same two boxes run in lanes this far apart, if there is room. */
    private static final double LANE_WIDTH = 15;

    /** The lanes of one direction take at most this share of a box's height. */
    private static final double LANES_SHARE_OF_HEIGHT = 0.35;

    /** Where arrows run both ways, the first of each direction lies this many lanes from the middle. */
    private static final double FIRST_TWO_WAY_LANE = 0.7;

    /** A lane bends outwards by this share of its distance from the middle. */
    private static final double LANE_BEND = 0.6;

    private static final int DETOURS_EACH_SIDE = 8;
    private static final double DETOUR_STEP = 34;

    /** An arrow keeps this far from the boxes that it passes. */
    private static final double CLEARANCE = 12;

    /** Only the boxes this near to a curve's hull get the slower, exact test. */
    private static final double NEAR_HULL = 10;

    private static final double LOOP_HALF_WIDTH = 20;
    private static final double LOOP_HALF_WIDTH_PER_LANE = 9;
    private static final double LOOP_DEPTH = 44;
    private static final double LOOP_DEPTH_PER_LANE = 16;
    private static final double LOOP_BULGE = 22;
    private static final double LOOP_CORNER_GAP = 6;

    private final List<Rectangle2D> boxes;

    /** Where no further label may go. */
    private final List<Rectangle2D> taken;

    /** The boxes at an arrow's two ends. */
    public record Span(Rectangle2D from, Rectangle2D to) {}

    /** An arrow's text and where it stands. */
    public record Label(String text, Rectangle2D box) {
        void paint(Pen pen, Color color) {
            pen.tag(text, LABEL, box, color);
        }
    }

    public Router(Collection<Rectangle2D> boxes) {
        this.boxes = List.copyOf(boxes);
        this.taken =
                boxes.stream().map(box -> Boxes.grown(box, BOX_GAP)).collect(Collectors.toCollection(ArrayList::new));
    }

    /** A curve for each span. They are routed together, so that each knows its neighbours. */
    public List<Curve> route(List<Span> spans) {
        Map<Span, Integer> lanes = new HashMap<>();
        spans.forEach(span -> lanes.merge(span, 1, Integer::sum));
        Map<Span, Integer> used = new HashMap<>();
        List<Curve> curves = new ArrayList<>();
        for (Span span : spans) {
            curves.add(route(span.from(), span.to(), used.merge(span, 1, Integer::sum) - 1, lanes));
        }
        return curves;
    }

    private Curve route(Rectangle2D from, Rectangle2D to, int lane, Map<Span, Integer> lanes) {

        if (from.equals(to)) {
            return loop(from, lane);
        }
        int parallel = lanes.getOrDefault(new Span(from, to), 1);
        // Each direction keeps to its own side; arrows that all go one way share the middle.
        double side = lanes.containsKey(new Span(to, from)) ? lane + FIRST_TWO_WAY_LANE : lane - (parallel - 1) / 2.0;
        double shift = side * Math.min(LANE_WIDTH, LANES_SHARE_OF_HEIGHT * from.getHeight() / parallel);
        Curve direct = curve(from, to, shift, shift * LANE_BEND);
        for (int attempt = 0; attempt <= 2 * DETOURS_EACH_SIDE; attempt++) {
            Curve curve =
                    attempt == 0 ? direct : curve(from, to, shift, shift * LANE_BEND + zigzag(attempt) * DETOUR_STEP);
            if (isClear(curve, from, to)) {
                return curve;
            }
        }
        return direct;
    }

    /** The steps 0, 1, −1, 2, −2, … of a search that tries the two sides in turn. */
    static double zigzag(int attempt) {
        return (attempt % 2 == 1 ? 1 : -1) * Math.ceil(attempt / 2.0);
    }

    /** A free place for a text on a curve, if there is one. */
    public Optional<Label> label(Curve curve, String text) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String fitted = Pen.fitted(text, LABEL, WIDEST_LABEL_TEXT);
        double width = Theme.width(fitted, LABEL) + 2 * LABEL_PADDING;
        for (double spot : LABEL_SPOTS) {
            Point2D centre = curve.at(spot);
            Rectangle2D box = Pen.around(centre.getX(), centre.getY(), width, LABEL_HEIGHT);
            if (taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                return Optional.of(new Label(fitted, box));
            }
        }
        return Optional.empty();
    }

    private boolean isClear(Curve curve, Rectangle2D from, Rectangle2D to) {
        Rectangle2D hull = Boxes.grown(curve.hull(), NEAR_HULL);
        for (Rectangle2D box : boxes) {
            if (hull.intersects(box)
                    && !box.equals(from)
                    && !box.equals(to)
                    && curve.touches(Boxes.grown(box, CLEARANCE))) {
                return false;
            }
        }
        return true;
    }

    private static Curve curve(Rectangle2D from, Rectangle2D to, double shift, double bend) {
        return Curve.between(
                        new Point2D.Double(from.getCenterX(), from.getCenterY()),
                        new Point2D.Double(to.getCenterX(), to.getCenterY()),
                        shift,
                        bend)
                .clipped(from, Boxes.grown(to, BOX_GAP));
    }

    /** An arrow from a box to itself hangs below the box. */
    private static Curve loop(Rectangle2D box, int lane) {
        double half = Math.min(LOOP_HALF_WIDTH + LOOP_HALF_WIDTH_PER_LANE * lane, box.getWidth() / 2 - LOOP_CORNER_GAP);
        double x = box.getCenterX();
        double y = box.getMaxY();
        double depth = LOOP_DEPTH + LOOP_DEPTH_PER_LANE * lane;
        return new Curve(
                new Point2D.Double(x + half, y),
                new Point2D.Double(x + half + LOOP_BULGE, y + depth),
                new Point2D.Double(x - half - LOOP_BULGE, y + depth),
                new Point2D.Double(x - half, y + BOX_GAP));
    }
}
