package org.qanvas.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qanvas.analysis.Metric;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.plot.RankedBars;

class SensitivityViewModelTest extends WorkspaceTest {
    private final SensitivityViewModel sensitivity = shown(new SensitivityViewModel(workspace));

    /** R = S/(1 − λS) has the elasticities 1/(1 − ρ) in S and ρ/(1 − ρ) in λ. */
    @Test
    void ranksTheElasticitiesOfAnMm1ResponseTime() {
        openSample("mm1");
        assertThat(chosenLabel(sensitivity.metric())).isEqualTo("Response time of jobs");
        assertThat(((RankedBars) chartIn(resultOf(sensitivity))).values())
                .containsExactly(new double[] {5, 4, 4}, within(1e-9));
        assertThat(sensitivity.caption().get())
                .isEqualTo(
                        "Longest bar first: raising Service time at Server by 1 % raises Response time of jobs by 5 %.");
    }

    /** U = λS has the derivatives λ in S, and S in λ. */
    @Test
    void listsTheDerivativesOfTheChosenResult() {
        openSample("mm1");
        sensitivity.view().set(SensitivityViewModel.View.DERIVATIVES);
        choose(sensitivity.metric(), "Utilization at Server");
        double[] derivatives = numbers(tableIn(resultOf(sensitivity)), 2);
        Arrays.sort(derivatives);
        assertThat(derivatives).containsExactly(new double[] {0.8, 1, 1}, within(1e-9));
    }

    @Test
    void takesOneJobAway() {
        sensitivity.view().set(SensitivityViewModel.View.ONE_UNIT_FEWER);
        open(thinkingUsers(2));
        assertThat(numbers(tableIn(resultOf(sensitivity)), 2)).containsExactly(new double[] {0.5 - 0.8}, within(1e-12));
    }

    /** With one user, the mean at the server is S/(Z + S). */
    @Test
    void studiesAMeasureWhoseNameNeedsQuotes() {
        open(thinkingUsers(1).withMeasures(Map.of("at the server", "n(Server)")));
        double[] elasticities = ((RankedBars) chartIn(resultOf(sensitivity))).values();
        assertThat(Math.abs(elasticities[0])).isCloseTo(0.5, within(1e-9));
        assertThat(chartIn(resultOf(sensitivity)).title()).isEqualTo("What at the server depends on");
    }

    /** In M/M/1 a percentile p of the response time is −ln(1 − p)/(1/S − λ), whose slope in λ is 25·ln 2 for the median here. */
    @Test
    void studiesThePercentileThatIsTyped() {
        openSample("mm1");
        sensitivity.view().set(SensitivityViewModel.View.DERIVATIVES);
        sensitivity.metric().choose(Metric.percentile("jobs", 95));
        enter(sensitivity.number(), "50");

        assertThat(sensitivity.numberLabel().get()).isEqualTo("at percentile");
        assertThat(Arrays.stream(numbers(tableIn(resultOf(sensitivity)), 2))
                        .min()
                        .orElseThrow())
                .isCloseTo(25 * Math.log(2), within(0.01));
        assertThat(sensitivity.caption().get()).contains("differences of exact solutions");
    }
}
