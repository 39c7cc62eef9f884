package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.qanvas.app.drawing.Gate;

class TeachingWindowTest extends WindowTest {

    @Test
    void theTutorialBarFollowsTheDrawingUntilItIsClosed() {
        click("Take the first steps");
        sees("1 of 7");
        addStation("delay", "People", 160, 140);
        sees("next to People");
        click("Close the tutorial");
        assertThat(texts()).noneMatch(text -> text.contains("next to People"));
    }

    @Test
    void theSliderAndTheButtonsMoveThroughTheSameSteps() {
        openSample("rate-shift");
        tab("Steps");
        Slider position = (Slider) named("Step");
        interact(() -> position.setValue(position.getMax()));
        sees("15 of 15");
        click("Previous step");
        assertThat(fx(position::getValue)).isEqualTo(14);
    }

    @Test
    void anOpenChainHasASourceAndASinkAndOverloadIsNamed() {
        addStation("queue", "Server", 400, 140);
        dragBetween(centre(named("Add open chain")), station("Server"));
        assertThat(fx(() -> bench.canvas().diagram().gates()))
                .extracting(Gate::source)
                .containsExactly(true, false);
        tab("States");
        click("Diagram");
        sees("The states go on for ever");
        enter("Arrival rate", "2");
        sees("highest stable arrival rate is just under 1");
    }
}
