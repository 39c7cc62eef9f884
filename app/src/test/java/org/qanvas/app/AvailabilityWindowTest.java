package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.qanvas.app.plot.HeatMap;
import org.qanvas.app.plot.RankedBars;
import org.qanvas.app.ui.DataTable;
import org.qanvas.model.Model;
import org.qanvas.solution.Availability;

class AvailabilityWindowTest extends WindowTest {
    private Availability figures() {
        return solution().availability().orElseThrow();
    }

    /** A reliability engineer draws the CPU/memory system, compares cold and hot spares, and learns which MTTR matters most. */
    @Test
    void theReliabilityEngineersWalk() {
        addStation("repair facility", "Repair", 500, 160);
        addGroup("CPU", 80, Map.of("Units", "1", "MTTF", "5", "MTTR", "2"));
        addGroup("Memory", 240, Map.of("Units", "3", "Active", "2", "MTTF", "10", "MTTR", "1"));
        assertThat(figures().availability()).isCloseTo(1550 / 2323.0, within(1e-12));
        assertThat(figures().meanUpTime().orElseThrow()).isCloseTo(1550 / 315.0, within(1e-11));
        tab("Availability");
        sees("4.92063 h");
        sees("CPU has failed");
        sees("Units keep failing");

        choose("Spares", "Warm: fail less often");
        assertThat(figures().availability()).isCloseTo(1300 / 1973.0, within(1e-12));

        tab("Sensitivity");
        assertThat(((RankedBars) chart()).names()).containsSubsequence("MTTR of CPU", "MTTR of Memory");
        click("One unit fewer");
        sees("Change");

        Model drawn = model();
        chosenFile = folder.resolve("groups.json");
        shortcut(KeyCode.S);
        shortcut(KeyCode.N);
        shortcut(KeyCode.O);
        assertThat(model()).isEqualTo(drawn);
        click(station("Memory"));
        choose("Spares", "Cold: can't fail");
        assertThat(figures().availability()).isCloseTo(1550 / 2323.0, within(1e-12));
    }

    private void addGroup(String name, double y, Map<String, String> fields) {
        addStation("component group", name, 140, y);
        fields.forEach(this::enter);
    }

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
