package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.testing.Cases;
import org.qanvas.util.AtomicFiles;
import tools.jackson.databind.json.JsonMapper;

class JsonTest {
    private static ModelFile read(String json) {
        return ModelFiles.read(json.getBytes(UTF_8), "m.json");
    }

    static List<String> cases() {
        return Cases.in("small", "textbook");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aSavedModelOpensUnchanged(String name) {
        Model model = Cases.model(name);
        ModelFile reopened = read(ModelFiles.toJson(model));
        assertThat(reopened.model()).isEqualTo(model);
        assertThat(reopened.warnings()).isEmpty();
    }

    @Test
    void theFrozenFileOfFormatOneOpensWhole() throws IOException {
        Path frozen = Path.of("src/test/resources/formats/format-1.json");
        ModelFile file = ModelFiles.read(frozen);
        assertThat(file.warnings()).isEmpty();
        assertThat(JsonMapper.shared().readTree(ModelFiles.toJson(file.model())))
                .isEqualTo(JsonMapper.shared().readTree(Files.readString(frozen)));
        assertClose("cold spare", Qanvas.solve(file.model()).measure("memoryUp"), 0.9944037882049075);
    }

    @Test
    void anUnfinishedDrawingSavesAndOpens() {
        Model model = Model.named("")
                .with(Station.queue("\"<b>\n").withServers(new Quantity("2 +")))
                .with(Chain.closed("c", 1).withService("gone", 1));
        assertThat(read(ModelFiles.toJson(model)).model()).isEqualTo(model);
    }

    @Test
    void anUnknownFieldGetsAWarningWithTheNearestKnownOne() {
        assertThat(read("{stations: [\n{name: 'A', kind: 'queue', server: 2}]}").warnings())
                .singleElement()
                .asString()
                .contains("m.json:2", "Station 'A'", "'server'", "'servers'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{stations: 7, format: 3} | has format 3",
                "[1] | must be an object",
                "{name: 'a', name: 'b'} | appears twice",
                "{stations: [{name: 'A', kind: 'deley'}]} | Did you mean 'delay'",
                "{stations: [{name: 'A'}, {name: 'A'}]} | Two stations",
                "{name: 'a' | not valid JSON",
                "{chains: [{name: 'c', population: true}]} | Chain 'c': 'population' must be a number",
                "{} {} | more after"
            })
    void aFaultNamesTheFileAndLine(String json, String message) {
        assertThatThrownBy(() -> read("\n" + json))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("m.json:2: ")
                .hasMessageContaining(message);
    }

    @Test
    void aSaveThatFailsLeavesTheOldFileWholeAndNoDraft(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("model.json"), "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, stream -> {
                    stream.write('{');
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("model.json");
    }
}
