package org.qanvas.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Groups;
import org.qanvas.util.Maps;

/** Copies a model with one name put in place of another. {@link Renames} checks the new name first. */
final class NameSubstitution {
    /** The metrics whose only argument is a chain. In all others the first is a station, and the second a chain. */
    private static final Set<String> CHAIN_METRICS = Set.of("throughput", "responseTime", "cycleTime");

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

        return new Model(
                model.name(),
                model.description(),
                model.timeUnit(),
                Maps.transform(model.parameters(), n -> name(Element.Type.PARAMETER, n), this::quantity),
                model.stations().stream().map(this::station).toList(),
                model.chains().stream().map(this::chain).toList(),
                Maps.transform(model.measures(), n -> name(Element.Type.MEASURE, n), this::formula),
                formula(model.systemUp()),
                whatIf(model.whatIf()),
                model.details()
                        .withHeadlines(model.details().headlines().stream()
                                .map(headline -> orUnchanged(headline, this::metric))
                                .toList()));
    }

    private WhatIf whatIf(WhatIf old) {
        return new WhatIf(
                old.sliders().stream()
                        .map(slider -> orUnchanged(slider, this::target))
                        .toList(),
                old.sweeps().stream().map(this::sweep).toList(),
                old.scenarios().stream()
                        .map(scenario -> new WhatIf.Scenario(scenario.name(), baseline(scenario.model())))
                        .toList());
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
                station.details().withCopies(optional(station.details().copies())));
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
                chain.details()
                        .withDrawing(drawing(chain.details().drawing()))
                        .withPlaceholders(chain.details().placeholders().stream()
                                .map(this::stationName)
                                .collect(Collectors.toSet())));
    }

    private Routing.Link link(Routing.Link link) {
        return new Routing.Link(stationName(link.from()), stationName(link.to()));
    }

    private RouteDrawing drawing(RouteDrawing old) {
        Map<Routing.Link, List<Position>> bends = new LinkedHashMap<>();
        old.bends().forEach((link, points) -> bends.put(link(link), points));
        return new RouteDrawing(old.source(), old.sink(), bends);
    }

    private WhatIf.Sweep sweep(WhatIf.Sweep sweep) {
        return new WhatIf.Sweep(
                sweep.vary().stream().map(axis -> orUnchanged(axis, this::axis)).toList(),
                orUnchanged(sweep.metric(), this::metric));
    }

    private String axis(String text) {
        List<String> sides = NameWithArguments.sides(text, "");
        return target(sides.get(0)) + "=" + sides.get(1);
    }

    private String target(String text) {
        return Target.parse(text, model).renamed(new Element(type, from), to).toString();
    }

    private String metric(String text) {
        NameWithArguments call = NameWithArguments.parse(text);
        if (call.arguments().isEmpty()) {
            return type == Element.Type.MEASURE && call.name().equals(from) ? Expression.quote(to) : text;
        }
        List<String> names = call.arguments();
        boolean ofChain = names.size() == 1 && CHAIN_METRICS.contains(call.name());
        List<String> renamed = IntStream.range(0, names.size())
                .mapToObj(i -> name(ofChain || i == 1 ? Element.Type.CHAIN : Element.Type.STATION, names.get(i)))
                .toList();
        return new NameWithArguments(call.name(), renamed).toString();
    }

    /** A slider or sweep that no longer fits the model stays as it was written. */
    private static String orUnchanged(String text, UnaryOperator<String> change) {
        try {
            return change.apply(text);
        } catch (ModelException stale) {
            return text;
        }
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
