package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.report.Table;
import org.qanvas.edit.Target;

class StatesViewModelTest extends WorkspaceTest {
    private final StatesViewModel states = shown(new StatesViewModel(workspace));

    private Table listed() {
        return ((StatesViewModel.Listed) resultOf(states)).table();
    }

    /** With 0, 1, 2 and 3 of three users at the server, the weights are 1, 3, 6 and 6. */
    @Test
    void listsTheLikeliestStatesFirst() {
        open(thinkingUsers(3));
        assertThat(numbers(listed(), 2))
                .containsExactly(new double[] {6 / 16.0, 6 / 16.0, 3 / 16.0, 1 / 16.0}, within(1e-12));
        enter(states.filter(), "n(Server) < 2");
        assertThat(states.caption().get())
                .isEqualTo("2 states of 4, with a probability of 0.25. Each column counts the jobs at a station.");
    }

    @Test
    void listsFiltersSortsAndMapsTheStates() {
        openSample("cpu-memory");
        assertThat(states.caption().get()).startsWith("8 states.");
        enter(states.filter(), "n(Repair) >= 3");
        assertThat(states.caption().get()).startsWith("3 states of 8");
        states.sortBy(3, true);
        settle();
        assertThat(numbers(states.sortedRows().get().orElseThrow(), 3))
                .hasSize(3)
                .isSorted();
        states.view().set(StatesViewModel.View.HEAT_MAP);
        assertThat(Arrays.stream(((StatesViewModel.Mapped) resultOf(states))
                                .heatMap()
                                .values())
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void byChainHasAColumnForEachChainAtTheRepairer() {
        openSample("cpu-memory");
        assertThat(listed().headings()).hasSize(3 + 1);
        states.byChain().set(true);
        assertThat(listed().headings()).hasSize(4 + 1);
    }

    @Test
    void anotherModelClearsTheFilter() {
        openSample("cpu-memory");
        enter(states.filter(), "n(Repair) >= 3");
        open(thinkingUsers(3));
        assertThat(states.filter().text()).isEmpty();
        assertThat(listed().rows()).hasSize(4);
    }

    @Test
    void aSingleOpenQueueShowsItsFirstStates() {
        openSample("mm1");
        assertThat(numbers(listed(), 1)).startsWith(new double[] {0.2, 0.16, 0.128}, within(1e-12));
        states.view().set(StatesViewModel.View.HEAT_MAP);
        assertThat(messageOf(states)).startsWith("A heat map shows two stations.");
        states.view().set(StatesViewModel.View.DIAGRAM);
        assertThat(resultOf(states)).isInstanceOf(StatesViewModel.Drawn.class);
        assertThat(states.caption().get()).contains("The states go on for ever");
    }

    @Test
    void aFiniteQueueHasExactStatesAndADiagram() {
        openSample("mm1");
        open(Target.of(Target.Kind.CAPACITY, "Server").set(workspace.model(), 1));

        assertThat(numbers(listed(), 1)).containsExactly(new double[] {5 / 9.0, 4 / 9.0}, within(1e-12));
        assertThat(states.caption().get()).isEqualTo("2 states. Each column counts the jobs at a station.");

        states.view().set(StatesViewModel.View.DIAGRAM);
        assertThat(resultOf(states)).isInstanceOf(StatesViewModel.Drawn.class);
    }
}
