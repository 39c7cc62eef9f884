package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Bounds;
import org.qanvas.analysis.Comparison;
import org.qanvas.analysis.DownStates;
import org.qanvas.analysis.FlowEquivalent;
import org.qanvas.analysis.GoalSeek;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sensitivity;
import org.qanvas.analysis.StateGraph;
import org.qanvas.edit.Target;
import org.qanvas.engine.Engine;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.io.ModelFiles;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Each study and export on each kind of model: a value worked out by hand, or the words of its refusal. */
class EveryKindOfModelTest {
    /**
     * In the closed model, and in the groups that are its twin, the queue Q holds 0, 1 or 2 jobs with weights 1/2, s and s²,
     * where s = 1 is its service time. The open one is M/M/1 at a load of 1/2. In the mixed one that load doubles the one
     * closed job's time, so it is at Q with probability 2s/(1 + 2s), and each job there brings one open job more.
     * With two copies of Q the weights are 1/2, s and 3s²/4, and two jobs are spread as 2 + 0, 1 + 1 or 0 + 2 equally often.
     */
    private static final Map<String, String> MODELS = Map.of(
            "closed",
            "stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue'}], chains: [{name: 'c', population: 2, service: {Z: 1, Q: 1}}]",
            "open",
            "stations: [{name: 'Q', kind: 'queue'}], chains: [{name: 'c', arrivalRate: 0.5, service: {Q: 1}}]",
            "mixed",
            "stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue'}], chains: [{name: 'c', population: 1, service: {Z: 1, Q: 1}}, {name: 'o', arrivalRate: 0.5, service: {Q: 1}}]",
            "groups",
            "stations: [{name: 'Z', kind: 'queue', role: 'group', chain: 'c', active: 2}, {name: 'Q', kind: 'queue', role: 'repair'}], chains: [{name: 'c', population: 2, service: {Z: 1, Q: 1}}]",
            "no product form",
            "stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue', discipline: 'fcfs'}], chains: [{name: 'c', population: 1, service: {Z: 1, Q: 1}}, {name: 'd', population: 1, service: {Q: 2}}]",
            "copies",
            "stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue', copies: 2}], chains: [{name: 'c', population: 2, service: {Z: 1, Q: 1}}]");

    private static final List<String> KINDS = List.of("closed", "open", "mixed", "groups", "no product form", "copies");
    private static final String NONE = "no product form";

    @TempDir
    static Path folder;

    /** A study, and for each kind of model what it gives: a number as a formula, or else words of its refusal. */
    private record Row(String study, ToDoubleFunction<Path> result, String... cells) {}

