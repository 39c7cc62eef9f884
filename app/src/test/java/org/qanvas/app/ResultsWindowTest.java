package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.document.Selection;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

class ResultsWindowTest extends WindowTest {
    @Test
    void editsHeadlinesAndSeveralStations() {
        openSample("three-tier");
        click("Headlines");
        choose("Headline to add", "Queue length at Web");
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
}
