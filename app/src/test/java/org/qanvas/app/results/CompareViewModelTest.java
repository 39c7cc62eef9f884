package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.solving.Job;
import org.qanvas.engine.Methods;

class CompareViewModelTest extends WorkspaceTest {
    private final CompareViewModel compare = shown(new CompareViewModel(workspace));

    @Test
    void comparesEverySolver() {
        openSample("rate-shift");
        assertThat(resultOf(compare).rows()).hasSize(Methods.REGISTERED.all().size());
        assertThat(resultOf(compare).text()).contains("the reference");
    }

    @Test
    void includingSlowSolversComparesAgain() {
        open(thinkingUsers(1));
        compare.includeSlow().set(true);
        delivery.runAll();
        assertThat(workspace.jobs().running()).extracting(Job::activity).containsExactly("Comparing the solvers");
    }
}
