package org.qanvas.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.solving.Job;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.SolverRefusal;

class PanelViewModelTest extends WorkspaceTest {
    private final Populations panel = shown(new Populations(workspace));

    /** Shows how many jobs the solved model has, and refuses 13. */
    private static final class Populations extends PanelViewModel<Integer> {
        private final Job job = job("Counting");
        private int refreshes;

        Populations(Workspace workspace) {
            super(workspace);
        }

        @Override
        protected void refresh() {
            refreshes++;
            currentAnswer()
                    .ifPresent(answer -> compute(job, attempt -> count(answer.network()), jobs -> show(jobs, "Jobs.")));
        }

        private static int count(Network network) {
            if (network.population() == 13) {
                throw new SolverRefusal(Cause.UNSUPPORTED, "Not 13.");
            }
            return (int) network.population();
        }
    }

    @Test
    void saysWhyThereIsNoResult() {
        assertThat(messageOf(panel)).isEqualTo("Results appear here as soon as a chain visits a station.");
        document.edit("Draw", model -> thinkingUsers(13));
        delivery.runAll();
        assertThat(panel.message().get()).contains(new PanelViewModel.Message("Solving…", false));
        settle();
        assertThat(panel.message().get()).contains(new PanelViewModel.Message("Not 13.", false));
    }

    @Test
    void theOldResultStaysAndIsStaleUntilTheNewOneIsThere() {
        open(thinkingUsers(2));
        workspace.editor().set(USERS, "3");
        delivery.runAll();
        assertThat(panel.result().get()).contains(2);
        assertThat(panel.stale().get()).isTrue();
        assertThat(resultOf(panel)).isEqualTo(3);
        assertThat(panel.stale().get()).isFalse();
        assertThat(panel.caption().get()).isEqualTo("Jobs.");
    }

    @Test
    void manyChangesMakeOneRefreshAndAHiddenTabMakesNone() {
        open(thinkingUsers(2));
        int before = panel.refreshes;
        panel.requestRefresh();
        panel.requestRefresh();
        settle();
        panel.shown().set(false);
        set("population(users)", "3");
        assertThat(panel.refreshes).isEqualTo(before + 1);
        assertThat(resultOf(shown(panel))).isEqualTo(3);
    }

    @Test
    void hidingAbandonsTheWork() {
        open(thinkingUsers(2));
        panel.requestRefresh();
        delivery.runAll();
        assertThat(workspace.jobs().running()).hasSize(1);
        panel.shown().set(false);
        delivery.runAll();
        assertThat(workspace.jobs().running()).isEmpty();
    }

    @Test
    void cancelledWorkCanBeTriedAgain() {
        open(thinkingUsers(2));
        panel.requestRefresh();
        delivery.runAll();
        workspace.jobs().cancelAll();
        assertThat(panel.message().get()).contains(new PanelViewModel.Message("Cancelled.", true));
        assertThat(panel.caption().get()).isEmpty();

        panel.retry();
        delivery.runAll();
        assertThat(panel.message().get()).contains(new PanelViewModel.Message("Counting…", false));
        assertThat(resultOf(panel)).isEqualTo(2);
    }

    @Test
    void soCanACancelledSolve() {
        open(thinkingUsers(2));
        workspace.editor().set(USERS, "3");
        workspace.jobs().cancelAll();
        assertThat(messageOf(panel)).isEqualTo("Cancelled.");

        panel.retry();

        assertThat(resultOf(panel)).isEqualTo(3);
    }
}
