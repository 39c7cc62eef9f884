package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Quantity;

/** The expected times come from a separate program that sums the product form of separate servers with 60 digits. */
class CopiesWindowTest extends WindowTest {
    private void assertShoppersWait(double seconds) {
        assertThat(solution().chain("shoppers").responseTime().orElseThrow())
                .isCloseTo(seconds, withinPercentage(1e-7));
    }

    /** One app server can't even keep up with the API calls, so the search starts at an overloaded model. */
    @Test
    void aShopIsDrawnWithThreeAppServersAndNeedsFour() {
        addStation("delay", "Users", 100, 200);
        addStation("queue", "App", 360, 200);
        enter("Servers", "8");
        enter("Copies", "3");
        addStation("queue", "Database", 620, 200);
        addChain("shoppers", "Users", "300");
        link("Users", "App");
        link("App", "Database");
        link("Database", "Users");
        Map.of("Users", "6", "App", "0.25", "Database", "0.01")
                .forEach((station, time) -> enter("Service time of shoppers at " + station, time));
        dragBetween(centre(named("Add open chain")), station("App"));
        enter("Chain name", "api");
        enter("Arrival rate", "30");
        link("App", "Database");
        Map.of("App", "0.3", "Database", "0.005")
                .forEach((station, time) -> enter("Service time of api at " + station, time));
        assertShoppersWait(0.40406622670023346);

        tab("What-if");
        click("Goal seek");
        choose("Number to seek", "Copies of App");
        enter("Goal", "0.3");
        sees("Copies of App: 4");
        click("Apply");
        assertThat(model().station("App").orElseThrow().details().copies()).isEqualTo(Quantity.of(4));
        assertShoppersWait(0.2943128878837743);
    }
}
