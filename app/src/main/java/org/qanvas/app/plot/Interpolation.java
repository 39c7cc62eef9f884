package org.qanvas.app.plot;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** A rising broken line through some points. One that lies left of an earlier one is moved onto it. */
final class Interpolation {
    private final NavigableMap<Double, Double> points = new TreeMap<>();

    /** Where several points share their first coordinate, the first of them counts. */
    <T> Interpolation(List<T> items, ToDoubleFunction<T> across, ToDoubleFunction<T> up) {
        double furthest = Double.NEGATIVE_INFINITY;
        for (T item : items) {
            furthest = Math.max(furthest, across.applyAsDouble(item));
            points.putIfAbsent(furthest, up.applyAsDouble(item));
        }
    }

    /** Its height at a place, or the given ones before its first point and after its last. */
    double at(double place, double before, double after) {
        Map.Entry<Double, Double> left = points.floorEntry(place);
        Map.Entry<Double, Double> right = points.ceilingEntry(place);
        if (left == null || right == null) {
            return left == null ? before : after;
        }
        double width = right.getKey() - left.getKey();
        return left.getValue()
                + (width > 0 ? (right.getValue() - left.getValue()) * (place - left.getKey()) / width : 0);
    }
}
