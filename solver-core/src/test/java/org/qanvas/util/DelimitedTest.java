package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JacksonException;

class DelimitedTest {
    private static Map<Integer, List<String>> rowsByLine(String text, char separator) {
        Map<Integer, List<String>> rows = new LinkedHashMap<>();
        Delimited.read(text, separator, (row, line) -> rows.put(line, row));
        return rows;
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-x", "@a", "  =a", "\tx", "\rx", "'=a", "=a\nb"})
    void aFormulaGetsAnApostropheThatCanBeTakenOff(String text) {
        assertThat(Delimited.guard(text)).isEqualTo("'" + text);
        assertThat(Delimited.unguard("'" + text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "CPU", "a=b", "'quoted'"})
    void otherTextStaysAsItIs(String text) {
        assertThat(List.of(Delimited.guard(text), Delimited.unguard(text))).containsOnly(text);
    }

    @Test
    void quotesACellThatAnySeparatorWouldSplit() {
        List<String> row = List.of("a b", "a,b", "a;\"b\"", "a|b", "a\tb", "");
        assertThat(Delimited.write(Stream.of(row), ',')).isEqualTo("a b,\"a,b\",\"a;\"\"b\"\"\",\"a|b\",\"a\tb\",\n");
    }

    @Test
    void textWithTabsIsQuotedOnlyForTabs() {
        assertThat(Delimited.write(Stream.of(List.of("a;b", "a\tb")), '\t')).isEqualTo("a;b\t\"a\tb\"\n");
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t'})
    void rowsReadBackWithTheLinesOnWhichTheyStart(char separator) {
        List<String> first = List.of("two\nlines", "\"", ",;\t|");
        List<String> second = List.of("東京", "");
        assertThat(rowsByLine(Delimited.write(Stream.of(first, second), separator), separator))
                .containsExactly(Map.entry(1, first), Map.entry(3, second));
    }

    @Test
    void anOpenQuoteIsRefused() {
        assertThatThrownBy(() -> rowsByLine("a,\"b", ',')).isInstanceOf(JacksonException.class);
    }
}
