package org.qanvas.app.shell;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.Controls;

/** The pages under the Help menu. */
final class HelpPages {
    private static final String KEYS = """
        Drag from the palette|Add a station; onto a link, splice it in. A click adds one too.
        Drag a chain onto a station|Start a new chain there, or add a visit to an old one.
        Drag from a dot on a station|Link it to another, for the marked chain.
        Drag an end of the selected link|Reconnect it.
        Click, Ctrl+click, drag on the background|Select one, several, or all in a rectangle.
        Space, Shift+Space|Select the next or previous station or link.
        Double-click, F2|Rename a station, or type a link's probability.
        Arrow keys|Move the selected stations; with none, move the view.
        Wheel, middle button, Alt+drag|Move the view.
        Ctrl+wheel, Ctrl+0|Zoom; fit to the window.
        Right-click, Shift+F10|Everything else for the selection, linking included.
        Escape|Cancel a drag, or select nothing.
        Tab, Shift+Tab|The next field; backwards, the remove buttons too.
        F6, Ctrl+1 to 9|Go to the canvas, or to a tab.
        """;

    private HelpPages() {}

    static void terms(Window owner) {
        show(
                owner,
                "Terms and formulas",
                Arrays.stream(GlossaryTerm.values())
                        .sorted(Comparator.comparing(GlossaryTerm::label))
                        .map(term -> List.of(term.label(), term.help()))
                        .toList());
    }

    static void keys(Window owner) {
        show(
                owner,
                "Mouse and keys",
                KEYS.lines().map(line -> List.of(line.split("\\|", 2))).toList());
    }

    private static void show(Window owner, String title, List<List<String>> entries) {
        VBox list = Controls.styled(new VBox(), "gallery");
        entries.forEach(entry -> list.getChildren()
                .add(new VBox(
                        2, Controls.label(entry.get(0), "text-bold"), Controls.paragraph(entry.get(1), "text-muted"))));
        Dialogs.page(owner, title, list, 640);
    }
}
