package org.qanvas.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qanvas.expression.Expression;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.util.Spelling;

/** What component groups mean in terms of the network. */
public final class Groups {
    private Groups() {}

    /** The failure rate of n working units, in units of one active unit's rate. */
    public static Rates rates(Role.ComponentGroup group) {
        String active = group.active().text();
        double factor = group.spareFactor().number().orElse(Double.NaN);
        if (factor == 1) {
            return new Rates.Formula("n");
        }
        // A group of no units has no active ones either, and still needs a rate.
        String running = "min(n, " + (active.equals("0") ? "1" : active) + ")";
        return new Rates.Formula(
                factor == 0
                        ? running
                        : running + " + "
                                + Expression.operand(group.spareFactor().text()) + " * max(n - "
                                + Expression.operand(active) + ", 0)");
    }

    public static List<Station> of(Model model) {
        return model.stations().stream()
                .filter(s -> s.role() instanceof Role.ComponentGroup)
                .toList();
    }

    /**
     * When the system is up: the model's own condition; else when every group is up; else what a measure named
     * {@code availability} or {@code unavailability} says.
     */
    public static Optional<String> upCondition(Model model) {
        if (!model.systemUp().isBlank()) {
            return Optional.of(model.systemUp());
        }
        if (!of(model).isEmpty()) {
            return Optional.of(of(model).stream()
                    .map(s -> "up(" + Expression.quote(s.name()) + ")")
                    .collect(Collectors.joining(" and ")));
        }
        return Optional.ofNullable(model.measures().get("availability"))
                .filter(Expression::isCondition)
                .or(() -> Optional.ofNullable(model.measures().get("unavailability"))
                        .filter(Expression::isCondition)
                        .map(down -> "not (" + down + ")"));
    }

    /** The groups that the model's own condition takes no notice of. */
    public static List<String> leftOut(Model model) {
        Set<Expression.Count> read = model.systemUp().isBlank() ? Set.of() : Expression.counts(model.systemUp());
        return read.isEmpty()
                ? List.of()
                : of(model).stream()
                        .filter(group -> read.stream().noneMatch(count -> countsUnits(model, group, count)))
                        .map(Station::name)
                        .toList();
    }

    private static boolean countsUnits(Model model, Station group, Expression.Count count) {
        return group.role() instanceof Role.ComponentGroup role
                && (count.station().equals(group.name())
                        || (count.chain().orElse(role.chain()).equals(role.chain())
                                && model.chain(role.chain())
                                        .filter(units -> units.service().containsKey(count.station()))
                                        .isPresent()));
    }

    static void check(Model model, Station station, Parameters parameters, List<Problem> warnings) {
        if (!(station.role() instanceof Role.ComponentGroup group)) {
            return;
        }
        Element element = Element.station(station.name());
        Chain chain = model.chain(group.chain())
                .orElseThrow(() -> new ModelException(
                        Cause.UNKNOWN_NAME,
                        element,
                        "Its group names the chain '" + group.chain() + "', which doesn't exist."
                                + Spelling.suggest(
                                        group.chain(),
                                        model.chains().stream().map(Chain::name).toList())));
        Quantity population = chain.population();
        if (population == null || !chain.service().containsKey(station.name())) {
            throw new ModelException(
                    Cause.CONFLICT,
                    element,
                    "Its units are the chain '" + chain.name()
                            + "', which must be closed and visit it. Give the chain a population and a service time here.");
        }
        if (chain.service().size() < 2) {
            throw new ModelException(
                    Cause.INCOMPLETE,
                    element,
                    "Nobody repairs its units. Add a repair facility, or link the group to one.");
        }
        int units = parameters.whole(population, 0, Element.chain(chain.name()), "The population");
        int active = parameters.whole(group.active(), Math.min(1, units), element, "The number of active units");
        int needed = parameters.whole(group.needed(), 0, element, "The number of units needed");
        double spareFactor = parameters.nonNegative(group.spareFactor(), element, "The failure rate of a spare");
        if (!rates(group).equals(station.rates())) {
            throw new ModelException(
                    Cause.CONFLICT,
                    element,
                    "Its rates don't match its group. Remove the rates, which then follow from the group, or remove the group.");
        }
        // Hot spares fail as active units do, so there it makes no difference which ones run.
        if (active < Math.min(needed, units) && spareFactor != 1) {
            throw new ModelException(
                    Cause.CONFLICT,
                    element,
                    "It needs " + needed + " units to work, but only " + active + (active == 1 ? " is" : " are")
                            + " active. Make at least " + Math.min(needed, units) + " active, or need fewer.");
        }
        if (needed > units) {
            warnings.add(Problem.of(
                    Cause.PROBABLY_UNINTENDED,
                    element,
                    "It needs " + needed + " units and has " + units + ", so it is never up."));
        }
    }
}
