package org.qanvas.app.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.app.report.Table;

/** A chart with further curves, of the secondary style, on an axis of their own at the right. */
record TwoAxisChart(LineChart left, LineChart.Scale right, List<Series> secondary) implements Chart {
    @Override
    public String title() {
        return left.title();
    }

    @Override
    public Subject subject() {
        return left.subject();
    }

    @Override
    public String note() {
        return left.note();
    }

    @Override
    public Plotted plot(ChartStyle style, Optional<TargetLine> target) {
        return new LinePlotter(whole(), Optional.of(right), style).plot(target);
    }

    @Override
    public Table table() {
        return new Table(
                title(),
                List.of("Series", left.x().label(), "Value"),
                whole().table().rows());
    }

    private LineChart whole() {
        return left.withSeries(
                Stream.concat(left.series().stream(), secondary.stream()).toList());
    }
}
