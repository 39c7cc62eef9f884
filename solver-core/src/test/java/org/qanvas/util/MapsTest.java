package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MapsTest {
    private final Map<String, Integer> map = new LinkedHashMap<>();

    @BeforeEach
    void fill() {
        map.put("z", 1);
        map.put("a", 2);
    }

    @Test
    void aCopyIsOrderedIndependentAndUnmodifiable() {
        Map<String, Integer> copy = Maps.copy(map);
        map.clear();
        assertThat(copy).containsExactly(Map.entry("z", 1), Map.entry("a", 2)).isUnmodifiable();
        assertThat(Maps.copy(map)).isEmpty();
    }

    @Test
    void anEntryIsReplacedInItsPlaceOrAddedLast() {
        assertThat(Maps.with(map, "z", 9)).containsExactly(Map.entry("z", 9), Map.entry("a", 2));
        assertThat(Maps.with(map, "m", 3).keySet()).containsExactly("z", "a", "m");
        assertThat(map).isEqualTo(Map.of("z", 1, "a", 2));
    }

    @Test
    void aKeyIsRemovedIfItIsThere() {
        assertThat(Maps.without(map, "z")).isEqualTo(Map.of("a", 2));
        assertThat(Maps.without(map, "m")).isEqualTo(Map.of("z", 1, "a", 2));
    }

    @Test
    void transformingKeepsTheOrderAndOfTwoEqualKeysTheLaterValue() {
        assertThat(Maps.transform(map, key -> key + key, value -> -value))
                .containsExactly(Map.entry("zz", -1), Map.entry("aa", -2));
        assertThat(Maps.transform(map, key -> "same", value -> value)).isEqualTo(Map.of("same", 2));
    }
}
