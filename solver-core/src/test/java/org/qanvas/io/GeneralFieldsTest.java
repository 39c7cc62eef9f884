package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;
import org.qanvas.util.Limits;
import tools.jackson.databind.json.JsonMapper;

/** The fields that take a model beyond product form, in JSON. */
class GeneralFieldsTest {
    static final Path FROZEN = Path.of("src/test/resources/formats/format-2-general.json");

    private static ModelFile read(String text) {
        return ModelFiles.read(text.getBytes(UTF_8), "m.json");
    }

    private static int savedFormat(Model model) {
        return JsonMapper.shared()
                .readTree(ModelFiles.toJson(model))
                .get("format")
                .asInt();
    }

    @Test
    void theFrozenFileOpensWholeAndIsAValidModel() throws IOException {
        ModelFile file = ModelFiles.read(FROZEN);
        assertThat(file.warnings()).isEmpty();
        assertThat(JsonMapper.shared().readTree(ModelFiles.toJson(file.model())))
                .isEqualTo(JsonMapper.shared().readTree(Files.readString(FROZEN)));
        assertThat(Network.of(file.model()).hasProductForm()).isFalse();
    }

    static List<String> cases() {
        return Cases.in("general");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyReferenceCaseOpensAndReadsBackTheSame(String name) {
        ModelFile file = ModelFiles.read(Cases.FOLDER.resolve(name + ".json"));
        ModelFile again = read(ModelFiles.toJson(file.model()));
        assertThat(file.warnings()).isEmpty();
        assertThat(again.warnings()).isEmpty();
        assertThat(again.model()).isEqualTo(file.model());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "kind | stations: [{name: 'A', kind: 'router'}]",
                "discipline | stations: [{name: 'A', kind: 'queue', discipline: 'random'}]",
                "capacity | stations: [{capacity: 5, name: 'A', kind: 'queue'}]",
                "whenFull | stations: [{name: 'A', kind: 'queue', whenFull: 'block'}]",
                "priority | stations: [{name: 'A', kind: 'queue', priority: 'preemptive'}]",
                "balance | stations: [{name: 'A', kind: 'queue', balance: 'round-robin'}]",
                "needed | stations: [{name: 'A', needed: 2, kind: 'join'}]",
                "shapes | chains: [{shapes: {A: {kind: 'erlang', phases: 'k'}}, name: 'c'}]",
                "arrivals | chains: [{name: 'c', arrivals: {kind: 'deterministic'}}]",
                "priority | chains: [{name: 'c', priority: 1}]",
                "patience | chains: [{name: 'c', patience: {A: 1}}]",
                "dispatch | chains: [{name: 'c', dispatch: {A: 'round-robin'}}]",
                "becomes | chains: [{name: 'c', becomes: {A: {d: 1}}}]",
                "regions | regions: [{name: 'pool', capacity: 2}]",
                "priority | scenarios: {old: {chains: [{name: 'c', priority: 1}]}}"
            })
    void eachFieldRaisesTheFormatAndIsTakenWithAWarningInFormatOne(String field, String fields) {
        ModelFile second = read("{" + fields + "}");
        ModelFile first = read("{" + fields + ", format: 1}");
        assertThat(second.warnings()).isEmpty();
        assertThat(savedFormat(second.model())).isEqualTo(2);
        assertThat(first.model()).isEqualTo(second.model());
        assertThat(first.warnings()).singleElement().asString().contains("'" + field + "'", "\"format\": 2");
    }

    @Test
    void defaultsNeedNoSecondFormat() {
        assertThat(savedFormat(Cases.parse("""
        {stations: [{name: 'A', kind: 'queue', whenFull: 'drop', balance: 'random'}], regions: [],
         chains: [{name: 'c', shapes: {A: {kind: 'exponential'}}, arrivals: {kind: 'exponential'},
                   dispatch: {A: 'random'}, becomes: {A: {}}, patience: {}}]}"""))).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "stations: [{kind: 'queue', name: 'A', capacity: [[1], {b: 2}]}] | Station 'A': 'capacity' must be a number",
                "stations: [{kind: 'queue', name: 'A', whenFull: 'wait'}] | must be one of drop, block",
                "stations: [{kind: 'queue', name: 'A', priority: 3}] | non-preemptive, preemptive",
                "stations: [{kind: 'queue', name: 'A', balance: 'round-robbin'}] | 'round-robin'?",
                "chains: [{name: 'c', shapes: {A: {scv: 2}, B: {}}}] | Chain 'c': 'shapes.A' has no 'kind'",
                "chains: [{name: 'c', arrivals: 'erlang'}] | must be an object with a 'kind'",
                "chains: [{name: 'c', arrivals: {kind: 'gamma', mean: 2}}] | 'arrivalRate'",
                "chains: [{name: 'c', arrivals: {kind: 'markovian', d0: [1, 2]}}] | 'arrivals.d0' must be a list of rows",
                "chains: [{name: 'c', arrivals: {values: [1, 1e999]}}] | 'arrivals.values'",
                "chains: [{name: 'c', becomes: {A: 1}}] | 'becomes.A' must be an object",
                "regions: ['north', 'south'] | A region must be an object",
                "regions: [{name: 'P'}] | Region 'P': It has no 'capacity'",
                "regions: [{capacity: 1}] | A region has no name",
                "regions: [{name: 'P', capacity: 1}, {name: 'P', capacity: 1}] | Two regions"
            })
    void aMalformedFieldIsRefusedUnlessTheFileDeclaresFormatOne(String fields, String message) {
        assertThatThrownBy(() -> read("{" + fields + "}"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
        ModelFile first = read("{" + fields + ", name: 'kept', format: 1}");
        assertThat(first.warnings()).singleElement().asString().contains("without it");
        assertThat(first.model().name()).isEqualTo("kept");
        assertThat(savedFormat(first.model())).isEqualTo(1);
    }

    @Test
    void onlyAJoinOrAGroupHasNeeded() {
        assertThatThrownBy(() -> read("{stations: [{name: 'A', kind: 'fork', needed: 2}]}"))
                .hasMessageContainingAll("Station 'A'", "join", "group");
    }

    @Test
    void shapesHaveLimits() {
        String shape = "{chains: [{name: 'c', arrivals: {kind: 'empirical', %s: [%s]}}]}";
        assertThatThrownBy(() -> read(shape.formatted("values", "1,".repeat(Limits.MEASURED_TIMES + 1))))
                .hasMessageContainingAll("Chain 'c'", "limit of 100,000 values");
        assertThatThrownBy(() -> read(shape.formatted("d0", "[1],".repeat(Limits.MARKOVIAN_PHASES + 1))))
                .hasMessageContaining("limit of 32 rows");
    }
}
