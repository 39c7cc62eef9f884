package org.qanvas.app.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.app.Fixtures;
import org.qanvas.app.document.Annotations;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Room;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.model.Annotation;
import org.qanvas.model.Position;
import org.qanvas.model.Routing;

class KeyboardViewModelTest {
    private final Document document = Fixtures.sample("central-server");
    private final CanvasViewModel canvas = new CanvasViewModel(
            document, () -> Fixtures.statusOf(document.model()), () -> new Diagram(document.model()));
    private final KeyboardViewModel keyboard = new KeyboardViewModel(document, canvas);

    @Test
    void goesRoundAllStationsLinksAndNotes() {
        new Annotations(document).addNote(new Position(0, 600));
        document.select(Selection.NONE);
        int count = canvas.diagram().cards().size() + canvas.diagram().arrows().size() + 1;
        List<Selection> visited = Stream.generate(() -> keyboard.selectNext(1).orElseThrow())
                .limit(count)
                .toList();
        assertThat(visited).doesNotHaveDuplicates();
        assertThat(keyboard.selectNext(1)).contains(visited.get(0));
        assertThat(keyboard.announcement()).isEqualTo("Selected Users.");
        document.select(Selection.NONE);
        assertThat(keyboard.selectNext(-1)).contains(visited.get(count - 1));
        assertThat(keyboard.announcement()).isEqualTo("Selected the note Note.");
        keyboard.selectNext(-1);
        assertThat(keyboard.announcement()).startsWith("Selected requests: ");
    }

    @Test
    void picksStationsByDirectionAndLinksThemInThatOrder() {
        document.select(Selection.ofStations(List.of("CPU")));
        assertThat(keyboard.selectTowards(-1, 0, true)).contains("Users");
        assertThat(keyboard.selectTowards(-1, 0, true)).isEmpty();
        assertThat(document.selection().stations()).containsExactly("CPU", "Users");
        document.select(Selection.ofStations(List.of("Fast disk")));
        keyboard.selectTowards(0, 1, true);
        new Editor(document).linkInOrder();
        assertThat(document.model().chains().get(0).routing().row("Fast disk")).containsOnlyKeys("CPU", "Slow disk");
    }

    @Test
    void arrowsBendALinkAndResizeANote() {
        document.select(Selection.ofLink("requests", new Routing.Link("Users", "CPU")));
        double y = canvas.selectedChannel().orElseThrow().middle().at(0.5).getY();
        keyboard.nudge(0, -100);
        assertThat(canvas.selectedChannel().orElseThrow().bends())
                .extracting(Point2D::getY)
                .containsExactly(y - 100);
        new Annotations(document).addNote(new Position(0, 600));
        keyboard.resize(20, 40);
        keyboard.nudge(20, 0);
        assertThat(document.model().details().annotations())
                .containsExactly(new Annotation(false, "Note", new Position(20, 600), 240, 100));
    }

    @Test
    void aStepOntoACardGoesPastIt() {
        document.select(Selection.ofStations(List.of("Fast disk")));
        for (int press = 0; press < 8; press++) {
            keyboard.nudge(0, 20);
            assertThat(Room.areClear(document.model(), List.of("Fast disk"))).isTrue();
        }
        assertThat(canvas.diagram().cards().get("Fast disk").getY())
                .isGreaterThan(canvas.diagram().cards().get("Slow disk").getY());
    }

    @Test
    void aLinkGoesToTheChainThatIsThere() {
        Editor editor = new Editor(document);
        editor.addChain(PaletteItem.CLOSED_CHAIN, List.of("Users"));
        assertThat(editor.chainAmong(List.of("Users", "CPU"))).isEqualTo("jobs");
        assertThat(editor.chainAmong(List.of("Fast disk", "Slow disk"))).isEqualTo("requests");
    }
}
