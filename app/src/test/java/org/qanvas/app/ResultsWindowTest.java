package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.document.Selection;
import org.qanvas.app.ui.DataTable;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

class ResultsWindowTest extends WindowTest {
    @Test
    void editsHeadlinesAndSeveralStations() {
        openSample("three-tier");
        click("Headlines");
        choose("Headline to add", "Jobs present (L) at Web");
        click("Add the headline", "Remove headline 1");
        assertThat(model().details().headlines())
                .startsWith("responseTime(users)")
                .endsWith("queueLength(Web)");

        interact(() -> workspace.document().select(Selection.ofStations(List.of("Users", "Disk 1", "Disk 2"))));
        enter("Servers", "3");
        sees("It doesn't apply to Users.");
        assertThat(model().stations())
                .filteredOn(station -> Quantity.of(3).equals(station.servers()))
                .extracting(Station::name)
                .containsExactly("Disk 1", "Disk 2");
    }

    @Test
    void aSimulationsSettingsReachTheTableWhoseSelectionStays() {
        interact(() -> workspace.solving().options().set(workspace.options().withPrecision(0.1)));
        open(SimulatedTest.smallDesk());
        DataTable table = (DataTable) named("Results table");
        interact(() -> table.getSelectionModel().select(0));
        double before = fx(() -> table.getItems().get(0).get(1).value());

        click("Simulation settings", "Another");

        assertThat(fx(() -> table.getSelectionModel().getSelectedItem().get(1).value()))
                .isEqualTo(solution().station("Desk").queueLength())
                .isNotEqualTo(before);
    }
}
