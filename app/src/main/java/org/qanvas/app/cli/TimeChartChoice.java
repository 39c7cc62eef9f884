package org.qanvas.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.qanvas.analysis.Metric;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.TimeCharts;
import org.qanvas.app.plot.TimeCurve;
import org.qanvas.app.plot.TimeCurves;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Spelling;
import picocli.CommandLine.Option;

/** The options of the charts of response times and waits. */
final class TimeChartChoice {
    @Option(
            names = "--chain",
            paramLabel = "NAME",
            description =
                    "For response times: a chain to show; repeat it for more. One alone has its mean and percentiles marked.")
    private List<String> chains = new ArrayList<>();

    @Option(
            names = "--tail",
            description = "For response or waiting times: the share beyond each time, on a logarithmic scale.")
    private boolean tail;

    boolean namesChains() {
        return !chains.isEmpty();
    }

    boolean asksForTail() {
        return tail;
    }

    Chart responseTimes(Solved solved, Run run) {
        Model model = solved.network().model();
        List<String> known = model.chains().stream().map(Chain::name).toList();
        return chart(
                solved,
                chosen(chains, "chain", known, "response time", TimeCurves.responses(model, solved.means())),
                run);
    }

    Chart waitingTimes(Solved solved, List<String> stations, Run run) {
        Model model = solved.network().model();
        List<String> known = model.stations().stream().map(Station::name).toList();
        return chart(
                solved,
                chosen(stations, "station", known, "wait for a server", TimeCurves.waits(model, solved.means())),
                run);
    }

    private Chart chart(Solved solved, List<Metric> times, Run run) {
        List<TimeCurve> curves = TimeCurves.of(solved, times, run, rough -> {});
        if (curves.isEmpty()) {
            throw new SolverRefusal(Cause.TIMED_OUT, "The simulation saw no such job. Raise the time limit.");
        }
        return new TimeCharts(solved, curves).chart(tail);
    }

    /** The times of the named chains or stations, or without names the first few. */
    private static List<Metric> chosen(
            List<String> names, String kind, List<String> known, String time, List<Metric> all) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new ModelException(
                        Cause.UNKNOWN_NAME,
                        Element.MODEL,
                        "The model has no " + kind + " '" + Spelling.excerpt(name) + "'."
                                + Spelling.suggest(name, known));
            }
            if (all.stream().noneMatch(mean -> mean.names().contains(name))) {
                throw new ModelException(
                        Cause.CONFLICT,
                        Element.MODEL,
                        "The " + kind + " '" + Spelling.excerpt(name) + "' has no " + time + " to show. Name another.");
            }
        }
        if (all.isEmpty()) {
            throw new ModelException(
                    Cause.CONFLICT,
                    Element.MODEL,
                    "No " + kind + " of this model has a " + time + " to show. Choose another chart.");
        }
        return names.isEmpty()
                ? all.stream().limit(TimeCharts.MOST_CURVES).toList()
                : all.stream()
                        .filter(mean -> names.contains(mean.names().get(0)))
                        .toList();
    }
}
