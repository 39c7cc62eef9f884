package org.qanvas.app.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class BaselineOverlayTest {
    private static Series bars(String station, int colour) {
        return Series.of(station, 0, 1, n -> n, colour, Series.Style.BARS).ofStation(station);
    }

    private static LineChart chart(Series... series) {
        LineChart.Scale scale = new LineChart.Scale("n", LineChart.Kind.WHOLE);
        return new LineChart("", scale, scale, List.of(series));
    }

    @Test
    void aBaselinesCurveTakesTheColourThatItsStationHasInTheOpenModel() {
        LineChart both = (LineChart)
                BaselineOverlay.of(chart(bars("Disk", 0)), chart(bars("Gone", 1), bars("Disk", 2)), "before");
        assertThat(both.series())
                .extracting(Series::name, Series::colour, Series::style)
                .containsExactly(
                        tuple("Disk", 0, Series.Style.SOLID),
                        tuple("Gone, before", 1, Series.Style.DOTTED),
                        tuple("Disk, before", 0, Series.Style.DOTTED));
    }
}
