package org.qanvas.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.qanvas.util.Maps;

/**
 * A queueing network as written. Any value of this type can be saved; only solving needs it to be complete.
 *
 * @param measures expressions over the state, whose steady-state means are reported
 * @param systemUp the condition under which the system counts as up; blank for the default
 */
public record Model(
        String name,
        String description,
        String timeUnit,
        Map<String, Quantity> parameters,
        List<Station> stations,
        List<Chain> chains,
        Map<String, String> measures,
        String systemUp,
        WhatIf whatIf,
        ModelDetails details) {
    public Model {
        parameters = Maps.copy(parameters);
        stations = List.copyOf(stations);
        chains = List.copyOf(chains);
        measures = Maps.copy(measures);
    }

    /** A model with no details. */
    public Model(
            String name,
            String description,
            String timeUnit,
            Map<String, Quantity> parameters,
            List<Station> stations,
            List<Chain> chains,
            Map<String, String> measures,
            String systemUp,
            WhatIf whatIf) {
        this(name, description, timeUnit, parameters, stations, chains, measures, systemUp, whatIf, ModelDetails.NONE);
    }

    /** An empty model. */
    public static Model named(String name) {
        return new Model(name, "", "", Map.of(), List.of(), List.of(), Map.of(), "", WhatIf.NONE, ModelDetails.NONE);
    }

    public Optional<Station> station(String stationName) {
        return stations.stream().filter(s -> s.name().equals(stationName)).findFirst();
    }

    public Optional<Chain> chain(String chainName) {
        return chains.stream().filter(c -> c.name().equals(chainName)).findFirst();
    }

    /** Replaces the station of the same name, or adds this one at the end. */
    public Model with(Station station) {
        return withStations(put(stations, station, Station::name));
    }

    /** Replaces the chain of the same name, or adds this one at the end. */
    public Model with(Chain chain) {
        return withChains(put(chains, chain, Chain::name));
    }

    public Model withText(String newName, String newDescription, String newTimeUnit) {
        return new Model(
                newName,
                newDescription,
                newTimeUnit,
                parameters,
                stations,
                chains,
                measures,
                systemUp,
                whatIf,
                details);
    }

    public Model withParameters(Map<String, Quantity> value) {
        return new Model(name, description, timeUnit, value, stations, chains, measures, systemUp, whatIf, details);
    }

    public Model withStations(List<Station> value) {
        return new Model(name, description, timeUnit, parameters, value, chains, measures, systemUp, whatIf, details);
    }

    public Model withChains(List<Chain> value) {
        return new Model(name, description, timeUnit, parameters, stations, value, measures, systemUp, whatIf, details);
    }

    public Model withMeasures(Map<String, String> value) {
        return new Model(name, description, timeUnit, parameters, stations, chains, value, systemUp, whatIf, details);
    }

    public Model withSystemUp(String value) {
        return new Model(name, description, timeUnit, parameters, stations, chains, measures, value, whatIf, details);
    }

    public Model withWhatIf(WhatIf value) {
        return new Model(name, description, timeUnit, parameters, stations, chains, measures, systemUp, value, details);
    }

    public Model withDetails(ModelDetails value) {
        return new Model(name, description, timeUnit, parameters, stations, chains, measures, systemUp, whatIf, value);
    }

    private static <T> List<T> put(List<T> items, T item, Function<T, String> nameOf) {
        List<T> result = new ArrayList<>(items);
        int at = items.stream().map(nameOf).toList().indexOf(nameOf.apply(item));
        if (at < 0) {
            result.add(item);
        } else {
            result.set(at, item);
        }
        return result;
    }
}
