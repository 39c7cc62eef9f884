package org.qanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.app.cli.Shell.run;
import static org.qanvas.app.cli.Shell.sample;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

class ExportsTest {
    private final Locale before = Locale.getDefault();

    @TempDir
    Path folder;

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(before);
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void resultsAreTheSameInEveryLocale(String language) throws IOException {
        Supplier<List<String>> outputs = () -> List.of(
                run("solve", "../samples/demands.csv", "--format", "csv", "--distributions")
                        .out(),
                run("solve", sample("cpu-memory"), "--joint", "detailed", "--format", "csv")
                        .out(),
                run("explain", sample("rate-shift"), "--format", "latex").out(),
                run(
                                "convergence",
                                sample("rate-shift"),
                                "--rule",
                                "logistic-sampling",
                                "--points",
                                "16",
                                "--format",
                                "json")
                        .json()
                        .findValue("value")
                        .toString(),
                run("sweep", sample("mm1")).out(),
                String.valueOf(run("plot", sample("rate-shift"), "--chart", "distribution", "-o", file("chart.svg"))
                        .status()));
        List<String> english = outputs.get();
        String chart = Files.readString(folder.resolve("chart.svg"));
        Locale.setDefault(Locale.forLanguageTag(language));
        assertThat(outputs.get()).isEqualTo(english).noneMatch(String::isEmpty);
        assertThat(folder.resolve("chart.svg")).content(UTF_8).isEqualTo(chart);
    }

    @Test
    void namesStayText() throws Exception {
        ModelFiles.write(
                Model.named("<i>")
                        .with(Station.queue("=1+1"))
                        .with(Station.queue("<b>&\u0007"))
                        .with(Chain.closed("@$x_", 2).withService("=1+1", 1).withService("<b>&\u0007", 2)),
                folder.resolve("m.json"));
        assertThat(run("solve", file("m.json"), "--format", "csv").out())
                .contains(",'=1+1,", ",'@$x_,")
                .doesNotContain(",=1+1");
        assertThat(run("explain", file("m.json"), "--format", "markdown").out())
                .contains("&lt;b>&amp;")
                .doesNotContain("<b>", "<i>");
        assertThat(run("explain", file("m.json"), "--format", "latex").out()).contains("@\\$x\\_");
        for (String chart : List.of("network", "rates", "distribution")) {
            run("plot", file("m.json"), "--chart", chart, "-o", file("m.svg"));
            assertThat(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(new File(file("m.svg")))
                            .getDocumentElement()
                            .getTextContent())
                    .contains("<b>&", "=1+1");
        }
    }

    @Test
    void convertListsWhatIsLostAndEveryCommandReadsItsOutput() {
        assertThat(run("convert", sample("time-sharing"), file("m.jmva")).err())
                .contains("Routing is written as the visit counts");
        assertThat(run("sweep", file("m.jmva"), "--format", "json").lines()).hasSize(30);
        assertThat(run("convert", sample("mm1"), file("m.txt")).status()).isEqualTo(2);
    }

    @Test
    void offersHelpVersionAndCompletion() {
        assertThat(run("sweep", "--help").out()).contains("Examples:");
        assertThat(run("--version").out()).startsWith("Qanvas ");
        assertThat(run("completion").out()).contains("complete -F", "multi-branched-mom");
    }
}
