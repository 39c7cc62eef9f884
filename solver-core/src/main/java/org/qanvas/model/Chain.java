package org.qanvas.model;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Maps;

/**
 * A class of jobs: closed, with a population, or open, with an arrival rate.
 *
 * @param service the mean service time per visit, at each station that the chain visits
 * @param visits visit counts, 1 where absent; not together with routing
 * @param reference the station at which a cycle is counted; by default the first delay visited, else the first station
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
    public Chain {
        service = Maps.copy(service);
        visits = Maps.copy(visits);
    }

    /** A chain with no details. */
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

    public static Chain closed(String name, int population) {
        return new Chain(
                name, Quantity.of(population), null, Map.of(), Map.of(), Routing.NONE, null, ChainDetails.NONE);
    }

    public static Chain open(String name, double arrivalRate) {
        return new Chain(
                name, null, Quantity.of(arrivalRate), Map.of(), Map.of(), Routing.NONE, null, ChainDetails.NONE);
    }

    public boolean isOpen() {
        return arrivalRate != null && population == null;
    }

    public Chain withName(String value) {
        return new Chain(value, population, arrivalRate, service, visits, routing, reference, details);
    }

    /** A closed chain of this size. */
    public Chain withPopulation(Quantity value) {
        return new Chain(name, value, null, service, visits, routing, reference, details);
    }

    /** An open chain with this rate. */
    public Chain withArrivalRate(Quantity value) {
        return new Chain(name, null, value, service, visits, routing, reference, details);
    }

    public Chain withService(String station, double time) {
        return withService(Maps.with(service, station, Quantity.of(time)));
    }

    /** A chain with these service times. One that changes is no placeholder any more. */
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

    public Chain withVisits(Map<String, Quantity> value) {
        return new Chain(name, population, arrivalRate, service, value, routing, reference, details);
    }

    public Chain withRouting(Routing value) {
        return new Chain(name, population, arrivalRate, service, visits, value, reference, details);
    }

    public Chain withReference(@Nullable String value) {
        return new Chain(name, population, arrivalRate, service, visits, routing, value, details);
    }

    public Chain withDetails(ChainDetails value) {
        return new Chain(name, population, arrivalRate, service, visits, routing, reference, value);
    }
}
