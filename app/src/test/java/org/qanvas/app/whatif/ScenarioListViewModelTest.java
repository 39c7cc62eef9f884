package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.edit.Target;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Element;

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

    @Test
    void aBaselineFollowsARenameAndRestoringItKeepsSlidersAndMeasures() {
        SliderListViewModel sliders = new SliderListViewModel(workspace);
        open(ModelFiles.read(Path.of("src/test/resources/drawings/shop.json")).model());
        list.keep();
        workspace.editor().rename(Element.chain("api"), "calls");
        set("arrivalRate(calls)", "20");
        double baseline = workspace
                .baseline()
                .orElseThrow()
                .answer()
                .solution()
                .chain("calls")
                .throughput();
        assertThat(BaselineDifferences.change(solution().chain("calls").throughput(), baseline)
                        .text())
                .isEqualTo("-33.3 %");
        sliders.pin(Target.of(Target.Kind.ARRIVAL_RATE, "calls"));
        document.edit("Add a measure", model -> model.withMeasures(Map.of("measure", "n(Cache)")));
        list.restore("Baseline");
        assertThat(solution().chain("calls").throughput()).isEqualTo(30);
        assertThat(solution().measures()).containsOnlyKeys("measure");
        assertThat(sliders.sliders().get()).extracting(SliderViewModel::name).contains("Arrival rate of calls");
    }
}
