package org.qanvas.network;

import java.util.List;
import java.util.Optional;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.util.Spelling;

/** Checks a component group against its chain and its station's rates. */
final class GroupCheck {
    private final Model model;
    private final Station station;
    private final Role.ComponentGroup group;
    private final Parameters parameters;
    private final Element element;

    GroupCheck(Model model, Station station, Role.ComponentGroup group, Parameters parameters) {
        this.model = model;
        this.station = station;
        this.group = group;
        this.parameters = parameters;
        element = Element.station(station.name());
    }

    /** Throws a {@link ModelException} for a fault, and returns a warning for a group that is never up. */
    Optional<Problem> check() {
        int units = units();
        int active = parameters.whole(group.active(), Math.min(1, units), element, "The number of active units");
        int needed = parameters.whole(group.needed(), 0, element, "The number of units needed");
        double spareFactor = parameters.nonNegative(group.spareFactor(), element, "The failure rate of a spare");
        if (!Groups.rates(group).equals(station.rates())) {
            throw fault(
                    Cause.CONFLICT,
                    "Its rates don't match its group. Remove the rates, which then follow from the group, or remove the group.");
        }
        // Hot spares fail as active units do, so there it makes no difference which ones run.
        if (active < Math.min(needed, units) && spareFactor != 1) {
            throw fault(
                    Cause.CONFLICT,
                    "It needs " + needed + " units to work, but only " + active + (active == 1 ? " is" : " are")
                            + " active. Make at least " + Math.min(needed, units) + " active, or need fewer.");
        }
        return needed > units
                ? Optional.of(Problem.of(
                        Cause.PROBABLY_UNINTENDED,
                        element,
                        "It needs " + needed + " units and has " + units + ", so it is never up."))
                : Optional.empty();
    }

    /** The population of the group's chain, which must be closed and visit both the group and somewhere to be repaired. */
    private int units() {
        Chain chain = model.chain(group.chain()).orElseThrow(this::unknownChain);
        Quantity population = chain.population();
        if (population == null || !chain.service().containsKey(station.name())) {
            throw fault(
                    Cause.CONFLICT,
                    "Its units are the chain '" + chain.name()
                            + "', which must be closed and visit it. Give the chain a population and a service time here.");
        }
        if (chain.service().size() < 2) {
            throw fault(Cause.INCOMPLETE, "Nobody repairs its units. Add a repair facility, or link the group to one.");
        }
        return parameters.whole(population, 0, Element.chain(chain.name()), "The population");
    }

    private ModelException unknownChain() {
        List<String> chains = model.chains().stream().map(Chain::name).toList();
        return fault(
                Cause.UNKNOWN_NAME,
                "Its group names the chain '" + group.chain() + "', which doesn't exist."
                        + Spelling.suggest(group.chain(), chains));
    }

    private ModelException fault(Cause cause, String message) {
        return new ModelException(cause, element, message);
    }
}
