package org.qanvas.app.plot;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.routing.Boxes;

/** Paints curves so that none hides another: where several run together, they take turns, in stripes and in markers. */
record TracePainter(Pen pen, Rectangle2D area, List<Trace> traces) {
    private static final double STRIPE_WIDTH = 14;
    /** Lines whose heights differ by less than this cover each other. */
    private static final double COVERING_LINES = 1.6;
    /** Points that lie closer than this get a marker only now and then. */
    private static final double CLOSEST_MARKERS = 13;

    private static final double SPARSE_MARKER_GAP = 64;

    /** Bounds are thin, and go on top, where they hide nothing and are not hidden. */
    void paint() {
        List<Trace> curves = traces.stream()
                .filter(trace -> !trace.curve().style().isBound())
                .toList();
        List<List<Trace>> turns = stripes(curves);
        curves.forEach(trace -> paintLine(trace, stripe -> turns.get(stripe).contains(trace)));
        traces.stream()
                .filter(trace -> trace.curve().style().isBound())
                .forEach(trace -> paintLine(trace, stripe -> true));
        // A marker on the edge of the plot is painted whole.
        Shape clip = pen.graphics().getClip();
        pen.graphics()
                .setClip(Boxes.grown(
                        area, 2 * PlottedCurve.MARKER_RADIUS * pen.theme().textScale()));
        curves.forEach(trace -> paintMarkers(trace, curves));
        pen.graphics().setClip(clip);
    }

    /** The curves that are painted in each stripe: of those that cover each other there, one. */
    private List<List<Trace>> stripes(List<Trace> curves) {
        return IntStream.range(0, stripeCount())
                .mapToObj(stripe -> {
                    double[] places = {edge(stripe), (edge(stripe) + edge(stripe + 1)) / 2, edge(stripe + 1)};
                    return inTurn(curves, places, COVERING_LINES, stripe);
                })
                .toList();
    }

    /** Groups the curves that lie within a distance of each other at all of some places, and takes one of each group. */
    private List<Trace> inTurn(List<Trace> curves, double[] places, double distance, int turn) {
        double reach = distance * pen.theme().textScale();
        List<List<Trace>> groups = new ArrayList<>();
        for (Trace trace : curves) {
            groups.stream()
                    .filter(group -> Arrays.stream(places)
                            .allMatch(place -> Math.abs(group.get(0).heightAt(place) - trace.heightAt(place)) < reach))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(trace), () -> groups.add(new ArrayList<>(List.of(trace))));
        }
        return groups.stream().map(group -> group.get(turn % group.size())).toList();
    }

    private void paintLine(Trace trace, IntPredicate hasStripe) {
        Path2D line = new Path2D.Double();
        int start = 0;
        for (int stripe = 0; stripe <= stripeCount(); stripe++) {
            if (stripe == stripeCount() || !hasStripe.test(stripe)) {
                if (start < stripe) {
                    trace.addPart(line, edge(start), edge(stripe));
                }
                start = stripe + 1;
            }
        }
        trace.curve().paintLine(pen, line);
    }

    private void paintMarkers(Trace trace, List<Trace> curves) {
        double[] x = trace.x();
        double gap = x.length < 2
                ? area.getWidth()
                : (x[x.length - 1] - x[0]) / (x.length - 1) / pen.theme().textScale();
        boolean dense = gap < CLOSEST_MARKERS;
        int stride = dense ? (int) Math.min(x.length, Math.ceil(SPARSE_MARKER_GAP / gap)) : 1;
        // Sparse markers are staggered, so that those of neighbouring curves don't meet.
        int offset = stride * curves.indexOf(trace) / curves.size();
        for (int i = 0; i < x.length; i++) {
            if (!Boxes.grown(area, 1).contains(x[i], trace.y()[i])) {
                continue;
            }
            boolean due = dense
                    ? curves.size() > 1 && i % stride == offset
                    : inTurn(curves, new double[] {x[i]}, PlottedCurve.MARKER_RADIUS, i)
                            .contains(trace);
            if (due || trace.isAlone(i)) {
                trace.curve().paintMarker(pen, x[i], trace.y()[i]);
            }
        }
    }

    private int stripeCount() {
        return (int) Math.ceil(area.getWidth() / (STRIPE_WIDTH * pen.theme().textScale()));
    }

    private double edge(int stripe) {
        return area.getMinX() + stripe * STRIPE_WIDTH * pen.theme().textScale();
    }
}
