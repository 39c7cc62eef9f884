package org.qanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.app.cli.Shell.run;
import static org.qanvas.app.cli.Shell.sample;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotCommandTest {
    @TempDir
    Path folder;

    private Shell plot(String... options) {
        return run(Stream.concat(
                        Stream.of(
                                "plot",
                                sample("central-server"),
                                "-o",
                                folder.resolve("chart.svg").toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void aPictureSaysWhatItLeavesOut() {
        plot("--chart", "distribution");
        assertThat(folder.resolve("chart.svg"))
                .content(UTF_8)
                .contains("Fast disk and Slow disk (bottleneck)", "Not shown: the delay Users.");
    }

    @Test
    void takesStationsATitleAndATargetLine() {
        plot(
                "--chart",
                "distribution",
                "--station",
                "Users",
                "--title",
                "<b>Idle & co",
                "--target",
                "5%",
                "--target-label",
                "Rare");
        assertThat(folder.resolve("chart.svg"))
                .content(UTF_8)
                .contains("&lt;b&gt;Idle &amp; co", "Rare: 0.05", "Not shown: CPU, Fast disk and Slow disk.");
    }

    @ParameterizedTest
    @CsvSource({
        "--chart rates --station CPUs, Did you mean 'CPU'?",
        "--chart distribution --target 95, a probability from 0 to 1",
        "--chart rates --target-label SLA, Add --target",
        "--chart sweep --station CPU, is for rates and distributions",
        "--chart response-times --chain request, Did you mean 'requests'?",
        "--chart waiting-times --station Users, has no wait for a server",
        "--chart sweep --tail, is for the distributions of times",
        "--title Mine, not for the network"
    })
    void refusesWhatDoesNotFit(String options, String reason) {
        Shell refused = plot(options.split(" "));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(reason);
        assertThat(folder.resolve("chart.svg")).doesNotExist();
    }
}
