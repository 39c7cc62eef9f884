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
 * @param name a title for people; may be blank
 * @param description free text; may be blank
 * @param timeUnit the unit of all times and rates, such as {@code ms} or {@code h}; may be blank. Of the results, only
 *     {@code downtimePerYear} depends on it
 * @param parameters by name, the numbers that formulas can use; one may be defined through others
 * @param stations the stations, in the order in which results list them
 * @param chains the classes of jobs, in the order in which results list them
 * @param measures by name, expressions over the state, whose steady-state means are reported
 * @param systemUp the condition under which the system counts as up. If it is blank, all component groups must be up;
 *     without groups, a condition in a measure named {@code availability} or {@code unavailability} decides
 * @param whatIf the questions saved with the model, or {@link WhatIf#NONE}
 * @param details the parts that few models have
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
    /**
     * Creates a model with unmodifiable copies of the lists and maps, which keep their order.
     *
     * @param name a title for people; may be blank
     * @param description free text; may be blank
     * @param timeUnit the unit of all times and rates, such as {@code ms} or {@code h}; may be blank. Of the results,
     *     only {@code downtimePerYear} depends on it
     * @param parameters by name, the numbers that formulas can use; one may be defined through others
     * @param stations the stations, in the order in which results list them
     * @param chains the classes of jobs, in the order in which results list them
     * @param measures by name, expressions over the state, whose steady-state means are reported
     * @param systemUp the condition under which the system counts as up. If it is blank, all component groups must be
     *     up; without groups, a condition in a measure named {@code availability} or {@code unavailability} decides
     * @param whatIf the questions saved with the model, or {@link WhatIf#NONE}
     * @param details the parts that few models have
     */
    public Model {
        parameters = Maps.copy(parameters);
        stations = List.copyOf(stations);
        chains = List.copyOf(chains);
        measures = Maps.copy(measures);
    }

    /**
     * Creates a model with no details.
     *
     * @param name a title for people; may be blank
     * @param description free text; may be blank
     * @param timeUnit the unit of all times and rates, such as {@code ms} or {@code h}; may be blank. Of the results,
     *     only {@code downtimePerYear} depends on it
     * @param parameters by name, the numbers that formulas can use; one may be defined through others
     * @param stations the stations, in the order in which results list them
     * @param chains the classes of jobs, in the order in which results list them
     * @param measures by name, expressions over the state, whose steady-state means are reported
     * @param systemUp the condition under which the system counts as up. If it is blank, all component groups must be
     *     up; without groups, a condition in a measure named {@code availability} or {@code unavailability} decides
     * @param whatIf the questions saved with the model, or {@link WhatIf#NONE}
     */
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

    /**
     * {@return an empty model, with no unit of time}
     *
     * @param name a title for people; may be blank
     */
    public static Model named(String name) {
        return new Model(name, "", "", Map.of(), List.of(), List.of(), Map.of(), "", WhatIf.NONE, ModelDetails.NONE);
    }

    /**
     * {@return the first station with a name, if there is one}
     *
     * @param stationName the exact name
     */
    public Optional<Station> station(String stationName) {
        return stations.stream().filter(s -> s.name().equals(stationName)).findFirst();
    }

    /**
     * {@return the first chain with a name, if there is one}
     *
     * @param chainName the exact name
     */
    public Optional<Chain> chain(String chainName) {
        return chains.stream().filter(c -> c.name().equals(chainName)).findFirst();
    }

    /**
     * {@return this model with a station added or replaced}
     *
     * @param station takes the place of the station of the same name, or else comes last
     */
    public Model with(Station station) {
        return withStations(replacedOrAdded(stations, station, Station::name));
    }

    /**
     * {@return this model with a chain added or replaced}
     *
     * @param chain takes the place of the chain of the same name, or else comes last
     */
    public Model with(Chain chain) {
        return withChains(replacedOrAdded(chains, chain, Chain::name));
    }

    /**
     * {@return this model with another name, description and unit of time} No time is converted.
     *
     * @param newName a title for people; may be blank
     * @param newDescription free text; may be blank
     * @param newTimeUnit the unit of all times and rates; may be blank
     */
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

    /**
     * {@return this model with all its parameters replaced}
     *
     * @param value by name, the numbers that formulas can use
     */
    public Model withParameters(Map<String, Quantity> value) {
        return new Model(name, description, timeUnit, value, stations, chains, measures, systemUp, whatIf, details);
    }

    /**
     * {@return this model with all its stations replaced} The chains stay as they are.
     *
     * @param value the stations, in the order in which results list them
     */
    public Model withStations(List<Station> value) {
        return new Model(name, description, timeUnit, parameters, value, chains, measures, systemUp, whatIf, details);
    }

    /**
     * {@return this model with all its chains replaced}
     *
     * @param value the chains, in the order in which results list them
     */
    public Model withChains(List<Chain> value) {
        return new Model(name, description, timeUnit, parameters, stations, value, measures, systemUp, whatIf, details);
    }

    /**
     * {@return this model with all its measures replaced}
     *
     * @param value by name, expressions over the state, such as {@code n(CPU) > 3}; a condition's mean is its
     *     probability
     */
    public Model withMeasures(Map<String, String> value) {
        return new Model(name, description, timeUnit, parameters, stations, chains, value, systemUp, whatIf, details);
    }

    /**
     * {@return this model with another condition for being up}
     *
     * @param value a condition over the state, such as {@code up(A) or up(B)}; blank for the default
     */
    public Model withSystemUp(String value) {
        return new Model(name, description, timeUnit, parameters, stations, chains, measures, value, whatIf, details);
    }

    /**
     * {@return this model with other saved questions}
     *
     * @param value the sliders, sweeps and baselines
     */
    public Model withWhatIf(WhatIf value) {
        return new Model(name, description, timeUnit, parameters, stations, chains, measures, systemUp, value, details);
    }

    /**
     * {@return this model with other details}
     *
     * @param value the parts that few models have
     */
    public Model withDetails(ModelDetails value) {
        return new Model(name, description, timeUnit, parameters, stations, chains, measures, systemUp, whatIf, value);
    }

    private static <T> List<T> replacedOrAdded(List<T> items, T item, Function<T, String> nameOf) {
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
