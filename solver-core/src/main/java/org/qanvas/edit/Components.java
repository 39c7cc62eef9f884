package org.qanvas.edit;

import java.util.List;
import java.util.Optional;
import org.qanvas.expression.Expression;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;

/** Makes and keeps the stations, chain and routing behind component groups and repair facilities. */
public final class Components {
    private static final Quantity DEFAULT_UNITS = Quantity.of(2);
    private static final Quantity DEFAULT_TIME_TO_FAILURE = Quantity.of(1000);
    private static final Quantity DEFAULT_TIME_TO_REPAIR = Quantity.of(8);

    private static final String DEFAULT_TIME_UNIT = "h";

    private Components() {}

    /**
     * Adds a group of two active units, of which one is needed. The model's first facility repairs them, if it has one.
     */
    public static Model addGroup(Model model, Station station) {
        Role.ComponentGroup group = new Role.ComponentGroup(
                Renames.free(model, Element.Type.CHAIN, station.name()), DEFAULT_UNITS, Quantity.of(1), Quantity.of(0));
        // A first group would otherwise take the place of a condition that a measure gave.
        String condition =
                Groups.of(model).isEmpty() ? Groups.upCondition(model).orElse("") : model.systemUp();
        String timeUnit = model.timeUnit().isBlank() && model.chains().isEmpty() ? DEFAULT_TIME_UNIT : model.timeUnit();
        Chain units = Chain.closed(group.chain(), 0).withPopulation(DEFAULT_UNITS);
        Model added = model.withText(model.name(), model.description(), timeUnit)
                .withSystemUp(condition)
                .with(withGroup(station, group, true))
                .with(Placeholders.put(units, station.name(), DEFAULT_TIME_TO_FAILURE));
        return facilities(model).stream()
                .findFirst()
                .map(facility -> repairedBy(added, station.name(), facility))
                .orElse(added);
    }

    static Station withGroup(Station station, Role.ComponentGroup group, boolean activeFollowsUnits) {
        return station.withRole(group)
                .withRates(Groups.rates(group))
                .withDetails(station.details().withActiveFollowsUnits(activeFollowsUnits));
    }

    /** Whether all of a group's units are active only because nobody has said otherwise. */
    static boolean activeFollowsUnits(Model model, String group) {
        return model.station(group)
                .filter(station -> station.details().activeFollowsUnits()
                        && station.role() instanceof Role.ComponentGroup role
                        && units(model, group).map(Chain::population).equals(Optional.of(role.active())))
                .isPresent();
    }

    /** Sets a chain's population, and with it the active units of a group that follows them. */
    static Model withUnits(Model model, Chain chain, Quantity population) {
        Model result = model.with(chain.withPopulation(population));
        for (Station station : Groups.of(model)) {
            if (station.role() instanceof Role.ComponentGroup group
                    && group.chain().equals(chain.name())
                    && activeFollowsUnits(model, station.name())) {
                result = withActiveFollowing(result, station.name());
            }
        }
        return result;
    }

    /** Makes all of a group's units active, however many they become. */
    public static Model withActiveFollowing(Model model, String group) {
        Station station = model.station(group).orElseThrow();
        Quantity units = units(model, group).map(Chain::population).orElse(null);
        return units != null && station.role() instanceof Role.ComponentGroup old
                ? model.with(withGroup(
                        station, new Role.ComponentGroup(old.chain(), units, old.needed(), old.spareFactor()), true))
                : model;
    }

    /** The model whose condition for being up also asks for one more group to be up. */
    public static Model requiring(Model model, String group) {
        return model.withSystemUp(UpCondition.parse(model.systemUp())
                .map(built -> built.requiring(group).toString())
                .orElse(Expression.operand(model.systemUp()) + " and up(" + Expression.quote(group) + ")"));
    }

    /** Adds a facility with one repairer, for all groups that have none. */
    public static Model addFacility(Model model, Station station) {
        Model result = model.with(station.withRole(new Role.RepairFacility()));
        for (Station group : Groups.of(model)) {
            result = facilityOf(model, group.name()).isPresent()
                    ? result
                    : repairedBy(result, group.name(), station.name());
        }
        return result;
    }

    public static List<String> facilities(Model model) {
        return model.stations().stream()
                .filter(station -> station.role() instanceof Role.RepairFacility)
                .map(Station::name)
                .toList();
    }

    /** The chain of a group's units; absent for any other station. */
    public static Optional<Chain> units(Model model, String group) {
        return model.station(group)
                .flatMap(station -> station.role() instanceof Role.ComponentGroup role
                        ? model.chain(role.chain())
                        : Optional.empty());
    }

    /**
     * Where a group's units are repaired: the only other station that they visit, or else the facilities among several.
     */
    public static List<String> repairStations(Model model, String group) {
        List<String> others = units(model, group).stream()
                .flatMap(chain -> chain.service().keySet().stream())
                .filter(station -> !station.equals(group))
                .toList();
        return others.size() == 1
                ? others
                : others.stream().filter(facilities(model)::contains).toList();
    }

    /** The first station where a group's units are repaired. */
    public static Optional<String> facilityOf(Model model, String group) {
        return repairStations(model, group).stream().findFirst();
    }

    /**
     * Sends a group's failed units to a facility in place of their present one. Their repair time and other stops stay.
     */
    public static Model repairedBy(Model model, String group, String facility) {
        Optional<Chain> units = units(model, group);
        if (units.isEmpty()) {
            return model;
        }
        Chain chain = units.get();
        Optional<String> present = facilityOf(model, group);
        if (present.isEmpty()) {
            return model.with(withFirstFacility(chain, group, facility));
        }
        return model.with(
                chain.service().containsKey(facility) ? chain : Renames.redirected(chain, present.get(), facility));
    }

    /** The chain of units that nobody repaired, with a facility as their last stop before they return to the group. */
    private static Chain withFirstFacility(Chain chain, String group, String facility) {
        Chain visiting = Placeholders.put(chain, facility, DEFAULT_TIME_TO_REPAIR);
        Optional<Routing.Link> intoGroup = Links.of(chain).stream()
                .filter(link -> link.to().equals(group) && !link.from().equals(group))
                .findFirst();
        if (chain.service().size() > 1) {
            return intoGroup.map(link -> Links.splice(visiting, link, facility)).orElse(visiting);
        }
        return Links.add(
                Links.add(visiting.withRouting(Routing.NONE), new Routing.Link(group, facility)),
                new Routing.Link(facility, group));
    }

    /** Renames a station, and with a group the chain that shares its name. */
    public static Model rename(Model model, String station, String name) {
        Model renamed = Renames.rename(model, Element.station(station), name);
        boolean chainSharesName = units(model, station)
                        .filter(chain -> chain.name().equals(station))
                        .isPresent()
                && model.chain(name).isEmpty();
        return chainSharesName ? Renames.rename(renamed, Element.chain(station), name) : renamed;
    }
}
