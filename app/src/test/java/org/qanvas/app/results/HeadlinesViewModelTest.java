package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.analysis.Metric;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.report.SavedHeadlines;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.StationFragments;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

class HeadlinesViewModelTest extends WorkspaceTest {
    private final ResultsViewModel results = shown(new ResultsViewModel(workspace));
    private final HeadlinesViewModel headlines = results.headlines();

    private List<String> tiles() {
        return resultOf(results).tiles().stream()
                .map(tile -> tile.name() + ": " + tile.value())
                .toList();
    }

    private void openWith(Model model, String... saved) {
        open(model.withDetails(model.details().withHeadlines(List.of(saved))));
    }

    private static Model withChains(int count) {
        Model model = thinkingUsers(1).with(Station.queue("Disk")).withChains(List.of());
        for (int r = 1; r <= count; r++) {
            model = model.with(Chain.closed("c" + r, 1).withService("Server", 1).withService("Disk", 2));
        }
        return model;
    }

    @Test
    void eachEditIsOneStepAndTheFirstStartsFromTheAutomaticTiles() {
        open(thinkingUsers(2));
        headlines.editing().set(true);
        settle();
        choose(headlines.candidates(), "Utilization at Server");
        headlines.addChosen();
        assertThat(tiles())
                .containsExactly(
                        "Throughput of users: 0.8 /s",
                        "Response time of users: 1.5 s",
                        "Utilization at Server: 80.0 %");
        assertThat(labels(headlines.candidates())).doesNotContain("Utilization at Server", "Throughput of users");
        headlines.move(2, 0);
        headlines.remove(1);
        assertThat(model().details().headlines()).containsExactly("utilization(Server)", "responseTime(users)");
        headlines.reset();
        assertThat(model()).isEqualTo(thinkingUsers(2));
        document.undo();
        document.undo();
        assertThat(tiles()).hasSize(3).first().isEqualTo("Utilization at Server: 80.0 %");
    }

    @Test
    void aMovePastTheEndIsNoEditAndTheLastRemovalBringsBackTheAutomaticTiles() {
        openWith(thinkingUsers(2), "queueLength(Server)");
        headlines.move(0, 1);
        headlines.move(0, -1);
        assertThat(document.undoName().getValue()).isEmpty();
        headlines.remove(0);
        assertThat(tiles()).hasSize(2);
        assertThat(workspace.notice().get()).contains("automatic");
    }

    @Test
    void aHeadlineFollowsARenameAndSaysWhenItsStationIsGone() {
        openWith(thinkingUsers(2), "visitTime(Server, users)", "utilization(Think)");
        workspace.editor().rename(Element.station("Server"), "Web 1");
        assertThat(tiles())
                .containsExactly("Time per visit (W) at Web 1 of users: 1.5 s", "Utilization at Think: 0.8 jobs");
        document.edit("Delete", model -> StationFragments.without(model, List.of("Web 1")));
        assertThat(tiles()).first().isEqualTo("visitTime('Web 1', users): Not in this model");
    }

    @Test
    void whatAFileMisnamesGetsNoNumber() {
        openWith(
                thinkingUsers(2),
                "availability",
                "throughput(",
                "",
                "throughput(Server)",
                "queueLength(Server, batch)");
        assertThat(resultOf(results).tiles()).hasSize(5).noneMatch(Tile::fits);
    }

    @Test
    void aHeadlineThatTheOldResultsLackWaitsForNewOnes() {
        openWith(thinkingUsers(2), "utilization(Server)");
        workspace.solving().live().set(false);
        workspace.editor().rename(Element.station("Server"), "Web");
        assertThat(tiles()).containsExactly("Utilization at Web: –");
    }

    @Test
    void everyMetricThatIsOfferedIsFoundAgain() {
        for (String sample : List.of("cluster-2-of-3", "cpu-memory", "mixed", "rate-shift")) {
            Model model = Samples.model(sample + ".json");
            assertThat(Metric.all(model, true)).allMatch(metric -> SavedHeadlines.has(model, metric));
        }
    }

    @Test
    void manyChainsEachGetTheirResponseTimeAndTheBottleneckAnyTileThatIsLeft() {
        open(withChains(5));
        assertThat(tiles()).hasSize(5).allMatch(tile -> tile.startsWith("Response time of c"));
        open(withChains(3));
        assertThat(tiles()).hasSize(4).last().asString().startsWith("Utilization at Disk");
    }
}
