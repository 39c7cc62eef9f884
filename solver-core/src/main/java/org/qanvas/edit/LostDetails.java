package org.qanvas.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;

/** Says what a station lost by becoming another kind, and what a region lost with stations that were deleted. */
record LostDetails(Model before, Model after) {
    Stream<String> sentences() {
        Map<String, Station> kept = after.stations().stream()
                .collect(Collectors.toMap(Station::name, station -> station, (first, second) -> first));
        return Stream.concat(
                before.stations().stream()
                        .flatMap(old ->
                                Optional.ofNullable(kept.get(old.name()))
                                        .flatMap(station -> aboutKind(old, station))
                                        .stream()),
                before.details().regions().stream().flatMap(region -> aboutRegion(region, kept.keySet()).stream()));
    }

    private Optional<String> aboutKind(Station old, Station station) {
        StationKinds.Kind kind = StationKinds.Kind.of(station);
        if (kind == StationKinds.Kind.of(old)) {
            return Optional.empty();
        }
        Set<String> lost = parts(before, old);
        lost.removeAll(parts(after, station));
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("As a " + kind.name().toLowerCase(Locale.ROOT) + ", " + station.name() + " loses its "
                        + SideEffects.listed(List.copyOf(lost)) + ".");
    }

    /** What the user has given a station, in words. */
    private static Set<String> parts(Model model, Station station) {
        StationDetails details = station.details();
        String name = station.name();
        Map<String, Boolean> parts = new LinkedHashMap<>();
        parts.put(
                "service time",
                !station.isJunction()
                        && anyChain(
                                model,
                                chain -> chain.service().containsKey(name)
                                        && !chain.details().placeholders().contains(name)));
        parts.put("shape", anyChain(model, chain -> chain.details().shapes().containsKey(name)));
        parts.put("servers", station.servers() != null);
        parts.put("rates", station.rates() != null);
        parts.put("role", station.role() != null);
        parts.put("copies", details.copies() != null);
        parts.put("capacity", details.capacity() != null);
        parts.put("discipline", station.discipline() != Station.Discipline.PS);
        parts.put("priority rule", details.priority() != null);
        parts.put(
                "patience", anyChain(model, chain -> chain.details().patience().containsKey(name)));
        parts.put(
                "rule for choosing a link",
                anyChain(model, chain -> chain.details().dispatch().containsKey(name)));
        parts.put("number of needed tasks", details.needed() != null);
        parts.values().removeIf(present -> !present);
        return parts.keySet();
    }

    private static boolean anyChain(Model model, Predicate<Chain> test) {
        return model.chains().stream().anyMatch(test);
    }

    private Optional<String> aboutRegion(CapacityRegion region, Set<String> kept) {
        List<String> deleted = region.stations().stream()
                .filter(station ->
                        !kept.contains(station) && before.station(station).isPresent())
                .toList();
        if (deleted.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The region " + region.name()
                + (Regions.named(after, region.name()).isPresent() ? " no longer holds " : " went with ")
                + SideEffects.listed(deleted) + ".");
    }
}
