package org.qanvas.app.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import org.qanvas.app.ui.SearchEntry;

/** Reads the commands out of the menus, so that whatever a menu offers can be searched for. */
final class MenuCommands {
    private MenuCommands() {}

    /** The items that could be picked at this moment, each with the menus that lead to it. */
    static List<SearchEntry> of(List<Menu> menus) {
        return menus.stream().flatMap(menu -> entries(menu, List.of())).toList();
    }

    /** Does what a click on an item does. */
    static void perform(MenuItem item) {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        } else if (item instanceof RadioMenuItem radio) {
            radio.setSelected(true);
        }
        item.fire();
    }

    private static Stream<SearchEntry> entries(MenuItem item, List<String> path) {
        String text = Mnemonics.plainText(item);
        if (item.isDisable() || !item.isVisible() || text.isEmpty()) {
            return Stream.empty();
        }
        if (item instanceof Menu menu) {
            // Some menus list their items only when they are about to open.
            Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
            List<String> deeper = Stream.concat(path.stream(), Stream.of(text)).toList();
            return List.copyOf(menu.getItems()).stream().flatMap(own -> entries(own, deeper));
        }
        String shortcut =
                item.getAccelerator() == null ? "" : item.getAccelerator().getDisplayText();
        return Stream.of(new SearchEntry(text, String.join(" › ", path), "", shortcut, () -> perform(item)));
    }
}
