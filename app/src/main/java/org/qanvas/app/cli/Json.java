package org.qanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A JSON object under construction, in which a number that is not finite becomes null. */
final class Json {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** The objects among the fields, so that more can be put into them. */
    private final Map<String, Json> children = new HashMap<>();

    Json put(String name, double value) {
        fields.put(name, Double.isFinite(value) ? value : null);
        return this;
    }

    Json put(String name, long value) {
        fields.put(name, value);
        return this;
    }

    Json put(String name, OptionalDouble value) {
        return put(name, value.orElse(Double.NaN));
    }

    Json put(String name, Object value) {
        if (value instanceof Json json) {
            children.put(name, json);
            fields.put(name, json.fields);
        } else {
            fields.put(name, value);
        }
        return this;
    }

    /** An object with a field for each entry. */
    <T> Json put(String name, Map<String, T> entries, Function<T, Json> convert) {
        Json object = new Json();
        entries.forEach((key, value) -> object.put(key, convert.apply(value)));
        return put(name, object);
    }

    /** The object at the end of some names, which is made if it isn't there. */
    Json at(List<String> path) {
        Json object = this;
        for (String name : path) {
            if (!object.children.containsKey(name)) {
                object.put(name, new Json());
            }
            object = requireNonNull(object.children.get(name));
        }
        return object;
    }

    /** A list whose objects are made only while they are written. */
    Json put(String name, int size, IntFunction<Json> item) {
        Iterable<Object> items = () -> IntStream.range(0, size)
                .<Object>mapToObj(i -> item.apply(i).fields)
                .iterator();
        return put(name, items);
    }

    Json putAll(Json other) {
        fields.putAll(other.fields);
        children.putAll(other.children);
        return this;
    }

    void print(PrintWriter out) {
        JsonMapper.shared()
                .writer()
                .without(tools.jackson.core.StreamWriteFeature.AUTO_CLOSE_TARGET)
                .writeValue(out, fields);
        out.print('\n');
    }
}
