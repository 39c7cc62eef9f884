package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Sweep;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.testing.Cases;
import org.qanvas.testing.InLocales;

class JmvaTest extends InLocales {
    static String fixture(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/jmva", name + "-layout.jmva"));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    private static Model read(String text) {
        return ModelFiles.read(text.getBytes(UTF_8), "m.jmva").model();
    }

    @Test
    void readsClosedClassesWithLoadDependenceAndReferences() {
        Model model = read(fixture("closed-new"));
        Model expected = Cases.parse(
                "{stations: [{name: 'Think', kind: 'delay'}, {name: 'CPU', kind: 'queue'}, {name: 'Disk', kind: 'queue', rates: [1, 2, 2.5]}], chains: ["
                        + "{name: 'web', population: 2, service: {Think: 4, CPU: 0.5, Disk: 1}, visits: {CPU: 2}, reference: 'Think'}, {name: 'batch', population: 1, service: {CPU: 1.5, Disk: 2}, reference: 'Disk'}]}");
        assertThat(List.of(model.stations(), model.chains(), model.description()))
                .containsExactly(expected.stations(), expected.chains(), "A <small> model");
        assertThat(model.whatIf().sweeps().get(0).vary()).containsExactly("service(CPU, web)=0.5,1,1.5");
    }

    @Test
    void readsTheOldLayoutWithMultipliersAndTheServersOfLqns() {
        Model model = read(fixture("mixed-old"));
        assertThat(model.station("Disk").orElseThrow().servers()).isEqualTo(Quantity.of(2));
        assertThat(Network.of(Sweep.parse(model, model.whatIf().sweeps().get(0).vary())
                                .at(1))
                        .population())
                .isEqualTo(6);
        assertClose(
                "open throughput",
                Qanvas.solve(model).station("CPU").chains().get("web").throughput(),
                0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "listation | holstation | Station 'CPU': It serves by priority",
                "2.0;1.0;0.8 | 2.0;1.5;0.8 | not proportional",
                "population=\"2\" | population=\"two\" | m.jmva:5: Chain 'web'",
                "</model> | </mode> | not valid XML",
                "<model> | <!DOCTYPE model [<!ENTITY e SYSTEM \"none.txt\">]><model> | DOCTYPE"
            })
    void refusesByName(String good, String bad, String message) {
        assertThatThrownBy(() -> read(fixture("closed-new").replace(good, bad)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.jmva", "OUT.CSV"})
    void anExportSolvesLikeItsModelAndListsItsLosses(String name, @TempDir Path folder) throws IOException {
        for (String sample : List.of(
                "small/central-server-routing",
                "small/mixed-multiserver",
                "small/falling-rates-two-chains",
                "small/open-feedback")) {
            Model model = Cases.model(sample);
            assertThat(ModelFiles.write(model, folder.resolve(name))).isNotEmpty();
            Solution reread = Qanvas.solve(ModelFiles.read(folder.resolve(name)).model());
            Qanvas.solve(model)
                    .stations()
                    .forEach((station, result) ->
                            assertClose(station, reread.station(station).queueLength(), result.queueLength()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.jmva", "out.csv", "out.json"})
    void namesStayTextInEveryFormat(String name, @TempDir Path folder) throws IOException {
        Model model = Model.named("")
                .with(Station.queue("=1+1"))
                .with(Station.delay("<b>\"東京\", &"))
                .with(Station.queue("population"))
                .with(Chain.closed("servers", 2).withService("=1+1", 1).withService("<b>\"東京\", &", 2));
        ModelFiles.write(model, folder.resolve(name));
        Model reread = ModelFiles.read(folder.resolve(name)).model();
        assertThat(reread.stations()).isEqualTo(model.stations());
        assertThat(reread.chains().get(0).service())
                .isEqualTo(model.chains().get(0).service());
        assertThat(Files.readString(folder.resolve(name))).doesNotContain("\n=1+1");
    }
}
