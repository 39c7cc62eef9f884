package org.qanvas.app.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;

class BaselineServiceTest extends WorkspaceTest {
    @Test
    void theBaselineKeepsItsResultsWhileTheModelChanges() {
        open(thinkingUsers(2));
        keepBaseline("Before");
        BaselineService.Baseline baseline = workspace.baseline().orElseThrow();
        set("population(users)", "3");
        assertThat(workspace.baseline()).containsSame(baseline);
        assertThat(baseline.name()).isEqualTo("Before");
        assertThat(baseline.answer().solution().chain("users").throughput()).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void openingAnotherModelEndsTheComparison() {
        open(thinkingUsers(2));
        keepBaseline("Before");
        open(model());
        assertThat(workspace.baselines().chosen().get()).isEmpty();
        assertThat(workspace.baseline()).isEmpty();
    }

    @Test
    void aBaselineThatCannotBeSolvedIsReportedByName() {
        openSample("mm1");
        set("lambda", "2");
        keepBaseline("Overloaded");
        assertThat(workspace.baseline()).isEmpty();
        assertThat(workspace.notice().get()).startsWith("Overloaded: ").contains("stable");
    }
}
