package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qanvas.analysis.Convergence;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.util.Numbers;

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
                growing.accept(chart(rows, study));
            }
        }
        return chart(rows, study);
    }

    private static Chart chart(Map<Convergence.Rule, List<Convergence.Row>> rows, Convergence study) {
        List<Series> series = new ArrayList<>();
        rows.forEach((rule, own) -> series.add(series(rule, own, series.size())));
        String note = "The error is |estimate / G − 1|, where G is the exact normalizing constant; ln G = "
                + Numbers.brief(study.logNormalizingConstant()) + ".";
        LineChart.Scale points = scale(rows.keySet().iterator().next());
        LineChart.Scale error =
                new LineChart.Scale("Relative error of the normalizing constant G", LineChart.Kind.LOG_10);
        return new LineChart(
                new Captions("Convergence to the normalizing constant", note, "", false),
                new Subject(List.of(error.label()), List.of(points.label()), Subject.Values.NOT_NEGATIVE),
                points,
                error,
                series);
    }

    private static Series series(Convergence.Rule rule, List<Convergence.Row> rows, int position) {
        String name = switch (rule) {
            case PERIODIC, PUBLISHED -> rule + " rule";
            case SIMPLEX, LOGISTIC_SAMPLING -> rule.toString();
        };
        double[] points = rows.stream().mapToDouble(Convergence.Row::points).toArray();
        double[] errors = rows.stream()
                .mapToDouble(row -> Math.max(ROUNDING, row.relativeError()))
                .toArray();
        return new Series(name, points, errors, Look.ofCategory(position), Series.Style.SOLID);
    }

    private static LineChart.Scale scale(Convergence.Rule rule) {
        return switch (rule) {
            case PERIODIC, PUBLISHED -> new LineChart.Scale("Points on each circle, K", LineChart.Kind.LOG_2);
            case SIMPLEX -> new LineChart.Scale("Degree of the cubature", LineChart.Kind.WHOLE);
            case LOGISTIC_SAMPLING -> new LineChart.Scale("Samples", LineChart.Kind.LOG_2);
        };
    }
}
