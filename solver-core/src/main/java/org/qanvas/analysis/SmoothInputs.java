package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.qanvas.edit.Quantities;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.network.Network;

/** The inputs of a network that can change smoothly. */
final class SmoothInputs {
    /** An input of 0 is raised by this share of the smallest one like it, which changes no digit of any result. */
    private static final double NEARLY_ZERO = 1e-30;

    private SmoothInputs() {}

    /** Service times and arrival rates, then the others in the order of {@link Target#all}. */
    static List<Target> of(Network network) {
        Model model = network.model();
        List<Target> inputs = new ArrayList<>();
        for (Chain chain : model.chains()) {
            chain.service().keySet().stream()
                    .filter(station -> !model.station(station).orElseThrow().isJunction())
                    .forEach(station -> inputs.add(Target.of(Target.Kind.SERVICE, station, chain.name())));
            if (chain.isOpen()) {
                inputs.add(Target.of(Target.Kind.ARRIVAL_RATE, chain.name()));
            }
        }
        Target.all(model).stream()
                .filter(target -> switch (target.kind()) {
                    case SERVICE, ARRIVAL_RATE, MIX -> false;
                    case VISITS ->
                        model.chain(target.names().get(1))
                                .orElseThrow()
                                .visits()
                                .containsKey(target.names().get(0));
                    case SPARE_FACTOR ->
                        Target.of(Target.Kind.ACTIVE, target.names().get(0)).value(model)
                                < network.capacity(
                                        network.stationIndex(target.names().get(0)));
                    // A group's rates follow from its numbers.
                    case RATE ->
                        !(model.station(target.names().get(0)).orElseThrow().role() instanceof Role.ComponentGroup);
                    default -> !target.kind().isWhole();
                })
                .forEach(inputs::add);
        return inputs;
    }

    /** The size of an input, or if it is 0 that of the smallest like it. */
    static double scale(Target input, Network network) {
        double value = Math.abs(input.value(network.model()));
        if (value > 0) {
            return value;
        }
        double shortest = network.chains().stream()
                .flatMapToDouble(chain -> Arrays.stream(chain.service()))
                .filter(time -> time > 0)
                .min()
                .orElse(1);
        return switch (input.kind()) {
            case SERVICE -> shortest;
            case ARRIVAL_RATE -> 1 / shortest;
            default -> 1;
        };
    }

    /** An input of 0 has no logarithm, so a formula takes its derivative just above it, where that equals its limit. */
    static Model withoutZeros(Network network) {
        Set<Target.Kind> withLogarithm = EnumSet.of(Target.Kind.SERVICE, Target.Kind.ARRIVAL_RATE, Target.Kind.VISITS);
        Model model = network.model();
        for (Target input : of(network)) {
            if (withLogarithm.contains(input.kind()) && input.value(network.model()) == 0) {
                model = input.set(
                        model, Quantities.plus(input.get(model), Quantity.of(scale(input, network) * NEARLY_ZERO)));
            }
        }
        return model;
    }

    /** What else moves with an input; mostly nothing. */
    static String remark(Target input, Model model) {
        if (input.kind() != Target.Kind.PROBABILITY) {
            return "";
        }
        Chain chain = model.chain(input.names().get(2)).orElseThrow();
        boolean absorbed = chain.routing().shared().stream()
                .anyMatch(link -> link.from().equals(input.names().get(0))
                        && !link.to().equals(input.names().get(1)));
        return chain.isOpen() && !absorbed ? "the way out of the network takes up the difference" : "";
    }
}
