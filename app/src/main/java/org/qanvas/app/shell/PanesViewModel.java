package org.qanvas.app.shell;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Which of the panes around the canvas are on view. A new window starts with the choices that were made last. */
final class PanesViewModel {
    private final BooleanProperty sidebar;
    private final BooleanProperty inspector;
    private final BooleanProperty tabs;
    private final BooleanProperty enlarged = new SimpleBooleanProperty();

    PanesViewModel(Settings settings) {
        sidebar = settings.flag("sidebar", true);
        inspector = settings.flag("inspector", true);
        tabs = settings.flag("tabs", true);
        enlarged.addListener((property, old, large) -> tabs.set(tabs.get() || large));
        tabs.addListener((property, old, shown) -> enlarged.set(enlarged.get() && shown));
        inspector.addListener((property, old, shown) -> enlarged.set(enlarged.get() && !shown));
    }

    BooleanProperty sidebar() {
        return sidebar;
    }

    /** Whether the user wants the inspector. Enlarged tabs hide it all the same. */
    BooleanProperty inspector() {
        return inspector;
    }

    /** Whether the tabs have a panel under them, or are only a row. */
    BooleanProperty tabs() {
        return tabs;
    }

    /** Whether the tabs have taken the room of the canvas and the inspector. */
    BooleanProperty enlarged() {
        return enlarged;
    }

    boolean showsInspector() {
        return inspector.get() && !enlarged.get();
    }

    void revealInspector() {
        enlarged.set(false);
        inspector.set(true);
    }

    void toggleInspector() {
        if (showsInspector()) {
            inspector.set(false);
        } else {
            revealInspector();
        }
    }
}
