package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qanvas.analysis.Convergence;
import org.qanvas.method.Run;
import org.qanvas.network.Network;

/** The error of integral forms against the points that they are given. */
public final class ConvergenceChart {
    public static final List<Convergence.Rule> CONTOUR = List.of(Convergence.Rule.PERIODIC, Convergence.Rule.PUBLISHED);
    /** The time limit for one point. A chart chooses its own points, so each must be brief. */
    public static final double SECONDS_A_POINT = 5;
    /** An error of exactly 0 has no place on a logarithmic axis, and means "within rounding". */
    private static final double ROUNDING = 1e-16;

    private ConvergenceChart() {}

    /** Runs each rule at its usual points, and hands over the chart after every one. */
    public static Chart study(Network network, List<Convergence.Rule> rules, Run run, Consumer<Chart> growing) {
        Convergence study = new Convergence(network, run);
        Map<Convergence.Rule, List<Convergence.Row>> rows = new LinkedHashMap<>();
        for (Convergence.Rule rule : rules) {
            List<Convergence.Row> own = new ArrayList<>();
            rows.put(rule, own);
            for (int points : study.usualPoints(rule, run)) {
                own.add(study.row(rule, points, run));
                growing.accept(chart(rows));
            }
        }
        return chart(rows);
    }

    private static Chart chart(Map<Convergence.Rule, List<Convergence.Row>> rows) {
        List<Series> series = new ArrayList<>();
        rows.forEach((rule, own) -> series.add(series(rule, own, series.size())));
        return new LineChart(
                "Convergence to the normalizing constant",
                scale(rows.keySet().iterator().next()),
                new LineChart.Scale("Relative error", LineChart.Kind.LOG_10),
                series);
    }

    private static Series series(Convergence.Rule rule, List<Convergence.Row> rows, int colour) {
        String name = switch (rule) {
            case PERIODIC, PUBLISHED -> rule + " rule";
            case SIMPLEX, LOGISTIC_SAMPLING -> rule.toString();
        };
        double[] points = rows.stream().mapToDouble(Convergence.Row::points).toArray();
        double[] errors = rows.stream()
                .mapToDouble(row -> Math.max(ROUNDING, row.relativeError()))
                .toArray();
        return new Series(name, points, errors, colour, Series.Style.SOLID);
    }

    private static LineChart.Scale scale(Convergence.Rule rule) {
        return switch (rule) {
            case PERIODIC, PUBLISHED -> new LineChart.Scale("Points on each circle, K", LineChart.Kind.LOG_2);
            case SIMPLEX -> new LineChart.Scale("Degree of the cubature", LineChart.Kind.WHOLE);
            case LOGISTIC_SAMPLING -> new LineChart.Scale("Samples", LineChart.Kind.LOG_2);
        };
    }
}
