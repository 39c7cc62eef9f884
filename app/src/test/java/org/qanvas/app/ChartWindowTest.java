package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ChartWindowTest extends WindowTest {
    @Test
    void aTitleAndATargetLineReachTheExportAndThePictureIsCopied() throws IOException {
        openSample("mm1");
        tab("Distributions");
        click("Edit the title");
        enter("Chart title", "Help desk");
        click("Target line");
        enter("Value of the target line", "95");
        sees("Write a probability from 0 to 1");
        enter("Value of the target line", "0.1");
        chosenFile = folder.resolve("chart.svg");
        click("Export", "Save as SVG…");
        assertThat(Files.readString(chosenFile)).contains("Help desk", "Target: 0.1");
        click("Copy picture");
        sees("Copied the picture.");
    }
}
