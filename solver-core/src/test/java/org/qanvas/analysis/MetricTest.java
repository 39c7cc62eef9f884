package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;

class MetricTest {
    /** A station, a chain and a region that share one name. */
    private static final Model NAMESAKES = Cases.parse("""
            {timeUnit: 's', stations: [{name: 'a', kind: 'queue', discipline: 'fcfs', capacity: 3}, {name: 'b', kind: 'queue'}],
             chains: [{name: 'a', arrivalRate: 0.5, service: {a: 1, b: 0.2}, patience: {a: 5}}, {name: 'o', arrivalRate: 0.1, service: {a: 1}}],
             regions: [{name: 'a', stations: ['a', 'b'], capacity: 4}]}""");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dropRate(a)|stations.a.dropRate", "chainDropRate(a)|chains.a.dropRate",
                        "regionDropRate(a)|regions.a.dropRate",
                "dropRate(o)|chains.o.dropRate", "dropRate(a, o)|stations.a.chains.o.dropRate",
                        "utilization(a, a)|stations.a.chains.a.utilization",
                "system.jobs|system.jobs", "percentile(a, 99.9)|chains.a.percentiles.99.9",
                        "serviceLevel(a, 500 ms)|stations.a.serviceLevels.0.5"
            })
    void aSpellingNamesOneFigure(String text, String path) {
        Metric metric = Metric.parse(text, NAMESAKES);
        assertThat(metric.figure()).hasToString(path);
        assertThat(Metric.parse(metric.toString(), NAMESAKES)).isEqualTo(metric);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "percentile(a, 100)|below 100",
                "percentile(a)|percentile(chain, 95)",
                "percentile(b, 95)|no chain 'b'",
                "serviceLevel(a, -1)|zero or positive"
            })
    void aBadNumberIsNamed(String text, String words) {
        assertThatThrownBy(() -> Metric.parse(text, NAMESAKES))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aSimulationHasEveryOfferedMetricWithItsInterval() {
        List<Metric> all = Metric.all(NAMESAKES, true);
        Solution solution = Qanvas.solve(
                NAMESAKES,
                SolveOptions.DEFAULT.withSolver("simulation").withPrecision(0.2).withPercentiles(List.of(95.0)));
        assertThat(all).allSatisfy(metric -> {
            assertThat(metric.in(solution)).as("%s", metric).isPresent();
            assertThat(metric.interval(solution)).as("%s", metric).isPresent();
        });
    }

    @Test
    void lossesAreOfferedOnlyWhereJobsCanBeLost() {
        assertThat(Metric.all(NAMESAKES, false))
                .map(Metric::toString)
                .contains("dropRate(a)", "abandonRate(a)")
                .doesNotContain("dropRate(b)", "chainAbandonRate(o)");
        Model closed = Cases.parse(
                "{stations: [{name: 'Q', kind: 'queue', capacity: 1}, {name: 'Z', kind: 'delay'}], chains: [{name: 'c', population: 2, service: {Z: 1, Q: 1}}]}");
        assertThat(Metric.all(closed, true)).noneMatch(metric -> metric.kind().isOfLosses());
    }
}
