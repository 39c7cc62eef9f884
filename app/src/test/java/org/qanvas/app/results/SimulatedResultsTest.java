package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.SimulatedTest;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.report.Table;
import org.qanvas.app.results.ResultsViewModel.View;

class SimulatedResultsTest extends SimulatedTest {
    private final ResultsViewModel results = shown(new ResultsViewModel(workspace));

    private Table table(View view) {
        results.view().set(view);
        return resultOf(results).table();
    }

    @Test
    void aModelWithLossesLeadsWithThemAndGainsTheirTable() {
        open(smallDesk());
        assertThat(resultOf(results).views())
                .contains(View.WAITING, View.LOSSES)
                .doesNotContain(View.REGIONS, View.SYSTEM);
        assertThat(resultOf(results).tiles()).map(Tile::name).startsWith("Share dropped");
        assertThat(resultOf(results).tiles())
                .allMatch(
                        tile -> tile.value().startsWith("≈ ") && !tile.margin().isEmpty());
        assertThat(results.caption().get()).isEqualTo("Simulated because of 'Desk'. " + Estimates.LEGEND);

        Table losses = table(View.LOSSES);
        assertThat(losses.headings()).containsExactly("Station", "Drop rate (1/s)", "Share dropped");
        Cell dropped = losses.rows().get(0).get(2);
        assertThat(dropped.value()).isCloseTo(1 / 3.0, within(2 * dropped.halfWidth()));
        assertThat(dropped.text()).matches("[0-9.]+ ± [0-9.]+ %");
        assertThat(losses.csv().lines().findFirst().orElseThrow())
                .endsWith("Share dropped,95 % low of Share dropped,95 % high of Share dropped");
        assertThat(new SolutionTables(document.model(), solution()).all())
                .map(Table::text)
                .last()
                .asString()
                .endsWith(Estimates.LEGEND + "\n");
        assertThat(table(View.CHAINS).headings()).endsWith("Median", "95 % within");

        workspace.solving().serviceLevels().set(List.of(0.0));
        assertThat(table(View.WAITING).headings()).endsWith("Served within 0 s");
    }

    @Test
    void aTableWithNothingToShowGivesWayToTheStations() {
        open(smallDesk());
        table(View.LOSSES);
        open(thinkingUsers(2));
        assertThat(resultOf(results).views()).doesNotContain(View.LOSSES);
        assertThat(resultOf(results).table().title()).isEqualTo("Stations");
        assertThat(resultOf(results).table().hasEstimates()).isFalse();
    }

    @Test
    void aChangeFromTheBaselineIsGivenOnlyIfTheIntervalsCanTell() {
        open(smallDesk());
        keepBaseline("Before");
        set("arrivalRate(calls)", "1.0001");
        assertThat(resultOf(results).tiles()).map(Tile::change).containsOnly("unclear");
        assertThat(results.caption().get()).contains("Before (simulated)", "the intervals can't tell");

        set("arrivalRate(calls)", "3");
        // The share dropped goes from 1/3 to 9/13, which is 36 points more.
        assertThat(resultOf(results).tiles().get(0).change()).matches("\\+3[2-9](\\.[0-9])? pt");
    }

    @Test
    void theTableFollowsTheEstimatesAndSaysWhereTheyWereStopped() throws InterruptedException {
        open(smallDesk());
        whileTightening(1, () -> {

            // The tables are made in the background, and a newer estimate may overtake them.
            while (results.result().get().orElseThrow().outOfDate()) {
                background.runAll();
                delivery.runAll();
            }
            ResultsViewModel.Overview early = results.result().get().orElseThrow();
            assertThat(workspace.results().isTightening()).isTrue();
            assertThat(early.warning()).isEmpty();
            assertThat(early.table().hasEstimates()).isTrue();
        });
        assertThat(resultOf(results).warning()).startsWith("Stopped with the means known to ± ");
    }

    @Test
    void simulatedStatesAreMarkedAsEstimatesAndHaveNoDiagram() {
        StatesViewModel states = shown(new StatesViewModel(workspace));
        open(smallDesk());
        Table listed = ((StatesViewModel.Listed) resultOf(states)).table();
        assertThat(texts(listed, 1)).hasSize(3).allMatch(text -> text.startsWith("≈ 0.3"));
        assertThat(states.caption().get()).contains("estimates from a simulation");

        states.view().set(StatesViewModel.View.DIAGRAM);
        assertThat(messageOf(states)).startsWith("A diagram shows the model's Markov chain");
    }

    @Test
    void aSimulatedAvailabilityHasItsIntervalAndRoughDownStates() {
        AvailabilityViewModel availability = shown(new AvailabilityViewModel(workspace));
        open(smallDesk().withSystemUp("n(Desk) < 2"));
        Tile share = resultOf(availability).tiles().get(0);
        assertThat(share.value()).startsWith("≈ 0.6");
        assertThat(share.margin()).startsWith("± ");
        assertThat(availability.caption().get()).startsWith(Estimates.LEGEND);
        Table downStates = availability.downStates().get().orElseThrow();
        assertThat(texts(downStates, 2)).containsExactly("Desk holds 2 jobs");
        assertThat(texts(downStates, 1).get(0)).startsWith("≈ 0.3");
    }
}
