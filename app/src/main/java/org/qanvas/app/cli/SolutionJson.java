package org.qanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.qanvas.analysis.Metric;
import org.qanvas.solution.ChainResult;
import org.qanvas.solution.Confidence;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;

/** A solution in the JSON form that scripts depend on. */
final class SolutionJson {
    private static final double CONFIDENCE_LEVEL = 0.95;

    private SolutionJson() {}

    static Json of(Solution solution) {
        Json json = new Json()
                .put("solver", solution.solver())
                .put("exact", solution.exact())
                .put("elapsedSeconds", solution.elapsedSeconds());
        solution.logNormalizingConstant().ifPresent(log -> json.put("logNormalizingConstant", log));
        json.put("chains", solution.chains(), SolutionJson::chain)
                .put("stations", solution.stations(), SolutionJson::station)
                .put("measures", solution.measures());
        if (solution.availability().isPresent()) {
            json.put("availability", availability(solution));
        }
        solution.details()
                .figures()
                .forEach((figure, value) -> json.at(parent(figure)).put(last(figure), value.doubleValue()));
        solution.confidence().ifPresent(confidence -> json.put("confidence", confidence(confidence)));
        solution.joint().ifPresent(joint -> json.put("joint", joint.size(), state -> state(joint, state)));
        if (!solution.details().intervals().isEmpty()) {
            json.put("intervals", intervals(solution));
        }
        return json.put("diagnostics", solution.diagnostics()).put("notes", solution.notes());
    }

    /** Nested as the results are, so those of a distribution or of the states are a list. */
    private static Json intervals(Solution solution) {
        Json json = new Json();
        Map<Figure, Interval> rest = new LinkedHashMap<>(solution.details().intervals());
        Map<Figure, List<List<@Nullable Double>>> lists = new LinkedHashMap<>();
        solution.stations()
                .forEach((name, station) -> station.distribution()
                        .ifPresent(jobs -> lists.put(
                                Figure.ofStation(name, "distribution"),
                                taken(rest, jobs.probabilities().length, n -> Figure.probability(name, n)))));
        solution.joint()
                .ifPresent(joint ->
                        lists.put(new Figure(List.of("joint")), taken(rest, joint.size(), SolutionJson::stateFigure)));
        lists.values().removeIf(List::isEmpty);
        rest.forEach((figure, interval) -> json.at(parent(figure)).put(last(figure), ends(interval)));
        lists.forEach((figure, list) -> json.at(parent(figure)).put(last(figure), list));
        return json;
    }

    /** Takes the intervals of a list's entries out of a map. An exact list has none. */
    private static List<List<@Nullable Double>> taken(
            Map<Figure, Interval> intervals, int size, IntFunction<Figure> entry) {
        List<List<@Nullable Double>> list = new ArrayList<>();
        for (int i = 0; i < size && intervals.containsKey(entry.apply(i)); i++) {
            list.add(ends(requireNonNull(intervals.remove(entry.apply(i)))));
        }
        return list;
    }

    /** The probability of a state of the joint distribution. */
    static Figure stateFigure(int state) {
        return new Figure(List.of("joint", Integer.toString(state)));
    }

    /** An interval as a list of two. An end that is infinite becomes null. */
    static List<@Nullable Double> ends(Interval interval) {
        return Arrays.<@Nullable Double>asList(finite(interval.low()), finite(interval.high()));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static List<String> parent(Figure figure) {
        return figure.path().subList(0, figure.path().size() - 1);
    }

    private static String last(Figure figure) {
        return figure.path().get(figure.path().size() - 1);
    }

    private static Json chain(ChainResult chain) {
        return new Json()
                .put("throughput", chain.throughput())
                .put("cycleTime", chain.cycleTime())
                .put("responseTime", chain.responseTime());
    }

    private static Json availability(Solution solution) {
        Json figures = new Json();
        Metric.ofAvailability().forEach(metric -> figures.put(metric.toString(), metric.in(solution)));
        return figures;
    }

    private static Json confidence(Confidence confidence) {
        return new Json()
                .put("level", CONFIDENCE_LEVEL)
                .put("samples", confidence.samples())
                .put("logNormalizingConstant", interval(confidence.logNormalizingConstant()))
                .put("throughputs", confidence.throughputs(), SolutionJson::interval);
    }

    private static Json station(StationResult station) {
        Json json = new Json()
                .put("queueLength", station.queueLength())
                .put("throughput", station.throughput())
                .put("utilization", station.utilization());
        station.distribution()
                .ifPresent(d -> json.put("distribution", d.probabilities())
                        .put("busyProbability", d.busyProbability())
                        .put("variance", d.variance()));
        return json.put(
                "chains",
                station.chains(),
                visit -> new Json()
                        .put("queueLength", visit.queueLength())
                        .put("throughput", visit.throughput())
                        .put("responseTime", visit.responseTime())
                        .put("residenceTime", visit.residenceTime()));
    }

    private static Json interval(Interval interval) {
        return new Json().put("low", interval.low()).put("high", interval.high());
    }

    private static Json state(JointDistribution joint, int state) {
        return new Json().put("state", counts(joint, state)).put("probability", joint.probability(state));
    }

    /** The jobs at each station: a number, or an object with a number for each chain. */
    private static Json counts(JointDistribution joint, int state) {
        Json json = new Json();
        Map<String, Json> byStation = new HashMap<>();
        for (int a = 0; a < joint.axes().size(); a++) {
            JointDistribution.Axis axis = joint.axes().get(a);
            int jobs = joint.count(state, a);
            if (axis.chain().isPresent()) {
                Json byChain = byStation.computeIfAbsent(axis.station(), name -> new Json());
                json.put(axis.station(), byChain.put(axis.chain().orElseThrow(), jobs));
            } else {
                json.put(axis.station(), jobs);
            }
        }
        return json;
    }
}
