package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.edit.ParameterUses;
import org.qanvas.edit.Renames;
import org.qanvas.edit.StationFragments;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;
import org.qanvas.testing.WrittenOut;
import tools.jackson.databind.json.JsonMapper;

/** Copies in each kind of file, the format number that they call for, and the fields that format 2 reserves. */
class FormatTwoTest {
    static final Path FROZEN = Path.of("src/test/resources/formats/format-2.json");

    private final Model frozen = ModelFiles.read(FROZEN).model();

    private static ModelFile read(String text, String name) {
        return ModelFiles.read(text.getBytes(UTF_8), name);
    }

    private static int savedFormat(Model model) {
        return JsonMapper.shared()
                .readTree(ModelFiles.toJson(model))
                .get("format")
                .asInt();
    }

    /** Each Web is M/M/1 and each App M/M/2, at a load of one half. */
    @Test
    void theFrozenFileOpensWhole() throws IOException {
        assertThat(ModelFiles.read(FROZEN).warnings()).isEmpty();
        assertThat(JsonMapper.shared().readTree(ModelFiles.toJson(frozen)))
                .isEqualTo(JsonMapper.shared().readTree(Files.readString(FROZEN)));
        Cases.assertClose(
                "response", Qanvas.solve(frozen).chain("calls").responseTime().orElseThrow(), 2 + 4 / 3.0);
    }

    @Test
    void onlyCopiesRaiseTheFormatEvenInABaseline() {
        Model single = WrittenOut.withCopies(WrittenOut.withCopies(frozen, "Web", 1), "App", 1);
        assertThat(savedFormat(single)).isEqualTo(1);
        assertThat(savedFormat(single.withWhatIf(WhatIf.NONE.withScenarios(
                        List.of(new WhatIf.Scenario("many", frozen.withWhatIf(WhatIf.NONE)))))))
                .isEqualTo(2);
    }

    @Test
    void copiesFollowRenamingAndPasting() {
        Model renamed = Renames.rename(
                Renames.rename(frozen, new Element(Element.Type.PARAMETER, "nodes"), "hosts"),
                Element.station("Web"),
                "Edge");
        assertThat(renamed.whatIf().sliders()).containsExactly("copies(Edge)");
        assertThat(ParameterUses.namedBy(renamed, "hosts")).containsExactly(Target.parse("copies(App)", renamed));
        assertThat(Target.parse("hosts", renamed).isWhole(renamed)).isTrue();
        Model pasted = StationFragments.paste(Model.named("other"), StationFragments.copy(renamed, List.of("App")));
        assertThat(Target.parse("copies(App)", pasted).value(pasted)).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "stations: [{name: 'A', role: 'group', coverage: 0.9}] | Station 'A' | 'coverage'",
                "stations: [{name: 'A', role: 'group', failoverTime: 1}] | Station 'A' | 'failoverTime'",
                "stations: [{name: 'A', role: 'group', commonCause: 0.1}] | Station 'A' | 'commonCause'",
                "scenarios: {old: {failuresWhileDown: false}} | m.json:1 | 'failuresWhileDown'"
            })
    void aReservedFieldIsRefusedUnlessTheFileDeclaresFormatOne(String fields, String element, String field) {
        for (String format : List.of("", ", format: 2")) {
            assertThatThrownBy(() -> read("{" + fields + format + "}", "m.json"))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContainingAll(element, field, "can't solve");
        }
        assertThat(read("{" + fields + ", format: 1}", "m.json").warnings())
                .anySatisfy(warning -> assertThat(warning).contains(element, field, "without it"));
    }

    @Test
    void aRandomBalanceIsWhatCopiesHave() {
        String station = "{format: %d, stations: [{name: 'A', kind: 'queue', copies: 2, balance: 'random'}]}";
        ModelFile second = read(station.formatted(2), "m.json");
        assertThat(second.warnings()).isEmpty();
        ModelFile first = read(station.formatted(1), "m.json");
        assertThat(first.model()).isEqualTo(second.model());
        assertThat(first.warnings()).singleElement().asString().contains("'copies'", "\"format\": 2");
    }

    @Test
    void jmvaGetsAStationForEachCopyUnderAFreeName(@TempDir Path folder) throws IOException {
        Model model = Cases.parse("""
   {stations: [{name: 'A', kind: 'queue', copies: 2}, {name: 'A 1', kind: 'queue'}],
    chains: [{name: 'c', population: 3, service: {A: 2, 'A 1': 1}}],
    measures: {busy: 'n(A) > 0'}, sweeps: [{vary: ['service(A, c)=1:3']}]}""");
        Path file = folder.resolve("m.jmva");
        assertThat(String.join(" ", ModelFiles.write(model, file))).contains("'A 2' to 'A 3'", "can't vary all copies");
        Cases.assertClose(
                "three equal servers",
                Qanvas.solve(ModelFiles.read(file).model()).chain("c").throughput(),
                3 / 5.0);
        assertThatThrownBy(() -> ModelFiles.write(WrittenOut.withCopies(model, "A", 1000), file))
                .hasMessageContainingAll("'A'", "1,001 stations", "JSON or CSV");
    }

    @Test
    void aTableHasAColumnOfCopiesAndMayStillHaveAChainOfThatName() {
        Model setting = read("station,copies,web\npopulation,,4\nApp,3,1\nDB,,2\n", "m.csv")
                .model();
        assertThat(Network.of(setting).copies()).containsExactly(3, 1);
        Model chain =
                read("station,copies,web\npopulation,2,4\nApp,3,1\n", "m.csv").model();
        assertThat(chain.chains()).extracting(Chain::name).containsExactly("copies", "web");
        Model both = WrittenOut.withCopies(chain, "App", 5);
        Cases.assertSameMeans(
                Qanvas.solve(read(CsvWriter.write(both).text(), "m.csv").model()), Qanvas.solve(both));
    }
}
