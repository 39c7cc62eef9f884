package org.qanvas.io;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Element;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Routing;

/** Reads one chain. */
final class JsonChainReader {
    /** The fields that a warning about an unknown one suggests. */
    private static final String[] FIELDS = {
        "name",
        "population",
        "arrivalRate",
        "service",
        "visits",
        "routing",
        "entry",
        "reference",
        "evenLinks",
        "placeholders",
        "sourcePosition",
        "sinkPosition",
        "bends"
    };

    private final JsonCursor json;
    private final ReservedFields reserved;
    private String name = "";
    private @Nullable Quantity population;
    private @Nullable Quantity arrivalRate;
    private @Nullable String reference;
    private Map<String, Quantity> service = Map.of();
    private Map<String, Quantity> visits = Map.of();
    private Map<String, Quantity> entry = Map.of();
    private Map<String, Map<String, Quantity>> rows = Map.of();
    private List<Routing.Link> shared = List.of();
    private List<String> placeholders = List.of();
    private @Nullable Position source;
    private @Nullable Position sink;
    private Map<Routing.Link, List<Position>> bends = Map.of();

    JsonChainReader(JsonCursor json, boolean declaresFirstFormat) {
        this.json = json;
        reserved = new ReservedFields(json, Element.Type.CHAIN, declaresFirstFormat);
    }

    Chain read() {
        json.fields("A chain", this::field);
        reserved.report();
        return new Chain(
                name,
                population,
                arrivalRate,
                service,
                visits,
                new Routing(rows, entry, shared),
                reference,
                ChainDetails.NONE
                        .withDrawing(new RouteDrawing(source, sink, bends))
                        .withPlaceholders(placeholders.stream()
                                .filter(service::containsKey)
                                .collect(Collectors.toSet())));
    }

    private void field(String field) {
        switch (field) {
            case "name" -> {
                name = json.text(field);
                json.about(Element.chain(name));
            }
            case "population" -> population = json.quantity(field);
            case "arrivalRate" -> arrivalRate = json.quantity(field);
            case "reference" -> reference = json.text(field);
            case "service" -> service = byStation(field);
            case "visits" -> visits = byStation(field);
            case "entry" -> entry = byStation(field);
            case "routing" -> rows = json.map(field, from -> byStation(field + "." + requireName(from, field)));
            case "placeholders" -> placeholders = json.list(field, () -> json.text(field));
            case "evenLinks" -> shared = json.list(field, this::link);
            case "sourcePosition" -> source = JsonDrawing.position(json, field);
            case "sinkPosition" -> sink = JsonDrawing.position(json, field);
            case "bends" -> bends = JsonDrawing.bends(json, field);
            default -> reserved.skip(field, FIELDS);
        }
    }

    private Map<String, Quantity> byStation(String field) {
        return json.map(field, station -> json.quantity(field + "." + requireName(station, field)));
    }

    private String requireName(String station, String field) {
        if (station.isEmpty()) {
            throw json.fault("'" + field + "' has an entry with no name. Name a station.");
        }
        return station;
    }

    private Routing.Link link() {
        List<String> ends = json.list("evenLinks", () -> json.text("evenLinks"));
        if (ends.size() != 2) {
            throw json.fault("Each of 'evenLinks' must be two stations, as in [\"CPU\", \"Disk\"].");
        }
        return new Routing.Link(ends.get(0), ends.get(1));
    }
}
