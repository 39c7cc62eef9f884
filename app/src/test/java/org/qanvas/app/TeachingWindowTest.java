package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.app.drawing.Diagram;

class TeachingWindowTest extends WindowTest {

    @Test
    void theTutorialFollowsTheUsersOwnDrawing() {
        click("Take the first steps");
        sees("1 of 7");
        addStation("delay", "People", 160, 140);
        sees("next to People");
        addStation("queue", "Desk", 460, 140);
        sees("3 of 7");
        dragBetween(centre(named("Add closed chain")), station("People"));
        link("People", "Desk");
        sees("back to People");
        link("Desk", "People");
        sees("6 of 7");
        enter("Jobs", "10");
        click("Add a slider", "Service time at People");
        sees("Move the slider");
        click("Close the tutorial");
        assertThat(texts()).noneMatch(text -> text.contains("Move the slider"));
    }

    @Test
    void anOpenChainHasASourceAndASinkAndOverloadIsNamed() {
        addStation("queue", "Server", 400, 140);
        dragBetween(centre(named("Add open chain")), station("Server"));
        assertThat(fx(() -> bench.canvas().diagram().gates()))
                .extracting(Diagram.Gate::source)
                .containsExactly(true, false);
        tab("States");
        click("Diagram");
        sees("The states go on for ever");
        enter("Arrival rate", "2");
        sees("highest stable arrival rate is just under 1");
    }
}
