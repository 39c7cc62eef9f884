package org.qanvas.edit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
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

    /** The numbers of the stations and chains that are written as formulas. */
    private static Stream<String> networkFormulas(Model model) {
        Stream<Quantity> ofChains = model.chains().stream().flatMap(ParameterUses::quantitiesButPopulation);
        Stream<Quantity> ofDetails =
                model.chains().stream().map(Chain::details).flatMap(ParameterUses::quantitiesButPriority);
        Stream<Quantity> ofStations = model.stations().stream().flatMap(ParameterUses::rates);
        return Stream.of(Network.counts(model), ofDetails, ofChains, ofStations)
                .flatMap(quantities -> quantities)
                .filter(quantity -> quantity.number().isEmpty())
                .map(Quantity::text);
    }

    private static Stream<Quantity> quantitiesButPopulation(Chain chain) {
        Routing routing = chain.routing();
        Stream<Map<String, Quantity>> byStation = Stream.concat(
                Stream.of(chain.service(), chain.visits(), routing.entry()), routing.rows().values().stream());
        return Stream.concat(Stream.ofNullable(chain.arrivalRate()), byStation.flatMap(map -> map.values().stream()));
    }

    private static Stream<Quantity> quantitiesButPriority(ChainDetails details) {
        return Stream.of(
                        details.patience().values().stream(),
                        details.becomes().values().stream().flatMap(row -> row.values().stream()),
                        Stream.concat(Stream.of(details.arrivals()), details.shapes().values().stream())
                                .flatMap(ParameterUses::quantities))
                .flatMap(quantities -> quantities);
    }

    private static Stream<Quantity> quantities(TimeShape shape) {
        return Stream.concat(
                shape.numbers().values().stream(),
                Stream.concat(shape.d0().stream(), shape.d1().stream()).flatMap(List::stream));
    }

    private static Stream<Quantity> rates(Station station) {
        if (station.rates() instanceof Rates.Table table) {
            return table.values().stream();
        }
        return station.rates() instanceof Rates.Formula formula
                ? Stream.of(new Quantity(formula.text()))
                : Stream.empty();
    }
}
