package org.qanvas.app.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.ui.Choice;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** The numbers of a model that a question can vary, and sensible ranges for them. */
final class VariableInputs {
    /** A longer drop-down list would be of no use. */
    private static final int MOST_OPTIONS = 2000;

    /** The results of one chain at one station are offered only if there are fewer such pairs than this. */
    private static final int TOO_MANY_VISITS = 200;

    /** A range ends at this multiple of the present value or beyond, which leaves room on both sides of it. */
    private static final double RANGE_FACTOR = 2.5;

    /** A range of whole numbers reaches at least this far. */
    private static final double LEAST_WHOLE_END = 8;

    /** A value that rounding has put just past a round number counts as that number. */
    private static final double ROUNDING = 1e-12;

    /** The kinds of number that lie between 0 and 1. */
    private static final Set<Target.Kind> SHARES =
            Set.of(Target.Kind.PROBABILITY, Target.Kind.SPARE_FACTOR, Target.Kind.MIX);

    private VariableInputs() {}

    /** The values of a slider or of a sweep's axis. */
    record Range(double from, double to, double step) {}

    /** The numbers to vary. One that is just a parameter's name is varied through that parameter. */
    static List<Choice.Option<Target>> targets(Model model) {
        return labelled(
                Target.all(model).stream()
                        .filter(target -> target.unshadowed(model).equals(target)),
                target -> DisplayNames.of(target, model));
    }

    /** The results to watch. */
    static List<Choice.Option<Metric>> metrics(Model model) {
        int chains = model.chains().size();
        boolean byVisit = chains > 1 && chains * model.stations().size() < TOO_MANY_VISITS;
        return labelled(Metric.all(model, byVisit).stream(), DisplayNames::of);
    }

    /** The availability, if the model says when it is up. It may be a measure of that name. */
    static Optional<Metric> availability(Model model) {
        return Groups.upCondition(model).map(condition -> Metric.parse("availability", model));
    }

    /** An item whose name in words is taken already is labelled as a file spells it. */
    private static <T> List<Choice.Option<T>> labelled(Stream<T> items, Function<T, String> name) {
        Map<String, T> byLabel = new LinkedHashMap<>();
        items.limit(MOST_OPTIONS).forEach(item -> {
            String words = name.apply(item);
            byLabel.put(byLabel.containsKey(words) ? item.toString() : words, item);
        });
        return byLabel.entrySet().stream()
                .map(entry -> new Choice.Option<>(entry.getValue(), entry.getKey()))
                .toList();
    }

    /** The present value, or 1 while the model has none. */
    static double value(Target target, Model model) {
        try {
            return target.value(model);
        } catch (ModelException unfinished) {
            return 1;
        }
    }

    /** A range around the present value, in at most about so many steps. */
    static Range around(Target target, Model model, int steps) {
        double value = value(target, model);
        if (SHARES.contains(target.kind())) {
            return new Range(0, 1, roundUp(1.0 / steps));
        }
        boolean whole = target.isWhole(model);
        double to = roundUp(Math.max(whole ? LEAST_WHOLE_END : 0, RANGE_FACTOR * Math.abs(value == 0 ? 1 : value)));
        double step = Math.max(whole ? 1 : 0, roundUp(to / steps));
        return new Range(value < 0 ? -to : Math.min(value, step), to, step);
    }

    /** The least number that is 1, 2 or 5 times a power of ten, and not below the value. */
    static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return Numbers.tidy(DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(round -> round >= value * (1 - ROUNDING))
                .findFirst()
                .orElse(value));
    }
}
