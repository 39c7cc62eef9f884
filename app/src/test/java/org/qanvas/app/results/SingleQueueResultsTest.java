package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.qanvas.app.SimulatedTest;
import org.qanvas.app.report.Table;
import org.qanvas.app.results.ResultsViewModel.View;

class SingleQueueResultsTest extends SimulatedTest {
    private final ResultsViewModel results = shown(new ResultsViewModel(workspace));

    private Table table(View view) {
        results.view().set(view);
        return resultOf(results).table();
    }

    private String notation() {
        return resultOf(results).queue().orElseThrow().notation();
    }

    @Test
    void aFiniteQueueIsExactAndLeadsWithTheTextbooksFigures() {
        open(exactDesk());
        assertThat(resultOf(results).tiles())
                .map(tile -> tile.name() + ": " + tile.value())
                .containsExactly(
                        "Share dropped: 33.33 %",
                        "Jobs present (L): 1",
                        "Jobs waiting (Lq): 0.333333",
                        "Response time (W): 1.5 s",
                        "Waiting time (Wq): 500 ms",
                        "Probability of waiting: 50 %");
        assertThat(results.caption().get()).isEmpty();
        assertThat(table(View.LOSSES).headings()).containsExactly("Station", "Drop rate (1/s)", "Share dropped");
        assertThat(workspace.solving().simulates()).isFalse();
    }

    @Test
    void aSharedQueueGetsALineInOneStepAndServiceLevelsAreTypedWithUnits() {
        open(exactDesk());
        assertThat(notation()).isEqualTo("M/M/1/2-PS");
        results.serveInOrder();
        assertThat(notation()).isEqualTo("M/M/1/2");

        enter(results.spread().waits(), "0,5; 2000ms, 0");
        assertThat(results.spread().waits().text()).isEqualTo("0 s, 500 ms, 2 s");
        Table waiting = table(View.WAITING);
        assertThat(waiting.headings()).endsWith("Served within 0 s", "Served within 500 ms", "Served within 2 s");
        // Half of the admitted calls wait, for one service.
        assertThat(numbers(waiting, 6)[0]).isCloseTo(1 - Math.exp(-2) / 2, within(1e-6));
        assertThatThrownBy(() -> results.spread().waits().enter("-1")).hasMessageContaining("zero or positive");

        document.edit("Relabel", model -> model.withText("", "", "ms"));
        assertThat(workspace.solving().serviceLevels().get()).containsExactly(0.0, 500.0, 2000.0);
    }

    @Test
    void percentilesAreTypedAsPeopleWriteThemAndCanBecomeHeadlines() {
        openSample("mm1");
        assertThat(resultOf(results).views()).doesNotContain(View.LOSSES, View.SYSTEM);
        enter(results.spread().percentiles(), "p99.9, 50th 90 %");
        Table chains = table(View.CHAINS);
        assertThat(chains.headings()).endsWith("Median", "90 % within", "99.9 % within");
        assertThat(numbers(chains, chains.headings().size() - 1)[0]).isCloseTo(5 * Math.log(1000), within(1e-4));
        assertThatThrownBy(() -> results.spread().percentiles().enter("100")).hasMessageContaining("below 100");

        results.headlines().editing().set(true);
        settle();
        assertThat(labels(results.headlines().candidates())).contains("Response time p99.9 of jobs");
    }
}
