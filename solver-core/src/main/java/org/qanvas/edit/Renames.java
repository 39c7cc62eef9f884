package org.qanvas.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Groups;
import org.qanvas.util.Maps;

/** Renames an element everywhere: in chains, links, formulas, sliders, sweeps and baselines. */
public final class Renames {
    private static final Set<String> CHAIN_METRICS = Set.of("throughput", "responseTime", "cycleTime");

    private final Model model;
    private final Element.Type type;
    private final String from;
    private final String to;

    private Renames(Model model, Element element, String to) {
        this.model = model;
        this.type = element.type();
        this.from = element.name();
        this.to = to;
    }

    /** The model with one element renamed; refuses a name that is blank or taken. */
    public static Model rename(Model model, Element element, String name) {
        if (name.equals(element.name())) {
            return model;
        }
        if (name.isBlank()) {
            throw new ModelException("A name can't be empty.");
        }
        if (names(model, element.type()).contains(name)) {
            throw new ModelException("The name '" + name + "' is taken. Choose another.");
        }
        if (element.type() == Element.Type.PARAMETER && name.equals("n")) {
            throw new ModelException("In a rate formula, n is the number of jobs. Choose another name.");
        }
        return new Renames(model, element, name).apply();
    }

    /** A chain that goes to another station wherever it went to one. */
    static Chain redirected(Chain chain, String from, String to) {
        return new Renames(Model.named(""), Element.station(from), to).chain(chain);
    }

    public static List<String> names(Model model, Element.Type type) {
        return switch (type) {
            case STATION -> model.stations().stream().map(Station::name).toList();
            case CHAIN -> model.chains().stream().map(Chain::name).toList();
            case PARAMETER -> List.copyOf(model.parameters().keySet());
            case MEASURE -> List.copyOf(model.measures().keySet());
            case MODEL -> List.of();
        };
    }

    /** The wanted name, or the first free one that a number makes of it. */
    public static String free(Model model, Element.Type type, String wanted) {
        List<String> taken = names(model, type);
        String stem = wanted.replaceFirst("\\d{1,9}$", "");
        return Stream.concat(Stream.of(wanted), Stream.iterate(2, n -> n + 1).map(n -> stem + n))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** The parameters that a formula needs, directly or through others. */
    public static Set<String> parametersOf(String formula, Model model) {
        Set<String> found = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(formula));
        while (!open.isEmpty()) {
            for (String name : Expression.names(open.remove(), Expression.NameKind.PARAMETER)) {
                Quantity definition = model.parameters().get(name);
                if (definition != null && found.add(name)) {
                    open.add(definition.text());
                }
            }
        }
        return found;
    }

    static boolean uses(String formula, String parameter, Model model) {
        return parametersOf(formula, model).contains(parameter);
    }

    private Model apply() {
        WhatIf whatIf = model.whatIf();
        return new Model(
                model.name(),
                model.description(),
                model.timeUnit(),
                Maps.transform(model.parameters(), n -> name(Element.Type.PARAMETER, n), this::quantity),
                model.stations().stream().map(this::station).toList(),
                model.chains().stream().map(this::chain).toList(),
                Maps.transform(model.measures(), n -> name(Element.Type.MEASURE, n), this::formula),
                formula(model.systemUp()),
                whatIf.withSliders(whatIf.sliders().stream()
                                .map(slider -> orUnchanged(slider, this::target))
                                .toList())
                        .withSweeps(whatIf.sweeps().stream().map(this::sweep).toList())
                        .withScenarios(whatIf.scenarios().stream()
                                .map(old -> new WhatIf.Scenario(old.name(), baseline(old.model())))
                                .toList()),
                model.details());
    }

    /** Results are compared by name, so a baseline follows. An element of its own that has the new name makes way. */
    private Model baseline(Model baseline) {
        if (!names(baseline, type).contains(from)) {
            return baseline;
        }
        Model cleared = names(baseline, type).contains(to)
                ? rename(baseline, new Element(type, to), free(baseline, type, to + " (old)"))
                : baseline;
        return rename(cleared, new Element(type, from), to);
    }

    private Station station(Station station) {
        Rates rates = station.rates() instanceof Rates.Table table
                ? new Rates.Table(table.values().stream().map(this::quantity).toList())
                : station.rates() instanceof Rates.Formula text ? new Rates.Formula(formula(text.text())) : null;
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
                station.details());
    }

    private Chain chain(Chain chain) {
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
                        routing.shared().stream()
                                .map(link -> new Routing.Link(stationName(link.from()), stationName(link.to())))
                                .toList()),
                reference == null ? null : stationName(reference),
                chain.details()
                        .withPlaceholders(chain.details().placeholders().stream()
                                .map(this::stationName)
                                .collect(Collectors.toSet())));
    }

    private WhatIf.Sweep sweep(WhatIf.Sweep sweep) {
        return new WhatIf.Sweep(
                sweep.vary().stream()
                        .map(axis -> orUnchanged(axis, text -> {
                            List<String> sides = NameWithArguments.sides(text, "");
                            return target(sides.get(0)) + "=" + sides.get(1);
                        }))
                        .toList(),
                orUnchanged(sweep.metric(), this::metric));
    }

    private String target(String text) {
        return Target.parse(text, model)
                .renamed(type.name().toLowerCase(Locale.ROOT), from, to)
                .toString();
    }

    private String metric(String text) {
        NameWithArguments call = NameWithArguments.parse(text);
        if (call.arguments().isEmpty()) {
            return type == Element.Type.MEASURE && call.name().equals(from) ? Expression.quote(to) : text;
        }
        List<String> names = call.arguments();
        boolean ofChain = names.size() == 1 && CHAIN_METRICS.contains(call.name());
        return new NameWithArguments(
                        call.name(),
                        IntStream.range(0, names.size())
                                .mapToObj(i -> name(
                                        ofChain || i == 1 ? Element.Type.CHAIN : Element.Type.STATION, names.get(i)))
                                .toList())
                .toString();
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
