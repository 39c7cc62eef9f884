package org.qanvas.app.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.app.Fixtures;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;

class CanvasViewModelTest {
    private final Document document = Fixtures.sample("central-server");
    private final CanvasViewModel canvas = viewModel(document);

    private static CanvasViewModel viewModel(Document document) {
        return new CanvasViewModel(document, () -> Fixtures.statusOf(document.model()));
    }

    private Point2D centre(String station) {
        Rectangle2D card = canvas.diagram().cards().get(station);
        return new Point2D.Double(card.getCenterX(), card.getCenterY());
    }

    private Point2D port(String station) {
        return Diagram.ports(canvas.diagram().cards().get(station)).get(0);
    }

    private Curve link(String from, String to) {
        return canvas.diagram().arrows().stream()
                .filter(arrow -> arrow.leg().link().equals(new Routing.Link(from, to)))
                .findFirst()
                .orElseThrow()
                .curve();
    }

    private static void dragThrough(Optional<Gesture> started, Point2D... points) {
        Gesture gesture = started.orElseThrow();
        List.of(points).forEach(gesture::drag);
        gesture.finish();
    }

    private Map<String, Quantity> linksFrom(String station) {
        return document.model().chains().get(0).routing().row(station);
    }

    @Test
    void hintsLeadFromTheFirstStationToTheFirstLink() {
        Document drawn = new Document();
        Editor editor = new Editor(drawn);
        CanvasViewModel hints = viewModel(drawn);
        assertThat(hints.hint()).isEmpty();
        editor.addStation(PaletteItem.QUEUE, new Position(100, 100), Selection.NONE);
        editor.addStation(PaletteItem.DELAY, new Position(400, 100), Selection.NONE);
        assertThat(hints.hint()).contains("drop a chain");
        editor.addChain(PaletteItem.CLOSED_CHAIN, List.of("Queue"));
        assertThat(hints.hint()).contains("drag from a dot");
        editor.link("jobs", new Routing.Link("Queue", "Delay"));
        assertThat(hints.hint()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GROUP, add a repair facility", "REPAIR, add the components"})
    void hintsAskForTheOtherHalfOfAnAvailabilityModel(PaletteItem first, String hint) {
        assertThat(viewModel(Fixtures.opened(first.addTo(Model.named("m"), new Position(0, 0))))
                        .hint())
                .contains(hint);
    }

    @Test
    void describesWhatIsUnderThePointer() {
        assertThat(canvas.hoverAt(centre("CPU")).under()).isEqualTo(CanvasViewModel.Under.STATION);
        assertThat(canvas.hoverAt(centre("CPU")).tooltip())
                .startsWith("CPU\nU, utilization: ")
                .contains("share of servers busy");
        assertThat(canvas.hoverAt(port("CPU")).under()).isEqualTo(CanvasViewModel.Under.PORT);
        assertThat(canvas.hoverAt(port("CPU")).boxWithPorts())
                .contains(canvas.diagram().cards().get("CPU"));
        assertThat(canvas.hoverAt(link("Fast disk", "CPU").at(0.3)).tooltip()).isEqualTo("requests: Fast disk → CPU");
        assertThat(canvas.hoverAt(new Point2D.Double(-500, -500)))
                .isEqualTo(new CanvasViewModel.Hover(CanvasViewModel.Under.OTHER, Optional.empty(), ""));
    }

    @Test
    void aPressSelectsAndWithAModifierToggles() {
        canvas.selectAt(centre("CPU"), 1, false);
        canvas.selectAt(centre("Users"), 1, true);
        assertThat(document.selection().stations()).containsExactly("CPU", "Users");
        canvas.selectAt(centre("CPU"), 1, false);
        canvas.selectAt(new Point2D.Double(-500, -500), 1, true);
        assertThat(document.selection().stations()).containsExactly("CPU", "Users");
        canvas.selectAt(centre("CPU"), 1, true);
        assertThat(document.selection().stations()).containsExactly("Users");
        canvas.selectAt(new Point2D.Double(-500, -500), 1, false);
        assertThat(document.selection()).isEqualTo(Selection.NONE);
    }

    @Test
    void aLinkIsSelectedButNotDraggedExceptByAnEnd() {
        Curve curve = link("Fast disk", "CPU");
        canvas.selectAt(curve.at(0.3), 1, false);
        assertThat(document.selection()).isEqualTo(Selection.ofLink("requests", new Routing.Link("Fast disk", "CPU")));
        assertThat(canvas.startDragAt(curve.at(0.3), 1)).isEmpty();
        dragThrough(canvas.linkGestureAt(curve.end()), centre("Slow disk"));
        assertThat(linksFrom("Fast disk")).containsOnlyKeys("Slow disk");
    }

    @Test
    void aLinkToItsOwnStationNeedsThePointerToLeaveFirst() {
        dragThrough(canvas.linkGestureAt(port("Users")), centre("Users"));
        assertThat(linksFrom("Users")).containsOnlyKeys("CPU");
        dragThrough(canvas.linkGestureAt(port("Users")), new Point2D.Double(-500, -500), centre("Users"));
        assertThat(linksFrom("Users")).containsOnlyKeys("CPU", "Users");
    }

    @Test
    void theKeyboardGoesRoundAllStationsAndLinks() {
        int count = canvas.diagram().cards().size() + canvas.diagram().arrows().size();
        List<Selection> visited = Stream.generate(() -> canvas.selectNext(1).orElseThrow())
                .limit(count)
                .toList();
        assertThat(visited).doesNotHaveDuplicates();
        assertThat(canvas.selectNext(1)).contains(visited.get(0));
        document.select(Selection.NONE);
        assertThat(canvas.selectNext(-1)).contains(visited.get(count - 1));
        assertThat(CanvasViewModel.announcement(visited.get(0))).isEqualTo("Selected Users.");
        assertThat(CanvasViewModel.announcement(visited.get(count - 1))).startsWith("Selected requests: ");
    }
}
