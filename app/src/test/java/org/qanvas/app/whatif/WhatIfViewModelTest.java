package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.solving.Job;

class WhatIfViewModelTest extends WorkspaceTest {
    private final WhatIfViewModel whatIf = shown(new WhatIfViewModel(workspace));

    @Test
    void theSweepsControlsApplyOnlyWhileASweepIsOnView() {
        assertThat(messageOf(whatIf)).startsWith("Once a chain visits a station");
        assertThat(whatIf.sweeping().get()).isFalse();
        open(thinkingUsers(2));
        assertThat(whatIf.sweeping().get()).isTrue();
        whatIf.mode().set(WhatIfViewModel.Mode.GOAL_SEEK);
        assertThat(resultOf(whatIf)).isEqualTo(WhatIfViewModel.Mode.GOAL_SEEK);
        assertThat(whatIf.sweeping().get()).isFalse();
    }

    @Test
    void hidingTheTabStopsTheSweepAndShowingItStartsAgain() {
        open(thinkingUsers(2));
        whatIf.sweep().retry();
        whatIf.shown().set(false);
        assertThat(workspace.jobs().running()).isEmpty();
        whatIf.shown().set(true);
        delivery.runAll();
        assertThat(workspace.jobs().running()).extracting(Job::activity).containsExactly("Sweeping");
    }
}
