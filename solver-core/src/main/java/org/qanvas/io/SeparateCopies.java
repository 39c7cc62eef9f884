package org.qanvas.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.edit.Renames;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Element;
import org.qanvas.model.ModelDetails;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** Writes a network's copies out as stations of their own, for a format that has no copies. Routing becomes visits. */
final class SeparateCopies {
    private final Network network;

    /** By station, the names of its copies; its own name if it has none. */
    private final List<List<String>> names = new ArrayList<>();

    SeparateCopies(Network network) {
        this.network = network;
        requireFewEnough();
        Set<String> taken = new HashSet<>(Renames.names(network.model(), Element.Type.STATION));
        for (int k = 0; k < network.stationCount(); k++) {
            String name = network.stationName(k);
            names.add(
                    network.copies(k) == 1
                            ? List.of(name)
                            : Stream.iterate(1, n -> n + 1)
                                    .map(n -> name + " " + n)
                                    .filter(taken::add)
                                    .limit(network.copies(k))
                                    .toList());
        }
    }

    private void requireFewEnough() {
        int stations = network.copies().stream().mapToInt(count -> count).sum();
        if (stations > Limits.STATIONS) {
            String most = network.stationName(network.copies().indexOf(Collections.max(network.copies())));
            throw new ModelException(
                    Cause.TOO_LARGE,
                    Element.station(most),
                    "This format has no copies, and written out one by one they make " + Numbers.count(stations)
                            + " stations, past the limit of " + Numbers.count(Limits.STATIONS)
                            + ". Use fewer copies, or save the model as JSON or CSV.");
        }
    }

    Network network() {
        List<Station> stations = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            Station station = network.model().stations().get(k);
            names.get(k)
                    .forEach(name ->
                            stations.add(station.withName(name).withRole(null).withDetails(StationDetails.NONE)));
        }
        return Network.of(network.model()
                .withStations(stations)
                .withChains(IntStream.range(0, network.chains().size())
                        .mapToObj(this::chain)
                        .toList())
                .withDetails(ModelDetails.NONE)
                .withMeasures(Map.of())
                .withSystemUp(""));
    }

    private Chain chain(int index) {
        Workload chain = network.chains().get(index);
        Map<String, Quantity> service = new LinkedHashMap<>();
        Map<String, Quantity> visits = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            for (String name : chain.listed()[k] ? names.get(k) : List.<String>of()) {
                service.put(name, Quantity.of(chain.service()[k]));
                visits.put(name, Quantity.of(chain.visits()[k] / network.copies(k)));
            }
        }
        return network.model()
                .chains()
                .get(index)
                .withDetails(ChainDetails.NONE)
                .withRouting(Routing.NONE)
                .withService(service)
                .withVisits(visits)
                .withReference(
                        chain.reference() == Workload.NO_REFERENCE
                                ? null
                                : names.get(chain.reference()).get(0));
    }

    /** A sentence for each station that is written out. */
    List<String> losses() {
        return IntStream.range(0, names.size())
                .filter(k -> network.copies(k) > 1)
                .mapToObj(k -> "The " + Numbers.count(network.copies(k)) + " copies of '" + network.stationName(k)
                        + "' are written as the stations '" + names.get(k).get(0) + "' to '"
                        + names.get(k).get(network.copies(k) - 1) + "', which share its visits evenly.")
                .toList();
    }
}
