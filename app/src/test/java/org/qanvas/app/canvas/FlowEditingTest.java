package org.qanvas.app.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.RegionEdits;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.routing.Boxes;
import org.qanvas.edit.Links;
import org.qanvas.edit.Regions;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.solution.SolveOptions;

/** Junctions and regions on the canvas, in a loop from Think over CPU and Disk. */
class FlowEditingTest extends WorkspaceTest {
    private final Editor editor = workspace.editor();
    private final RegionEdits regions = new RegionEdits(document);
    private final CanvasViewModel canvas =
            new CanvasViewModel(document, workspace::results, () -> new Diagram(model()));

    @BeforeEach
    void openALoop() {
        List<String> names = List.of("Think", "CPU", "Disk");
        Model model = Model.named("m");
        Chain chain = Chain.closed("jobs", 2);
        for (int k = 0; k < names.size(); k++) {
            model = model.with(Station.queue(names.get(k)).withPosition(new Position(300.0 * k, 0)));
            chain = Links.add(chain, new Routing.Link(names.get(k), names.get((k + 1) % names.size())));
        }
        open(model.with(chain));
    }

    private void splice(PaletteItem item, String from, String to) {
        editor.addStation(item, new Position(440, 0), Selection.ofLink("jobs", new Routing.Link(from, to)));
    }

    private List<String> members(String region) {
        return Regions.named(model(), region).orElseThrow().stations();
    }

    @Test
    void aSplicedRouterTakesNoTimeAndChangesNoResult() {
        double before = solution().chain("jobs").throughput();
        splice(PaletteItem.ROUTER, "CPU", "Disk");
        assertThat(solution().chain("jobs").throughput()).isCloseTo(before, within(1e-12));
        assertThat(canvas.texts().describeStation("Router"))
                .startsWith("Router: random\nThroughput: ")
                .doesNotContain("utilization");
    }

    @Test
    void eachLinkOutOfAForkCarriesATask() {
        splice(PaletteItem.FORK, "Think", "CPU");
        splice(PaletteItem.JOIN, "CPU", "Disk");
        editor.addStation(PaletteItem.QUEUE, new Position(300, 200), Selection.NONE);
        editor.link("jobs", new Routing.Link("Fork", "Queue"));
        editor.link("jobs", new Routing.Link("Queue", "Join"));
        assertThat(model().chains().get(0).routing().row("Fork"))
                .containsOnly(Map.entry("CPU", Quantity.of(1)), Map.entry("Queue", Quantity.of(1)));
        assertThat(Network.of(model()).obstacles())
                .extracting(Obstacle::element)
                .containsExactly(Element.station("Fork"));
    }

    @Test
    void anObstaclesTooltipGivesItsReason() {
        workspace
                .solving()
                .options()
                .set(SolveOptions.DEFAULT.withSolver("simulation").withPrecision(0.1));
        editor.changeStation(
                "Limit", "Disk", disk -> disk.withDetails(disk.details().withCapacity(Quantity.of(1))));
        settle();
        assertThat(canvas.texts().describeStation("Disk"))
                .startsWith("Disk: PS, K = 1 · blocks")
                .contains(" ± ")
                .endsWith("product form: finite capacity.");
        assertThat(canvas.texts().describeStation("CPU")).doesNotContain("product form");
    }

    @Test
    void aStationSplicedIntoARegionJoinsItAndSaysSo() {
        regions.add(List.of("CPU", "Disk"));
        splice(PaletteItem.DELAY, "CPU", "Disk");
        assertThat(members("Region")).containsExactly("CPU", "Disk", "Delay");
        assertThat(document.sideEffects().get()).contains("Delay is in Region");
    }

    @Test
    void aRegionIsSelectedByItsLabelAndDraggedWithItsStations() {
        regions.add(List.of("CPU", "Disk"));
        document.select(Selection.NONE);
        Point2D label = Boxes.centre(canvas.diagram().regions().get(0).label());
        canvas.selectAt(label, 1, false);
        assertThat(document.selection()).isEqualTo(Selection.ofRegion("Region"));
        Gesture drag = canvas.startDragAt(label, 1).orElseThrow();
        drag.drag(new Point2D.Double(label.getX(), label.getY() + 200));
        drag.finish();
        assertThat(model().stations())
                .extracting(station -> station.position().y())
                .containsExactly(0.0, 200.0, 200.0);
    }

    @Test
    void aRegionIsRenamedCopiedAndDeletedInStepsThatCanBeUndone() {
        Model plain = model();
        regions.add(List.of("CPU"));
        regions.join("Region", List.of("Disk"));
        regions.rename("Region", " Pool ");
        assertThat(editor.copy().details().regions())
                .isEqualTo(model().details().regions());
        editor.delete();
        assertThat(model()).isEqualTo(plain);
        document.undo();
        assertThat(document.selection()).isEqualTo(Selection.ofRegion("Pool"));
        editor.duplicate();
        assertThat(model().details().regions())
                .extracting(region -> region.stations().size())
                .containsExactly(2, 2);
        regions.leave("Pool", members("Pool"));
        assertThat(Regions.names(model())).hasSize(1).doesNotContain("Pool");
    }

    @Test
    void aStationDroppedOnADashTakesThatPlaceInTheOrder() {
        Chain chain = model().chains().get(0);
        open(model().with(chain.withRouting(Routing.NONE)));
        regions.add(List.of("Disk"));
        Diagram diagram = canvas.diagram();
        editor.addStation(
                PaletteItem.QUEUE,
                new Position(140, 0),
                EditingMarks.spliceOf(diagram, diagram.arrows().get(0)));
        assertThat(model().chains().get(0).service().keySet()).containsExactly("Think", "Queue", "CPU", "Disk");
    }
}
