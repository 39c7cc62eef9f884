package org.qanvas.app.plot;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.StudyTables;
import org.qanvas.solution.Interval;

/**
 * How well a chart's simulated points are known. Points go by their number.
 *
 * @param intervals the 95 % interval of each point that was simulated
 * @param doubts why a point may lie outside its interval, for those that may
 */
public record Uncertainty(Map<Integer, Interval> intervals, Map<Integer, String> doubts) {
    public static final Uncertainty NONE = new Uncertainty(Map.of(), Map.of());

    public Uncertainty {
        intervals = Map.copyOf(intervals);
        doubts = Map.copyOf(doubts);
    }

    public boolean isEmpty() {
        return intervals.isEmpty();
    }

    public Optional<Interval> of(int point) {
        return Optional.ofNullable(intervals.get(point));
    }

    /** That of a series, whose items stand for some of these points. */
    Uncertainty picked(int items, IntUnaryOperator pointOfItem) {
        Map<Integer, Interval> own = new HashMap<>();
        Map<Integer, String> ownDoubts = new HashMap<>();
        for (int i = 0; i < items; i++) {
            int item = i;
            int point = pointOfItem.applyAsInt(item);
            of(point).ifPresent(interval -> own.put(item, interval));
            Optional.ofNullable(doubts.get(point)).ifPresent(doubt -> ownDoubts.put(item, doubt));
        }
        return new Uncertainty(own, ownDoubts);
    }

    /** A point's value for a table. */
    Cell cell(int point, double value) {
        return StudyTables.cell(Cell.of(value), of(point));
    }

    /** A point's value for a tooltip. */
    String text(int point, double value) {
        String text = StudyTables.cell(Cell.probability(value), of(point)).text();
        return doubts.containsKey(point) ? text + "\nThe run had not settled." : text;
    }

    /** Both ends of every interval, as far as they are finite. */
    DoubleStream ends() {
        return intervals.values().stream()
                .flatMapToDouble(interval -> DoubleStream.of(interval.low(), interval.high()))
                .filter(Double::isFinite);
    }

    /** The median width of the intervals on some scale; 0 if there is none. */
    double usualWidth(DoubleUnaryOperator scale) {
        double[] widths = intervals.values().stream()
                .mapToDouble(interval -> scale.applyAsDouble(interval.high()) - scale.applyAsDouble(interval.low()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return widths.length == 0 ? 0 : widths[widths.length / 2];
    }
}
