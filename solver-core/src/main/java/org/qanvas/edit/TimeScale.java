package org.qanvas.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** Gives a model another unit of time. Its baselines follow, so that they stay comparable. */
public final class TimeScale {
    private final Model model;

    /** What times are multiplied by, and rates divided by. */
    private final double factor;

    /** The parameters that are used only as times, or only as arrival rates, each with its own factor. */
    private final Map<String, Double> scaledParameters = new HashMap<>();

    private TimeScale(Model model, double factor) {
        this.model = model;
        this.factor = factor;
    }

    /** Whether to offer converting to a new unit: both units are known, they differ, and some time was typed. */
    public static boolean isConvertible(Model model, String unit) {
        return TimeUnits.ratio(model.timeUnit(), unit).orElse(1) != 1 && hasTypedTimes(model);
    }

    static boolean hasTypedTimes(Model model) {
        return model.chains().stream().mapToInt(chain -> chain.service().size()).sum() > Placeholders.count(model);
    }

    /** The same numbers under another unit. */
    public static Model relabelled(Model model, String unit) {
        return withBaselines(model, own -> own.withText(own.name(), own.description(), unit));
    }

    /** The same times in another unit, which must be known as the model's own is. */
    public static Model converted(Model model, String unit) {
        double factor = TimeUnits.ratio(model.timeUnit(), unit).orElseThrow();
        return withBaselines(
                model, own -> new TimeScale(own, factor).apply().withText(own.name(), own.description(), unit));
    }

    /** Changes a model, and those of its baselines that have the same unit. */
    private static Model withBaselines(Model model, UnaryOperator<Model> change) {
        Model changed = change.apply(model);
        return changed.withWhatIf(changed.whatIf()
                .withScenarios(model.whatIf().scenarios().stream()
                        .map(old -> old.model().timeUnit().equals(model.timeUnit())
                                ? new WhatIf.Scenario(old.name(), change.apply(old.model()))
                                : old)
                        .toList()));
    }

    private Model apply() {
        Map<String, Quantity> parameters = new LinkedHashMap<>(model.parameters());
        model.parameters()
                .forEach((name, value) -> factorOfParameter(name).ifPresent(own -> {
                    scaledParameters.put(name, own);
                    parameters.put(name, Quantities.times(value, own));
                }));
        List<WhatIf.Sweep> sweeps =
                model.whatIf().sweeps().stream().map(this::sweep).toList();
        Model scaled = model.withParameters(parameters)
                .withChains(model.chains().stream().map(this::chain).toList())
                .withWhatIf(model.whatIf().withSweeps(sweeps));
        return SavedQuestions.withTexts(
                scaled, target -> target, metric -> new MetricText(metric).withTimeScaled(factor));
    }

    private WhatIf.Sweep sweep(WhatIf.Sweep sweep) {
        return new WhatIf.Sweep(sweep.vary().stream().map(this::axis).toList(), sweep.metric());
    }

    /**
     * The factor of a parameter that stands only for times, or only for arrival rates, and has no other use. Such a parameter is converted itself. Any other keeps its value, and the times that use it get a
     * factor.
     */
    private Optional<Double> factorOfParameter(String parameter) {
        List<Target> named = ParameterUses.namedBy(model, parameter);
        Model without = model;
        for (Target target : named) {
            without = target.set(without, Quantity.of(1));
        }
        List<Double> factors =
                named.stream().map(target -> factorOf(target.kind())).distinct().toList();
        return factors.size() == 1 && factors.get(0) != 1 && !ParameterUses.isNamed(without, parameter)
                ? Optional.of(factors.get(0))
                : Optional.empty();
    }

    private double factorOf(Target.Kind kind) {
        return switch (kind) {
            case SERVICE, PATIENCE -> factor;
            case ARRIVAL_RATE -> 1 / factor;
            default -> 1;
        };
    }

    private Chain chain(Chain chain) {
        Chain timed = chain.withService(
                        Maps.transform(chain.service(), station -> station, time -> scaled(time, factor)))
                .withDetails(chain.details()
                        .withPatience(Maps.transform(
                                chain.details().patience(), station -> station, time -> scaled(time, factor))));
        Quantity rate = chain.arrivalRate();
        return rate != null && chain.isOpen() ? timed.withArrivalRate(scaled(rate, 1 / factor)) : timed;
    }

    /** A quantity times a factor, unless it is just the name of a parameter that is converted itself. */
    private Quantity scaled(Quantity quantity, double multiplier) {
        return scaledParameters.keySet().stream().map(Expression::quote).anyMatch(quantity.text()::equals)
                ? quantity
                : Quantities.times(quantity, multiplier);
    }

    /** An axis that no longer fits the model stays as it was written. */
    private String axis(String text) {
        try {
            SweepAxis axis = SweepAxis.parse(text, model);
            Target target = axis.target();
            double multiplier = target.kind() == Target.Kind.PARAMETER
                    ? scaledParameters.getOrDefault(target.names().get(0), 1.0)
                    : factorOf(target.kind());
            double[] values = axis.values();
            boolean isRange = NameWithArguments.sides(text, "").get(1).contains(":") && values.length > 1;
            DoubleStream parts = isRange
                    ? DoubleStream.of(values[0], values[values.length - 1], Math.abs(values[1] - values[0]))
                    : Arrays.stream(values);
            return multiplier == 1
                    ? text
                    : parts.mapToObj(value -> Numbers.exact(Numbers.tidy(value * multiplier)))
                            .collect(Collectors.joining(isRange ? ":" : ",", target + "=", ""));
        } catch (ModelException stale) {
            return text;
        }
    }
}
