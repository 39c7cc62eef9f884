package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric.Kind;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.model.WhenFull;
import org.qanvas.network.Groups;

/** Lists the results of a model. The means come first, in an order that the columns of a sweep's CSV depend on. */
final class MetricListing {
    private static final List<Kind> MEANS_OF_A_STATION =
            List.of(Kind.UTILIZATION, Kind.QUEUE_LENGTH, Kind.STATION_THROUGHPUT);
    private static final List<Kind> MEANS_OF_A_VISIT =
            List.of(Kind.QUEUE_LENGTH, Kind.STATION_THROUGHPUT, Kind.VISIT_TIME, Kind.RESIDENCE_TIME);
    private static final List<Kind> WAITING = List.of(Kind.WAITING_TIME, Kind.WAIT_PROBABILITY, Kind.WAITING_JOBS);
    private static final List<Kind> DROPS = List.of(Kind.DROP_PROBABILITY, Kind.DROP_RATE);
    private static final double USUAL_PERCENTILE = 95;

    private final Model model;

    /** Whether to list those too that are always 0, or that repeat another. */
    private final boolean complete;

    private final Map<String, Station> stations = new HashMap<>();
    private final List<Metric> metrics = new ArrayList<>();

    private MetricListing(Model model, boolean complete) {
        this.model = model;
        this.complete = complete;
        model.stations().forEach(station -> stations.put(station.name(), station));
    }

    static List<Metric> offered(Model model, boolean byVisit) {
        return new MetricListing(model, false).list(byVisit);
    }

    /** All that can be asked for, but for other percentiles and service levels. A sweep may make a loss of 0 positive. */
    static List<Metric> complete(Model model) {
        return new MetricListing(model, true).list(true);
    }

    /** Whether a station has servers to wait for. */
    static boolean hasWaiting(Station station) {
        return station.kind() == Station.Kind.QUEUE && station.rates() == null;
    }

    private List<Metric> list(boolean byVisit) {
        List<Chain> visitors = byVisit ? model.chains() : List.of();
        addMeasures();
        model.chains().forEach(this::addMeans);
        addByKind(MEANS_OF_A_STATION, station -> true);
        visitors.forEach(
                chain -> chain.service().keySet().forEach(station -> add(MEANS_OF_A_VISIT, station, chain.name())));
        model.chains().forEach(this::addLosses);
        addByKind(DROPS, station -> complete || model.chains().stream().anyMatch(chain -> drops(station, chain)));
        addByKind(
                List.of(Kind.ABANDON_RATE),
                station -> complete || model.chains().stream().anyMatch(chain -> abandons(station, chain)));
        model.details().regions().forEach(this::addRegion);
        addSystem();
        // The units of an availability model are no customers. They do wait for a repairer, while spares are meant to
        // stand by.
        if (complete || Groups.upCondition(model).isEmpty()) {
            model.chains().forEach(chain -> metrics.add(Metric.percentile(chain.name(), USUAL_PERCENTILE)));
        }
        addByKind(WAITING, this::offersWaiting);
        visitors.forEach(chain -> visitedBy(chain).forEach(station -> addFurther(station, chain)));
        return metrics;
    }

    private void addMeasures() {
        model.measures().keySet().forEach(name -> metrics.add(Metric.of(Kind.MEASURE, name)));
        if (Groups.upCondition(model).isPresent()) {
            Metric.ofAvailability().stream()
                    .filter(metric -> !model.measures().containsKey(metric.toString()))
                    .forEach(metrics::add);
        }
    }

    private void addMeans(Chain chain) {
        add(List.of(Kind.THROUGHPUT, Kind.RESPONSE_TIME), chain.name());
        addIf(!chain.isOpen(), List.of(Kind.CYCLE_TIME), chain.name());
    }

    private void addByKind(List<Kind> kinds, Predicate<Station> has) {
        for (Kind kind : kinds) {
            model.stations().stream()
                    .filter(station -> has.test(station) && (complete || tells(kind, station)))
                    .forEach(station -> metrics.add(Metric.of(kind, station.name())));
        }
    }

