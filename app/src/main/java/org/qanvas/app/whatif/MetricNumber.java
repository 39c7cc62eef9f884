package org.qanvas.app.whatif;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Readings;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.util.TimeUnits;

/** The field for the number that a metric has if it is a percentile or a service level. */
final class MetricNumber {
    private final Workspace workspace;
    private final Consumer<Metric> changed;
    private final TextEntry entry = new TextEntry(this::enter);
    private final ReadOnlyStringWrapper label = new ReadOnlyStringWrapper("");
    private Optional<Metric> metric = Optional.empty();

    /** A field that hands {@code changed} the metric with the number that was typed. */
    MetricNumber(Workspace workspace, Consumer<Metric> changed) {
        this.workspace = workspace;
        this.changed = changed;
    }

    TextEntry entry() {
        return entry;
    }

    /** The words before the field; empty while the metric has no number. */
    ReadOnlyStringProperty label() {
        return label.getReadOnlyProperty();
    }

    void show(Optional<Metric> chosen) {
        metric = chosen.filter(own -> own.kind().takesNumber());
        label.set(metric.map(own -> own.kind() == Metric.Kind.PERCENTILE ? "at percentile" : "for waits up to")
                .orElse(""));
        entry.show(metric.map(this::text).orElse(""));
    }

    /** A time has its unit, if that can be typed back. */
    private String text(Metric shown) {
        String unit = workspace.model().timeUnit();
        return shown.kind() == Metric.Kind.SERVICE_LEVEL
                        && TimeUnits.perYear(unit).isPresent()
                ? Readings.duration(shown.number(), unit)
                : shown.names().get(1);
    }

    private void enter(String typed) {
        // The percentile 95 may be typed as 95 %.
        metric.map(own -> own.withNumber(
                        own.kind() == Metric.Kind.PERCENTILE ? typed.replace("%", "") : typed, workspace.model()))
                .ifPresent(changed);
    }
}
