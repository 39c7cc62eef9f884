package org.qanvas.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Routing;
import org.qanvas.model.TimeShape;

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
        "priority",
        "arrivals",
        "shapes",
        "patience",
        "dispatch",
        "becomes",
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
    private ChainDetails details = ChainDetails.NONE;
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
                details.withDrawing(new RouteDrawing(source, sink, bends))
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
            case "priority" -> detail(field, () -> details.withPriority(json.quantity(field)));
            case "arrivals" -> detail(field, () -> details.withArrivals(JsonShapes.read(json, field)));
            case "shapes" -> detail(field, () -> details.withShapes(shapes(field)));
            case "patience" -> detail(field, () -> details.withPatience(byStation(field)));
            case "dispatch" -> detail(field, () -> details.withDispatch(dispatch(field)));
            case "becomes" -> detail(field, () -> details.withBecomes(becomes(field)));
            default -> reserved.skip(field, FIELDS);
        }
    }

    private void detail(String field, Supplier<ChainDetails> reader) {
        reserved.readSecondFormat(field, () -> details = reader.get());
    }

    private Map<String, TimeShape> shapes(String field) {
        return JsonShapes.withoutDefaults(json.map(
                field, station -> JsonShapes.read(json, field + "." + requireName(station, field))));
    }

    private Map<String, Dispatch> dispatch(String field) {
        Map<String, Dispatch> rules = new LinkedHashMap<>();
        json.map(field, station -> Optional.ofNullable(json.dispatch(field + "." + requireName(station, field))))
                .forEach((station, rule) -> rule.ifPresent(given -> rules.put(station, given)));
        return rules;
    }

    private Map<String, Map<String, Quantity>> becomes(String field) {
        return json.map(field, station -> {
            String row = field + "." + requireName(station, field);
            return json.map(row, other -> json.quantity(row + "." + other));
        });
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
