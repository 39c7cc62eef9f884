package org.qanvas.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.testing.Cases;

/** JMVA and CSV carry, list or refuse each field of format 2. */
class GeneralExportTest {
    private static final String ROUTED = """
        {stations: [{name: 'LB', kind: 'router'}, {name: 'Users', kind: 'delay'},
                    {name: 'A', kind: 'queue', copies: %d}, {name: 'B', kind: 'queue'}],
         chains: [{name: 'c', population: 4, service: {LB: 0, Users: 3, A: 1, B: 2}, priority: 2,
                   routing: {Users: {LB: 1}, LB: {A: 0.75, B: 0.25}, A: {Users: 1}, B: {Users: 1}},
                   shapes: {A: {kind: 'gamma', scv: 3}}}]}""";

    @ParameterizedTest
    @CsvSource({"m.jmva, 1", "m.jmva, 2", "m.csv, 1", "m.csv, 2"})
    void aRouterAndAShapeThatChangesNoMeanAreToldAndKeepTheResults(String name, int copies, @TempDir Path folder)
            throws IOException {
        Model model = Cases.parse(ROUTED.formatted(copies));
        Path file = folder.resolve(name);
        assertThat(String.join(" ", ModelFiles.write(model, file)))
                .contains("the router 'LB'", "the shapes of 'c'", "the priority of 'c'");
        Cases.assertClose(
                "response",
                Qanvas.solve(ModelFiles.read(file).model())
                        .chain("c")
                        .responseTime()
                        .orElseThrow(),
                Qanvas.solve(model).chain("c").responseTime().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "class-switching, Chain 'browse'",
        "blocking-line, Station 'Drill'",
        "md1, Desk",
        "erlang-a, Desk",
        "erlang-arrivals, jobs",
        "fork-join, Split",
        "round-robin, Balancer",
        "open-priorities, Desk",
        "admission-control, Pool"
    })
    void whatWouldChangeTheResultsIsRefusedByName(String model, String element, @TempDir Path folder) {
        for (String name : List.of("m.jmva", "m.csv")) {
            assertThatThrownBy(() -> ModelFiles.write(Cases.model("general/" + model), folder.resolve(name)))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining(element);
        }
        assertThat(folder).isEmptyDirectory();
    }
}
