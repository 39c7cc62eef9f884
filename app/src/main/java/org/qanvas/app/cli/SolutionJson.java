package org.qanvas.app.cli;

import java.util.HashMap;
import java.util.Map;
import org.qanvas.analysis.Metric;
import org.qanvas.solution.ChainResult;
import org.qanvas.solution.Confidence;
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
        solution.confidence().ifPresent(confidence -> json.put("confidence", confidence(confidence)));
        solution.joint().ifPresent(joint -> json.put("joint", joint.size(), state -> state(joint, state)));
        return json.put("diagnostics", solution.diagnostics()).put("notes", solution.notes());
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
