package org.qanvas.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.qanvas.util.Numbers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A reference case's throughputs and queue lengths. */
record Expected(Map<String, Double> throughputs, Map<String, Double> queues) {
    static Expected of(String name) {
        JsonNode json = JsonMapper.shared().readTree(Models.CASES.resolve(name + ".expected"));
        Map<String, Double> throughputs = new HashMap<>();
        Map<String, Double> queues = new HashMap<>();
        json.path("chains")
                .forEachEntry((chain, values) ->
                        throughputs.put(chain, values.get("throughput").asDouble()));
        json.path("stations")
                .forEachEntry((station, values) -> values.path("chains")
                        .forEach(visits ->
                                queues.merge(station, visits.get("queueLength").asDouble(), Double::sum)));
        return new Expected(throughputs, queues);
    }

    /** The largest relative error, as text. */
    String error(ToDoubleFunction<String> throughput, ToDoubleFunction<String> queue) {
        double error = DoubleStream.concat(errors(throughputs, throughput), errors(queues, queue))
                .max()
                .orElseThrow();
        return Double.isFinite(error) ? Numbers.rounded(error, 1) : "NaN";
    }

    private static DoubleStream errors(Map<String, Double> expected, ToDoubleFunction<String> actual) {
        return expected.entrySet().stream()
                .mapToDouble(e -> Math.abs(actual.applyAsDouble(e.getKey()) / e.getValue() - 1));
    }
}
