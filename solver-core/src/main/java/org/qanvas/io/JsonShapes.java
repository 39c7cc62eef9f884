package org.qanvas.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.util.Limits;

/** Reads and writes the shape of a time. Whether its numbers suit its kind is checked when the model is solved. */
final class JsonShapes {
    private static final String[] FIELDS = {
        "kind", TimeShape.SCV, TimeShape.PHASES, TimeShape.P, TimeShape.RATIO, "values", "d0", "d1"
    };

    private final JsonCursor json;

    /** Where the shape stands in its chain, such as {@code shapes.CPU}. */
    private final String path;

    private final Map<String, Quantity> numbers = new LinkedHashMap<>();
    private @Nullable ShapeKind kind;
    private List<Double> values = List.of();
    private List<List<Quantity>> d0 = List.of();
    private List<List<Quantity>> d1 = List.of();

    private JsonShapes(JsonCursor json, String path) {
        this.json = json;
        this.path = path;
    }

    static TimeShape read(JsonCursor json, String path) {
        return new JsonShapes(json, path).shape();
    }

    static Map<String, Object> written(TimeShape shape) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", shape.kind());
        fields.putAll(shape.numbers());
        JsonModelWriter.putUnlessEmpty(
                fields, "values", shape.values().stream().map(Quantity::of).toList());
        JsonModelWriter.putUnlessEmpty(fields, "d0", shape.d0());
        JsonModelWriter.putUnlessEmpty(fields, "d1", shape.d1());
        return fields;
    }

    /** The shapes other than the exponential one, which a time has anyway. */
    static Map<String, TimeShape> withoutDefaults(Map<String, TimeShape> shapes) {
        Map<String, TimeShape> others = new LinkedHashMap<>(shapes);
        others.values().removeIf(TimeShape.EXPONENTIAL::equals);
        return others;
    }

    private TimeShape shape() {
        if (json.isScalar()) {
            throw json.fault("'" + path + "' must be an object with a 'kind', as in { \"kind\": \"deterministic\" }.");
        }
        json.fields("The field '" + path + "'", this::field);
        if (kind == null) {
            throw json.fault("'" + path + "' has no 'kind'. Give one of "
                    + ShapeKind.values().stream().map(ShapeKind::toString).collect(Collectors.joining(", ")) + ".");
        }
        return TimeShape.of(kind)
                .withNumbers(numbers)
                .withValues(values)
                .withD0(d0)
                .withD1(d1);
    }

    private void field(String field) {
        String place = path + "." + field;
        switch (field) {
            case "kind" -> kind = json.choice(place, ShapeKind.values());
            case TimeShape.SCV, TimeShape.PHASES, TimeShape.P, TimeShape.RATIO ->
                numbers.put(field, json.quantity(place));
            case "values" -> values = limited(place, "values", Limits.MEASURED_TIMES, () -> measuredTime(place));
            case "d0" -> d0 = matrix(place);
            case "d1" -> d1 = matrix(place);
            case "mean" ->
                throw json.fault(
                        "'" + path
                                + "' has a 'mean', but a shape gets its mean from the chain's 'service' or 'arrivalRate'. Give it there.");
            default -> json.unknown(field, FIELDS);
        }
    }

    private double measuredTime(String place) {
        double time = json.number(place);
        if (!Double.isFinite(time)) {
            throw json.fault("'" + place + "' has a number that is too large. Use a larger unit.");
        }
        return time;
    }

    private List<List<Quantity>> matrix(String place) {
        return limited(place, "rows", Limits.MARKOVIAN_PHASES, () -> {
            if (!json.isArray()) {
                throw json.fault("'" + place + "' must be a list of rows, as in [[-2, 1], [0, -3]].");
            }
            return limited(place, "columns", Limits.MARKOVIAN_PHASES, () -> json.quantity(place));
        });
    }

    private <T> List<T> limited(String place, String things, int limit, Supplier<T> reader) {
        List<T> list = json.list(place, reader);
        if (list.size() > limit) {
            throw json.fault("In '" + place + "', " + Limits.exceeded(things, list.size(), limit));
        }
        return list;
    }
}
