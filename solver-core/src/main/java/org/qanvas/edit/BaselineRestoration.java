package org.qanvas.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.network.Groups;

/**
 * A model restored to a baseline. The network is the baseline's, while the measures, sliders and sweeps stay current.
 *
 * @param lost the sliders and measures that name something which the baseline lacks
 */
public record BaselineRestoration(Model model, List<String> lost) {
    public static BaselineRestoration of(Model current, Model baseline) {
        Model network = baseline.withParameters(parameters(current, baseline))
                .withText(current.name(), current.description(), baseline.timeUnit())
                .withDetails(current.details().withRegions(baseline.details().regions()));
        List<String> lost = new ArrayList<>();
        Map<String, String> measures = new LinkedHashMap<>(baseline.measures());
        current.measures().forEach((name, formula) -> {
            if (countsExistIn(formula, network)) {
                measures.put(name, formula);
            } else if (!measures.containsKey(name)) {
                lost.add("the measure " + name);
            }
        });
        List<String> sliders = new ArrayList<>();
        for (String slider : current.whatIf().sliders()) {
            slider(slider, current, baseline).ifPresentOrElse(sliders::add, () -> lost.add("the slider " + slider));
        }
        boolean keepsCondition = Groups.upCondition(baseline).isEmpty() && countsExistIn(current.systemUp(), network);
        return new BaselineRestoration(
                network.withMeasures(measures)
                        .withSystemUp(keepsCondition ? current.systemUp() : baseline.systemUp())
                        .withWhatIf(current.whatIf()
                                .withSliders(sliders.stream().distinct().toList())),
                lost);
    }

    /** The baseline's parameters, and those that the current measures and condition need besides. */
    private static Map<String, Quantity> parameters(Model current, Model baseline) {
        Map<String, Quantity> parameters = new LinkedHashMap<>(baseline.parameters());
        Stream.concat(current.measures().values().stream(), Stream.of(current.systemUp()))
                .flatMap(formula -> Renames.parametersOf(formula, current).stream())
                .forEach(name ->
                        parameters.putIfAbsent(name, current.parameters().get(name)));
        return parameters;
    }

    /** What to tell the user, if anything was lost. */
    public Optional<String> sentence() {
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("The baseline has no place for " + SideEffects.listed(lost) + ".");
    }

    private static boolean countsExistIn(String formula, Model model) {
        return Expression.counts(formula).stream()
                .allMatch(count -> model.station(count.station()).isPresent()
                        && count.chain()
                                .map(chain -> model.chain(chain).isPresent())
                                .orElse(true));
    }

    /**
     * A slider as it applies to the baseline. One on a parameter that the baseline lacks moves to the number that was
     * written as that parameter, if there is just one.
     */
    private static Optional<String> slider(String text, Model current, Model baseline) {
        return parsed(text, baseline)
                .map(any -> text)
                .or(() -> parsed(text, current)
                        .filter(target -> target.kind() == Target.Kind.PARAMETER)
                        .map(parameter ->
                                ParameterUses.namedBy(current, parameter.names().get(0)))
                        .filter(named -> named.size() == 1)
                        .flatMap(named -> parsed(named.get(0).toString(), baseline))
                        .map(target -> target.unshadowed(baseline).toString()));
    }

    private static Optional<Target> parsed(String text, Model model) {
        try {
            return Optional.of(Target.parse(text, model));
        } catch (ModelException absent) {
            return Optional.empty();
        }
    }
}
