package org.qanvas.app.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Maps;
import tools.jackson.databind.json.JsonMapper;

/** A JSON object under construction, in which a number that is not finite becomes null. */
final class Json {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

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
        fields.put(name, value instanceof Json json ? json.fields : value);
        return this;
    }

    /** An object with a field for each entry. */
    <T> Json put(String name, Map<String, T> entries, Function<T, Json> convert) {
        return put(name, Maps.transform(entries, key -> key, value -> convert.apply(value).fields));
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