    private static List<Row> rows() {
        return List.of(
                new Row("solve", printed("/stations/Q/queueLength", "solve"), "1.2", "1", "7/3", "1.2", NONE, "10/9"),
                new Row(
                        "distributions",
                        printed("/stations/Q/distribution/0", "solve", "--distributions"),
                        "0.2",
                        "0.5",
                        "1/6",
                        "0.2",
                        NONE,
                        "5/9"),
                new Row(
                        "joint",
                        printed("/joint/0/probability", "solve", "--joint", "aggregate"),
                        "0.4",
                        "infinitely many",
                        "infinitely many",
                        "0.4",
                        NONE,
                        "1/3"),
                new Row(
                        "measure",
                        studied(model -> Qanvas.solve(model.withMeasures(Map.of("m", "n(Q) > 0")))
                                .measure("m")),
                        "0.8",
                        "0.5",
                        "5/6",
                        "0.8",
                        NONE,
                        "7/9"),
                new Row(
                        "failure frequency",
                        studied(model -> Qanvas.solve(model.withSystemUp("n(Q) == 0"))
                                .availability()
                                .orElseThrow()
                                .failureFrequency()
                                .orElseThrow()),
                        "0.4",
                        "0.25",
                        "0.25",
                        "0.4",
                        NONE,
                        "4/9"),
                new Row(
                        "down states",
                        studied(model -> DownStates.likeliest(
                                        Engine.means(Network.of(model.withSystemUp("n(Q) == 0")), run()), 0.5, 1, run())
                                .get(0)
                                .probability()),
                        "0.4",
                        "0.25",
                        "0.25",
                        "0.4",
                        NONE,
                        "4/9"),
                new Row(
                        "sweep",
                        printed("/stations/Q/queueLength", "sweep", "--vary", "service(Q, c)=0.5"),
                        "0.8",
                        "1/3",
                        "2",
                        "0.8",
                        NONE,
                        "14/19"),
                new Row(
                        "sensitivity of jobs",
                        printed("/derivatives/service(Q, c)/derivative", "sensitivity", "--of", "n(Q)"),
                        "0.56",
                        "2",
                        "4/9",
                        "0.56",
                        NONE,
                        "44/81"),
                new Row(
                        "sensitivity of throughput",
                        printed("/derivatives/service(Q, c)/derivative", "sensitivity", "--of", "throughput(c)"),
                        "-0.56",
                        "0",
                        "-2/9",
                        "-0.56",
                        NONE,
                        "-44/81"),
                new Row(
                        "sensitivity of response",
                        printed("/derivatives/service(Q, c)/derivative", "sensitivity", "--of", "visitTime(Q, c)"),
                        "1.75",
                        "4",
                        "2",
                        "1.75",
                        NONE,
                        "1.375"),
                new Row(
                        "one unit fewer",
                        studied(model -> Sensitivity.oneUnitFewer(model, "n(Q)", run()).values().stream()
                                .mapToDouble(jobs -> jobs)
                                .sum()),
                        "0.5",
                        "0",
                        "1",
                        "0.5",
                        NONE,
                        "0.5"),
                new Row(
                        "goal seek",
                        studied(model -> new GoalSeek(
                                        Target.parse("servers(Q)", model),
                                        1,
                                        9,
                                        false,
                                        Metric.parse("utilization(Q)", model),
                                        true,
                                        0.3)
                                .run(model, run())
                                .value()),
                        "4",
                        "2",
                        "4",
                        "4",
                        NONE,
                        "2"),
                new Row(
                        "fewest copies",
                        studied(model -> new GoalSeek(
                                        Target.parse("copies(Q)", model),
                                        1,
                                        9,
                                        false,
                                        Metric.parse("utilization(Q)", model),
                                        true,
                                        0.3)
                                .run(model, run())
                                .value()),
                        "4",
                        "2",
                        "4",
                        "4",
                        NONE,
                        "4"),
                // In the mixed model the closed job is at Q with probability 6/11, and the open jobs are (3 + 6/11)/5.
                new Row(
                        "sweep of copies",
                        printed("/stations/Q/queueLength", "sweep", "--vary", "copies(Q)=3"),
                        "14/13",
                        "0.6",
                        "69/55",
                        "14/13",
                        NONE,
                        "14/13"),
                new Row(
                        "compare",
                        studied(model -> Comparison.of(Network.of(model), run(), rows -> {}).stream()
                                .filter(Comparison.Row::reference)
                                .findFirst()
                                .flatMap(Comparison.Row::solution)
                                .orElseThrow()
                                .station("Q")
                                .queueLength()),
                        "1.2",
                        "1",
                        "7/3",
                        "1.2",
                        NONE,
                        "10/9"),
                new Row(
                        "convergence",
                        printed("/rows/0/value", "convergence", "--points", "16"),
                        "2.5",
                        "no open ones",
                        "no open ones",
                        "2.5",
                        NONE,
                        "2.25"),
                new Row(
                        "state diagram",
                        studied(model -> StateGraph.of(Engine.means(Network.of(model), run()), run()).states().stream()
                                .mapToDouble(StateGraph.State::probability)
                                .max()
                                .orElseThrow()),
                        "0.4",
                        "0.5",
                        "infinitely many",
                        "0.4",
                        NONE,
                        "4/9"),
                new Row(
                        "flow equivalent",
                        studied(model -> Qanvas.solve(FlowEquivalent.of(model, List.of("Q"), run())
                                        .model())
                                .chain("c")
                                .throughput()),
                        "0.8",
                        "one closed chain",
                        "one closed chain",
                        "0.8",
                        NONE,
                        "8/9"),
                new Row(
                        "bounds",
                        studied(model -> Bounds.of(Network.of(model), Metric.parse("throughput(c)", model)).stream()
                                .mapToDouble(Bounds.Bound::high)
                                .max()
                                .orElseThrow(() ->
                                        new ModelException(Cause.UNSUPPORTED, Element.MODEL, "none are offered"))),
                        "1",
                        "none are offered",
                        "none are offered",
                        "1",
                        NONE,
                        "1"),
                new Row(
                        "steps",
                        written("(?m)^ +(?:X|Q = 0.5/)[^\\n]*= ([\\d.]+)$", "explain"),
                        "0.8",
                        "1",
                        "0.333333",
                        "0.8",
                        NONE,
                        "0.888889"),
                new Row("drawing", EveryKindOfModelTest::drawn, "1.2", "1", "2.33", "1.2", NONE, "1.11"),
                new Row(
                        "CSV results",
                        written("Q,,queueLength,(\\S+)", "solve", "--format", "csv"),
                        "1.2",
                        "1",
                        "7/3",
                        "1.2",
                        NONE,
                        "10/9"),
                new Row("as JSON", converted("json"), "1.2", "1", "7/3", "1.2", NONE, "10/9"),
                new Row("as JMVA", converted("jmva"), "1.2", "1", "7/3", "1.2", NONE, "10/9"),
                new Row("as CSV", converted("csv"), "1.2", "1", "7/3", "1.2", NONE, "10/9"));
    }

