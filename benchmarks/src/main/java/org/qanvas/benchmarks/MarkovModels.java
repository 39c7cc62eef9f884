package org.qanvas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;

/** Models whose Markov chains have different shapes. */
final class MarkovModels {
    /** A model by its size, and the sizes that give about 10,000 states and about a million. */
    record Shape(String name, IntFunction<Model> model, int small, int large) {}

    static final List<Shape> SHAPES = List.of(
            new Shape("One finite queue", room -> line(room, "drop", 1), 9_999, 999_999),
            new Shape("Two in line, balanced", room -> line(room, "drop", 1, 1), 99, 999),
            new Shape("Two in line, unbalanced", room -> line(room, "drop", 0.5, 1.5), 99, 999),
            new Shape("Three in line, with blocking", room -> line(room, "block", 0.9, 1, 0.95), 20, 98),
            new Shape("A closed cycle of six", jobs -> cycle(jobs, 1, 0.5, 0.8, 0.9, 0.4, 0.7), 14, 39),
            new Shape("Two chains in order of arrival", MarkovModels::mixedLine, 12, 19));

    private MarkovModels() {}

    private static Model line(int room, String whenFull, double... times) {
        String stations = each(times.length, i -> """
                {"name": "Q%s", "kind": "queue", "discipline": "fcfs", "capacity": %s, "whenFull": "%s"}""".formatted(i, room, i == 0 ? "drop" : whenFull));
        return model(stations, """
                {"name": "c", "arrivalRate": 1, "entry": {"Q0": 1}, "service": {%s}, "routing": {%s}}""".formatted(service(times), routing(times.length - 1, times.length)));
    }

    private static Model cycle(int jobs, double... times) {
        String stations = each(times.length, i -> """
                {"name": "Q%s", "kind": "queue", "discipline": "fcfs"}""".formatted(i));
        return model(stations, """
                {"name": "c", "population": %s, "service": {%s}, "routing": {%s}}""".formatted(jobs, service(times), routing(times.length, times.length)));
    }

    private static Model mixedLine(int room) {
        return model("""
                {"name": "Q", "kind": "queue", "discipline": "fcfs", "capacity": %s}""".formatted(room), """
                {"name": "short", "arrivalRate": 0.4, "entry": {"Q": 1}, "service": {"Q": 1}, "routing": {}},
                {"name": "long", "arrivalRate": 0.05, "entry": {"Q": 1}, "service": {"Q": 10}, "routing": {}}""");
    }

    private static String service(double... times) {
        return each(times.length, i -> "\"Q" + i + "\": " + times[i]);
    }

    private static String routing(int links, int stations) {
        return each(links, i -> "\"Q" + i + "\": {\"Q" + (i + 1) % stations + "\": 1}");
    }

    private static String each(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    private static Model model(String stations, String chains) {
        String text = "{\"format\": 2, \"stations\": [" + stations + "], \"chains\": [" + chains + "]}";
        return ModelFiles.read(text.getBytes(UTF_8), "markov.json").model();
    }
}
