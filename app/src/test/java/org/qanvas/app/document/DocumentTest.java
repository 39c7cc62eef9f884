package org.qanvas.app.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qanvas.edit.Components;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;

class DocumentTest {
    private final Document document = new Document();

    private void add(String station) {
        document.edit(
                "Add " + station, model -> model.with(Station.queue(station)), Selection.ofStations(List.of(station)));
    }

    private List<String> stations() {
        return document.model().stations().stream().map(Station::name).toList();
    }

    @Test
    void undoAndRedoRestoreTheModelAndTheSelection() {
        add("A");
        add("B");
        document.undo();
        assertThat(stations()).containsExactly("A");
        assertThat(document.selection().stations()).containsExactly("A");
        assertThat(document.undoName().getValue()).isEqualTo("Add A");
        assertThat(document.redoName().getValue()).isEqualTo("Add B");
        document.redo();
        assertThat(stations()).containsExactly("A", "B");
        assertThat(document.selection().stations()).containsExactly("B");
    }

    @Test
    void anEditForgetsWhatCouldBeRedone() {
        add("A");
        document.undo();
        add("B");
        document.redo();
        assertThat(stations()).containsExactly("B");
    }

    @Test
    void anEditThatThrowsOrChangesNothingLeavesNoStep() {
        add("A");
        document.edit("Nothing", model -> model);
        assertThatThrownBy(() -> document.edit("Refused", model -> {
                    throw new ModelException(Cause.CONFLICT, Element.MODEL, "No.");
                }))
                .hasMessage("No.");
        assertThat(document.undoName().getValue()).isEqualTo("Add A");
    }

    @Test
    void theHistoryHoldsTheLast500Steps() {
        for (int i = 1; i <= 503; i++) {
            String name = "Version " + i;
            document.edit("Name", model -> model.withText(name, "", ""));
        }
        IntStream.range(0, 503).forEach(i -> document.undo());
        assertThat(document.model().name()).isEqualTo("Version 3");
    }

    @Test
    void aDragAppliesToItsStartAndIsOneStep() {
        Document.Drag drag = document.drag("Drag");
        drag.update(model -> model.with(Station.queue("A")));
        drag.update(model -> model.with(Station.queue("B")));
        drag.finish();
        assertThat(stations()).containsExactly("B");
        document.undo();
        assertThat(stations()).isEmpty();
    }

    @Test
    void aCancelledDragLeavesNoTrace() {
        Document.Drag drag = document.drag("Drag");
        drag.update(model -> model.with(Station.queue("A")));
        drag.cancel();
        assertThat(stations()).isEmpty();
        assertThat(document.undoName().getValue()).isEmpty();
    }

    @Test
    void anotherEditEndsADrag() {
        Document.Drag drag = document.drag("Drag");
        drag.update(model -> model.with(Station.queue("A")));
        add("B");
        drag.cancel();
        assertThat(stations()).containsExactly("A", "B");
    }

    @Test
    void itIsModifiedWhileItDiffersFromWhatWasSaved() {
        add("A");
        assertThat(document.isModified()).isTrue();
        document.savedAs(new Document.Origin(Optional.empty(), document.model()));
        add("B");
        document.undo();
        assertThat(document.isModified()).isFalse();
    }

    @Test
    void openingForgetsTheHistoryAndTheSelection() {
        add("A");
        Model opened = document.model().with(Station.queue("B"));
        document.open(opened, new Document.Origin(Optional.empty(), opened));
        document.undo();
        assertThat(document.model()).isEqualTo(opened);
        assertThat(document.selection()).isEqualTo(Selection.NONE);
        assertThat(document.openings().get()).isEqualTo(1);
    }

    @Test
    void theActiveChainIsTheLastSelectedThatStillExists() {
        document.edit("Add", model -> model.with(Chain.closed("a", 1)).with(Chain.closed("b", 1)));
        assertThat(document.activeChain()).isEqualTo("a");
        document.select(Selection.ofChain("b"));
        document.select(Selection.NONE);
        assertThat(document.activeChain()).isEqualTo("b");
        document.edit("Delete", model -> model.withChains(model.chains().subList(0, 1)));
        assertThat(document.activeChain()).isEqualTo("a");
    }

    @Test
    void selectingAGroupActivatesTheChainOfItsUnits() {
        document.edit(
                "Add", model -> Components.addGroup(model.with(Chain.closed("other", 1)), Station.queue("Disks")));
        assertThat(document.activeChain()).isEqualTo("other");
        document.select(Selection.ofStations(List.of("Disks")));
        assertThat(document.activeChain()).isEqualTo("Disks");
    }
}