    static Stream<Arguments> cells() {
        return rows().stream()
                .flatMap(row -> IntStream.range(0, KINDS.size())
                        .mapToObj(
                                i -> Arguments.of(Named.of(row.study(), row.result()), KINDS.get(i), row.cells()[i])));
    }

    @ParameterizedTest
    @MethodSource("cells")
    void givesItsValueOrItsRefusal(ToDoubleFunction<Path> study, String kind, String cell) throws IOException {
        Path file = Files.writeString(folder.resolve("model.json"), "{" + MODELS.get(kind) + "}");
        if (cell.matches("[-\\d./]+")) {
            assertThat(study.applyAsDouble(file)).as(kind).isCloseTo(TypedNumbers.parse(cell), within(1e-10));
        } else {
            assertThatThrownBy(() -> study.applyAsDouble(file), kind)
                    .isInstanceOfAny(ModelException.class, SolverRefusal.class)
                    .hasMessageContaining(cell);
        }
    }

    private static Run run() {
        return new Run(SolveOptions.DEFAULT, Monitor.NONE);
    }

    private static Shell command(Path file, String command, String... options) {
        Shell shell = Shell.run(Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
                .toArray(String[]::new));
        assertThat(shell.status()).as(shell.err()).isNotEqualTo(ModelCommand.BUG);
        if (shell.status() != 0) {
            throw new ModelException(Cause.UNSUPPORTED, Element.MODEL, shell.err());
        }
        return shell;
    }

    private static ToDoubleFunction<Path> printed(String pointer, String command, String... options) {
        return file -> command(
                        file,
                        command,
                        Stream.concat(Stream.of(options), Stream.of("--format", "json"))
                                .toArray(String[]::new))
                .json()
                .requiredAt(pointer)
                .asDouble();
    }

    private static ToDoubleFunction<Path> written(String pattern, String command, String... options) {
        return file -> firstMatch(pattern, command(file, command, options).out());
    }

    private static double firstMatch(String pattern, String text) {
        return Double.parseDouble(Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(text))
                .group(1));
    }

    private static ToDoubleFunction<Path> studied(ToDoubleFunction<Model> study) {
        return file -> study.applyAsDouble(ModelFiles.read(file).model());
    }

    private static ToDoubleFunction<Path> converted(String extension) {
        return file -> {
            Path copy = folder.resolve("copy." + extension);
            command(file, "convert", copy.toString());
            // JMVA has each copy as a station of its own, named Q 1, Q 2 and so on.
            return command(copy, "solve", "--format", "json")
                    .json()
                    .get("stations")
                    .propertyStream()
                    .filter(station -> station.getKey().startsWith("Q"))
                    .mapToDouble(
                            station -> station.getValue().get("queueLength").asDouble())
                    .sum();
        };
    }

    private static double drawn(Path file) {
        Path picture = folder.resolve("network.svg");
        String warnings = command(file, "plot", "--chart", "network", "-o", picture.toString())
                .err();
        if (warnings.contains("The drawing has no results")) {
            throw new ModelException(Cause.UNSUPPORTED, Element.MODEL, warnings);
        }
        // The last card is that of Q, and its last figure the queue length.
        return firstMatch("(?s).*>Q</text.*?>([\\d.]+)</text", Assertions.contentOf(picture.toFile()));
    }
}
