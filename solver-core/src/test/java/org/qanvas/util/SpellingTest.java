package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    private static final List<String> KNOWN = List.of("CPU", "Slow disk", "A", "population");

    @ParameterizedTest
    @CsvSource({"cpu, CPU", "CUP, CPU", "disk, Slow disk", "a, A", "popluaton, population"})
    void suggestsACloseName(String typed, String meant) {
        assertThat(Spelling.suggest(typed, KNOWN)).isEqualTo(" Did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B", "Web", "Database", "position"})
    void suggestsNoOther(String typed) {
        assertThat(Spelling.suggest(typed, KNOWN)).isEqualTo(" Check its spelling.");
        assertThat(Spelling.suggestOrList(typed, KNOWN))
                .isEqualTo(" The known ones are CPU, Slow disk, A, population.");
    }
}
