package org.qanvas.app.document;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.edit.Regions;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;

/** Edits regions, each time as one step of the document's history. */
public record RegionEdits(Document document) {
    /** Adds a region round some stations, and selects it. */
    public void add(List<String> stations) {
        CapacityRegion region = Regions.around(document.model(), stations);
        document.edit("Add " + region.name(), model -> Regions.with(model, region), Selection.ofRegion(region.name()));
    }

    public void rename(String old, String name) {
        document.edit(
                "Rename " + old, model -> Regions.rename(model, old, name.strip()), Selection.ofRegion(name.strip()));
    }

    public void join(String region, List<String> stations) {
        document.edit("Put into " + region, model -> joined(model, region, stations));
    }

    /** A region goes with its last station. */
    public void leave(String region, List<String> stations) {
        Regions.named(document.model(), region).ifPresent(old -> {
            List<String> rest = old.stations().stream()
                    .filter(station -> !stations.contains(station))
                    .toList();
            document.edit(
                    "Take out of " + region,
                    model -> rest.isEmpty()
                            ? Regions.without(model, region)
                            : Regions.with(model, Regions.withStations(old, rest)));
            if (rest.isEmpty()) {
                document.explain(region + " had no other station, and was removed.");
            }
        });
    }

    /** A station in a link between two of a region joins it, since jobs would otherwise leave the region on their way. */
    static Model withSpliced(Model model, String station, Routing.Link link) {
        return Regions.holding(model, link.from()).stream()
                .filter(region -> region.stations().contains(link.to()))
                .reduce(model, (sofar, region) -> joined(sofar, region.name(), List.of(station)), (a, b) -> b);
    }

    /** Which regions a station has joined in an edit; empty if none. */
    public static String sentence(Model before, Model after, String station) {
        List<String> joined = Regions.holding(after, station).stream()
                .filter(region -> !before.details().regions().contains(region))
                .map(CapacityRegion::name)
                .toList();
        return joined.isEmpty() ? "" : station + " is in " + String.join(" and ", joined) + ", like its neighbours.";
    }

    private static Model joined(Model model, String region, List<String> stations) {
        return Regions.named(model, region)
                .map(old -> Regions.with(
                        model,
                        Regions.withStations(
                                old,
                                Stream.concat(old.stations().stream(), stations.stream())
                                        .distinct()
                                        .toList())))
                .orElse(model);
    }
}
