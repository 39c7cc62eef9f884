package org.qanvas.app.plot;

import java.util.stream.Stream;

/** Lays a baseline's curves over a chart of the same kind. */
public final class BaselineOverlay {
    private BaselineOverlay() {}

    public static Chart of(Chart chart, Chart baseline, String name) {
        LineChart own = lines(chart);
        Stream<Series> present = own.series().stream().map(BaselineOverlay::asLine);
        Stream<Series> earlier = lines(baseline).series().stream()
                .map(curve -> curve.shownAs(curve.name() + ", " + name, colourBeside(own, curve), Series.Style.DOTTED));
        LineChart both = own.withSeries(Stream.concat(present, earlier).toList());
        return chart instanceof TwoAxisChart two ? new TwoAxisChart(both, two.right()) : both;
    }

    /** Bars can't show what lies behind them. */
    private static Series asLine(Series curve) {
        return curve.style() == Series.Style.BARS
                ? curve.shownAs(curve.name(), curve.colour(), Series.Style.SOLID)
                : curve;
    }

    /** A baseline's curve takes the colour of the same station's present one, wherever that stands in the model. */
    private static int colourBeside(LineChart present, Series earlier) {
        return present.series().stream()
                .filter(curve -> curve.station().isPresent() && curve.station().equals(earlier.station()))
                .findFirst()
                .orElse(earlier)
                .colour();
    }

    private static LineChart lines(Chart chart) {
        return chart instanceof TwoAxisChart two ? two.left() : (LineChart) chart;
    }
}
