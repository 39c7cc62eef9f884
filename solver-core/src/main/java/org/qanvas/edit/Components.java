package org.qanvas.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.util.Maps;

/** Makes and keeps the stations, chain and routing behind component groups and repair facilities. */
public final class Components {
    private static final Quantity DEFAULT_MTTR = Quantity.of(8);

    private Components() {}

    /** Adds a unit with a cold spare, which the first facility repairs. */
    public static Model addGroup(Model model, Station station) {
        Role.ComponentGroup group = new Role.ComponentGroup(
                Renames.free(model, Element.Type.CHAIN, station.name()),
                Quantity.of(1),
                Quantity.of(1),
                Quantity.of(0));
        Model added = model.withText(
                        model.name(),
                        model.description(),
                        model.timeUnit().isBlank() && model.chains().isEmpty() ? "h" : model.timeUnit())
                .with(station.withRole(group).withRates(Groups.rates(group)))
                .with(Chain.closed(group.chain(), 2).withService(station.name(), 1000));
        return facilities(model).stream()
                .findFirst()
                .map(facility -> repairedBy(added, station.name(), facility))
                .orElse(added);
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

    /** Where a group's units are repaired: the facilities that they visit, or else the one other station that they do. */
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

    /** Sends a group's failed units to one station and back, keeping their MTTR. */
    public static Model repairedBy(Model model, String group, String facility) {
        return units(model, group)
                .map(chain -> {
                    Quantity repair =
                            facilityOf(model, group).map(chain.service()::get).orElse(DEFAULT_MTTR);
                    Chain bare = chain.withService(Maps.with(
                                    Map.of(group, chain.service().getOrDefault(group, Quantity.of(1000))),
                                    facility,
                                    repair))
                            .withRouting(Routing.NONE)
                            .withReference(null);
                    return model.with(Links.add(
                            Links.add(bare, new Routing.Link(group, facility)), new Routing.Link(facility, group)));
                })
                .orElse(model);
    }

    /** Renames a station, and with a group the chain that shares its name. */
    public static Model rename(Model model, String station, String name) {
        Model renamed = Renames.rename(model, Element.station(station), name);
        boolean namesake = units(model, station)
                        .filter(chain -> chain.name().equals(station))
                        .isPresent()
                && model.chain(name).isEmpty();
        return namesake ? Renames.rename(renamed, Element.chain(station), name) : renamed;
    }
}
