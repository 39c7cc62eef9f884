package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class TransientCommandTest {
    @TempDir
    Path folder;

    private String file = "";

    /** A processor and three modules of memory, of which one is a cold spare, share a repairer. */
    @BeforeEach
    void writeModel() throws IOException {
        file = Files.writeString(folder.resolve("model.json"), """
                {timeUnit: 'h', systemUp: 'n(CPU) > 0 and n(Memory) > 0',
                 stations: [{name: 'CPU', kind: 'delay'}, {name: 'Memory', kind: 'queue', servers: 2},
                            {name: 'Repair', kind: 'queue', discipline: 'fcfs'}],
                 chains: [{name: 'cpu', population: 1, service: {CPU: 5, Repair: 2}},
                          {name: 'memory', population: 3, service: {Memory: 10, Repair: 1}, reference: 'Memory'}]}
                """).toString();
    }

    @Test
    void printsAnObjectForEachTimeInTheOrderGiven() {
        List<JsonNode> lines = Shell.run("transient", file, "--times", "20,60min", "--format", "json")
                .lines();

        assertThat(lines).extracting(line -> line.get("time").asDouble()).containsExactly(20.0, 1.0);
        assertThat(lines.get(0).get("unavailability").asDouble())
                .isCloseTo(0.31728080133336173, withinPercentage(1e-5));
        assertThat(lines.get(1).get("unreliability").asDouble()).isCloseTo(0.18157519651913753, withinPercentage(1e-5));
    }

    @Test
    void aSpreadsheetGetsARowForEachTime() {
        assertThat(Shell.run("transient", file, "--times", "0", "--format", "csv")
                        .out()
                        .lines())
                .containsExactly(
                        "time,queueLength(CPU),queueLength(Memory),queueLength(Repair),availability,unavailability,reliability,unreliability",
                        "0,1,3,0,1,0,1,0");
    }

    @Test
    void faultsNameTheirRemedy() {
        Shell early = Shell.run("transient", file, "--times=-1");
        Shell steady = Shell.run("transient", file, "--solver", "mva");

        assertThat(early.status()).isEqualTo(ModelCommand.BAD_INPUT);
        assertThat(early.err()).contains("Write one from 0");
        assertThat(steady.status()).isEqualTo(ModelCommand.REFUSED);
        assertThat(steady.err()).contains("choose auto, markov or simulation");
    }

    @Test
    void theChartHasItsCurvesAndTheirSteadyState() {
        Path picture = folder.resolve("chart.svg");
        Shell shell = Shell.run(
                "plot",
                file,
                "--chart",
                "transient",
                "--metric",
                "reliability",
                "--until",
                "1day",
                "-o",
                picture.toString());

        assertThat(shell.status()).as(shell.err()).isZero();
        assertThat(picture).content().contains(">Reliability<", ">Availability<", ">Steady state<", "Time (h)");
    }
}
