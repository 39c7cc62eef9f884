package org.qanvas.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.document.Selection;
import org.qanvas.model.Station;

class FlowEquivalentActionTest extends WorkspaceTest {
    private final FlowEquivalentAction action = new FlowEquivalentAction(workspace);

    private void selectTheServers() {
        openSample("central-server");
        document.select(Selection.ofStations(List.of("CPU", "Fast disk", "Slow disk")));
    }

    @Test
    void keepsTheResultsAndSaysWhatWasRemoved() {
        selectTheServers();
        double before = solution().chain("requests").throughput();
        action.start();
        assertThat(solution().chain("requests").throughput()).isCloseTo(before, within(1e-9));
        assertThat(model().stations()).extracting(Station::name).containsExactly("Users", "Equivalent");
        assertThat(workspace.notice().get()).endsWith(" Measures of the replaced stations were removed: congested.");
    }

    @Test
    void anEditInTheMeantimeIsNotOverwritten() {
        selectTheServers();
        action.start();
        set("users", "7");
        assertThat(model().stations()).hasSize(4);
    }

    @Test
    void asksForASelection() {
        action.start();
        assertThat(workspace.notice().get()).isEqualTo("Select the stations to replace first.");
    }
}
