package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;

class SliderViewModelTest extends WorkspaceTest {
    /** Four users get the range from 1 to 10, in steps of 1. */
    private SliderViewModel fourUsers() {
        open(thinkingUsers(4));
        return new SliderViewModel(workspace, USERS);
    }

    @Test
    void aDragSnapsToStepsAndIsOneStepToUndo() {
        SliderViewModel slider = fourUsers();
        slider.press();
        slider.slideTo(3.4);
        assertThat(solution().chain("users").throughput()).isCloseTo(15 / 16.0, within(1e-12));
        slider.slideTo(1.6);
        slider.release();
        assertThat(slider.value().text()).isEqualTo("2");
        assertThat(slider.thumb().get().position()).isEqualTo(2);
        document.undo();
        assertThat(model()).isEqualTo(thinkingUsers(4));
    }

    @Test
    void aCancelledDragIgnoresThePointerUntilItLetsGo() {
        SliderViewModel slider = fourUsers();
        slider.press();
        slider.slideTo(7);
        slider.cancel();
        slider.slideTo(8);
        slider.release();
        assertThat(model()).isEqualTo(thinkingUsers(4));
        slider.slideTo(5);
        assertThat(model()).isEqualTo(thinkingUsers(5));
    }

    @Test
    void theRangeGrowsOnlyOnceThePointerHasLetGoAtItsEnd() {
        SliderViewModel slider = fourUsers();
        slider.press();
        slider.slideTo(10);
        slider.refresh();
        assertThat(slider.thumb().get().range()).isEqualTo(new VariableInputs.Range(1, 10, 1));
        slider.release();
        assertThat(slider.thumb().get().range()).isEqualTo(new VariableInputs.Range(1, 50, 1));
    }
}
