package org.qanvas.app.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.qanvas.app.drawing.Frames;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;

class RoomTest {
    private final Document document = new Document();
    private final Editor editor = new Editor(document);

    private void open(Map<String, Position> places) {
        Model model = Model.named("m")
                .withStations(new TreeMap<>(places)
                        .entrySet().stream()
                                .map(place -> Station.queue(place.getKey()).withPosition(place.getValue()))
                                .toList())
                .with(Links.add(
                        Links.add(Chain.closed("x", 1), new Routing.Link("A", "B")), new Routing.Link("B", "A")));
        document.open(model, new Document.Origin(Optional.empty(), model));
    }

    private List<Position> places() {
        return document.model().stations().stream().map(Station::position).toList();
    }

    @Test
    void aSplicedStationOpensAColumnAndSaysSo() {
        open(Map.of("A", new Position(0, 0), "B", new Position(240, 0), "C", new Position(240, 200)));
        editor.addStation(PaletteItem.QUEUE, new Position(120, 0), Selection.ofLink("x", new Routing.Link("A", "B")));
        assertThat(places())
                .containsExactly(
                        new Position(0, 0), new Position(480, 0), new Position(480, 200), new Position(240, 0));
        assertThat(document.sideEffects().get()).endsWith("2 stations moved to make room.");
    }

    @Test
    void inAnUprightLinkItOpensARow() {
        open(Map.of("A", new Position(0, 0), "B", new Position(0, 120)));
        editor.addStation(PaletteItem.QUEUE, new Position(0, 60), Selection.ofLink("x", new Routing.Link("A", "B")));
        assertThat(places()).containsExactly(new Position(0, 0), new Position(0, 240), new Position(0, 120));
    }

    @Test
    void whereThereIsRoomNothingMoves() {
        open(Map.of("A", new Position(0, 0), "B", new Position(600, 0)));
        editor.addStation(PaletteItem.QUEUE, new Position(300, 0), Selection.ofLink("x", new Routing.Link("A", "B")));
        assertThat(places()).containsExactly(new Position(0, 0), new Position(600, 0), new Position(300, 0));
        assertThat(document.sideEffects().get()).doesNotContain("room");
    }

    @Test
    void aPastedStationPushesItsColumnDownAndTheFrameGrows() {
        open(Map.of("A", new Position(0, 0), "B", new Position(0, 120), "C", new Position(240, 120)));
        document.select(Selection.ofStations(List.of("A", "B")));
        new Annotations(document).addFrame(new Position(0, 0));
        document.select(Selection.ofStations(List.of("A")));
        editor.paste(editor.copy());
        assertThat(places())
                .containsExactly(
                        new Position(0, 0), new Position(0, 240), new Position(240, 120), new Position(0, 120));
        assertThat(Frames.stationsIn(
                        document.model(),
                        document.model().details().annotations().get(0)))
                .containsExactly("A", "B", "A2");
    }

    @Test
    void aDuplicateHasItsLinksInAndOut() {
        open(Map.of("A", new Position(0, 0), "B", new Position(240, 0)));
        document.select(Selection.ofStations(List.of("B")));
        editor.duplicate();
        assertThat(Links.of(document.model().chains().get(0)))
                .contains(new Routing.Link("A", "B2"), new Routing.Link("B2", "A"));
        assertThat(places()).containsExactly(new Position(0, 0), new Position(240, 0), new Position(240, 120));
    }

    @Test
    void aligningNeverPutsOneCardOnAnother() {
        open(Map.of("A", new Position(0, 0), "B", new Position(240, 20), "C", new Position(500, 400)));
        document.select(Selection.ofStations(List.of("B", "A", "C")));
        editor.arrange(Arrangement.COLUMN);
        assertThat(places()).containsExactly(new Position(240, 0), new Position(240, 120), new Position(240, 400));
        editor.arrange(Arrangement.SPREAD_DOWN);
        assertThat(places()).containsExactly(new Position(240, 0), new Position(240, 200), new Position(240, 400));
    }

    @Test
    void aFramesTitleGetsARowOfItsOwn() {
        open(Map.of("A", new Position(0, 0), "B", new Position(0, 120)));
        document.select(Selection.ofStations(List.of("B")));
        new Annotations(document).addFrame(new Position(0, 0));
        assertThat(places()).containsExactly(new Position(0, 0), new Position(0, 160));
        assertThat(document.sideEffects().get()).isEqualTo("One station moved to make room.");
    }

    @Test
    void aFrameGoesWithItsStationsAndLandsClearOfOthers() {
        open(Map.of("A", new Position(0, 0), "B", new Position(240, 0), "C", new Position(0, 400)));
        document.select(Selection.ofStations(List.of("A", "B")));
        new Annotations(document).addFrame(new Position(0, 0));
        Model carried = Placement.carried(document.model(), List.of("A", "B"), 600, 0);
        assertThat(Frames.stationsIn(carried, carried.details().annotations().get(0)))
                .containsExactly("A", "B");
        assertThat(Annotations.dropped(document.model(), 0, 0, 380)
                        .stations()
                        .get(0)
                        .position())
                .isEqualTo(new Position(0, 300));
    }

    @Test
    void goingBackToABaselineKeepsTheDrawing() {
        open(Map.of("A", new Position(0, 0), "B", new Position(240, 0)));
        WhatIf.Scenario baseline = new WhatIf.Scenario("Baseline", document.model());
        document.edit(
                "Change",
                model -> Placement.moved(model, List.of("B"), 0, 200)
                        .with(model.chains().get(0).withPopulation(Quantity.of(9))));
        editor.restore(baseline);
        assertThat(places()).containsExactly(new Position(0, 0), new Position(240, 200));
        assertThat(document.model().chains()).isEqualTo(baseline.model().chains());
    }
}
