package org.qanvas.app.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.Series;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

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

    @Test
    void theQueuesAreShownAndTheDelayIsNamed() {
        openSample("central-server");
        Chart usual = resultOf(distributions);
        assertThat(series(usual)).extracting(Series::name).containsExactly("CPU", "Fast disk", "Slow disk");
        assertThat(distributions.caption().get()).startsWith("Not shown: the delay Users.");
        assertThat(series(usual).get(1).look().color(Theme.LIGHT)).isEqualTo(Theme.LIGHT.warning());
        set("users", "15");
        assertThat(resultOf(distributions).subject()).isEqualTo(usual.subject());

        distributions.stations().toggle("Users");
        assertThat(series(resultOf(distributions))).hasSize(4);
        assertThat(resultOf(distributions).subject()).isNotEqualTo(usual.subject());
        assertThat(distributions.caption().get()).isEmpty();
    }

    @Test
    void equalStationsCountAsOneAmongMany() {
        Model model = Model.named("Many");
        Chain chain = Chain.closed("jobs", 6);
        for (int k = 0; k < 25; k++) {
            model = model.with(Station.queue("Q" + k));
            chain = chain.withService("Q" + k, Math.min(k + 1, 23));
        }
        open(model.with(chain));
        assertThat(series(resultOf(distributions)))
                .extracting(Series::name)
                .containsExactly("Q19", "Q20", "Q21", "Q22", "Q23", "Q24");
        assertThat(distributions.caption().get()).startsWith("Not shown: Q0, Q1, Q2 and 16 more.");
    }

    @Test
    void workingUnitsAreShownThoughTheyAreAtADelay() {
        openSample("cpu-memory");
        assertThat(series(resultOf(distributions))).extracting(Series::name).containsExactly("CPU", "Memory", "Repair");
    }

    @Test
    void aStationLooksAsInTheRatesAndLikeNoChain() {
        RatesViewModel rates = shown(new RatesViewModel(workspace));
        openSample("multiserver-unbalanced");
        Series second = series(resultOf(distributions)).get(1);
        assertThat(series(resultOf(rates)).get(0).look()).isEqualTo(second.look());
        assertThat(second.look().color(Theme.LIGHT))
                .isNotIn(IntStream.range(0, 8).mapToObj(Theme.LIGHT::series).toList());
    }
}
