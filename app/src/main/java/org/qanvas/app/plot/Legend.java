package org.qanvas.app.plot;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.qanvas.app.drawing.Pen;

/**
 * Says what each look in a chart stands for.
 *
 * @param heading what the entries are values of; empty if they speak for themselves
 */
public record Legend(String heading, List<Entry> entries) {
    static final Legend NONE = new Legend("", List.of());

    /** A label, and what paints its key into a box. */
    public record Entry(String label, BiConsumer<Pen, Rectangle2D> key) {}

    /** The legend of some curves. Those of a baseline share one entry as far as each has the look of a present curve. */
    static Legend of(Captions captions, List<PlottedCurve> curves, boolean bars) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (PlottedCurve curve : curves) {
            Entry entry = hasPartner(curve, curves)
                    ? sharedEntry(curve, curves)
                    : new Entry(label(curve, captions.ofStations()), bars ? barKey(curve.look()) : curve::paintKey);
            // The two sides of a bound are listed once too.
            entries.putIfAbsent(curve.style() + entry.label(), entry);
        }
        return new Legend(captions.heading(), List.copyOf(entries.values()));
    }

    private static boolean hasPartner(PlottedCurve curve, List<PlottedCurve> curves) {
        return curve.style() == Series.Style.BASELINE
                && curves.stream()
                        .anyMatch(other -> other.isSolid()
                                && other.labels().equals(curve.labels())
                                && other.look().equals(curve.look()));
    }

    private static Entry sharedEntry(PlottedCurve curve, List<PlottedCurve> curves) {
        boolean alone =
                curves.stream().filter(other -> hasPartner(other, curves)).count() == 1;
        PlottedCurve shown =
                alone ? curve : new PlottedCurve(curve.index(), curve.series(), curve.labels(), Look.MUTED);
        return new Entry(alone ? curve.name() : curve.series().qualifier(), shown::paintKey);
    }

    /** The bottleneck is not told by its colour alone. */
    private static String label(PlottedCurve curve, boolean ofStations) {
        boolean marked = curve.look().isBottleneck() && curve.isSolid() && ofStations;
        return curve.name() + (marked ? " (bottleneck)" : "");
    }

    private static BiConsumer<Pen, Rectangle2D> barKey(Look look) {
        return (pen, box) -> pen.fill(
                Pen.around(box.getMaxX() - box.getHeight() / 2, box.getCenterY(), box.getHeight(), box.getHeight()),
                look.color(pen.theme()));
    }
}
