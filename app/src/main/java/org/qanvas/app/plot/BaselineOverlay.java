package org.qanvas.app.plot;

import java.util.stream.Stream;

/** Lays a baseline's curves over a chart of the same kind. */
public final class BaselineOverlay {
    private BaselineOverlay() {}

    public static Chart of(Chart chart, Chart baseline, String name) {
        LineChart own = lines(chart);
        Stream<Series> earlier = lines(baseline).series().stream()
                .map(curve -> curve.shownAs(name, lookBeside(own, curve), Series.Style.BASELINE));
        LineChart both =
                own.withSeries(Stream.concat(own.series().stream(), earlier).toList());
        return chart instanceof TwoAxisChart two ? new TwoAxisChart(both, two.right(), two.secondary()) : both;
    }

    /** A baseline's curve takes the look of the same station's present one, wherever that stands in the model. */
    private static Look lookBeside(LineChart present, Series earlier) {
        return present.series().stream()
                .filter(curve -> curve.label().equals(earlier.label()))
                .findFirst()
                .orElse(earlier)
                .look();
    }

    private static LineChart lines(Chart chart) {
        return chart instanceof TwoAxisChart two ? two.left() : (LineChart) chart;
    }
}
