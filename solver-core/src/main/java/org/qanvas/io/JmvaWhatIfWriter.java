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
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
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

    /**
     * The attributes of the what-if setting; absent if JMVA has none for the sweep. Whatever is lost goes to {@code
     * losses}.
     */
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
            throw new ModelException(Cause.UNSUPPORTED, Element.MODEL, "JMVA varies one number at a time.");
        }
        if (form.hasAnyTimeList()) {
            throw new ModelException(
                    Cause.UNSUPPORTED, Element.MODEL, "JMVA can't vary a model with a load-dependent station.");
        }
        SweepAxis axis = SweepAxis.parse(sweep.vary().get(0), form.network().model());
        Target target = onlyNumber(axis.target());
        String type = TYPES.get(target.kind());
        String chain = target.names().get(target.names().size() - 1);
        if (type == null || form.chains().stream().noneMatch(own -> own.name().equals(chain))) {
            throw target.fault(Cause.UNSUPPORTED, "JMVA can't vary " + target + ".");
        }
        Map<String, String> attributes = new TreeMap<>(Map.of("type", type, "className", chain));
        if (target.kind() == Target.Kind.SERVICE) {
            if (form.network().copies(form.network().stationIndex(target.names().get(0))) > 1) {
                throw target.fault(Cause.UNSUPPORTED, "JMVA can't vary all copies of a station at once.");
            }
            attributes.put("stationName", target.names().get(0));
        }
        attributes.put("values", usableValues(target, axis, losses));
        return attributes;
    }

    /** The values of an axis that JMVA takes, as it spells them. */
    private String usableValues(Target target, SweepAxis axis, Consumer<String> losses) {
        double[] usable = Arrays.stream(axis.values())
                .map(value -> inJmva(target, value))
                .filter(value -> value > 0)
                .toArray();
        if (usable.length < 2) {
            throw target.fault(
                    Cause.UNSUPPORTED,
                    "JMVA needs two or more values, at which no class is empty and every population is whole.");
        }
        if (usable.length < axis.size()) {
            losses.accept("Left out of the sweep: " + Numbers.count(axis.size() - usable.length, "point")
                    + " where a number is 0, or a population not whole.");
        }
        return Arrays.stream(usable).distinct().mapToObj(Double::toString).collect(Collectors.joining(";"));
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
                .orElseThrow(() -> varied.fault(
                        Cause.UNSUPPORTED,
                        "JMVA varies one number at a time, and " + varied
                                + " stands in a formula or in several places."));
    }

    /** A value as JMVA takes it; 0 for one that it would refuse. */
    private double inJmva(Target target, double value) {
        return switch (target.kind()) {
            case SERVICE -> demand(target, value);
            case POPULATION -> value == Math.rint(value) ? value : 0;
            case MIX -> shareOfWholeJobs(target, value);
            default -> value;
        };
    }

    /** JMVA varies the demand: the service time times the visits, at the station's rate for one job. */
    private double demand(Target service, double time) {
        Network network = form.network();
        int station = network.stationIndex(service.names().get(0));
        Workload chain = network.chains().get(network.chainIndex(service.names().get(1)));
        return Numbers.tidy(time * chain.visits()[station] / form.rates(station).at(1));
    }

    /**
     * Qanvas rounds a share to whole jobs, and JMVA must be given the share that results; 0 if a chain is left empty.
     */
    private double shareOfWholeJobs(Target mix, double wanted) {
        Network network = form.network();
        if (network.chains().stream().filter(chain -> !chain.open()).count() != 2
                || form.chains().size() != network.chains().size()) {
            throw mix.fault(Cause.UNSUPPORTED, "JMVA mixes just two closed classes, and both must have jobs.");
        }
        double share = mix.value(mix.set(network.model(), wanted));
        return share < 1 ? share : 0;
    }
}
