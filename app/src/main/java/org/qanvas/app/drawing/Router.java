package org.qanvas.app.drawing;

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

/** Lays arrows between boxes: round other boxes, apart from each other, with labels that overlap nothing. */
public final class Router {
    public static final Font LABEL = Theme.font(11, false);
    private static final double[] LABEL_SPOTS = {0.5, 0.38, 0.62, 0.27, 0.73, 0.18, 0.82};
    private static final int DETOURS = 8;
    private static final double LANE = 15;
    private final List<Rectangle2D> boxes;
    private final List<Rectangle2D> taken;

    /** The boxes at an arrow's two ends. */
    public record Span(Rectangle2D from, Rectangle2D to) {}

    /** An arrow's text and where it stands. */
    public record Label(String text, Rectangle2D box) {}

    public Router(Collection<Rectangle2D> boxes) {
        this.boxes = List.copyOf(boxes);
        this.taken = boxes.stream().map(box -> Pen.grown(box, 3)).collect(Collectors.toCollection(ArrayList::new));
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
        double side = lanes.containsKey(new Span(to, from)) ? lane + 0.7 : lane - (parallel - 1) / 2.0;
        double spacing = Math.min(LANE, 0.35 * from.getHeight() / parallel);
        Curve direct = curve(from, to, side * spacing, side * spacing * 0.6);
        for (int attempt = 0; attempt <= 2 * DETOURS; attempt++) {
            double detour = (attempt % 2 == 1 ? 1 : -1) * Math.ceil(attempt / 2.0) * 34;
            Curve curve = attempt == 0 ? direct : curve(from, to, side * spacing, side * spacing * 0.6 + detour);
            if (isClear(curve, from, to)) {
                return curve;
            }
        }
        return direct;
    }

    /** A free place for a text on a curve, if there is one. */
    public Optional<Label> label(Curve curve, String text) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String fitted = Pen.fitted(text, LABEL, 90);
        double width = Theme.width(fitted, LABEL) + 12;
        for (double spot : LABEL_SPOTS) {
            Point2D centre = curve.at(spot);
            Rectangle2D box = Pen.around(centre.getX(), centre.getY(), width, 17);
            if (taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                return Optional.of(new Label(fitted, box));
            }
        }
        return Optional.empty();
    }

    private boolean isClear(Curve curve, Rectangle2D from, Rectangle2D to) {
        Rectangle2D hull = Pen.grown(curve.hull(), 10);
        for (Rectangle2D box : boxes) {
            if (hull.intersects(box) && !box.equals(from) && !box.equals(to) && curve.touches(Pen.grown(box, 12))) {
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
                .clipped(from, Pen.grown(to, 3));
    }

    private static Curve loop(Rectangle2D box, int lane) {
        double half = Math.min(20 + 9.0 * lane, box.getWidth() / 2 - 6);
        double x = box.getCenterX();
        double y = box.getMaxY();
        double depth = 44 + 16.0 * lane;
        return new Curve(
                new Point2D.Double(x + half, y),
                new Point2D.Double(x + half + 22, y + depth),
                new Point2D.Double(x - half - 22, y + depth),
                new Point2D.Double(x - half, y + 3));
    }
}
