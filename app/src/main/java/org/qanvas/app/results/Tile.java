package org.qanvas.app.results;

import java.util.Optional;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.Readings;
import org.qanvas.app.report.SavedHeadlines;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.edit.TypedTimes;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.util.Numbers;

/**
 * A headline figure under its name.
 *
 * @param margin the interval of a simulated value, such as "± 0.02 s"; empty for any other
 * @param change how it differs from the baseline's; empty if there is nothing to compare with
 * @param fits whether the model has the figure; if not, the value says so in words
 */
record Tile(String name, String value, String margin, String change, String help, boolean fits) {
    static final String NO_VALUE = "–";

    /** The tile of a metric that the solved model has. */
    static Tile of(Metric metric, SharedSolution answer, Optional<BaselineService.Baseline> baseline) {
        Cell reading = Readings.of(metric, answer.model(), answer.solution());
        String change = baseline.map(other -> change(metric, reading, answer, other.answer()))
                .orElse("");
        return new Tile(
                name(metric, answer.model()),
                value(reading, answer),
                reading.margin(),
                change,
                help(metric, reading, answer.model()),
                true);
    }

    private static String value(Cell reading, SharedSolution answer) {
        if (reading.text().isEmpty()) {
            return NO_VALUE;
        }
        boolean approximate = !answer.solution().exact()
                && !answer.isSimulated()
                && reading.estimate().isEmpty();
        return (approximate ? Estimates.ABOUT : "") + reading.brief();
    }

    /** A tile whose value isn't there, with the reason as its help. */
    static Tile waiting(Metric metric, Model model, String reason) {
        return new Tile(name(metric, model), NO_VALUE, "", "", reason, true);
    }

    static Tile coming(Metric metric, Model model) {
        return new Tile(name(metric, model), "…", "", "", "It is on its way.", true);
    }

    /** With one station and one chain, it goes without saying what a figure is of, and the response time is W. */
    private static String name(Metric metric, Model model) {
        if (model.stations().size() > 1
                || model.chains().size() > 1
                || model.chains().stream().noneMatch(Chain::isOpen)) {
            return Readings.name(metric, model);
        }
        return switch (metric.kind()) {
            case RESPONSE_TIME -> GlossaryTerm.RESPONSE_TIME.label() + " (W)";
            case PERCENTILE -> Numbers.brief(metric.number()) + " % done within";
            case SERVICE_LEVEL -> "Served within " + Readings.duration(metric.number(), model.timeUnit());
            case QUEUE_LENGTH,
                    WAITING_JOBS,
                    WAITING_TIME,
                    WAIT_PROBABILITY,
                    CHAIN_DROP_PROBABILITY,
                    CHAIN_ABANDON_RATE,
                    DROP_PROBABILITY,
                    ABANDON_RATE,
                    THROUGHPUT,
                    UTILIZATION -> DisplayNames.term(metric).label();
            default -> Readings.name(metric, model);
        };
    }

    static Tile misfit(String headline, String reason) {
        return new Tile(headline, "Not in this model", "", "", reason, false);
    }

    /** A reading that is rounded or converted has its value in the model's unit here. */
    private static String help(Metric metric, Cell reading, Model model) {
        String interval =
                reading.estimate().isPresent() ? "\nSimulated, with its 95 % interval: " + reading.text() : "";
        if (metric.kind() == Metric.Kind.MEASURE) {
            return "The long-run mean of " + model.measures().get(metric.names().get(0)) + interval;
        }
        GlossaryTerm term = DisplayNames.term(metric);
        if (!interval.isEmpty()) {
            return term.help() + interval;
        }
        String plain = Cell.of(metric, reading.value()).text() + term.suffix(model.timeUnit());
        return reading.isNumber() && !plain.equals(reading.text()) ? term.help() + " = " + plain : term.help();
    }

    /** Empty if the baseline lacks the metric, or has it in another unit. */
    private static String change(Metric metric, Cell reading, SharedSolution answer, SharedSolution baseline) {
        boolean isShare = Readings.isShare(metric, answer.model());
        boolean sameUnit = metric.kind().dimension() == TypedTimes.Dimension.NEITHER
                ? isShare == Readings.isShare(metric, baseline.model())
                : answer.model().timeUnit().equals(baseline.model().timeUnit());
        if (!sameUnit || !(metric.kind().isOfAvailability() || SavedHeadlines.has(baseline.model(), metric))) {
            return "";
        }
        Cell before = Readings.of(metric, baseline.model(), baseline.solution());
        if (metric.kind().dimension() == TypedTimes.Dimension.TIME) {
            return BaselineDifferences.changeOfTime(reading, before).text();
        }
        return (isShare
                        ? BaselineDifferences.changeOfShare(reading, before)
                        : BaselineDifferences.change(reading, before))
                .text();
    }
}
