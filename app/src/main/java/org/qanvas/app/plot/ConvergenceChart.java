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
    /** A chart chooses its own points, so each must be brief. */
    public static final double SECONDS_A_POINT = 5;
    /** An error of exactly 0 has no place on a logarithmic axis, and means "within rounding". */
    private static final double ROUNDING = 1e-16;

    private ConvergenceChart() {}

    /** Runs each method at its usual points, and hands over the chart after every one. */
    public static Chart study(Network network, List<Convergence.Rule> methods, Run run, Consumer<Chart> growing) {
        Convergence study = new Convergence(network, run);
        Map<Convergence.Rule, List<Convergence.Row>> rows = new LinkedHashMap<>();
        for (Convergence.Rule method : methods) {
            List<Convergence.Row> own = new ArrayList<>();
            rows.put(method, own);
            for (int points : study.usualPoints(method, run)) {
                own.add(study.row(method, points, run));
                growing.accept(chart(rows));
            }
        }
        return chart(rows);
    }

    private static Chart chart(Map<Convergence.Rule, List<Convergence.Row>> rows) {
        List<Series> series = rows.entrySet().stream()
                .map(e -> new Series(
                        e.getKey() + (e.getKey().unit().equals("points") ? " rule" : ""),
                        e.getValue().stream()
                                .mapToDouble(Convergence.Row::points)
                                .toArray(),
                        e.getValue().stream()
                                .mapToDouble(row -> Math.max(ROUNDING, row.relativeError()))
                                .toArray(),
                        List.copyOf(rows.keySet()).indexOf(e.getKey()),
                        Series.Style.SOLID))
                .toList();
        String unit = rows.keySet().iterator().next().unit();
        return new LineChart(
                "Convergence to the normalizing constant",
                new LineChart.Scale(
                        switch (unit) {
                            case "points" -> "Points on each circle, K";
                            case "degree" -> "Degree of the cubature";
                            default -> "Samples";
                        },
                        unit.equals("degree") ? LineChart.Kind.WHOLE : LineChart.Kind.LOG_2),
                new LineChart.Scale("Relative error", LineChart.Kind.LOG_10),
                series,
                Map.of());
    }
}
