package org.qanvas.app.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.app.Fixtures;
import org.qanvas.app.document.Annotations;
import org.qanvas.app.document.Bends;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.routing.Polyline;
import org.qanvas.app.solving.SolveService;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;

class CanvasViewModelTest {
    private final Document document = Fixtures.sample("central-server");
    private final CanvasViewModel canvas = viewModel(document);

    private static CanvasViewModel viewModel(Document document) {
        return new CanvasViewModel(
                document, () -> Fixtures.statusOf(document.model()), () -> new Diagram(document.model()));
    }

    private Point2D centre(String station) {
        Rectangle2D card = canvas.diagram().cards().get(station);
        return new Point2D.Double(card.getCenterX(), card.getCenterY());
    }

    private Point2D port(String station) {
        return Diagram.ports(canvas.diagram().cards().get(station)).get(0);
    }

    private Polyline link(String from, String to) {
        return canvas.diagram().arrows().stream()
                .filter(arrow -> arrow.leg().link().equals(new Routing.Link(from, to)))
                .findFirst()
                .orElseThrow()
                .line();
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
        assertThat(hints.texts().hint()).isEmpty();
        editor.addStation(PaletteItem.QUEUE, new Position(100, 100), Selection.NONE);
        editor.addStation(PaletteItem.DELAY, new Position(400, 100), Selection.NONE);
        assertThat(hints.texts().hint()).contains("drop a chain");
        editor.addChain(PaletteItem.CLOSED_CHAIN, List.of("Queue"));
        assertThat(hints.texts().hint()).contains("drag from a dot");
        editor.link("jobs", new Routing.Link("Queue", "Delay"));
        assertThat(hints.texts().hint()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GROUP, add a repair facility", "REPAIR, add the components"})
    void hintsAskForTheOtherHalfOfAnAvailabilityModel(PaletteItem first, String hint) {
        assertThat(viewModel(Fixtures.opened(first.addTo(Model.named("m"), new Position(0, 0))))
                        .texts()
                        .hint())
                .contains(hint);
    }

    @Test
    void describesWhatIsUnderThePointer() {
        assertThat(canvas.hoverAt(centre("CPU"), 1).under()).isEqualTo(CanvasViewModel.Under.STATION);
        assertThat(canvas.hoverAt(centre("CPU"), 1).tooltip())
                .startsWith("CPU\nUtilization (U): ")
                .contains("share of servers busy");
        assertThat(canvas.hoverAt(port("CPU"), 1).under()).isEqualTo(CanvasViewModel.Under.PORT);
        assertThat(canvas.hoverAt(port("CPU"), 1).boxWithPorts())
                .contains(canvas.diagram().cards().get("CPU"));
        assertThat(canvas.hoverAt(link("Fast disk", "CPU").at(0.3), 1).tooltip())
                .isEqualTo("requests: Fast disk → CPU");
        assertThat(canvas.hoverAt(new Point2D.Double(-500, -500), 1))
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
    void aLinkIsReconnectedByAnEnd() {
        Polyline line = link("Fast disk", "CPU");
        canvas.selectAt(line.at(0.3), 1, false);
        assertThat(document.selection()).isEqualTo(Selection.ofLink("requests", new Routing.Link("Fast disk", "CPU")));

        dragThrough(canvas.linkGestureAt(line.end(), 1), centre("Slow disk"));
        assertThat(linksFrom("Fast disk")).containsOnlyKeys("Slow disk");
    }

    @Test
    void aLinkToItsOwnStationNeedsThePointerToLeaveFirst() {
        dragThrough(canvas.linkGestureAt(port("Users"), 1), centre("Users"));
        assertThat(linksFrom("Users")).containsOnlyKeys("CPU");
        dragThrough(canvas.linkGestureAt(port("Users"), 1), new Point2D.Double(-500, -500), centre("Users"));
        assertThat(linksFrom("Users")).containsOnlyKeys("CPU", "Users");
    }

    private Position place(String station) {
        return document.model().station(station).orElseThrow().position();
    }

    private void pressAndDrag(Point2D from, Point2D to) {
        canvas.selectAt(from, 1, false);
        dragThrough(canvas.handleGestureAt(from, 1).or(() -> canvas.startDragAt(from, 1)), to);
    }

    @Test
    void aLinkIsBentByADragAndStraightenedByItsHandle() {
        Polyline straight = link("Users", "CPU");
        Point2D first = new Point2D.Double(240, 400);
        Point2D second = new Point2D.Double(240, 500);
        pressAndDrag(straight.at(0.5), first);
        assertThat(link("Users", "CPU").distanceTo(first)).isZero();
        pressAndDrag(first, second);
        assertThat(canvas.selectedChannel().orElseThrow().bends()).containsExactly(second);
        assertThat(canvas.removeBendAt(second, 1)).isTrue();
        assertThat(link("Users", "CPU")).isEqualTo(straight);
    }

    @Test
    void aDeletedLinkTakesItsBendsAlong() {
        pressAndDrag(link("Users", "CPU").at(0.5), new Point2D.Double(240, 400));
        new Editor(document).delete();
        assertThat(Bends.anyIn(document.model())).isFalse();
    }

    @Test
    void aSinkIsMovedWithoutChangingWhatIsSolved() {
        Model open = Model.named("m")
                .with(Station.queue("A").withPosition(new Position(200, 100)))
                .with(Chain.open("jobs", 0.5).withService("A", 1));
        document.open(open, new Document.Origin(Optional.empty(), open));
        pressAndDrag(Boxes.centre(canvas.diagram().gates().get(1).box()), new Point2D.Double(200, 300));
        assertThat(Boxes.centre(canvas.diagram().gates().get(1).box())).isEqualTo(new Point2D.Double(200, 300));
        assertThat(SolveService.essence(document.model())).isEqualTo(SolveService.essence(open));
    }

    @Test
    void aStationDroppedOnAnotherLandsBesideIt() {
        Position users = place("Users");
        pressAndDrag(centre("CPU"), centre("Users"));
        assertThat(place("Users")).isEqualTo(users);
        assertThat(place("CPU")).isEqualTo(new Position(users.x(), users.y() + 100));
    }

    @Test
    void aFrameCarriesItsStationsAndALassoStartsInsideIt() {
        Position cpu = place("CPU");
        Position users = place("Users");
        document.select(Selection.ofStations(List.of("CPU")));
        new Annotations(document).addFrame(new Position(0, 0));
        Point2D title = Boxes.centre(canvas.diagram().annotations().get(0).textBox());
        pressAndDrag(title, new Point2D.Double(title.getX() + 20, title.getY() + 400));
        assertThat(place("CPU")).isEqualTo(new Position(cpu.x() + 20, cpu.y() + 400));
        assertThat(place("Users")).isEqualTo(users);
        Rectangle2D frame = canvas.diagram().annotations().get(0).box();
        pressAndDrag(new Point2D.Double(frame.getMaxX() - 18, frame.getMaxY() - 18), centre("CPU"));
        assertThat(document.selection().stations()).containsExactly("CPU");
    }

    @Test
    void aChainComesForwardOnlyIfThereAreOthers() {
        document.select(Selection.ofChain("requests"));
        assertThat(canvas.focus("").forward()).isEmpty();
        new Editor(document).addChain(PaletteItem.CLOSED_CHAIN, List.of("CPU"));
        assertThat(canvas.focus("").forward()).isEqualTo("jobs");
        assertThat(canvas.focus("requests").forward()).isEqualTo("requests");
    }
}
