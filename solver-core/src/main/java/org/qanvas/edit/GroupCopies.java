package org.qanvas.edit;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Role;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Station;

/** Gives the copies of component groups units of their own, and a place in the condition for being up. */
final class GroupCopies {
    private final Model before;

    /** The name of each copied station's copy. */
    private final Map<String, String> copies;

    /** The chain of units of each copied group. */
    private final Map<String, Chain> units = new LinkedHashMap<>();

    GroupCopies(Model before, Map<String, String> copies) {
        this.before = before;
        this.copies = copies;
        copies.keySet().forEach(name -> Components.units(before, name).ifPresent(chain -> units.put(name, chain)));
    }

    /** Whether a chain is the units of a copied group, which stay with their group and their facility. */
    boolean holdsUnits(Chain chain) {
        return units.containsValue(chain);
    }

    /** The copies of the stations that are no groups. */
    Map<String, String> otherCopies() {
        Map<String, String> others = new LinkedHashMap<>(copies);
        others.keySet().removeAll(units.keySet());
        return others;
    }

    /** Completes the groups in a model that has the copied stations. */
    Model addedTo(Model copied) {
        Model result = copied;
        for (Map.Entry<String, Chain> group : units.entrySet()) {
            result = withUnits(result, group.getKey(), group.getValue());
        }
        return condition().map(UpCondition::toString).map(result::withSystemUp).orElse(result);
    }

    /** The copy's units go to the copy of their facility if it has one, and else to the same. */
    private Model withUnits(Model model, String group, Chain original) {
        String wanted = original.name().equals(group) ? copyOf(group) : original.name();
        Chain chain = original.withName(Renames.free(model, Element.Type.CHAIN, wanted))
                .withDetails(original.details().withDrawing(RouteDrawing.NONE));
        for (String station : original.service().keySet()) {
            chain = Renames.redirected(chain, station, copies.getOrDefault(station, station));
        }
        Station copy = model.station(copyOf(group)).orElseThrow();
        Role.ComponentGroup role = (Role.ComponentGroup) requireNonNull(copy.role());
        return model.with(chain)
                .with(copy.withRole(
                        new Role.ComponentGroup(chain.name(), role.active(), role.needed(), role.spareFactor())));
    }

    /** The model's own condition with each copy beside its original; absent if it isn't made of clauses that name one. */
    private Optional<UpCondition> condition() {
        return UpCondition.parse(before.systemUp())
                .or(() -> UpCondition.meaning(before.systemUp()))
                .filter(old -> old.clauses().stream()
                        .anyMatch(clause -> !Collections.disjoint(clause.groups(), units.keySet())))
                .map(old -> new UpCondition(
                        old.clauses().stream().map(this::widened).toList()));
    }

    private UpCondition.Clause widened(UpCondition.Clause clause) {
        Stream<String> added =
                clause.groups().stream().filter(units::containsKey).map(this::copyOf);
        return new UpCondition.Clause(
                clause.needed(), Stream.concat(clause.groups().stream(), added).toList());
    }

    /** What the new groups mean for the system; empty if there are none. */
    String sentence() {
        if (units.isEmpty()) {
            return "";
        }
        String groups =
                SideEffects.listed(units.keySet().stream().map(this::copyOf).toList());
        boolean one = units.size() == 1;
        String own = groups + (one ? " has units of its own" : " have units of their own");
        if (before.systemUp().isBlank()) {
            return own + ", and must be up too for the system to be up.";
        }
        return condition()
                .map(widened -> own + ". The system is now up when " + widened + ".")
                .orElse(own + ". Add " + (one ? "it" : "them") + " to the condition for being up.");
    }

    private String copyOf(String station) {
        return requireNonNull(copies.get(station));
    }
}
