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
    private static final double PAGE_WIDTH = 640;
    private static final double GAP_IN_ENTRY = 2;

    private static final List<Entry> KEYS = List.of(
            new Entry("Drag from the palette", "Add a station; onto a link, splice it in. A click adds one too."),
            new Entry("Drag a chain onto a station", "Start a new chain there, or add a visit to an old one."),
            new Entry("Drag from a dot on a station", "Link it to another, for the marked chain."),
            new Entry("Drag an end of the selected link", "Reconnect it."),
            new Entry("Click, Ctrl+click, drag on the background", "Select one, several, or all in a rectangle."),
            new Entry(
                    "Drag a link, source, sink, note or frame",
                    "Bend or move it. A double-click on a bend removes that."),
            new Entry("Space, Shift+Space", "Select the next or previous station, link, note or frame."),
            new Entry(
                    "Ctrl+arrow, Ctrl+Shift+arrow", "Select the station that way, or add it. Resize a note or frame."),
            new Entry("Ctrl+L", "Link the selected stations in the order picked."),
            new Entry("Double-click, F2", "Rename a station, or type a link's probability or a note's text."),
            new Entry("Arrow keys", "Move or bend what is selected; with nothing, move the view."),
            new Entry("Space+drag, wheel, middle button, Alt+drag", "Move the view."),
            new Entry("Ctrl+wheel, Ctrl+0", "Zoom; fit to the window."),
            new Entry("Right-click, Shift+F10, Menu key", "Everything else for the selection, linking included."),
            new Entry("Escape", "Cancel a drag, or select nothing."),
            new Entry("Tab, Shift+Tab", "The next field; backwards, the remove buttons too."),
            new Entry("F6", "Go to the canvas."),
            new Entry("Ctrl+1 to 6", "Go to a tab; again, to its next view."),
            new Entry("Ctrl+7, 8, 9", "The charts of rates, distributions and convergence; 9 again, over time."),
            new Entry("Ctrl+K", "Find a station, a chain, a view, a command or a sample."),
            new Entry("Typing on a list", "Search it, with words in any order."),
            new Entry(
                    "Ctrl+B, Ctrl+I, Ctrl+J",
                    "Show or hide the sidebar, the inspector, or the results under the canvas."),
            new Entry("Alt+letter, F10", "Open a menu. In a menu, an underlined letter picks its item."),
            new Entry("Ctrl+N, Ctrl+W", "Open a window for another model, or close this one."));

    private record Entry(String heading, String text) {}

    private HelpPages() {}

    static void terms(Window owner) {
        show(
                owner,
                "Terms and formulas",
                Arrays.stream(GlossaryTerm.values())
                        .sorted(Comparator.comparing(GlossaryTerm::label))
                        .map(term -> new Entry(term.label(), term.help()))
                        .toList());
    }

    static void keys(Window owner) {
        show(owner, "Mouse and keys", KEYS);
    }

    private static void show(Window owner, String title, List<Entry> entries) {
        VBox list = Controls.styled(new VBox(), "gallery");
        entries.forEach(entry -> list.getChildren()
                .add(new VBox(
                        GAP_IN_ENTRY,
                        Controls.label(entry.heading(), "text-bold"),
                        Controls.paragraph(entry.text(), "text-muted"))));
        Dialogs.page(owner, title, list, PAGE_WIDTH);
    }
}
