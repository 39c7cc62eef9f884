package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.Series;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.ui.Aggregation;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.edit.Target;
import org.qanvas.model.Station;
import org.qanvas.util.Numbers;

class WhatIfWindowTest extends WindowTest {
    private double throughput() {
        return solution().chain("requests").throughput();
    }

    /** An engineer draws a three-tier system with a batch chain, finds its bottleneck and its most users, and saves the chart. */
    @Test
    void thePerformanceEngineersWalk() throws IOException {
        addStation("delay", "Users", 100, 200);
        addStation("multi-server", "Web", 320, 200);
        enter("Servers", "4");
        addStation("queue", "Database", 540, 200);
        addStation("queue", "Disk 1", 780, 100);
        addStation("queue", "Disk 2", 780, 300);
        addChain("users", "Users", "50");
        List.of(
                        "Users>Web",
                        "Web>Database",
                        "Database>Disk 1",
                        "Database>Disk 2",
                        "Database>Users",
                        "Disk 1>Database",
                        "Disk 2>Database")
                .forEach(link -> link(link.split(">", -1)[0], link.split(">", -1)[1]));
        Map.of("Users", "10", "Web", "0.2", "Database", "0.02", "Disk 1", "0.03", "Disk 2", "0.08")
                .forEach((station, time) -> enter("Service time of users at " + station, time));
        addChain("batch", "Database", "1");
        dragBetween(centre(named("Chain batch")), station("Disk 1"));
        enter("Service time of batch at Database", "0.01");
        enter("Service time of batch at Disk 1", "0.01");
        assertThat(fx(() -> workspace
                        .results()
                        .current()
                        .map(answer -> Bottleneck.of(answer.network(), answer.solution()))
                        .orElseThrow()))
                .containsExactly("Database");

        tab("What-if");
        click("Goal seek");
        enter("Goal", "1");
        click("Apply");
        Target users = Target.parse("population(users)", model());
        assertThat(solution().chain("users").responseTime().orElseThrow()).isLessThanOrEqualTo(1);
        assertThat(Qanvas.solve(users.set(model(), users.value(model()) + 1))
                        .chain("users")
                        .responseTime()
                        .orElseThrow())
                .isGreaterThan(1);

        click("Sweep");
        choose("Result to plot", "Response time of users");
        chosenFile = folder.resolve("slide.svg");
        click("Export", "Save as SVG…");
        assertThat(Files.readString(chosenFile)).contains("Response time of users against Jobs in users");
    }

    @Test
    void resultsFollowASliderAndTheDragIsOneUndoStep() {
        openSample("central-server");
        double before = throughput();
        Point2D thumb = centre(named("Slider for users").lookup(".thumb"));
        carry(thumb, thumb.add(20, 0));
        double midway = throughput();
        jumpTo(thumb.add(40, 0));
        release(MouseButton.PRIMARY);
        assertThat(List.of(before, midway, throughput())).isSorted().doesNotHaveDuplicates();
        shortcut(KeyCode.Z);
        assertThat(model()).isEqualTo(Samples.model("central-server.json"));
    }

    @Test
    void aSweepHasBoundsGapsAFamilyAndAHeatMapAndIsSaved() {
        openSample("central-server");
        tab("What-if");
        assertThat(series()).extracting(Series::name).contains("exact", "asymptotic bounds");
        assertThat(((LineChart) chart()).markers().keySet()).anyMatch(label -> label.startsWith("knee 30.9"));
        choose("Second target", "cores");
        enter("Second target from", "0");
        enter("Second target step", "1");
        enter("Second target to", "3");
        assertThat(series())
                .extracting(Series::name)
                .containsExactly("cores = 0", "cores = 1", "cores = 2", "cores = 3");
        sees("The number of servers is 0");
        click("Heat map");
        assertThat(model().whatIf().sweeps().get(0).vary()).contains("cores=0:3:1");
        click(centre(fx(() ->
                        nodes().filter(ChartPane.class::isInstance).findFirst().orElseThrow()))
                .add(60, -60));
        assertThat(Target.parse("users", model()).value(model())).isGreaterThan(40);
    }

    @Test
    void tablesAndChartsCompareWithABaseline() {
        openSample("central-server");
        double before = throughput();
        click("Keep as a baseline");
        enter("Value of users", "15");
        sees(Numbers.rounded(100 * (throughput() / before - 1), 3) + " %");
        tab("Distributions");
        assertThat(series()).extracting(Series::name).contains("CPU", "CPU, Baseline");
    }

    @Test
    void aFlowEquivalentKeepsTheResultsAndCanBeUndone() {
        openSample("central-server");
        double before = throughput();
        dragBetween(at(760, 20), at(400, 260));
        click(Aggregation.TITLE);
        assertThat(model().stations()).extracting(Station::name).containsExactly("Users", "Equivalent");
        assertThat(throughput()).isCloseTo(before, within(1e-9));
        tab("Rates");
        assertThat(chart().table().rows()).anyMatch(row -> row.get(0).text().equals("Equivalent"));
        shortcut(KeyCode.Z);
        assertThat(model()).isEqualTo(Samples.model("central-server.json"));
    }
}
