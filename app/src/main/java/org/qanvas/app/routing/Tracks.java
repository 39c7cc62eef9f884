package org.qanvas.app.routing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;

/** The places along one axis where a path may run, in rising order. Empty stretches far from any box have none. */
final class Tracks {
    /** The distance between two tracks. */
    static final double PITCH = 10;

    /** So far round each box there is a track at every pitch, which is room for a dozen return paths. */
    static final double REACH = 130;

    /** If tracks must be few, a box has one through its middle and one this far from each side. */
    private static final double SPARSE_DISTANCE = 20;

    private final double[] places;

    private Tracks(double[] places) {
        this.places = places;
    }

    /** The tracks within an area. Each box has a track through its middle, so no step between two tracks jumps over a box. */
    static Tracks of(List<Rectangle2D> boxes, List<Point2D> required, Rectangle2D area, boolean alongX, boolean dense) {
        List<double[]> spans = new ArrayList<>();
        for (Rectangle2D box : boxes) {
            double low = alongX ? box.getMinX() : box.getMinY();
            double high = alongX ? box.getMaxX() : box.getMaxY();
            if (dense) {
                spans.add(new double[] {low - REACH, high + REACH});
            } else {
                DoubleStream.of(low - SPARSE_DISTANCE, (low + high) / 2, high + SPARSE_DISTANCE)
                        .forEach(place -> spans.add(new double[] {place, place}));
            }
        }
        for (Point2D point : required) {
            double place = alongX ? point.getX() : point.getY();
            spans.add(new double[] {place - PITCH, place + PITCH});
        }
        long first = spans.stream().mapToLong(span -> step(span[0])).min().orElse(0);
        BitSet steps = new BitSet();
        spans.forEach(span -> steps.set((int) (step(span[0]) - first), (int) (step(span[1]) - first) + 1));
        double low = alongX ? area.getMinX() : area.getMinY();
        double high = alongX ? area.getMaxX() : area.getMaxY();
        return new Tracks(steps.stream()
                .mapToDouble(step -> (step + first) * PITCH)
                .filter(place -> place >= low && place <= high)
                .toArray());
    }

    private static long step(double place) {
        return Math.round(place / PITCH);
    }

    int count() {
        return places.length;
    }

    double at(int index) {
        return places[index];
    }

    /** The index of the first track at or after a place; the count if there is none. */
    int from(double place) {
        // Adding zero turns −0 into 0, which the search would tell apart.
        int found = Arrays.binarySearch(places, place + 0.0);
        return found >= 0 ? found : -found - 1;
    }

    /** The index of the last track at or before a place; −1 if there is none. */
    int upTo(double place) {
        int found = Arrays.binarySearch(places, place + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    int nearest(double place) {
        return Math.min(count() - 1, from(step(place) * PITCH));
    }
}
