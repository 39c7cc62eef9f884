package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.app.Fixtures;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.TypedRates;
import org.qanvas.app.inspector.ModelTableViewModel.Place;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;

class ModelTableViewModelTest {
    private final Document document =
            Fixtures.opened(ModelFiles.read(Path.of("../samples/demands.csv")).model());
    private final ModelTableViewModel table =
            new ModelTableViewModel(document, () -> Fixtures.statusOf(document.model()));

    /** The first cell that shows a text. */
    private Place cell(String text) {
        table.refresh();
        ModelGrid grid = table.grid();
        for (int row = 0; row < grid.size(); row++) {
            for (int column = 0; column < grid.columns().size(); column++) {
                if (grid.at(row, column).text().equals(text)) {
                    return new Place(row, column);
                }
            }
        }
        throw new AssertionError("No cell shows " + text);
    }

    private void paste(String cell, String text) {
        table.paste(List.of(cell(cell)), text);
    }

    private Map<String, Quantity> service(String chain) {
        return document.model().chain(chain).orElseThrow().service();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0,3\t1/3\r\n2e-3\t0,5\r\n", "0,3;1/3\n2e-3;0,5", "0.3, 1/3\n2e-3, 0.5", " 0,3  1/3\n\n2e-3 0,5"
            })
    void pastesABlockWhateverPartsItsCells(String block) {
        Model before = document.model();
        paste("0.25", block);
        assertThat(service("batch")).containsEntry("CPU", new Quantity("1/3")).containsEntry("Disk", Quantity.of(0.5));
        document.undo();
        assertThat(document.model()).isEqualTo(before);
    }

    @Test
    void namedRowsAndColumnsGoToTheirNames() {
        paste("8", "\tbatch\tweb\nDisk\t7\t9\n");
        assertThat(service("web")).containsEntry("Disk", Quantity.of(9)).containsEntry("Users", Quantity.of(8));
    }

    @Test
    void aColumnOfRatesIsOneStationsTable() {
        paste("1; 1.8; 2.4", "1\n1,5\n");
        assertThat(TypedRates.format(
                        document.model().station("Network").orElseThrow().rates()))
                .isEqualTo("1; 1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3\n#REF!\n", "1\t1\t1\t1\t1\t1\t1\t1\t1"})
    void aBlockWithABadCellOrThatDoesNotFitChangesNothing(String block) {
        Model before = document.model();
        assertThatThrownBy(() -> paste("8", block))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("Nothing was pasted");
        assertThat(document.model()).isEqualTo(before);
    }

    @Test
    void anEmptyClipboardIsRefused() {
        assertThatThrownBy(() -> paste("8", " \n")).hasMessageContaining("holds no cells");
    }

    @Test
    void copiesTheRectangleRoundTheSelection() {
        Place users = cell("Users");
        Place belowNumber = new Place(users.row() + 1, 1);
        assertThat(table.copy(List.of(belowNumber, users)).lines()).containsExactly("Users\t8", "CPU\t0.25");
    }

    @Test
    void clearingAServiceTimeTakesTheStationOffTheChainAndLeavesNamesAlone() {
        table.clear(List.of(cell("CPU"), cell("0.25")));
        assertThat(service("web")).doesNotContainKey("CPU");
        assertThat(service("batch")).containsKey("CPU");
    }

    @Test
    void copiesAreTypedAndClearedAndADelayOffersNone() {
        int column = table.grid().columns().indexOf(new ModelGrid.Column(Part.COPIES, ""));
        Place copies = new Place(cell("CPU").row(), column);
        Model before = document.model();
        table.set(copies, "3");
        assertThat(document.model().station("CPU").orElseThrow().details().copies())
                .isEqualTo(Quantity.of(3));
        table.clear(List.of(copies));
        assertThat(document.model()).isEqualTo(before);
        assertThat(table.grid().at(cell("Users").row(), column).change()).isEmpty();
    }
}
