package org.qanvas.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.network.Network;

/** Where a model uses a parameter. */
public final class ParameterUses {
    private ParameterUses() {}

    /** The numbers that are written as just that parameter's name. */
    public static List<Target> namedBy(Model model, String parameter) {
        Target named = Target.of(Target.Kind.PARAMETER, parameter);
        return Target.all(model).stream()
                .filter(target ->
                        !target.equals(named) && target.unshadowed(model).equals(named))
                .toList();
    }

    /** Whether any number of a station or chain depends on it, directly or through other parameters. */
    public static boolean movesTheNetwork(Model model, String parameter) {
        return networkFormulas(model).anyMatch(formula -> Renames.uses(formula, parameter, model));
    }

    /** Whether any formula names it. */
    static boolean isNamed(Model model, String parameter) {
        return Stream.of(
                        networkFormulas(model),
                        model.parameters().values().stream().map(Quantity::text),
                        model.measures().values().stream(),
                        Stream.of(model.systemUp()))
                .flatMap(formulas -> formulas)
                .anyMatch(formula ->
                        Expression.names(formula, Expression.NameKind.PARAMETER).contains(parameter));
    }

    private static Stream<String> networkFormulas(Model model) {
        Stream<Quantity> ofChains = model.chains().stream()
                .flatMap(chain -> Stream.concat(
                        Stream.ofNullable(chain.arrivalRate()),
                        Stream.concat(
                                        Stream.of(
                                                chain.service(),
                                                chain.visits(),
                                                chain.routing().entry()),
                                        chain.routing().rows().values().stream())
                                .flatMap(map -> map.values().stream())));
        Stream<Quantity> ofStations = model.stations().stream()
                .map(Station::rates)
                .filter(Objects::nonNull)
                .flatMap(rates -> rates instanceof Rates.Table table
                        ? table.values().stream()
                        : Stream.of(new Quantity(((Rates.Formula) rates).text())));
        return Stream.of(Network.counts(model), ofChains, ofStations)
                .flatMap(quantities -> quantities)
                .filter(quantity -> quantity.number().isEmpty())
                .map(Quantity::text);
    }
}
