package org.qanvas.app.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.Numbers;

/** The numbers of a model that a question can vary, and sensible ranges for them. */
final class VariableInputs {
    private VariableInputs() {}

    /** From, to and step. */
    record Range(double from, double to, double step) {}

    /** By their names in words. A number that is just a parameter's name is varied through that parameter. */
    static Map<String, Target> of(Model model) {
        return named(
                Target.all(model).stream()
                        .filter(target -> target.unshadowed(model).equals(target)),
                target -> DisplayNames.of(target, model));
    }

    static Map<String, Metric> metrics(Model model) {
        return named(
                Metric.all(
                        model,
                        model.chains().size() > 1
                                && model.chains().size() * model.stations().size() < 200)
                        .stream(),
                DisplayNames::of);
    }

    private static <T> Map<String, T> named(Stream<T> items, Function<T, String> name) {
        Map<String, T> named = new LinkedHashMap<>();
        items.limit(2000)
                .forEach(item ->
                        named.put(named.containsKey(name.apply(item)) ? item.toString() : name.apply(item), item));
        return named;
    }

    /** The present value, or 1 while the model has none. */
    static double value(Target target, Model model) {
        try {
            return target.value(model);
        } catch (ModelException unfinished) {
            return 1;
        }
    }

    /** A range around the present value, in about so many steps. */
    static Range around(Target target, Model model, int steps) {
        double value = value(target, model);
        if (List.of(Target.Kind.PROBABILITY, Target.Kind.SPARE_FACTOR, Target.Kind.MIX)
                .contains(target.kind())) {
            return new Range(0, 1, round(1.0 / steps));
        }
        boolean whole = target.isWhole(model);
        double to = round(Math.max(whole ? 8 : 0, 2.5 * Math.abs(value == 0 ? 1 : value)));
        double step = Math.max(whole ? 1 : 0, round(to / steps));
        return new Range(value < 0 ? -to : Math.min(value, step), to, step);
    }

    /** The next of 1, 2, 5, 10 and so on. */
    static double round(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return Numbers.tidy(DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(round -> round >= value * (1 - 1e-12))
                .findFirst()
                .orElse(value));
    }
}
