package org.qanvas.app.charts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;

class RatesViewModelTest extends WorkspaceTest {
    private final RatesViewModel rates = shown(new RatesViewModel(workspace));

    @Test
    void eightServersWorkUpToEightTimesAsFast() {
        openSample("multiserver-unbalanced");
        assertThat(series(resultOf(rates)).get(0).y()).startsWith(1, 2, 3).endsWith(8, 8);
        assertThat(rates.stations().summary().get()).isEqualTo("Q2");
        assertThat(rates.caption().get()).doesNotContain("Dashed");
    }

    @Test
    void withOneChainTheDemandsAreExplainedToo() {
        openSample("rate-shift");
        assertThat(rates.caption().get()).contains("Dashed: its demand U/X with n jobs in the network.");
    }
}
