package org.qanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.io.ModelFiles;

/** What JMVA would misread or refuse is written in another way, or listed as left out. */
class JmvaExportTest {
    @TempDir
    Path folder;

    private Path exported() {
        return folder.resolve("out.jmva");
    }

    private String export(String file) {
        Shell shell = Shell.run(
                "convert",
                file.startsWith("export-")
                        ? FaultsTest.FOLDER.resolve(file + ".json").toString()
                        : Shell.sample(file),
                exported().toString());
        assertThat(shell.status()).as(shell.err()).isZero();
        return shell.err();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "export-shared-param | stands in a formula or in several places",
                "export-ld-sweep | can't vary a model with a load-dependent station",
                "export-ld-demand-sweep | can't vary a model with a load-dependent station",
                "thrashing | can't vary a model with a load-dependent station"
            })
    void aSweepThatWouldMeanSomethingElseIsLeftOut(String file, String reason) {
        assertThat(export(file)).contains("The sweep is left out", reason);
        assertThat(exported()).content().doesNotContain("whatIf");
    }

    @Test
    void aListHasOneEntryForEachJob() {
        assertThat(export("export-long-table")).contains("past 4 jobs");
        assertThat(exported()).content().containsPattern(">1.0(;[\\d.]+){3}</servicetimes>");
    }

    @Test
    void aMixGivesWholePositivePopulations() {
        export("export-mix");
        assertThat(exported()).content().contains("values=\"" + 2 / 7.0 + ";" + 4 / 7.0 + ";" + 5 / 7.0 + "\"");
        assertThat(export("bottleneck-switching")).contains("Left out of the sweep: 2 points");
        assertThat(exported()).content().contains("Population Mix").doesNotContain("\"0.0;", ";1.0\"");
    }

    @Test
    void anOpenModelHasNoLoadDependentStation() {
        assertThat(export("export-open-ld")).contains("Left out: the rates of 'CPU'", "will differ");
        assertThat(exported()).content().doesNotContain("ldstation");
    }

    private static double throughput(Path file) {
        return Shell.run("solve", file.toString(), "--format", "json")
                .json()
                .at("/chains/c/throughput")
                .asDouble();
    }

    @Test
    void aClassThroughputIsCountedAtTheReferenceStationBothWays() throws IOException {
        double ours = throughput(FaultsTest.FOLDER.resolve("export-ref-visits.json"));
        assertThat(export("export-ref-visits")).contains("one long visit");
        assertThat(throughput(exported())).isCloseTo(ours, withinPercentage(1e-10));
        Files.writeString(
                exported(),
                Files.readString(exported())
                        .replace(">0.1</servicetime>", ">0.01</servicetime>")
                        .replace(">1.0</visit>", ">10</visit>"));
        assertThat(throughput(exported()))
                .isCloseTo(10 * ours, withinPercentage(1e-10))
                .isCloseTo(53.07, within(0.005));
    }

    @Test
    void aCsvFileHasAByteOrderMarkAndNoCellThatASemicolonSplits() {
        Path csv = folder.resolve("out.csv");
        Path json = FaultsTest.FOLDER.resolve("awkward-names.json");
        Shell.run("convert", json.toString(), csv.toString());
        assertThat(csv).content(UTF_8).startsWith("\ufeffstation").contains("\n\"a;=1+2\",");
        assertThat(ModelFiles.read(csv).model().chains())
                .isEqualTo(ModelFiles.read(json).model().chains());
    }
}
