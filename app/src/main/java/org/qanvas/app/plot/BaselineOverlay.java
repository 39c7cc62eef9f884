package org.qanvas.app.plot;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a baseline's curves over a chart of the same kind. */
public final class BaselineOverlay {
    private BaselineOverlay() {}

    public static Chart of(Chart chart, Chart baseline, String name) {
        LineChart own = lines(chart);
        Map<String, Integer> colours =
                own.series().stream().collect(Collectors.toMap(Series::name, Series::colour, (a, b) -> a));
        // Bars can't show what lies behind them.
        Stream<Series> present = own.series().stream()
                .map(s -> new Series(
                        s.name(),
                        s.x(),
                        s.y(),
                        s.colour(),
                        s.style() == Series.Style.BARS ? Series.Style.SOLID : s.style()));
        Stream<Series> earlier = lines(baseline).series().stream()
                .map(s -> new Series(
                        s.name() + ", " + name,
                        s.x(),
                        s.y(),
                        colours.getOrDefault(s.name(), s.colour()),
                        Series.Style.DOTTED));
        LineChart both = new LineChart(
                own.title(), own.x(), own.y(), Stream.concat(present, earlier).toList(), own.markers());
        return chart instanceof TwoAxisChart two ? new TwoAxisChart(both, two.right()) : both;
    }

    private static LineChart lines(Chart chart) {
        return chart instanceof TwoAxisChart two ? two.left() : (LineChart) chart;
    }
}
