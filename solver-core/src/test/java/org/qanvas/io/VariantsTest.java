package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.ProblemDetails;
import org.qanvas.testing.InLocales;

/** Files as people, editors and spreadsheets save them. */
class VariantsTest extends InLocales {
    static final String CSV = "station,servers,web,batch\npopulation,,12,2\nUsers,inf,8,\nCafé,2,0.25,1.5\n";
    private static final String JSON = """
        {
        "stations": [{"name": "Users", "kind": "delay"},
        {"name": "Café", "kind": "queue", "servers": 2}],
        "chains": [{"name": "web", "population": 12, "service": {"Users": 8, "Café": 0.25}},
        {"name": "batch", "population": 2, "service": {"Café": 1.5}}]
        }
        """;

    private static Model read(String text, String name) {
        return ModelFiles.read(text.getBytes(UTF_8), name).model();
    }

    private static void assertClean(Model model) {
        assertThat(Qanvas.solve(model).stations())
                .isEqualTo(Qanvas.solve(read(JSON, "clean.json")).stations());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void anyUsualEncodingAndLineEndGivesTheSameModel(String encoding, boolean marked) {
        Map<String, String> files = Map.of(
                "m.json",
                JSON,
                "m.csv",
                CSV,
                "m.jmva",
                JmvaWriter.write(read(JSON, "m.json")).text());
        String mark = marked ? "\ufeff" : "";
        files.forEach((name, text) -> {
            for (String end : List.of("\n", "\r\n", "\r")) {
                byte[] content = (mark + text.replace("\n", end)).getBytes(Charset.forName(encoding));
                assertClean(ModelFiles.read(content, name).model());
            }
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"delay\" | \"DELAY\"",
                "12 | 12.0",
                "12 | \"12\"",
                "0.25 | \"0,25\"",
                "0.25 | \"1/4\"",
                "2}] | 2,}, /* more */ ]",
                "\"queue\" | \"queue\", \"discipline\": \"LCFS\""
            })
    void looseJsonGivesTheSameModel(String clean, String loose) {
        assertClean(read(JSON.replace(clean, loose), "m.json"));
    }

    @Test
    void spreadsheetHabitsGiveTheSameModel() {
        String german = CSV.replace(',', ';').replace('.', ',');
        Stream.of(
                        german,
                        "sep=;\n" + german.replace("1,5", "1,500"),
                        CSV.replace(',', '\t'),
                        "Demands, measured in May\n\n" + german.replace("\nUsers", "\n;;;\nUsers"),
                        CSV.replace("0.25", "\"0,25\"").replace("1.5", "\"1,5\""),
                        CSV.replace("station", "STATION")
                                .replace("population", "POPULATION")
                                .replace("inf", "INF"),
                        CSV.replace("\n", "\n,").replace("station", ",station"),
                        CSV + "Total,,8.25,1.5\n",
                        CSV.replace(",", " , "))
                .forEach(text -> assertClean(read(text, "m.csv")));
    }

    @Test
    void whatIsAmbiguousOrMissingIsNamed() {
        Map.of(
                        "station;web\npopulation;1.200\nCPU;2\n",
                        "m.csv:2: The population of 'web' '1.200' could mean",
                        CSV.replace("0.25", "0,25"),
                        "decimal comma",
                        CSV.replace(",12,2", ",12,"),
                        "Chain 'batch': It has no population",
                        CSV.replace("1.5", "#DIV/0!"),
                        "m.csv:4: Station 'Café'",
                        "1,2\n3,4\n",
                        "no header")
                .forEach((text, message) ->
                        assertThatThrownBy(() -> read(text, "m.csv")).hasMessageContaining(message));
    }

    @ParameterizedTest
    @CsvSource({"m.json, UTF-8", "m.csv, UTF-8", "m.jmva, UTF-8", "m.csv, windows-1252"})
    void aFaultAtAStationIsRelatedToItInEveryFormat(String name, String encoding) {
        Map<String, String> files = Map.of(
                "m.json",
                JSON.replace("\"queue\"", "7"),
                "m.csv",
                CSV.replace("0.25", "x"),
                "m.jmva",
                JmvaWriter.write(read(JSON, "m.json")).text().replace("0.25", "x"));
        assertThatThrownBy(() -> ModelFiles.read(files.get(name).getBytes(Charset.forName(encoding)), name))
                .hasMessageStartingWith(name)
                .isInstanceOfSatisfying(ModelException.class, fault -> {
                    ProblemDetails details = fault.problems().get(0).details();
                    assertThat(details.cause()).isEqualTo(Cause.BAD_FILE);
                    assertThat(details.related()).containsExactly(Element.station("Café"));
                });
    }
}
