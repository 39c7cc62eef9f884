package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.report.AvailabilityTables;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Components;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

class AvailabilityViewModelTest extends WorkspaceTest {
    private final AvailabilityViewModel availability = shown(new AvailabilityViewModel(workspace));

    /** The system is up 1550/2323 of the time, for 1550/315 hours at a stretch. */
    @Test
    void showsTheFiguresOfTheCpuAndMemoryExample() {
        openSample("cpu-memory");
        assertThat(resultOf(availability).tiles())
                .extracting(tile -> tile.name() + ": " + tile.value())
                .contains("Availability: 0.667241", "Mean up time: 4.92 h", "Downtime: 122 days a year");
        assertThat(resultOf(availability).tiles())
                .extracting(Tile::help)
                .anyMatch(help -> help.endsWith(" = 4.92063 h"));
        assertThat(availability.summary().orElseThrow().csv()).contains("Downtime a year (h),2916.96");
        assertThat(availability.caption().get()).isEqualTo(AvailabilityTables.ASSUMPTIONS);
        assertThat(numbers(availability.summary().orElseThrow(), 1)[0]).isCloseTo(1550 / 2323.0, within(1e-12));
    }

    @Test
    void theDownStatesFollowTheFiguresAndAddUpToTheDowntime() {
        openSample("cpu-memory");
        availability.requestRefresh();
        delivery.runAll();
        assertThat(availability.downStatesStale().get()).isTrue();
        settle();
        assertThat(availability.downStatesStale().get()).isFalse();
        assertThat(Arrays.stream(numbers(availability.downStates().get().orElseThrow(), 1))
                        .sum())
                .isCloseTo(773 / 2323.0, within(1e-12));
    }

    @Test
    void warnsOfTimesThatNobodyHasTyped() {
        open(Components.addGroup(
                Components.addFacility(Model.named(""), Station.queue("Repair")), Station.queue("Group")));
        assertThat(resultOf(availability).warning()).startsWith("The results rest on 2 placeholder times");
    }

    @Test
    void suitsOnlyAModelThatSaysWhenItIsUp() {
        assertThat(availability.suits(thinkingUsers(1))).isFalse();
        assertThat(availability.suits(thinkingUsers(1).withSystemUp("n(Server) < 1")))
                .isTrue();
    }

    @Test
    void withoutAUnitOnlyTheDowntimeIsADuration() {
        open(Samples.model("cpu-memory.json").withText("", "", ""));
        assertThat(resultOf(availability).tiles())
                .extracting(tile -> tile.name() + ": " + tile.value())
                .contains("Mean up time: 4.92063", "Downtime: 122 days a year");
    }
}
