package org.qanvas.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanesViewModelTest {
    @TempDir
    Path folder;

    @Test
    void choicesAreRememberedButLeaveOtherOpenWindowsAlone() {
        Settings settings = new Settings(folder);
        PanesViewModel other = new PanesViewModel(settings);
        new PanesViewModel(settings).sidebar().set(false);

        PanesViewModel nextTime = new PanesViewModel(new Settings(folder));
        assertThat(List.of(
                        other.sidebar().get(),
                        nextTime.sidebar().get(),
                        nextTime.inspector().get()))
                .containsExactly(true, false, true);
    }

    @Test
    void enlargedTabsAreShownAndGiveWayToTheInspector() {
        PanesViewModel panes = new PanesViewModel(new Settings(folder));
        panes.tabs().set(false);
        panes.enlarged().set(true);
        assertThat(panes.tabs().get()).isTrue();
        assertThat(panes.showsInspector()).isFalse();

        panes.toggleInspector();
        assertThat(panes.showsInspector()).isTrue();
        assertThat(panes.enlarged().get()).isFalse();
    }
}
