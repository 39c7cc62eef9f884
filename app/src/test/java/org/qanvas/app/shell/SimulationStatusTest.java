package org.qanvas.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.SimulatedTest;
import org.qanvas.app.document.Selection;

class SimulationStatusTest extends SimulatedTest {
    private final SimulationSettingsViewModel settings = new SimulationSettingsViewModel(workspace);

    private StatusViewModel bar() {
        return new StatusViewModel(workspace.results(), "");
    }

    @Test
    void theBarSaysWhyItSimulatesAndHowPreciseThatIs() throws InterruptedException {
        open(smallDesk());
        assertThat(bar().summary()).startsWith("simulated · ± ");
        assertThat(bar().message())
                .startsWith("Simulated, since no exact solver takes the model. ")
                .endsWith(" at 'Desk'.");
        assertThat(bar().severity()).isEqualTo(StatusViewModel.Severity.NEWS);
        assertThat(bar().faultyElement()).contains(Selection.ofStations(List.of("Desk")));

        whileTightening(1, () -> {
            assertThat(bar().summary()).endsWith(workspace.results().isWarmingUp() ? " · warming up" : " % so far");
            assertThat(workspace.results().isPreview()).isFalse();
            assertThat(bar().stopLabel()).isEqualTo("Stop");
        });
        assertThat(bar().summary()).startsWith("simulated · stopped at ± ");
        assertThat(bar().isAsAsked()).isFalse();
    }

    @Test
    void anExactResultWithoutProductFormSaysSo() {
        open(exactDesk());
        assertThat(bar().summary()).startsWith("markov · exact · 3 states · ");
        assertThat(bar().message()).isEmpty();
        assertThat(bar().isAsAsked()).isTrue();
        assertThat(settings.offered().get()).isFalse();
    }

    @Test
    void theSettingsAreOfferedOnlyWhileTheSimulationRuns() {
        open(thinkingUsers(2));
        assertThat(settings.offered().get()).isFalse();
        open(smallDesk());
        assertThat(settings.offered().get()).isTrue();

        enter(settings.precision(), "20 %");
        enter(settings.timeLimit(), "5");
        enter(settings.seed(), "7");

        assertThat(settings.label().getValue()).isEqualTo("Simulate to ± 20 %");
        assertThat(workspace.options().timeLimitSeconds()).isEqualTo(5);
        assertThat(workspace.options().seed()).isEqualTo(7);

        assertThatThrownBy(() -> settings.precision().enter("0")).hasMessageContaining("above 0 and below 100");
        assertThatThrownBy(() -> settings.seed().enter("1.5")).hasMessageContaining("whole number");
        assertThat(workspace.options().precision()).isEqualTo(0.2);
    }
}
