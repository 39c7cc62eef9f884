package org.qanvas.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qanvas.expression.Expression;
import org.qanvas.model.Model;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;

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
}
