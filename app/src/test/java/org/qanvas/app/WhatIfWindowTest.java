package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.FlowEquivalentAction;
import org.qanvas.edit.Target;
import org.qanvas.model.Station;
import org.qanvas.util.Numbers;

class WhatIfWindowTest extends WindowTest {
    private double throughput() {
        return solution().chain("requests").throughput();
    }

    @Test
    void resultsFollowASliderAndTheDragIsOneUndoStep() {
        openSample("central-server");
        double before = throughput();
        Point2D thumb = centre(named("Slider for users").lookup(".thumb"));
        carry(thumb, thumb.add(20, 0));
        double midway = throughput();
        jumpTo(thumb.add(40, 0));
        release(MouseButton.PRIMARY);
        assertThat(List.of(before, midway, throughput())).isSorted().doesNotHaveDuplicates();
        shortcut(KeyCode.Z);
        assertThat(model()).isEqualTo(Samples.model("central-server.json"));
    }

    @Test
    void aSliderIsPinnedFromTheMenu() {
        openSample("rate-shift");
        click("Add a slider", "Service time at Think");
        assertThat(fx(((Slider) named("Slider for Service time at Think"))::getValue))
                .isEqualTo(3);
    }

    @Test
    void aSweepIsFilledInAndAClickOnItsHeatMapAppliesAPoint() {
        openSample("central-server");
        tab("What-if");
        choose("Second target", "cores");
        enter("Second target from", "0");
        sees("The number of servers is 0");
        click("Heat map");
        click(centre(fx(() ->
                        nodes().filter(ChartPane.class::isInstance).findFirst().orElseThrow()))
                .add(60, -60));
        assertThat(Target.parse("users", model()).value(model())).isGreaterThan(40);
    }

    /** With 10 erlangs, Erlang's C formula has 28.53 % wait for 13 agents and 17.41 % for 14, and then 1 − C·exp(−(c − 10)/9) are answered in 20 s. */
    @Test
    void findsTheFewestAgentsForAServiceLevel() {
        open(Fixtures.callCentre());
        tab("Goal seek");
        enter("Number of the result", "20 s");
        enter("Goal", "80 %");
        sees("Servers at Agents: 14");
        sees(
                "Service level within 20 s at Agents is 88.84 % there.\nWith 13 it is 79.56 %. With 1 to 10 the model is overloaded.");
        click("Apply");
        assertThat(solution().station("Agents").utilization()).isCloseTo(10 / 14.0, within(1e-12));
    }

    @Test
    void aKeptBaselineIsComparedWithAndGoneBackTo() {
        openSample("central-server");
        double before = throughput();
        click("Keep as a baseline");
        enter("Value of users", "15");
        sees(Numbers.rounded(100 * (throughput() / before - 1), 3) + " %");
        click("Go back to Baseline");
        assertThat(throughput()).isEqualTo(before);
    }

    @Test
    void aFlowEquivalentHasRatesAndCanBeUndone() {
        openSample("central-server");
        dragBetween(at(400, 50), at(680, 260));
        click(FlowEquivalentAction.TITLE);
        assertThat(model().stations()).extracting(Station::name).containsExactly("Users", "Equivalent");

        tab("Rates");
        assertThat(chart().table().rows()).anyMatch(row -> row.get(0).text().equals("Equivalent"));
        shortcut(KeyCode.Z);
        assertThat(model()).isEqualTo(Samples.model("central-server.json"));
    }
}
