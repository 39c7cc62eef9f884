package org.qanvas.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qanvas.edit.Renames;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.testing.Cases;

/** What the docs publish for other programs. */
class PublishedTest {
    @Test
    void theSchemaTakesWhatQanvasSavesAndNoMisspelling() throws IOException {
        Schema schema = schema();
        String frozen = Files.readString(Path.of("src/test/resources/formats/format-1.json"));
        assertThat(schema.validate(frozen, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(frozen.replace("\"service\"", "\"services\""), InputFormat.JSON))
                .isNotEmpty();
        String second = Files.readString(Path.of("src/test/resources/formats/format-2.json"));
        assertThat(schema.validate(second, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(second.replace("\"format\": 2", "\"format\": 1"), InputFormat.JSON))
                .as("copies in format 1")
                .isNotEmpty();
        for (File sample : Path.of("../samples").toFile().listFiles((folder, name) -> name.endsWith(".json"))) {
            assertThat(List.of(
                            Files.readString(sample.toPath()),
                            ModelFiles.toJson(ModelFiles.read(sample.toPath()).model())))
                    .allSatisfy(text ->
                            assertThat(schema.validate(text, InputFormat.JSON)).isEmpty());
        }
    }

    @Test
    void theSchemaTakesEveryFieldOfFormatTwoAndNoneInFormatOne() throws IOException {
        Schema schema = schema();
        String general = Files.readString(GeneralFieldsTest.FROZEN);
        assertThat(schema.validate(general, InputFormat.JSON)).isEmpty();
        for (String word : List.of("scv", "wait\" }", "lognormal", "round-robin")) {
            assertThat(schema.validate(general.replace(word, "x" + word), InputFormat.JSON))
                    .as(word)
                    .isNotEmpty();
        }
        assertThat(schema.validate(general.replace("\"format\": 2", "\"format\": 1"), InputFormat.JSON)
                        .toString())
                .contains(
                        "kind",
                        "discipline",
                        "capacity",
                        "whenFull",
                        "priority",
                        "arrivals",
                        "shapes",
                        "patience",
                        "dispatch",
                        "becomes",
                        "regions");
    }

    @Test
    void anUnfinishedModelPassesTheSchemaTooAndKeepsItsLinkToIt() throws IOException {
        Model model = Cases.parse("""
            {$schema: '../model.schema.json', stations: [{name: 'A', servers: 2, rates: []}, {name: 'G', role: 'group'}],
             chains: [{name: 'neither', visits: {A: 2}, routing: {A: {A: ''}}}, {name: 'both', population: 1, arrivalRate: 1}],
             measures: {m: ''}, sweeps: [{}], scenarios: {old: {}}}""");
        String saved = ModelFiles.toJson(Renames.rename(model, Element.station("A"), "B"));
        assertThat(schema().validate(saved, InputFormat.JSON)).isEmpty();
        assertThat(saved).startsWith("{\n  \"$schema\": \"../model.schema.json\",");
    }

    private static Schema schema() throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../docs/model.schema.json")));
    }

    @Test
    void theLibraryExampleCompilesAndRuns(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                Files.readString(Path.of("../docs/library.md")).replaceFirst("(?s).*```java\\R(.*?)```.*", "$1"));
        assertThat(LimitsTest.java(System.getProperty("java.class.path"), Stream.of(source.toString()))
                        .strip())
                .isEqualTo("0.667241");
    }
}
