package org.qanvas.edit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Model;

/**
 * Puts the copies of stations into regions. A region whose stations are all copied is copied too. In any other, the copies
 * share the room of their originals.
 *
 * @param copies the name of each copied station's copy
 */
record RegionCopies(Model before, Map<String, String> copies) {
    /** Completes the regions in a model that has the copied stations. */
    Model addedTo(Model copied) {
        Model result = copied;
        for (CapacityRegion region : before.details().regions()) {
            result = Regions.with(result, holdingCopies(region, Regions.names(result)));
        }
        return result;
    }

    private CapacityRegion holdingCopies(CapacityRegion region, List<String> takenNames) {
        List<String> added = copiesIn(region);
        return isCopiedWhole(region)
                ? Regions.withName(Regions.withStations(region, added), Renames.free(takenNames, region.name()))
                : Regions.withStations(
                        region,
                        Stream.concat(region.stations().stream(), added.stream())
                                .toList());
    }

    /** Where the copies went; empty if none is in a region. */
    String sentence() {
        return SideEffects.joined(before.details().regions().stream()
                .filter(region -> !copiesIn(region).isEmpty())
                .map(region -> isCopiedWhole(region)
                        ? "The region " + region.name() + " was copied too."
                        : "The region " + region.name() + " holds " + SideEffects.listed(copiesIn(region))
                                + " too, with the same capacity."));
    }

    private List<String> copiesIn(CapacityRegion region) {
        return region.stations().stream()
                .flatMap(station -> Stream.ofNullable(copies.get(station)))
                .toList();
    }

    private boolean isCopiedWhole(CapacityRegion region) {
        return !region.stations().isEmpty() && copies.keySet().containsAll(region.stations());
    }
}
