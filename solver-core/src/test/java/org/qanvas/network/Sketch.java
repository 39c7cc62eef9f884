package org.qanvas.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.model.Model;
import org.qanvas.testing.Cases;

/** Small models in a line of text, with the queues A and B, the delay D, the router R, the forks F and G and the joins J and K. */
final class Sketch {
    private Sketch() {}

    /**
     * A model in which A and B are first come, first served, unless their fields say otherwise.
     *
     * @param stations for some of them, further fields, as in {@code A capacity: 2; J needed: 1}
     * @param chains the fields of the chain c, and after a semicolon those of d
     */
    static Model of(String stations, String chains, String regions) {
        Map<String, String> fields = new LinkedHashMap<>();
        List.of("A:queue", "B:queue", "D:delay", "R:router", "F:fork", "G:fork", "J:join", "K:join")
                .forEach(entry -> fields.put(entry.substring(0, 1), "kind: '" + entry.substring(2) + "'"));
        Arrays.stream(stations.split(";", -1))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .forEach(text ->
                        fields.merge(text.substring(0, 1), text.substring(1), (kind, more) -> kind + "," + more));
        fields.replaceAll((name, text) ->
                text.contains("'queue'") && !text.contains("discipline") ? text + ", discipline: 'fcfs'" : text);
        String[] written = chains.split(";", -1);
        return Cases.parse("{format: 2, stations: ["
                + fields.keySet().stream()
                        .map(name -> "{name: '" + name + "', " + fields.get(name) + "}")
                        .collect(Collectors.joining(","))
                + "], chains: ["
                + IntStream.range(0, written.length)
                        .mapToObj(r -> "{name: '" + (char) ('c' + r) + "', " + expanded(written[r]) + "}")
                        .collect(Collectors.joining(","))
                + "], regions: [" + regions + "]}");
    }

    static Network network(String stations, String chains) {
        return Network.of(of(stations, chains, ""));
    }

    /** Writes out the names of some common chains. */
    private static String expanded(String chain) {
        return chain.replace("LINE", "service: {A: 1, B: 1}, entry: {A: 1}, routing: {A: {B: 1}}")
                .replace("RING", "service: {A: 1, B: 1}, routing: {A: {B: 1}, B: {A: 1}}")
                .replace("SPLIT", "service: {R: 0, A: 1, B: 1}, entry: {R: 1}, routing: {R: {A: 0.9, B: 0.1}}")
                .replace("FORKED", "arrivalRate: 0.1, service: {F: 0, G: 0, A: 1, B: 1, J: 0, K: 0}, entry: {F: 1}");
    }
}
