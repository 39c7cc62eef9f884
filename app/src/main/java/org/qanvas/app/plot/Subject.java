package org.qanvas.app.plot;

import java.util.List;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.model.Model;

/**
 * What a chart is about, whatever its numbers are. A target line belongs to what is measured, and a title to all of it.
 *
 * @param measured names the quantity, with its unit
 * @param against names what the quantity is plotted against
 */
public record Subject(List<String> measured, List<String> against, Values values) {
    /** The values that a quantity can take. */
    public enum Values {
        ANY,
        NOT_NEGATIVE,
        PROBABILITY,
        TIME,
        RATE
    }

    static Subject of(Metric metric, Model model, List<String> against) {
        String formula = metric.kind() == Metric.Kind.MEASURE
                ? model.measures().getOrDefault(metric.names().get(0), "")
                : "";
        return new Subject(
                List.of(metric.toString(), formula, DisplayNames.withUnit(metric, model)),
                against,
                valuesOf(metric.kind()));
    }

    private static Values valuesOf(Metric.Kind kind) {
        if (kind == Metric.Kind.AVAILABILITY || kind == Metric.Kind.UNAVAILABILITY || kind.isShareOfJobs()) {
            return Values.PROBABILITY;
        }
        return switch (kind.dimension()) {
            case TIME -> Values.TIME;
            case RATE -> Values.RATE;
            default -> kind == Metric.Kind.MEASURE ? Values.ANY : Values.NOT_NEGATIVE;
        };
    }
}
