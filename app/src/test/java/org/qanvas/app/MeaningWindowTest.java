package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

/** No edit changes what a model means without saying so. */
class MeaningWindowTest extends WindowTest {
    private double responseTime(String chain) {
        return solution().chain(chain).responseTime().orElseThrow();
    }

    private void openShop() {
        open(ModelFiles.read(Path.of("src/test/resources/drawings/shop.json")).model());
    }

    private String typedIn(String field) {
        CommittingField found = (CommittingField) named(field);
        return fx(found::getText);
    }

    @Test
    void deletingOrCuttingAServerGivesItsShareToItsSiblings() {
        openShop();
        Model before = model();

        for (Runnable removal : List.<Runnable>of(() -> type(KeyCode.DELETE), () -> shortcut(KeyCode.X))) {
            click(station("App 3"));
            removal.run();
            assertThat(responseTime("browsing")).isCloseTo(1.84, within(0.005));
            sees("Jobs of browsing and api now go from Load balancer to App 1 (50 %) and App 2 (50 %).");
            click("Undo this change");
            assertThat(model()).isEqualTo(before);
        }
    }

    @Test
    void aNewGroupKeepsAllItsUnitsActiveAndItsTimesArePlaceholders() {
        click("Add repair facility", "Add component group");
        sees("The results rest on 2 placeholder times");
        assertThat(typedIn("MTTF")).isEmpty();
        enter("Units", "5");
        enter("Needed", "3");
        enter("MTTF", "1000");
        enter("MTTR", "8 h");
        double[] weights = {1, 5, 20, 60, 120, 120};
        Arrays.setAll(weights, failed -> weights[failed] * Math.pow(0.008, failed));
        assertThat(figures().unavailability())
                .isCloseTo(
                        Arrays.stream(weights, 3, 6).sum()
                                / Arrays.stream(weights).sum(),
                        withinPercentage(1e-9));
        assertThat(texts()).noneMatch(text -> text.contains("placeholder"));
        enter("Active", "1");
        sees("It needs 3 units to work, but only 1 is active");
    }

    @Test
    void aGroupThatTheConditionLeavesOutIsMarkedAndBuildingKeepsTheMeaning() {
        Model cluster = Samples.model("cluster-2-of-3.json");
        open(cluster.withSystemUp("up(Switch) and up('Node A') + up('Node B') + up('Node C') >= 2"));
        double typed = figures().unavailability();
        click("Build it from the groups");
        named("How many in clause 2");
        assertThat(figures().unavailability()).isCloseTo(typed, withinPercentage(1e-10));
        click("Add component group");
        sees("The 'system is up' condition leaves it out");
        click("Add Group to it");
        assertThat(model().systemUp()).endsWith("(up(Switch) and up(Group))");
        open(cluster.withSystemUp("n(Repair) < 2"));
        click("Build it from the groups", "Keep the formula");
        assertThat(model().systemUp()).isEqualTo("n(Repair) < 2");
    }

    @Test
    void aNewTimeUnitOffersToConvertAndFieldsTakeUnits() {
        openShop();
        double seconds = responseTime("api");
        enter("Time unit", "ms");
        assertThat(model().timeUnit()).isEqualTo("s");
        click("Convert");
        assertThat(responseTime("api")).isCloseTo(1000 * seconds, withinPercentage(1e-9));
        click("Chain api");
        enter("Arrival rate", "30/min");
        enter("Service time of api at Cache", "0.002 s");
        assertThat(solution().chain("api").throughput()).isEqualTo(0.0005);
        assertThat(typedIn("Service time of api at Cache")).isEqualTo("2");
    }

    @Test
    void aFeedbackLoopOnAnOpenQueueKeepsItsExit() {
        openSample("mm1");
        enter("Value of lambda", "0.25");
        Point2D centre = station("Server");
        Position place = model().station("Server").orElseThrow().position();
        dragBetween(
                at(place.x() + Diagram.CARD_WIDTH / 2, place.y()),
                at(place.x() + Diagram.CARD_WIDTH, place.y() - 70),
                centre);
        assertThat(responseTime("jobs")).isCloseTo(4, within(1e-12));
    }
}
