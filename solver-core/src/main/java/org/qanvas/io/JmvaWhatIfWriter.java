package org.qanvas.io;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.qanvas.edit.ParameterUses;
import org.qanvas.edit.SweepAxis;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.util.Numbers;

/** Turns a sweep into a what-if setting that means the same in JMVA, or says why there is none. */
record JmvaWhatIfWriter(JmvaForm form) {
    private static final Map<Target.Kind, String> TYPES = Map.of(
            Target.Kind.ARRIVAL_RATE,
            "Arrival Rates",
            Target.Kind.POPULATION,
            "Customer Numbers",
            Target.Kind.SERVICE,
            "Service Demands",
            Target.Kind.MIX,
            "Population Mix");

    /** The attributes of the what-if. What it lacks of the sweep is told to {@code losses}. */
    Optional<Map<String, String>> attributes(WhatIf.Sweep sweep, Consumer<String> losses) {
        try {
            return Optional.of(attributesOrFault(sweep, losses));
        } catch (ModelException unfit) {
            losses.accept("The sweep is left out. " + unfit.getMessage());
            return Optional.empty();
        }
    }

    private Map<String, String> attributesOrFault(WhatIf.Sweep sweep, Consumer<String> losses) {
        if (sweep.vary().size() != 1) {
            throw new ModelException("JMVA varies one number at a time.");
        }
        if (form.hasLists()) {
            throw new ModelException("JMVA can't vary a model with a load-dependent station.");
        }
        SweepAxis axis = SweepAxis.parse(sweep.vary().get(0), form.network().model());
        Target target = onlyNumber(axis.target());
        String type = TYPES.get(target.kind());
        String chain = target.names().get(target.names().size() - 1);
        if (type == null || form.chains().stream().noneMatch(own -> own.name().equals(chain))) {
            throw new ModelException("JMVA can't vary " + target + ".");
        }
        double[] usable = Arrays.stream(axis.values())
                .map(value -> inJmva(target, value))
                .filter(value -> value > 0)
                .toArray();
        if (usable.length < 2) {
            throw new ModelException(
                    "JMVA needs two or more values, at which no class is empty and every population is whole.");
        }
        if (usable.length < axis.size()) {
            losses.accept("Left out of the sweep: " + Numbers.count(axis.size() - usable.length, "point")
                    + " where a number is 0, or a population not whole.");
        }
        Map<String, String> attributes = new TreeMap<>(Map.of("type", type, "className", chain));
        if (target.kind() == Target.Kind.SERVICE) {
            attributes.put("stationName", target.names().get(0));
        }
        attributes.put(
                "values",
                Arrays.stream(usable).distinct().mapToObj(Double::toString).collect(Collectors.joining(";")));
        return attributes;
    }

    /** The one number that a target moves. A parameter must be a name for that number, and have no other use. */
    private Target onlyNumber(Target varied) {
        Model model = form.network().model();
        if (varied.kind() != Target.Kind.PARAMETER) {
            return varied;
        }
        return ParameterUses.namedBy(model, varied.names().get(0)).stream()
                .findFirst()
                .filter(target -> !ParameterUses.movesTheNetwork(
                        target.set(model, Quantity.of(1)), varied.names().get(0)))
                .orElseThrow(() -> new ModelException("JMVA varies one number at a time, and " + varied
                        + " stands in a formula or in several places."));
    }

    /** A value as JMVA takes it; 0 for one that it would refuse. */
    private double inJmva(Target target, double value) {
        Network network = form.network();
        return switch (target.kind()) {
            case SERVICE -> {
                int k = network.stationIndex(target.names().get(0));
                yield Numbers.tidy(value
                        * network.chains()
                                .get(network.chainIndex(target.names().get(1)))
                                .visits()[k]
                        / form.rates(k).at(1));
            }
            case POPULATION -> value == Math.rint(value) ? value : 0;
            case MIX -> {
                if (network.chains().stream().filter(chain -> !chain.open()).count() != 2
                        || form.chains().size() != network.chains().size()) {
                    throw new ModelException("JMVA mixes just two closed classes, and both must have jobs.");
                }
                // Qanvas rounds a share to whole jobs, and JMVA must be given the share that results.
                double share = target.value(target.set(network.model(), value));
                yield share < 1 ? share : 0;
            }
            default -> value;
        };
    }
}
