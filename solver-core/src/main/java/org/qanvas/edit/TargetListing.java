package org.qanvas.edit;

import java.util.ArrayList;
import java.util.List;
import org.qanvas.edit.Target.Kind;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;

/** Lists the numbers of a model that can be set, one kind after another. */
final class TargetListing {
    /** The rates of a longer table would crowd the list, so they are left out. They can still be typed as targets. */
    private static final int LONGEST_LISTED_TABLE = 12;

    private final List<Target> targets = new ArrayList<>();

    private TargetListing() {}

    static List<Target> of(Model model) {
        TargetListing listing = new TargetListing();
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
        boolean isPlainQueue = station.kind() == Station.Kind.QUEUE && !(station.role() instanceof Role.ComponentGroup);
        if (isPlainQueue || station.details().copies() != null) {
            add(Kind.COPIES, station.name());
        }
    }

    private void addServiceTimes(Chain chain) {
        chain.service().keySet().forEach(station -> add(Kind.SERVICE, station, chain.name()));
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

    /** In a closed chain, a station's only link must have probability 1, so it is left out. */
    private void addProbabilities(Chain chain) {
        chain.routing().rows().forEach((from, row) -> {
            if (row.size() > 1 || chain.isOpen()) {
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

    private void add(Kind kind, String... names) {
        targets.add(Target.of(kind, names));
    }
}
