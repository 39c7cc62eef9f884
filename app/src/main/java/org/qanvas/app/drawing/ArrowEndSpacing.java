package org.qanvas.app.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Slides the ends of arrows along the sides of their boxes, so that no two meet or cross there. */
final class ArrowEndSpacing {
    /** The room between two ends, where their side is long enough for it. */
    private static final double GAP = 12;

    /** Keeps ends off a box's round corners. */
    private static final double CORNER = 5;

    /** Ends are ordered by where their curves lie this far along, so that the curves don't cross beside the box. */
    private static final double NEAR_START = 0.3;

    private static final double NEAR_END = 0.7;

    private ArrowEndSpacing() {}

    /**
     * One side of a box.
     *
     * @param upright whether it is the left or the right side
     * @param far whether it is the right or the bottom side
     */
    private record Side(Rectangle2D box, boolean upright, boolean far) {
        static Side nearest(Rectangle2D box, Point2D point) {
            double dx = point.getX() - box.getCenterX();
            double dy = point.getY() - box.getCenterY();
            boolean upright = Math.abs(dx) - box.getWidth() / 2 > Math.abs(dy) - box.getHeight() / 2;
            return new Side(box, upright, (upright ? dx : dy) > 0);
        }

        double along(Point2D point) {
            return upright ? point.getY() - box.getMinY() : point.getX() - box.getMinX();
        }

        double length() {
            return upright ? box.getHeight() : box.getWidth();
        }

        /** The angle at which a point lies, seen from the side's middle; it grows along the side. */
        double bearing(Point2D point) {
            double out = upright
                    ? Math.abs(point.getX() - box.getCenterX()) - box.getWidth() / 2
                    : Math.abs(point.getY() - box.getCenterY()) - box.getHeight() / 2;
            return Math.atan2(along(point) - length() / 2, out);
        }
    }

    /** One end of the curve with the index {@code curve}, at the distance {@code place} along its side. */
    private record End(int curve, boolean start, double place, double bearing) {}

    private static void addEnd(Map<Side, List<End>> sides, int index, Curve curve, Rectangle2D box, boolean start) {

        Point2D point = start ? curve.start() : curve.end();
        Side side = Side.nearest(box, point);
        sides.computeIfAbsent(side, key -> new ArrayList<>())
                .add(new End(index, start, side.along(point), side.bearing(curve.at(start ? NEAR_START : NEAR_END))));
    }

    /** The curves, each along its span, with their ends moved. */
    static List<Curve> spread(List<Curve> curves, List<Router.Span> spans) {
        Map<Side, List<End>> sides = new LinkedHashMap<>();
        for (int i = 0; i < curves.size(); i++) {
            addEnd(sides, i, curves.get(i), spans.get(i).from(), true);
            addEnd(sides, i, curves.get(i), spans.get(i).to(), false);
        }

        List<Curve> spread = new ArrayList<>(curves);
        sides.forEach((side, ends) -> {
            ends.sort(Comparator.comparingDouble(End::bearing));
            double[] places = places(ends, side.length());
            for (int i = 0; i < places.length && places.length > 1; i++) {
                End end = ends.get(i);
                double move = places[i] - end.place();
                spread.set(
                        end.curve(),
                        spread.get(end.curve())
                                .withEndMoved(end.start(), side.upright() ? 0 : move, side.upright() ? move : 0));
            }
        });
        return spread;
    }

    /**
     * Places for the ends of one side, in their order and a gap apart. Crowded ends can be pushed apart towards either
     * corner. Both ways keep the gaps, and so does their mean, which favours neither corner.
     */
    private static double[] places(List<End> ends, double length) {
        int count = ends.size();
        double gap = Math.min(GAP, (length - 2 * CORNER) / count);
        double[] wanted = new double[count];
        for (int i = 0; i < count; i++) {
            wanted[i] = Math.max(
                    CORNER,
                    Math.min(length - CORNER - (count - 1) * gap, ends.get(i).place() - i * gap));
        }
        double[] places = new double[count];
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (int up = 0, down = count - 1; down >= 0; up++, down--) {
            highest = Math.max(highest, wanted[up]);
            lowest = Math.min(lowest, wanted[down]);
            places[up] += highest / 2 + up * gap;
            places[down] += lowest / 2;
        }
        return places;
    }
}
