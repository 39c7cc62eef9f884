package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.document.Document;
import org.qanvas.app.inspector.ModelGrid.Column;
import org.qanvas.app.inspector.ModelTableViewModel.Place;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhenFull;

class DetailEntriesTest extends WorkspaceTest {
    private final ModelTableViewModel table = new ModelTableViewModel(document, workspace::results);

    @BeforeEach
    void openDesk() {
        document.open(DetailEditsTest.DESK, new Document.Origin(Optional.empty(), DetailEditsTest.DESK));
    }

    private List<Part> parts() {
        table.refresh();
        return table.grid().columns().stream().map(Column::part).distinct().toList();
    }

    private Place place(String row, Part part, String chain) {
        table.refresh();
        ModelGrid grid = table.grid();
        return new Place(
                IntStream.range(0, grid.size())
                        .filter(i -> grid.at(i, 0).text().equals(row))
                        .findFirst()
                        .orElseThrow(),
                grid.columns().indexOf(new Column(part, chain)));
    }

    private void type(String row, Part part, String chain, String text) {
        table.set(place(row, part, chain), text);
    }

    private Entry entry(String row, Part part, String chain) {
        Place place = place(row, part, chain);
        return table.grid().at(place.row(), place.column());
    }

    @Test
    void aColumnIsThereWhileItIsUsedOrAskedFor() {
        assertThat(parts())
                .containsExactly(Part.NAME, Part.SERVICE, Part.VISITS, Part.SERVERS, Part.COPIES, Part.RATES);
        table.allFields().set(true);
        type("Desk", Part.CAPACITY, "", "5");
        type("Desk", Part.WHEN_FULL, "", "b");
        type("Till", Part.SHAPE, "calls", "Erlang-3");
        table.allFields().set(false);
        assertThat(parts()).endsWith(Part.COPIES, Part.CAPACITY, Part.WHEN_FULL, Part.SHAPE, Part.RATES);
        assertThat(entry("Desk", Part.WHEN_FULL, "").text()).isEqualTo("Block upstream");
        assertThat(entry("Till", Part.SHAPE, "calls").text()).isEqualTo("erlang 3");
        // Clearing the first takes two columns away from under the second.
        table.clear(List.of(place("Desk", Part.CAPACITY, ""), place("Till", Part.SHAPE, "calls")));
        assertThat(model()).isEqualTo(DetailEditsTest.DESK);
    }

    @Test
    void chainsAndRegionsHaveRows() {
        table.allFields().set(true);
        type("Priority", Part.SERVICE, "mail", "2");
        type("Shape of arrivals", Part.SERVICE, "calls", "det");
        type("To mail after Desk", Part.SERVICE, "calls", "25 %");
        table.paste(List.of(place("Desk", Part.REGION, "")), "Shop\nShop");
        table.allFields().set(false);
        type("Capacity of Shop", Part.SERVICE, "calls", "4");
        type("When Shop is full", Part.SERVICE, "calls", "drop");
        assertThat(model().details().regions())
                .containsExactly(new CapacityRegion("Shop", List.of("Desk", "Till"), Quantity.of(4), WhenFull.DROP));
        assertThat(entry("Priority", Part.SERVICE, "mail").text()).isEqualTo("2");
        assertThat(entry("Shape of arrivals", Part.SERVICE, "calls").text()).isEqualTo("deterministic");
        assertThat(entry("To mail after Desk", Part.SERVICE, "calls").text()).isEqualTo("0.25");
        assertThat(entry("To mail after Desk", Part.SERVICE, "mail").change()).isEmpty();
    }

    @Test
    void aJunctionHasNoServersAndNoTimeToType() {
        table.allFields().set(true);
        type("Till", Part.KIND, "", "join");
        assertThat(entry("Till", Part.SERVERS, "")).isEqualTo(Entry.BLANK);
        assertThat(entry("Till", Part.SERVICE, "calls")).isEqualTo(Entry.fixed("0"));
        assertThat(entry("Till", Part.NEEDED, "").text()).isEqualTo("all");
        type("Till", Part.NEEDED, "", "2");
        assertThat(entry("Till", Part.NEEDED, "").text()).isEqualTo("2");
    }

    @Test
    void aWrongWordIsRefusedWithThoseThatFit() {
        table.allFields().set(true);
        assertThatThrownBy(() -> type("Desk", Part.DISCIPLINE, "", "l"))
                .hasMessageContaining("ps, fcfs, lcfs, lcfs-non-preemptive, random");
        assertThatThrownBy(() -> type("Desk", Part.SHAPE, "calls", "0.5")).hasMessageContaining("erlang 3");
        assertThatThrownBy(() -> type("Desk", Part.SHAPE, "calls", "empirical")).hasMessageContaining("inspector");
        assertThat(model()).isEqualTo(DetailEditsTest.DESK);
    }
}
