package org.qanvas.util;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Operations that keep the order in which a map's entries were written, and never change the map that they are given.
 */
public final class Maps {
    private Maps() {}

    /** An unmodifiable copy. */
    public static <K, V> Map<K, V> copy(Map<K, V> map) {
        return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** A modifiable copy with one entry replaced in its place, or added at the end. */
    public static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> result = new LinkedHashMap<>(map);
        result.put(key, value);
        return result;
    }

    /** A modifiable copy with an entry, or without its key if the value is null. */
    public static <V> Map<String, V> withOrWithout(Map<String, V> map, String key, @Nullable V value) {
        return value == null ? without(map, key) : with(map, key, value);
    }

    /** A modifiable copy of the entries whose keys pass a test. */
    public static <V> Map<String, V> keeping(Map<String, V> map, Predicate<String> test) {
        Map<String, V> result = new LinkedHashMap<>(map);
        result.keySet().removeIf(test.negate());
        return result;
    }

    /** A modifiable copy without one key. */
    public static <V> Map<String, V> without(Map<String, V> map, String key) {
        Map<String, V> result = new LinkedHashMap<>(map);
        result.remove(key);
        return result;
    }

    /**
     * A modifiable copy with each key and each value mapped. Of two entries that get the same key, the later value
     * stays.
     */
    public static <V, W> Map<String, W> transform(
            Map<String, V> map, UnaryOperator<String> keys, Function<V, W> values) {
        Map<String, W> result = new LinkedHashMap<>();
        map.forEach((key, value) -> result.put(keys.apply(key), values.apply(value)));
        return result;
    }
}
