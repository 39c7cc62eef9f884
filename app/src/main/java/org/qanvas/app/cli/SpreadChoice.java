package org.qanvas.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.qanvas.edit.TypedTimes;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Model;
import org.qanvas.solution.SolveOptions;
import picocli.CommandLine.Option;

/** The options that ask how times are spread, beyond their means. */
final class SpreadChoice {
    @Option(
            names = "--percentiles",
            paramLabel = "PERCENT",
            split = ",",
            description = "Add these percentiles of each chain's response time, as in 50,95.")
    private List<Double> percentiles = new ArrayList<>();

    @Option(
            names = "--service-levels",
            paramLabel = "TIME",
            split = ",",
            description = "Add each queue's probability of waiting no longer than these times, as in 0,20s.")
    private List<String> serviceLevels = new ArrayList<>();

    /** A time may have a unit, so it is read for each model. */
    SolveOptions applyTo(SolveOptions base, Model model) {
        List<Double> times = serviceLevels.stream()
                .map(time -> TypedNumbers.parse(
                        TypedTimes.read(time, TypedTimes.Dimension.TIME, model).text()))
                .toList();
        return ModelCommand.option(() -> base.withPercentiles(percentiles).withServiceLevels(times));
    }
}
