package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.report.CongestionTables;
import org.qanvas.app.report.Table;
import org.qanvas.model.Station;

class ResultsViewModelTest extends WorkspaceTest {
    private final ResultsViewModel results = shown(new ResultsViewModel(workspace));

    @Test
    void leadsWithThroughputAndResponseTime() {
        open(thinkingUsers(2));
        assertThat(resultOf(results).tiles())
                .extracting(Tile::name)
                .containsExactly("Throughput of users", "Response time of users");
        assertThat(resultOf(results).tiles().get(1).value()).isEqualTo("1.5 s");
        assertThat(resultOf(results).warning()).isEmpty();
    }

    @Test
    void anAvailabilityModelLeadsWithItsOwnFigures() {
        openSample("cpu-memory");
        assertThat(resultOf(results).tiles())
                .extracting(Tile::name)
                .containsExactly("availability", "Downtime", "Mean up time", "Mean down time");
        assertThat(resultOf(results).tiles().get(0).help())
                .isEqualTo("The long-run mean of n(CPU) >= 1 and n(Memory) >= 1");
    }

    @Test
    void eachViewHasItsOwnRows() {
        openSample("rate-shift");
        assertThat(texts(resultOf(results).table(), 0)).containsExactly("Queue", "Balanced", "Think");
        assertThat(results.caption().get()).endsWith("P(not empty).");
        results.view().set(ResultsViewModel.View.CHAINS);
        assertThat(texts(resultOf(results).table(), 0)).containsExactly("jobs");
        results.view().set(ResultsViewModel.View.MEASURES);
        assertThat(texts(resultOf(results).table(), 0)).contains("secondMoment");
    }

    @Test
    void oldResultsStayAndSayWhyTheyAreOld() {
        openSample("mm1");
        set("lambda", "2");
        assertThat(resultOf(results).outOfDate()).isTrue();
        assertThat(resultOf(results).warning()).startsWith("Out of date. ").contains("stable");
        assertThat(resultOf(results).tiles().get(2).value()).isEqualTo("5 s");
    }

    @Test
    void tilesCompareWithTheBaseline() {
        open(thinkingUsers(1));
        keepBaseline("Alone");
        set("population(users)", "2");
        assertThat(resultOf(results).tiles()).extracting(Tile::change).containsExactly("+60 %", "+50 %");
        assertThat(results.caption().get()).isEqualTo("Changes are from Alone.");
    }

    @Test
    void stationsShowResponseTimeAndPerCentButExportExactNumbers() {
        open(thinkingUsers(1));
        set("service(Server, users)", "0.25");
        Table table = resultOf(results).table();
        assertThat(texts(table, 3)).containsExactly("1 s", "250 ms");
        assertThat(texts(table, 4)).containsExactly("", "20.0 %");
        assertThat(table.csv().lines().findFirst())
                .contains(
                        "Station,Jobs present (L),Throughput (1/s),Response time per visit (W) (s),Utilization,Utilization is");
        assertThat(numbers(table, 3)[1]).isCloseTo(0.25, within(1e-12));
        assertThat(numbers(table, 4)[1]).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void aStationsResponseTimeCountsTheJobsThatGiveUp() {
        openSample("call-centre");
        Table table = resultOf(results).table();
        // Little's law, with one call in 12 s and none turned away.
        assertThat(numbers(table, 3)[0]).isCloseTo(12 * numbers(table, 1)[0], within(1e-6));
        assertThat(results.caption().get()).contains("give up");
        Table losses = new CongestionTables(
                        model(), workspace.results().current().orElseThrow().solution())
                .losses();
        assertThat(numbers(losses, 2)[0]).isCloseTo(12 * numbers(losses, 1)[0], within(1e-12));
    }

    @Test
    void aUtilizationChangesByPointsAndAStationThatNobodyVisitsHasNoResponseTime() {
        open(thinkingUsers(1));
        keepBaseline("Alone");
        set("population(users)", "2");
        document.edit("Add", model -> model.with(Station.queue("Idle")));
        Table table = resultOf(results).table();
        assertThat(texts(table, table.headings().indexOf("Change in Utilization")))
                .containsExactly("", "+30 pt", "");
        assertThat(texts(table, table.headings().indexOf("Response time per visit (W)")))
                .containsExactly("1 s", "1.5 s", "");
        assertThat(texts(table, 1)).containsExactly("", "", "new");
    }

    @Test
    void timesAreNotComparedWithABaselineInAnotherUnit() {
        open(thinkingUsers(1));
        keepBaseline("Seconds");
        document.edit("Relabel", model -> model.withText("", "", "ms"));
        assertThat(resultOf(results).tiles()).extracting(Tile::change).containsOnly("");
        Table table = resultOf(results).table();
        assertThat(texts(table, table.headings().indexOf("Change in Response time per visit (W)")))
                .containsOnly("");
        assertThat(results.caption().get()).contains("unit of time differs");
    }

    @Test
    void aSmallChangeOfATimeIsAPercentageSinceTheTimeMayBeInAnotherUnit() {
        open(thinkingUsers(1));
        set("service(Server, users)", "0.5");
        keepBaseline("Before");
        set("service(Server, users)", "0.5001");
        assertThat(resultOf(results).tiles().get(1))
                .extracting(Tile::value, Tile::change)
                .containsExactly("500.1 ms", "+0.02 %");
        Table table = resultOf(results).table();
        assertThat(texts(table, table.headings().indexOf("Change in Response time per visit (W)")))
                .containsExactly("same", "+0.02 %");
    }
}
