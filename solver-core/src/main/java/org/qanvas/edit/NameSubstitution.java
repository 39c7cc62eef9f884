package org.qanvas.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.expression.Expression;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Groups;
import org.qanvas.util.Maps;

/** Copies a model with one name put in place of another. {@link Renames} checks the new name first. */
final class NameSubstitution {

    private final Model model;
    private final Element.Type type;
    private final String from;
    private final String to;

    NameSubstitution(Model model, Element element, String to) {
        this.model = model;
        this.type = element.type();
        this.from = element.name();
        this.to = to;
    }

    Model apply() {
        Model renamed = new Model(
                model.name(),
                model.description(),
                model.timeUnit(),
                Maps.transform(model.parameters(), n -> name(Element.Type.PARAMETER, n), this::quantity),
                model.stations().stream().map(this::station).toList(),
                model.chains().stream().map(this::chain).toList(),
                Maps.transform(model.measures(), n -> name(Element.Type.MEASURE, n), this::formula),
                formula(model.systemUp()),
                model.whatIf()
                        .withScenarios(model.whatIf().scenarios().stream()
                                .map(scenario -> new WhatIf.Scenario(scenario.name(), baseline(scenario.model())))
                                .toList()),
                model.details()
                        .withRegions(model.details().regions().stream()
                                .map(this::region)
                                .toList()));
        return type == Element.Type.MEASURE
                ? SavedQuestions.withTexts(renamed, target -> target, this::measure)
                : new SavedQuestions(model, Target.Argument.valueOf(type.name()), from, to).in(renamed);
    }

    private CapacityRegion region(CapacityRegion region) {
        return new CapacityRegion(
                region.name(),
                region.stations().stream().map(this::stationName).toList(),
                quantity(region.capacity()),
                region.whenFull());
    }

    /**
     * Results are compared by name, so the element is renamed in a baseline too. If the baseline has another element
     * with the new name, that one is renamed first.
     */
    private Model baseline(Model baseline) {
        if (!Renames.names(baseline, type).contains(from)) {
            return baseline;
        }
        Model cleared = Renames.names(baseline, type).contains(to)
                ? Renames.rename(baseline, new Element(type, to), Renames.free(baseline, type, to + " (old)"))
                : baseline;
        return Renames.rename(cleared, new Element(type, from), to);
    }

    private Station station(Station station) {
        Rates rates = rates(station.rates());
        Role role = station.role();
        if (role instanceof Role.ComponentGroup old) {
            Role.ComponentGroup group = new Role.ComponentGroup(
                    name(Element.Type.CHAIN, old.chain()),
                    quantity(old.active()),
                    quantity(old.needed()),
                    quantity(old.spareFactor()));
            rates = Groups.rates(group);
            role = group;
        }
        return new Station(
                stationName(station.name()),
                station.kind(),
                optional(station.servers()),
                rates,
                station.discipline(),
                station.position(),
                role,
                station.details()
                        .withCopies(optional(station.details().copies()))
                        .withCapacity(optional(station.details().capacity()))
                        .withNeeded(optional(station.details().needed())));
    }

    private @Nullable Rates rates(@Nullable Rates old) {
        if (old instanceof Rates.Table table) {
            return new Rates.Table(table.values().stream().map(this::quantity).toList());
        }
        return old instanceof Rates.Formula written ? new Rates.Formula(formula(written.text())) : null;
    }

    Chain chain(Chain chain) {
        Routing routing = chain.routing();
        String reference = chain.reference();
        return new Chain(
                name(Element.Type.CHAIN, chain.name()),
                optional(chain.population()),
                optional(chain.arrivalRate()),
                byStation(chain.service()),
                byStation(chain.visits()),
                new Routing(
                        Maps.transform(routing.rows(), this::stationName, this::byStation),
                        byStation(routing.entry()),
                        routing.shared().stream().map(this::link).toList()),
                reference == null ? null : stationName(reference),
                details(chain.details()));
    }

    private ChainDetails details(ChainDetails old) {
        return old.withDrawing(drawing(old.drawing()))
                .withPlaceholders(
                        old.placeholders().stream().map(this::stationName).collect(Collectors.toSet()))
                .withShapes(Maps.transform(old.shapes(), this::stationName, this::shape))
                .withArrivals(shape(old.arrivals()))
                .withPriority(optional(old.priority()))
                .withPatience(byStation(old.patience()))
                .withDispatch(Maps.transform(old.dispatch(), this::stationName, rule -> rule))
                .withBecomes(Maps.transform(
                        old.becomes(),
                        this::stationName,
                        row -> Maps.transform(row, other -> name(Element.Type.CHAIN, other), this::quantity)));
    }

    private TimeShape shape(TimeShape old) {
        return old.withNumbers(Maps.transform(old.numbers(), name -> name, this::quantity))
                .withD0(matrix(old.d0()))
                .withD1(matrix(old.d1()));
    }

    private List<List<Quantity>> matrix(List<List<Quantity>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(this::quantity).toList())
                .toList();
    }

    private Routing.Link link(Routing.Link link) {
        return new Routing.Link(stationName(link.from()), stationName(link.to()));
    }

    private RouteDrawing drawing(RouteDrawing old) {
        Map<Routing.Link, List<Position>> bends = new LinkedHashMap<>();
        old.bends().forEach((link, points) -> bends.put(link(link), points));
        return new RouteDrawing(old.source(), old.sink(), bends);
    }

    private String measure(String metric) {
        return NameWithArguments.parse(metric).equals(new NameWithArguments(from, List.of()))
                ? Expression.quote(to)
                : metric;
    }

    private Map<String, Quantity> byStation(Map<String, Quantity> map) {
        return Maps.transform(map, this::stationName, this::quantity);
    }

    private String stationName(String name) {
        return name(Element.Type.STATION, name);
    }

    private String name(Element.Type of, String name) {
        return type == of && name.equals(from) ? to : name;
    }

    private @Nullable Quantity optional(@Nullable Quantity quantity) {
        return quantity == null ? null : quantity(quantity);
    }

    private Quantity quantity(Quantity quantity) {
        return type == Element.Type.PARAMETER ? new Quantity(formula(quantity.text())) : quantity;
    }

    private String formula(String text) {
        return type == Element.Type.MEASURE
                ? text
                : Expression.rename(text, Expression.NameKind.valueOf(type.name()), from, to);
    }
}
