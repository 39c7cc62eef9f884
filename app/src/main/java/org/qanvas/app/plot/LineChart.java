package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;

/**
 * Curves or bars over a numeric axis.
 *
 * @param markers labelled vertical lines
 * @param present the model's present value on the horizontal axis, which gets a muted line of its own
 */
public record LineChart(
        Captions captions,
        Subject subject,
        Scale x,
        Scale y,
        List<Series> series,
        Map<String, Double> markers,
        OptionalDouble present)
        implements Chart {
    /** A chart with no vertical lines. */
    public LineChart(Captions captions, Subject subject, Scale x, Scale y, List<Series> series) {
        this(captions, subject, x, y, series, Map.of(), OptionalDouble.empty());
    }

    /** An axis. */
    public record Scale(String label, Kind kind) {}

    /** Whole numbers, any numbers, numbers from zero on, or logarithms. */
    public enum Kind {
        WHOLE,
        LINEAR,
        FROM_ZERO,
        LOG_2,
        LOG_10
    }

    LineChart withSeries(List<Series> others) {
        return new LineChart(captions, subject, x, y, others, markers, present);
    }

    @Override
    public String title() {
        return captions.title();
    }

    @Override
    public String note() {
        return captions.note();
    }

    @Override
    public String caveat() {
        return captions.caveat();
    }

    @Override
    public boolean isLogarithmic() {
        return y.kind() == Kind.LOG_10;
    }

    @Override
    public Plotted plot(ChartStyle style, Optional<TargetLine> target) {
        return new LinePlotter(this, Optional.empty(), style).plot(target);
    }

    /** Every series has its rows, though some may be drawn as one. */
    @Override
    public Table table() {
        List<List<Cell>> rows = new ArrayList<>();
        series.forEach(s -> IntStream.range(0, s.x().length)
                .forEach(i -> rows.add(List.of(
                        Cell.of(fullName(s.name())),
                        Cell.of(s.x()[i]),
                        s.uncertainty().cell(i, s.y()[i])))));
        return new Table(title(), List.of("Series", x.label(), y.label()), rows);
    }

    /** A name as it reads away from the legend's heading. */
    String fullName(String name) {
        return captions.heading().isEmpty() ? name : captions.heading() + " = " + name;
    }
}
