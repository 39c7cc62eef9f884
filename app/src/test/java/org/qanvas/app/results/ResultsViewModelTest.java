package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;

class ResultsViewModelTest extends WorkspaceTest {
    private final ResultsViewModel results = shown(new ResultsViewModel(workspace));

    @Test
    void leadsWithThroughputAndResponseTime() {
        openSample("mm1");
        assertThat(resultOf(results).tiles())
                .extracting(Tile::name)
                .containsExactly("Throughput of jobs", "Response time of jobs");
        assertThat(resultOf(results).tiles().get(1).value()).isEqualTo("5 s");
        assertThat(resultOf(results).warning()).isEmpty();
    }

    @Test
    void anAvailabilityModelLeadsWithItsOwnFigures() {
        openSample("cpu-memory");
        assertThat(resultOf(results).tiles())
                .extracting(Tile::name)
                .containsExactly("availability", "Mean up time", "Mean down time");
        assertThat(resultOf(results).tiles().get(0).help())
                .isEqualTo("The long-run mean of n(CPU) >= 1 and n(Memory) >= 1");
    }

    @Test
    void eachViewHasItsOwnRows() {
        openSample("rate-shift");
        assertThat(texts(resultOf(results).table(), 0)).containsExactly("Queue", "Balanced", "Think");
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
        assertThat(resultOf(results).tiles().get(1).value()).isEqualTo("5 s");
    }

    @Test
    void tilesCompareWithTheBaseline() {
        open(thinkingUsers(1));
        keepBaseline("Alone");
        set("population(users)", "2");
        assertThat(resultOf(results).tiles()).extracting(Tile::change).containsExactly("+60 %", "+50 %");
        assertThat(results.caption().get()).isEqualTo("Changes are from Alone.");
    }
}
