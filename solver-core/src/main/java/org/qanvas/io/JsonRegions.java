package org.qanvas.io;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhenFull;
import org.qanvas.util.Limits;
import org.qanvas.util.Spelling;

/** Reads and writes regions. */
final class JsonRegions {
    private final JsonCursor json;
    private String name = "";
    private List<String> stations = List.of();
    private @Nullable Quantity capacity;
    private WhenFull whenFull = WhenFull.DROP;

    private JsonRegions(JsonCursor json) {
        this.json = json;
    }

    static List<CapacityRegion> read(JsonCursor json, String field) {
        Set<String> names = new HashSet<>();
        return json.list(field, () -> {
            int line = json.line();
            CapacityRegion region = new JsonRegions(json).region(line);
            if (!names.add(region.name())) {
                throw json.fault(line, subject(region.name()) + "Two regions have this name. Rename one.");
            }
            if (names.size() > Limits.REGIONS) {
                throw json.fault(line, Limits.exceeded("regions", names.size(), Limits.REGIONS));
            }
            return region;
        });
    }

    static Map<String, Object> written(CapacityRegion region) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", region.name());
        fields.put("stations", region.stations());
        fields.put("capacity", region.capacity());
        fields.put("whenFull", region.whenFull());
        return fields;
    }

    private CapacityRegion region(int line) {
        json.fields("A region", this::field);
        if (name.isBlank()) {
            throw json.fault(line, "A region has no name. Give it one.");
        }
        if (capacity == null) {
            throw json.fault(line, subject(name) + "It has no 'capacity'. Give the most jobs that may be inside.");
        }
        return new CapacityRegion(name, stations, capacity, whenFull);
    }

    private void field(String field) {
        String place = "regions." + (name.isBlank() ? "" : Spelling.excerpt(name) + ".") + field;
        switch (field) {
            case "name" -> name = json.text(place);
            case "stations" -> stations = json.list(place, () -> json.text(place));
            case "capacity" -> capacity = json.quantity(place);
            case "whenFull" -> whenFull = json.choice(place, List.of(WhenFull.DROP, WhenFull.WAIT));
            default -> json.unknown(field, "name", "stations", "capacity", "whenFull");
        }
    }

    private static String subject(String name) {
        return "Region '" + Spelling.excerpt(name) + "': ";
    }
}
