package org.qanvas.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;

class TabsViewModelTest extends WorkspaceTest {
    private final BooleanProperty expanded = new SimpleBooleanProperty(true);
    private final TabsViewModel tabs =
            new TabsViewModel(workspace, expanded, (view, model) -> view != View.AVAILABILITY);

    @Test
    void offersOnlyWhatSuitsTheModelAndLeavesAViewThatGoes() {
        settle();
        assertThat(tabs.offered().get()).containsExactly(View.MEANS, View.MODEL_TABLE);
        open(thinkingUsers(2));
        tabs.show(View.CONVERGENCE);
        assertThat(tabs.chosen().get()).isEqualTo(View.CONVERGENCE);

        openSample("jackson");
        assertThat(tabs.offered().get()).contains(View.RATES, View.STEPS).doesNotContain(View.CONVERGENCE, View.STATES);
        assertThat(tabs.chosen().get()).isEqualTo(View.MEANS);
        openSample("mm1");
        assertThat(tabs.offered().get()).contains(View.STATES);
    }

    @Test
    void aDigitGoesToTheLastViewOfItsTabAndAgainToTheNext() {
        open(thinkingUsers(2));
        List<View> shown = new ArrayList<>();
        for (int digit : List.of(3, 3, 8, 3, 3, 3, 6, 9, 10, 9)) {
            tabs.showByDigit(digit);
            shown.add(tabs.chosen().get());
        }
        assertThat(shown)
                .containsExactly(
                        View.SWEEP,
                        View.GOAL_SEEK,
                        View.DISTRIBUTIONS,
                        View.GOAL_SEEK,
                        View.SENSITIVITY,
                        View.SWEEP,
                        View.SWEEP,
                        View.CONVERGENCE,
                        View.CONVERGENCE,
                        View.OVER_TIME);
    }

    @Test
    void hiddenTabsShowNothingUntilOneIsChosen() {
        open(thinkingUsers(2));
        expanded.set(false);
        assertThat(tabs.isShown(View.MEANS)).isFalse();
        tabs.showByDigit(1);
        assertThat(tabs.isShown(View.MEANS)).isTrue();
    }
}
