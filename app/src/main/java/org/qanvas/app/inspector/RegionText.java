package org.qanvas.app.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Renames;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Element;
import org.qanvas.model.Model;

/** A station's regions as the text of a cell. */
final class RegionText {
    private RegionText() {}

    /** A region that loses its last station goes too. */
    private static Model toggled(Model model, CapacityRegion region, String station) {
        List<String> members = Renames.names(model, Element.Type.STATION).stream()
                .filter(own -> region.stations().contains(own) != own.equals(station))
                .toList();
        return members.isEmpty()
                ? Regions.without(model, region.name())
                : Regions.with(model, Regions.withStations(region, members));
    }

    /** The names of a station's regions, as one text. */
    static String format(Model model, String station) {
        return Regions.holding(model, station).stream()
                .map(CapacityRegion::name)
                .collect(Collectors.joining("; "));
    }

    /** The model in which a station is in just the regions that a text names. A new name makes a new region. */
    static Model typed(Model model, String station, String typed) {
        List<String> wanted = Regions.names(model).contains(typed.strip())
                ? List.of(typed.strip())
                : Arrays.stream(typed.split(";"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
        Model result = model;
        for (CapacityRegion region : model.details().regions()) {
            if (region.stations().contains(station) != wanted.contains(region.name())) {
                result = toggled(result, region, station);
            }
        }
        for (String name : wanted.stream()
                .filter(name -> Regions.named(model, name).isEmpty())
                .toList()) {
            CapacityRegion fresh = Regions.around(result, List.of(station));
            result = Regions.with(
                    result, new CapacityRegion(name, fresh.stations(), fresh.capacity(), fresh.whenFull()));
        }
        return result;
    }
}
