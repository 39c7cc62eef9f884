package org.qanvas.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.qanvas.app.ui.SearchEntry;

class MenuCommandsTest {
    @Test
    void listsWhatCouldBePickedWithItsMenusAndDoesWhatAClickDoes() {
        CheckMenuItem snap = new CheckMenuItem("Snap");
        MenuItem disabled = new MenuItem("Distribute");
        disabled.setDisable(true);
        Menu align = new Menu("Align");
        align.setOnShowing(event -> align.getItems().setAll(new MenuItem("Left")));
        List<Menu> menus = List.of(new Menu("Arrange", null, snap, disabled, align));
        Mnemonics.mark(menus);

        List<SearchEntry> commands = MenuCommands.of(menus);
        assertThat(commands)
                .extracting(entry -> entry.detail() + ": " + entry.title())
                .containsExactly("Arrange: Snap", "Arrange › Align: Left");
        commands.get(0).action().run();
        assertThat(snap.isSelected()).isTrue();
    }
}
