package org.qanvas.network;

import java.util.List;

/**
 * What a network says beyond rates, mean times and links. The lists have the model's order.
 *
 * @param cycleStations by chain, the station at which its cycles begin and end, or {@link Workload#NO_REFERENCE} for an open one.
 *     Chains that share their jobs all have the reference of the first of them that has jobs, which some may not visit. It is that chain's
 *     reference as written, even where {@link Workload#reference()} moves a default to a station that the chain does visit
 */
public record Rules(
        List<StationRules> stations, List<ChainRules> chains, List<RegionRules> regions, List<Integer> cycleStations) {
    /** Whether any job changes its chain. */
    public boolean hasSwitching() {
        return chains.stream().anyMatch(chain -> !chain.becomes().isEmpty());
    }

    /** The regions that a station is in. */
    public List<RegionRules> regionsAround(int station) {
        return regions.isEmpty()
                ? List.of()
                : regions.stream()
                        .filter(region -> region.stations().contains(station))
                        .toList();
    }
}
