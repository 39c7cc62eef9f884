package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;

class ScenarioListViewModelTest extends WorkspaceTest {
    private final ScenarioListViewModel list = new ScenarioListViewModel(workspace);

    private List<String> names() {
        settle();
        return list.names().get();
    }

    @Test
    void eachBaselineGetsAFreeNameAndIsComparedWith() {
        open(thinkingUsers(2));
        list.keep();
        list.keep();
        assertThat(names()).containsExactly("Baseline", "Baseline 2");
        assertThat(workspace.baseline().orElseThrow().name()).isEqualTo("Baseline 2");
        list.compareWith("Baseline 2", false);
        assertThat(workspace.baseline()).isEmpty();
        list.forget("Baseline");
        assertThat(names()).containsExactly("Baseline 2");
    }

    @Test
    void theComparisonFollowsARenameAndNamesStayDistinct() {
        open(thinkingUsers(2));
        list.keep();
        list.keep();
        list.rename("Baseline 2", " Today ");
        assertThat(list.compared().get()).isEqualTo("Today");
        for (String refused : List.of(" ", "Today")) {
            assertThatThrownBy(() -> list.rename("Baseline", refused))
                    .hasMessage("A baseline needs a name of its own.");
        }
        assertThat(names()).containsExactly("Baseline", "Today");
    }

    @Test
    void goingBackRestoresTheNumbersAndKeepsTheBaseline() {
        open(thinkingUsers(2));
        list.keep();
        set("population(users)", "3");
        list.restore("Baseline");
        assertThat(solution().chain("users").throughput()).isCloseTo(0.8, within(1e-12));
        assertThat(names()).containsExactly("Baseline");
    }
}
