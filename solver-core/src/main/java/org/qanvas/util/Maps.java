package org.qanvas.util;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Operations on immutable maps that keep the order in which entries were written. */
public final class Maps {
    private Maps() {}

    public static <V> Map<String, V> copy(Map<String, V> map) {
        return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    public static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> result = new LinkedHashMap<>(map);
        result.put(key, value);
        return result;
    }

    public static <V> Map<String, V> without(Map<String, V> map, String key) {
        Map<String, V> result = new LinkedHashMap<>(map);
        result.remove(key);
        return result;
    }

    public static <V, W> Map<String, W> transform(
            Map<String, V> map, UnaryOperator<String> keys, Function<V, W> values) {
        Map<String, W> result = new LinkedHashMap<>();
        map.forEach((key, value) -> result.put(keys.apply(key), values.apply(value)));
        return result;
    }
}
