package org.qanvas.app.ui;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;

/** A button whose menu is made when it opens. A long list of plain items opens with a search field instead. */
final class SearchableMenu extends MenuButton {
    /** Menus of commands, such as the exports, are shorter than this. */
    private static final int MOST_WITHOUT_SEARCH = 10;

    private final Supplier<List<MenuItem>> items;
    private @Nullable SearchPopup search;

    SearchableMenu(String text, Node icon, Supplier<List<MenuItem>> items) {
        super(text, icon);
        this.items = items;
    }

    @Override
    public void show() {
        if (search != null && search.isShowing()) {
            search.hide();
            return;
        }
        List<MenuItem> offered = items.get();
        if (offered.size() > MOST_WITHOUT_SEARCH && offered.stream().allMatch(SearchableMenu::isPlain)) {
            search = new SearchPopup("Type words in any order");
            search.openUnder(
                    this,
                    offered.stream()
                            .map(item -> SearchEntry.of(item.getText(), item::fire))
                            .toList(),
                    "");
        } else {
            getItems().setAll(offered);
            super.show();
        }
    }

    /** Submenus, ticks, separators and disabled items can't be shown in a search. */
    private static boolean isPlain(MenuItem item) {
        return item.getClass() == MenuItem.class && !item.isDisable();
    }
}
