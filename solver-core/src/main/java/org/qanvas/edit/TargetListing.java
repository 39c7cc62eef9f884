package org.qanvas.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qanvas.edit.Target.Kind;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.network.Groups;

/** Lists the numbers of a model that can be set, one kind after another. */
final class TargetListing {
    /** The rates of a longer table would crowd the list, so they are left out. They can still be typed as targets. */
    private static final int LONGEST_LISTED_TABLE = 12;

    private final List<Target> targets = new ArrayList<>();

    private final Set<String> junctions;
    private final List<String> forks;

    private TargetListing(Model model) {
        junctions = model.stations().stream()
                .filter(Station::isJunction)
                .map(Station::name)
                .collect(Collectors.toSet());
        forks = Junctions.named(model, Junction.FORK);
    }

    static List<Target> of(Model model) {
        TargetListing listing = new TargetListing(model);
        model.parameters().keySet().forEach(name -> listing.add(Kind.PARAMETER, name));
        model.chains().forEach(listing::addPopulationOrArrivalRate);
        model.stations().forEach(listing::addServers);
        model.stations().forEach(listing::addCopies);
        model.chains().forEach(listing::addServiceTimes);
        model.chains().forEach(listing::addVisits);
        model.stations().forEach(listing::addRates);
        Groups.of(model).forEach(listing::addGroupNumbers);
        model.chains().forEach(listing::addProbabilities);
        model.chains().forEach(listing::addEntries);
        listing.addMixes(
                model.chains().stream().filter(chain -> !chain.isOpen()).toList());
        model.stations().forEach(listing::addCapacity);
        Regions.names(model).forEach(region -> listing.add(Kind.REGION_CAPACITY, region));
        Junctions.named(model, Junction.JOIN).forEach(join -> listing.add(Kind.NEEDED, join));
        listing.addPriorities(model);
        model.chains().forEach(listing::addDetails);
        return listing.targets;
    }

    private void addPopulationOrArrivalRate(Chain chain) {
        add(chain.isOpen() ? Kind.ARRIVAL_RATE : Kind.POPULATION, chain.name());
    }

    private void addServers(Station station) {
        if (station.kind() == Station.Kind.QUEUE && station.rates() == null) {
            add(Kind.SERVERS, station.name());
        }
    }

    /** More copies of a delay change nobody's time, so they are offered only where it has some. */
    private void addCopies(Station station) {
        if (isPlainQueue(station) || station.details().copies() != null) {
            add(Kind.COPIES, station.name());
        }
    }

    private void addServiceTimes(Chain chain) {
        chain.service().keySet().stream()
                .filter(station -> !junctions.contains(station))
                .forEach(station -> add(Kind.SERVICE, station, chain.name()));
    }

    private void addVisits(Chain chain) {
        if (chain.routing().isEmpty()) {
            chain.service().keySet().forEach(station -> add(Kind.VISITS, station, chain.name()));
        }
    }

    private void addRates(Station station) {
        if (station.rates() instanceof Rates.Table table && table.values().size() <= LONGEST_LISTED_TABLE) {
            for (int n = 1; n <= table.values().size(); n++) {
                add(Kind.RATE, station.name(), Integer.toString(n));
            }
        }
    }

    private void addGroupNumbers(Station group) {
        add(Kind.ACTIVE, group.name());
        add(Kind.NEEDED, group.name());
        add(Kind.SPARE_FACTOR, group.name());
    }

    /** In a closed chain, a station's only link must have probability 1, so it is left out. So are links among which a rule chooses. */
    private void addProbabilities(Chain chain) {
        chain.routing().rows().forEach((from, row) -> {
            if (forks.contains(from)) {
                row.keySet().forEach(to -> add(Kind.TASKS, from, to, chain.name()));
            } else if ((row.size() > 1 || chain.isOpen())
                    && !chain.details().dispatch().containsKey(from)) {
                row.keySet().forEach(to -> add(Kind.PROBABILITY, from, to, chain.name()));
            }
        });
    }

    private void addEntries(Chain chain) {
        if (chain.routing().entry().size() > 1) {
            chain.routing().entry().keySet().forEach(station -> add(Kind.ENTRY, station, chain.name()));
        }
    }

    private void addMixes(List<Chain> closed) {
        if (closed.size() > 1) {
            closed.forEach(chain -> add(Kind.MIX, chain.name()));
        }
    }

    private static boolean isPlainQueue(Station station) {
        return station.kind() == Station.Kind.QUEUE && !(station.role() instanceof Role.ComponentGroup);
    }

    private void addCapacity(Station station) {
        if (isPlainQueue(station) || station.details().capacity() != null) {
            add(Kind.CAPACITY, station.name());
        }
    }

    /** A priority that was never set is offered only if some station heeds it. */
    private void addPriorities(Model model) {
        boolean heeded =
                model.stations().stream().anyMatch(station -> station.details().priority() != null);
        model.chains().stream()
                .filter(chain -> heeded || chain.details().priority() != null)
                .forEach(chain -> add(Kind.PRIORITY, chain.name()));
    }

    private void addDetails(Chain chain) {
        ChainDetails details = chain.details();
        addShape(Kind.OF_ARRIVAL_SHAPE, details.arrivals(), chain.name());
        for (String station : chain.service().keySet()) {
            addShape(
                    Kind.OF_SERVICE_SHAPE,
                    details.shapes().getOrDefault(station, TimeShape.EXPONENTIAL),
                    station,
                    chain.name());
            if (details.patience().containsKey(station)) {
                add(Kind.PATIENCE, station, chain.name());
            }
            details.becomes()
                    .getOrDefault(station, Map.of())
                    .keySet()
                    .forEach(other -> add(Kind.BECOMES, station, chain.name(), other));
        }
    }

    private void addShape(List<Kind> kinds, TimeShape shape, String... names) {
        kinds.stream()
                .filter(kind -> shape.numbers().containsKey(kind.spelling))
                .forEach(kind -> add(kind, names));
    }

    private void add(Kind kind, String... names) {
        targets.add(Target.of(kind, names));
    }
}
