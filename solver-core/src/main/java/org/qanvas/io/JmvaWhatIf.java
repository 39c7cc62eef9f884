package org.qanvas.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qanvas.edit.Call;
import org.qanvas.edit.SweepAxis;
import org.qanvas.edit.Target;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.util.Limits;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Translates between JMVA's what-if settings and sweeps. */
final class JmvaWhatIf {
    private static final String FACTOR = "factor";

    private JmvaWhatIf() {}

    /** With a class, the values are absolute; without, they multiply all classes' own, which a new parameter then does. */
    static Model read(Model model, XmlElement whatIf, Reading reading) {
        String type = whatIf.get("type").toLowerCase(Locale.ROOT);
        String chain = whatIf.get("classname");
        String station = whatIf.get("stationname");
        Target.Kind kind = type.contains("arrival")
                ? Target.Kind.ARRIVAL_RATE
                : type.contains("customer")
                        ? Target.Kind.POPULATION
                        : type.contains("demand") ? Target.Kind.SERVICE : type.contains("mix") ? Target.Kind.MIX : null;
        try {
            if (kind == null || model.chains().isEmpty() || (kind == Target.Kind.MIX && chain.isEmpty())) {
                throw new ModelException(
                        "Its type '" + Spelling.excerpt(whatIf.get("type")) + "' is unknown, or lacks a class.");
            }
            Target target = chain.isEmpty()
                    ? Target.of(Target.Kind.PARAMETER, FACTOR)
                    : Target.parse(
                            (kind == Target.Kind.SERVICE ? Target.of(kind, station, chain) : Target.of(kind, chain))
                                    .toString(),
                            model);
            double visits = target.kind() == Target.Kind.SERVICE
                    ? Target.of(Target.Kind.VISITS, station, chain).value(model)
                    : 1;
            List<String> values = Pattern.compile(";")
                    .splitAsStream(whatIf.get("values"))
                    .limit(Limits.SWEEP_POINTS + 1L)
                    .map(value -> Numbers.exact(Numbers.tidy(Math.max(
                            -Limits.MAGNITUDE, Math.min(Limits.MAGNITUDE, TypedNumbers.parse(value) / visits)))))
                    .toList();
            if (values.size() > Limits.SWEEP_POINTS) {
                throw new ModelException(
                        "It has more than the limit of " + Numbers.count(Limits.SWEEP_POINTS) + " points in a sweep.");
            }
            String metric = new Call(
                            kind == Target.Kind.ARRIVAL_RATE ? "responseTime" : "throughput",
                            List.of(chain.isEmpty() ? model.chains().get(0).name() : chain))
                    .toString();
            return (chain.isEmpty() ? withFactor(model, kind, station) : model)
                    .withWhatIf(WhatIf.NONE.withSweeps(
                            List.of(new WhatIf.Sweep(List.of(target + "=" + String.join(",", values)), metric))));
        } catch (ModelException unusable) {
            reading.warn(whatIf.line(), "The what-if setting is left out. " + unusable.getMessage());
            return model;
        }
    }

    private static Model withFactor(Model model, Target.Kind kind, String station) {
        return model.withParameters(Map.of(FACTOR, Quantity.of(1)))
                .withChains(model.chains().stream()
                        .map(chain -> {
                            if (kind == Target.Kind.SERVICE && chain.service().containsKey(station)) {
                                return chain.withService(Maps.with(
                                        chain.service(),
                                        station,
                                        new Quantity(chain.service().get(station) + " * " + FACTOR)));
                            }
                            if (kind == Target.Kind.ARRIVAL_RATE && chain.isOpen()) {
                                return chain.withArrivalRate(new Quantity(chain.arrivalRate() + " * " + FACTOR));
                            }
                            return kind == Target.Kind.POPULATION && !chain.isOpen()
                                    ? chain.withPopulation(
                                            new Quantity("floor(" + chain.population() + " * " + FACTOR + " + 0.5)"))
                                    : chain;
                        })
                        .toList());
    }

    /** The attributes that stand for a sweep, if JMVA has one like it. */
    static Optional<Map<String, String>> write(WhatIf.Sweep sweep, Network network) {
        Model model = network.model();
        try {
            SweepAxis axis =
                    SweepAxis.parse(sweep.vary().size() == 1 ? sweep.vary().get(0) : "", model);
            List<Target> moved = Target.all(model).stream()
                    .filter(target -> target.kind() != Target.Kind.PARAMETER
                            && target.unshadowed(model).equals(axis.target()))
                    .toList();
            Target target = moved.size() == 1 ? moved.get(0) : axis.target();
            String type = Map.of(
                            Target.Kind.ARRIVAL_RATE,
                            "Arrival Rates",
                            Target.Kind.POPULATION,
                            "Customer Numbers",
                            Target.Kind.SERVICE,
                            "Service Demands",
                            Target.Kind.MIX,
                            "Population Mix")
                    .get(target.kind());
            if (type == null) {
                return Optional.empty();
            }
            Map<String, String> attributes = new TreeMap<>(Map.of(
                    "type", type, "className", target.names().get(target.names().size() - 1)));
            double visits = target.kind() == Target.Kind.SERVICE
                    ? network.chains()
                            .get(network.chainIndex(target.names().get(1)))
                            .visits()[network.stationIndex(target.names().get(0))]
                    : 1;
            if (target.kind() == Target.Kind.SERVICE) {
                attributes.put("stationName", target.names().get(0));
            }
            attributes.put(
                    "values",
                    Arrays.stream(axis.values())
                            .mapToObj(value -> Double.toString(Numbers.tidy(value * visits)))
                            .collect(Collectors.joining(";")));
            return Optional.of(attributes);
        } catch (ModelException unfit) {
            return Optional.empty();
        }
    }
}
