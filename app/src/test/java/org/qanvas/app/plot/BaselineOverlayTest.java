package org.qanvas.app.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class BaselineOverlayTest {
    private static Series bars(String station, int colour) {
        return Series.of(station, 0, 1, n -> n, Look.ofCategory(colour), Series.Style.BARS);
    }

    private static LineChart chart(Series... series) {
        LineChart.Scale scale = new LineChart.Scale("n", LineChart.Kind.WHOLE);
        return new LineChart(
                new Captions("", "", "", true),
                new Subject(List.of(), List.of(), Subject.Values.ANY),
                scale,
                scale,
                List.of(series));
    }

    @Test
    void aBaselinesCurveTakesTheColourThatItsStationHasInTheOpenModel() {
        LineChart both = (LineChart)
                BaselineOverlay.of(chart(bars("Disk", 0)), chart(bars("Gone", 1), bars("Disk", 2)), "before");
        assertThat(both.series())
                .extracting(Series::name, Series::look, Series::style)
                .containsExactly(
                        tuple("Disk", Look.ofCategory(0), Series.Style.BARS),
                        tuple("Gone, before", Look.ofCategory(1), Series.Style.BASELINE),
                        tuple("Disk, before", Look.ofCategory(0), Series.Style.BASELINE));
    }
}
