package org.qanvas.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.document.Selection;
import org.qanvas.network.Network;

class StationPickerViewModelTest extends WorkspaceTest {
    private final StationPickerViewModel picker = new StationPickerViewModel(workspace, () -> {});

    private List<Integer> pick(Integer... byDefault) {
        return picker.pick(Network.of(model()), List.of(byDefault));
    }

    @Test
    void ticksComeBeforeTheSelectionAndThatBeforeTheDefault() {
        openSample("central-server");
        assertThat(pick(0, 1, 2, 3)).containsExactly(0, 1, 2, 3);
        assertThat(picker.summary().get()).isEqualTo("All stations");
        document.select(Selection.ofStations(List.of("Slow disk")));
        assertThat(pick(0)).containsExactly(3);
        assertThat(picker.summary().get()).isEqualTo("Slow disk");
        picker.toggle("CPU");
        assertThat(pick(0)).containsExactly(1, 3);
        assertThat(picker.summary().get()).isEqualTo("2 of 4 stations");
        assertThat(picker.names()).filteredOn(picker::isShown).containsExactly("CPU", "Slow disk");
    }

    @Test
    void anotherSelectionOrAnotherModelClearsTheTicks() {
        openSample("central-server");
        picker.toggle("CPU");
        document.select(Selection.ofStations(List.of("Users")));
        assertThat(pick(2)).containsExactly(0);
        document.select(Selection.NONE);
        picker.toggle("CPU");
        open(model());
        assertThat(pick(2)).containsExactly(2);
    }
}
