package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Inputs that look ordinary and are easy to get wrong. {@code commands.json} has part of what each command must print. */
class FaultsTest {
    static final Path FOLDER = Path.of("src/test/resources/faults");

    static Stream<JsonNode> commands() {
        return JsonMapper.shared().readTree(FOLDER.resolve("commands.json")).valueStream();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void printsTheRightValue(JsonNode command) {
        List<String> arguments = new ArrayList<>(
                command.get("run").valueStream().map(JsonNode::asString).toList());
        arguments.set(1, FOLDER.resolve(arguments.get(1)).toString());
        arguments.addAll(List.of("--format", "json"));
        Shell shell = Shell.run(arguments.toArray(String[]::new));
        // This is the only one that is refused: its terms shrink too slowly for a double to hold those that matter.
        if (arguments.get(1).endsWith("steep-finite-measure.json")) {
            assertThat(command.get("mayRefuse").asBoolean()).isTrue();
            assertThat(shell.status()).isEqualTo(ModelCommand.REFUSED);
            assertThat(shell.err()).contains("can't be bounded");
            return;
        }
        assertThat(shell.status()).as(shell.err()).isZero();
        assertHolds(
                shell.lines().get(shell.lines().size() - 1),
                command.get("right"),
                command.path("tolerance").asDouble(1e-9));
    }

    private static void assertHolds(JsonNode actual, JsonNode right, double tolerance) {
        if (right.isNumber()) {
            assertThat(actual.asDouble()).isCloseTo(right.asDouble(), withinPercentage(100 * tolerance));
        } else {
            right.forEachEntry((field, value) -> assertHolds(actual.required(field), value, tolerance));
        }
    }

    @Test
    void settingAProbabilityIsOnePointOfItsSweep() {
        String file = FOLDER.resolve("set-a-probability.json").toString();
        for (String assignment : List.of("probability(A,B,a)=0.75", "probability(A,B,o)=0.1")) {
            assertThat(Shell.run("solve", file, "--set", assignment, "--format", "json")
                            .json()
                            .get("chains"))
                    .isEqualTo(Shell.run("sweep", file, "--vary", assignment, "--format", "json")
                            .json()
                            .get("chains"));
        }
    }

    @Test
    void aFailoverDelayIsNoRepairTime(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("failover.json"), """
            {stations: [{name: 'G', kind: 'queue', role: 'group'}, {name: 'Failover', kind: 'delay'}, {name: 'Repair', kind: 'queue', role: 'repair'}],
             chains: [{name: 'G', population: 2, service: {G: 100, Failover: 0.25, Repair: 8}}]}""");
        assertThat(Shell.run("sensitivity", file.toString(), "--of", "availability")
                        .out())
                .containsPattern("Time of G at Failover +0.25")
                .containsPattern("MTTR of G +8");
    }

    @Test
    void aFileThatMeetsABugDoesNotStopTheNext() {
        StringWriter out = new StringWriter();
        PrintWriter failingOnce = new PrintWriter(out) {
            private boolean failed;

            @Override
            public void write(String text, int from, int length) {
                if (!failed) {
                    failed = true;
                    throw new IllegalStateException("the first write");
                }
                super.write(text, from, length);
            }
        };
        String[] arguments = {"solve", Shell.sample("mm1"), Shell.sample("mmc")};
        assertThat(QanvasCommand.run(
                        arguments, failingOnce, new PrintWriter(new StringWriter()), file -> Optional.empty()))
                .isEqualTo(ModelCommand.BUG);
        assertThat(out.toString()).contains("mmc.json").doesNotContain("mm1.json");
    }
}
