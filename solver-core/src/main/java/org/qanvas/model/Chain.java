package org.qanvas.model;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Maps;

/**
 * A class of jobs: closed, with a population, or open, with an arrival rate. Solving needs exactly one of the two.
 *
 * @param name the name, which no other chain of the model may have
 * @param population the number of jobs, a whole number from 0 on; null for an open chain
 * @param arrivalRate the mean number of arrivals per unit of time; null for a closed chain
 * @param service by name of each station that the chain visits, the mean service time per visit in the model's unit
 * @param visits by station, the visits per cycle or per arrival, 1 where absent; not together with routing
 * @param routing where jobs go next; {@link Routing#NONE} for a chain that is given by visits
 * @param reference the station at which a cycle is counted. If null, a closed chain takes the first delay in {@code
 *     service}, else the first station there, and an open chain has none
 * @param details the parts that few chains have
 */
public record Chain(
        String name,
        @Nullable Quantity population,
        @Nullable Quantity arrivalRate,
        Map<String, Quantity> service,
        Map<String, Quantity> visits,
        Routing routing,
        @Nullable String reference,
        ChainDetails details) {
    /**
     * Creates a chain with unmodifiable copies of the maps, which keep their order.
     *
     * @param name the name, which no other chain of the model may have
     * @param population the number of jobs, a whole number from 0 on; null for an open chain
     * @param arrivalRate the mean number of arrivals per unit of time; null for a closed chain
     * @param service by name of each station that the chain visits, the mean service time per visit in the model's unit
     * @param visits by station, the visits per cycle or per arrival, 1 where absent; not together with routing
     * @param routing where jobs go next; {@link Routing#NONE} for a chain that is given by visits
     * @param reference the station at which a cycle is counted. If null, a closed chain takes the first delay in {@code
     *     service}, else the first station there, and an open chain has none
     * @param details the parts that few chains have
     */
    public Chain {
        service = Maps.copy(service);
        visits = Maps.copy(visits);
    }

    /**
     * Creates a chain with no details.
     *
     * @param name the name, which no other chain of the model may have
     * @param population the number of jobs, a whole number from 0 on; null for an open chain
     * @param arrivalRate the mean number of arrivals per unit of time; null for a closed chain
     * @param service by name of each station that the chain visits, the mean service time per visit in the model's unit
     * @param visits by station, the visits per cycle or per arrival, 1 where absent; not together with routing
     * @param routing where jobs go next; {@link Routing#NONE} for a chain that is given by visits
     * @param reference the station at which a cycle is counted. If null, a closed chain takes the first delay in {@code
     *     service}, else the first station there, and an open chain has none
     */
    public Chain(
            String name,
            @Nullable Quantity population,
            @Nullable Quantity arrivalRate,
            Map<String, Quantity> service,
            Map<String, Quantity> visits,
            Routing routing,
            @Nullable String reference) {
        this(name, population, arrivalRate, service, visits, routing, reference, ChainDetails.NONE);
    }

    /**
     * {@return a closed chain that visits no station yet}
     *
     * @param name the chain's name
     * @param population the number of jobs
     */
    public static Chain closed(String name, int population) {
        return new Chain(
                name, Quantity.of(population), null, Map.of(), Map.of(), Routing.NONE, null, ChainDetails.NONE);
    }

    /**
     * {@return an open chain that visits no station yet}
     *
     * @param name the chain's name
     * @param arrivalRate the mean number of arrivals per unit of time
     * @throws NumberFormatException if the rate is not finite
     */
    public static Chain open(String name, double arrivalRate) {
        return new Chain(
                name, null, Quantity.of(arrivalRate), Map.of(), Map.of(), Routing.NONE, null, ChainDetails.NONE);
    }

    /** {@return whether the chain has an arrival rate and no population} */
    public boolean isOpen() {
        return arrivalRate != null && population == null;
    }

    /**
     * {@return this chain under another name} Formulas and groups that use the old name don't follow.
     *
     * @param value the new name
     */
    public Chain withName(String value) {
        return new Chain(value, population, arrivalRate, service, visits, routing, reference, details);
    }

    /**
     * {@return this chain as a closed one, without any arrival rate}
     *
     * @param value the number of jobs
     */
    public Chain withPopulation(Quantity value) {
        return new Chain(name, value, null, service, visits, routing, reference, details);
    }

    /**
     * {@return this chain as an open one, without any population}
     *
     * @param value the mean number of arrivals per unit of time
     */
    public Chain withArrivalRate(Quantity value) {
        return new Chain(name, null, value, service, visits, routing, reference, details);
    }

    /**
     * {@return this chain with one service time added or replaced} A time that changes is no placeholder any more.
     *
     * @param station the station's name
     * @param time the mean service time per visit, in the model's unit
     * @throws NumberFormatException if the time is not finite
     */
    public Chain withService(String station, double time) {
        return withService(Maps.with(service, station, Quantity.of(time)));
    }

    /**
     * {@return this chain with all its service times replaced} A time that changes or goes is no placeholder any more.
     *
     * @param value by name of each station that the chain visits, the mean service time per visit
     */
    public Chain withService(Map<String, Quantity> value) {
        Set<String> placeholders = details.placeholders().stream()
                .filter(station ->
                        value.containsKey(station) && Objects.equals(value.get(station), service.get(station)))
                .collect(Collectors.toSet());
        return new Chain(
                name,
                population,
                arrivalRate,
                value,
                visits,
                routing,
                reference,
                details.withPlaceholders(placeholders));
    }

    /**
     * {@return this chain with all its visit counts replaced}
     *
     * @param value by station, the visits per cycle or per arrival, 1 where absent
     */
    public Chain withVisits(Map<String, Quantity> value) {
        return new Chain(name, population, arrivalRate, service, value, routing, reference, details);
    }

    /**
     * {@return this chain with another routing} Its visit counts stay, and must be empty for a routed chain to be
     * solved.
     *
     * @param value where jobs go next, or {@link Routing#NONE}
     */
    public Chain withRouting(Routing value) {
        return new Chain(name, population, arrivalRate, service, visits, value, reference, details);
    }

    /**
     * {@return this chain with another reference station}
     *
     * @param value the station at which a cycle is counted; null for the default
     */
    public Chain withReference(@Nullable String value) {
        return new Chain(name, population, arrivalRate, service, visits, routing, value, details);
    }

    /**
     * {@return this chain with other details}
     *
     * @param value the parts that few chains have
     */
    public Chain withDetails(ChainDetails value) {
        return new Chain(name, population, arrivalRate, service, visits, routing, reference, value);
    }
}
