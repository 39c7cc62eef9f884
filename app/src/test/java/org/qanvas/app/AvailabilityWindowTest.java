package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.qanvas.app.plot.HeatMap;
import org.qanvas.app.ui.DataTable;

class AvailabilityWindowTest extends WindowTest {

    @Test
    void buildsAndTypesTheCondition() {
        openSample("cluster-2-of-3");
        double twoOfThree = figures().unavailability();
        choose("How many in clause 1", "any of");
        assertThat(figures().unavailability()).isLessThan(twoOfThree);
        click("The system is up when");
        interact(((TextField) named("The system is up when"))::selectAll);
        keys("up(Sw");
        sees("Expected ')'");
        type(KeyCode.TAB);
        keys(")");
        type(KeyCode.ENTER);
        assertThat(model().systemUp()).isEqualTo("up(Switch)");
    }

    @Test
    void listsFiltersSortsAndMapsTheStates() {
        openSample("cpu-memory");
        tab("States");
        sees("8 states");
        enter("Filter", "n(Repair) >= 3");
        sees("3 states of 8");
        DataTable table = (DataTable)
                fx(() -> nodes().filter(DataTable.class::isInstance).findFirst().orElseThrow());
        interact(() -> table.getSortOrder().add(table.getColumns().get(3)));
        settle();
        assertThat(fx(() ->
                        table.getItems().stream().map(row -> row.get(3).value()).toList()))
                .hasSize(3)
                .isSorted();
        click("Heat map");
        assertThat(Arrays.stream(((HeatMap) chart()).values()).sum()).isCloseTo(1, within(1e-12));
    }
}
