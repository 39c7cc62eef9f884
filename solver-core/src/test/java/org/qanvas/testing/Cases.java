package org.qanvas.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.Qanvas;
import org.qanvas.io.ModelFiles;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.StationResult;
import org.qanvas.solution.VisitResult;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The reference cases, and the comparison of solutions with them and with each other. */
public final class Cases {
    public static final Path FOLDER = Path.of("src/test/resources/cases");

    private Cases() {}

    /** Names such as {@code small/thrashing}. */
    public static List<String> in(String... folders) {
        return Arrays.stream(folders)
                .flatMap(folder -> Arrays.stream(
                                requireNonNull(FOLDER.resolve(folder).toFile().list()))
                        .filter(name -> name.endsWith(".json"))
                        .sorted()
                        .map(name -> folder + "/" + name.replace(".json", "")))
                .toList();
    }

    public static Model model(String name) {
        return ModelFiles.read(FOLDER.resolve(name + ".json")).model();
    }

    /** A model from JSON text, in which single quotes may stand for double ones. */
    public static Model parse(String json) {
        return ModelFiles.read(json.getBytes(UTF_8), "test.json").model();
    }

    public static Solution solve(Model model, String solver) {
        return Qanvas.solve(model, SolveOptions.DEFAULT.withSolver(solver));
    }

    public static Run run() {
        return new Run(SolveOptions.DEFAULT, Monitor.NONE);
    }

    public static void assertClose(String what, double actual, double expected) {
        assertThat(actual).as(what).isCloseTo(expected, within(expected == 0 ? 1e-12 : 1e-9 * Math.abs(expected)));
    }

    public static void assertMatches(String name, Solution solution) {
        JsonNode expected = JsonMapper.shared().readTree(FOLDER.resolve(name + ".expected"));
        if (expected.has("logNormalizingConstant")) {
            assertClose(
                    "log G",
                    solution.logNormalizingConstant().orElseThrow(),
                    expected.get("logNormalizingConstant").asDouble());
        }
        expected.path("measures")
                .forEachEntry((measure, value) -> assertClose(measure, solution.measure(measure), value.asDouble()));
        expected.path("chains")
                .forEachEntry((chain, values) -> assertClose(
                        chain,
                        solution.chain(chain).throughput(),
                        values.get("throughput").asDouble()));
        expected.path("stations")
                .forEachEntry((station, values) -> assertStation(station, solution.station(station), values));
    }

    private static void assertStation(String name, StationResult result, JsonNode expected) {
        expected.forEachEntry((field, value) -> {
            switch (field) {
                case "queueLength" -> assertClose(name + " queue", result.queueLength(), value.asDouble());
                case "utilization" -> assertClose(name + " utilization", result.utilization(), value.asDouble());

                case "distribution" ->
                    assertDistribution(
                            name,
                            result.distribution().orElseThrow().probabilities(),
                            value.valueStream().mapToDouble(JsonNode::asDouble).toArray());
                case "chains" ->
                    value.forEachEntry((chain, values) -> values.forEachEntry((metric, number) -> {
                        VisitResult visit = result.chains().get(chain);
                        assertClose(
                                name + " " + chain + " " + metric,
                                metric.equals("throughput") ? visit.throughput() : visit.queueLength(),
                                number.asDouble());
                    }));
                default -> throw new AssertionError("Unchecked field " + field);
            }
        });
    }

    public static void assertDistribution(String name, double[] actual, double[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int n = 0; n < expected.length; n++) {
            assertThat(actual[n])
                    .as("%s P(%d)", name, n)
                    .isCloseTo(expected[n], within(Math.max(1e-12, 1e-9 * expected[n])));
        }
    }

    public static void assertSameMeans(Solution actual, Solution expected) {
        String solver = actual.solver() + " ";
        expected.chains()
                .forEach((name, chain) ->
                        assertClose(solver + name, actual.chain(name).throughput(), chain.throughput()));
        expected.stations().forEach((name, station) -> {
            assertClose(solver + name + " utilization", actual.station(name).utilization(), station.utilization());
            station.chains()
                    .forEach((chain, visit) -> assertClose(
                            solver + name + " " + chain,
                            actual.station(name).chains().get(chain).queueLength(),
                            visit.queueLength()));
        });
        expected.measures().forEach((name, value) -> assertClose(solver + name, actual.measure(name), value));
    }

    /** Every number that a case expects. */
    public static Map<Figure, Double> figures(String name) {
        Map<Figure, Double> expected = new LinkedHashMap<>();
        collect(JsonMapper.shared().readTree(FOLDER.resolve(name + ".expected")), List.of(), expected);
        return expected;
    }

    private static void collect(JsonNode node, List<String> path, Map<Figure, Double> figures) {
        if (node.isNumber()) {
            figures.put(new Figure(path), node.asDouble());
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            collect(node.get(i), longer(path, Integer.toString(i)), figures);
        }
        node.forEachEntry((field, value) -> collect(value, longer(path, field), figures));
    }

    private static List<String> longer(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }
}
