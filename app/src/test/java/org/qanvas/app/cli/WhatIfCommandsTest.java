package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.app.cli.Shell.run;
import static org.qanvas.app.cli.Shell.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfCommandsTest {
    @TempDir
    Path folder;

    @Test
    void sweepPrintsOneObjectForEachPointInOrder() {
        Shell shell = run(
                "sweep",
                sample("central-server"),
                "--vary",
                "users=1:3",
                "--vary",
                "servers(CPU)=0,1",
                "--format",
                "json");
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.lines())
                .extracting(line -> line.get("at").toString() + line.has("error"))
                .startsWith("{\"users\":1,\"servers(CPU)\":0}true", "{\"users\":1,\"servers(CPU)\":1}false")
                .hasSize(6);
        assertThat(shell.lines().get(1).at("/chains/requests/throughput").asDouble())
                .isCloseTo(1 / 5.56, within(1e-12));
    }

    @Test
    void sweepPrintsTheChosenColumns() {
        assertThat(run(
                                "sweep",
                                sample("cpu-memory"),
                                "--vary",
                                "modules=3:3",
                                "--metric",
                                "meanUpTime",
                                "--format",
                                "csv")
                        .out())
                .startsWith("modules,meanUpTime,remark\n3,4.92063492063");
    }

    @ParameterizedTest
    @CsvSource({"network, Balanced", "rates, α(n)", "distribution, Probability P(n)", "convergence, published rule"})
    void plotSavesEachChartAsTextInSvgAndAsPng(String chart, String text) throws IOException {
        for (String name : List.of("chart.svg", "chart.png")) {
            assertThat(run(
                                    "plot",
                                    sample("rate-shift"),
                                    "--chart",
                                    chart,
                                    "-o",
                                    folder.resolve(name).toString())
                            .status())
                    .isZero();
        }
        assertThat(Files.readString(folder.resolve("chart.svg"))).contains(text);
        assertThat(ImageIO.read(folder.resolve("chart.png").toFile()).getWidth())
                .isGreaterThan(800);
    }
}