    /** A junction's jobs take no time, so only its flow tells something, and the tasks that wait at a join. */
    private static boolean tells(Kind kind, Station station) {
        return !station.isJunction()
                || kind == Kind.STATION_THROUGHPUT
                || (kind == Kind.QUEUE_LENGTH && station.details().junction() == Junction.JOIN);
    }

    private void addLosses(Chain chain) {
        if (chain.isOpen()) {
            addIf(complete || drops(chain), List.of(Kind.CHAIN_DROP_PROBABILITY, Kind.CHAIN_DROP_RATE), chain.name());
            addIf(complete || !chain.details().patience().isEmpty(), List.of(Kind.CHAIN_ABANDON_RATE), chain.name());
        }
    }

    private void addRegion(CapacityRegion region) {
        boolean drops = model.chains().stream().anyMatch(chain -> drops(region, chain));
        boolean waits = model.chains().stream().anyMatch(chain -> enters(region, chain) && !drops(region, chain));
        add(List.of(Kind.REGION_QUEUE_LENGTH, Kind.REGION_THROUGHPUT), region.name());
        addIf(complete || drops, List.of(Kind.REGION_DROP_PROBABILITY, Kind.REGION_DROP_RATE), region.name());
        addIf(
                complete || waits,
                List.of(Kind.REGION_WAITING_TIME, Kind.REGION_WAIT_PROBABILITY, Kind.REGION_WAITING_JOBS),
                region.name());
    }

    /** With one chain, the system's figures are that chain's. */
    private void addSystem() {
        boolean several = model.chains().size() > 1 && Groups.upCondition(model).isEmpty();
        addIf(complete || model.chains().stream().anyMatch(Chain::isOpen), List.of(Kind.SYSTEM_JOBS));
        addIf(complete || several, List.of(Kind.SYSTEM_THROUGHPUT, Kind.SYSTEM_RESPONSE_TIME));
        addIf(complete || (several && model.chains().stream().anyMatch(this::drops)), List.of(Kind.SYSTEM_DROP_RATE));
    }

    private boolean offersWaiting(Station station) {
        return hasWaiting(station) && (complete || !(station.role() instanceof Role.ComponentGroup));
    }

    private void addFurther(Station station, Chain chain) {
        String[] names = {station.name(), chain.name()};
        boolean shared = model.chains().size() > 1;
        addIf(complete || (shared && hasWaiting(station)), List.of(Kind.UTILIZATION), names);
        addIf(offersWaiting(station) && (complete || shared), WAITING, names);
        addIf(complete || (shared && drops(station, chain)), DROPS, names);
        addIf(complete || (shared && abandons(station, chain)), List.of(Kind.ABANDON_RATE), names);
    }

    private Stream<Station> visitedBy(Chain chain) {
        return chain.service().keySet().stream().flatMap(name -> Stream.ofNullable(stations.get(name)));
    }

    private boolean drops(Chain chain) {
        return visitedBy(chain).anyMatch(station -> drops(station, chain))
                || model.details().regions().stream().anyMatch(region -> drops(region, chain));
    }

    /** A closed job is never lost, and an arrival from outside is lost even where others block. */
    private static boolean drops(Station station, Chain chain) {
        return chain.isOpen()
                && station.details().capacity() != null
                && chain.service().containsKey(station.name())
                && (station.details().whenFull() == WhenFull.DROP || isEntry(station, chain));
    }

    private static boolean isEntry(Station station, Chain chain) {
        return chain.routing().isEmpty()
                ? chain.service().keySet().iterator().next().equals(station.name())
                : chain.routing().entry().containsKey(station.name());
    }

    private static boolean drops(CapacityRegion region, Chain chain) {
        return chain.isOpen() && region.whenFull() == WhenFull.DROP && enters(region, chain);
    }

    private static boolean enters(CapacityRegion region, Chain chain) {
        return region.stations().stream().anyMatch(chain.service()::containsKey);
    }

    private static boolean abandons(Station station, Chain chain) {
        return chain.details().patience().containsKey(station.name());
    }

    private void addIf(boolean has, List<Kind> kinds, String... names) {
        if (has) {
            add(kinds, names);
        }
    }

    private void add(List<Kind> kinds, String... names) {
        kinds.forEach(kind -> metrics.add(Metric.of(kind, names)));
    }
}
