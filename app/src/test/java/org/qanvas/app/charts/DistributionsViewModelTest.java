package org.qanvas.app.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.Series;

class DistributionsViewModelTest extends WorkspaceTest {
    private final DistributionsViewModel distributions = shown(new DistributionsViewModel(workspace));

    @Test
    void anMm1QueueIsGeometric() {
        openSample("mm1");
        assertThat(Arrays.copyOf(series(resultOf(distributions)).get(0).y(), 3))
                .containsExactly(new double[] {0.2, 0.16, 0.128}, within(1e-12));
        distributions.view().set(DistributionsViewModel.View.TAILS);
        distributions.logarithmic().set(true);
        LineChart tails = (LineChart) resultOf(distributions);
        assertThat(Arrays.copyOf(tails.series().get(0).y(), 3))
                .containsExactly(new double[] {1, 0.8, 0.64}, within(1e-9));
        assertThat(tails.y().kind()).isEqualTo(LineChart.Kind.LOG_10);
    }

    @Test
    void eachStationsProbabilitiesSumToOne() {
        openSample("multiserver-unbalanced");
        assertThat(series(resultOf(distributions)))
                .hasSize(2)
                .allSatisfy(own -> assertThat(Arrays.stream(own.y()).sum()).isCloseTo(1, within(1e-3)));
    }

    @Test
    void theBaselinesStationsAreDrawnToo() {
        openSample("central-server");
        keepBaseline("Baseline");
        set("users", "15");
        assertThat(series(resultOf(distributions))).extracting(Series::name).contains("CPU", "CPU, Baseline");
    }
}
