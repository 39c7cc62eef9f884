package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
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
import org.qanvas.analysis.Transient;
import org.qanvas.app.plot.TimeCharts;
import org.qanvas.app.plot.TimeCurve;
import org.qanvas.app.plot.TimeCurves;
import org.qanvas.app.report.Cell;
import org.qanvas.edit.Target;
import org.qanvas.engine.Engine;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.io.ModelFiles;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.TransientFigures;
import org.qanvas.method.TransientPoint;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import tools.jackson.databind.JsonNode;

/** Each study and export on each kind of model: a value worked out by hand, or the words of its refusal. */
class EveryKindOfModelTest {
    /**
     * In the closed model, and in the groups that are its twin, the queue Q holds 0, 1 or 2 jobs with weights 1/2, s and s²,
     * where s = 1 is its service time. The open one is M/M/1 at a load of 1/2. In the mixed one that load doubles the one
     * closed job's time, so it is at Q with probability 2s/(1 + 2s), and each job there brings one open job more.
     * With two copies of Q the weights are 1/2, s and 3s²/4, and two jobs are spread as 2 + 0, 1 + 1 or 0 + 2 equally often.
     *
     * <p>With no product form, the states (empty; c; d; c then d; d then c) balance at 1, 5/4, 3/2, 5/4 and 3. The finite queue is
     * M/M/1/2, with weights 1, ρ and ρ². The forked job's cycle takes 1 + s + 1 − s/(1 + s), of which a task is at Q for s. The
     * switching model is the closed one, in which half of the visits to Q are made as another chain.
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
            "stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue', discipline: 'fcfs'}], chains: [{name: 'c', population: 1, service: {Z: 1, Q: 1}}, {name: 'd', population: 1, service: {Z: 1, Q: 2}}]",
            "copies",
            "stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue', copies: 2}], chains: [{name: 'c', population: 2, service: {Z: 1, Q: 1}}]",
            "finite",
            "stations: [{name: 'Q', kind: 'queue', discipline: 'fcfs', capacity: 2}], chains: [{name: 'c', arrivalRate: 0.5, service: {Q: 1}}]",
            "fork and join",
            "stations: [{name: 'Z', kind: 'delay'}, {name: 'F', kind: 'fork'}, {name: 'R', kind: 'queue'}, {name: 'J', kind: 'join'}, {name: 'Q', kind: 'queue'}], chains: [{name: 'c', population: 1, service: {Z: 1, F: 0, Q: 1, R: 1, J: 0}, routing: {Z: {F: 1}, F: {Q: 1, R: 1}, Q: {J: 1}, R: {J: 1}, J: {Z: 1}}}]",
            "switching",
            "stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue'}], chains: [{name: 'c', population: 2, service: {Z: 1, Q: 1}, routing: {Z: {Q: 1}, Q: {Z: 1}}, becomes: {Z: {d: 0.5}}}, {name: 'd', population: 0, service: {Z: 1, Q: 1}, routing: {Z: {Q: 1}, Q: {Z: 1}}, becomes: {Q: {c: 1}}}]");

    private static final List<String> KINDS = List.of(
            "closed", "open", "mixed", "groups", "no product form", "copies", "finite", "fork and join", "switching");
    private static final String NONE = "no product form";
    private static final String SIMULATED = "this model is simulated";
    private static final String NO_BOUNDS = "none are offered";

    /** Starts a cell whose value is simulated. */
    private static final String ABOUT = "≈";

    /** Starts a cell whose value comes from differences, and is held to the error that it states. */
    private static final String NEARLY = "~";

    private static final double PRECISION = 0.04;

    /** A 95 % interval misses once in 20, which among so many cells would be often, so it is stretched by this factor. */
    private static final double STRETCH = 2;

    /** A number with half the width of its interval. One that is shown without an interval is held to the precision. */
    private record Reading(double value, double halfWidth) {
        static Reading bare(double value) {
            return new Reading(value, PRECISION * value);
        }

        static Reading of(Solution solution, Figure figure) {
            return new Reading(
                    solution.value(figure).orElseThrow(),
                    solution.interval(figure)
                            .map(interval -> (interval.high() - interval.low()) / 2)
                            .orElse(0.0));
        }

        static Reading of(JsonNode results, String pointer) {
            JsonNode ends = results.at("/intervals" + pointer.replaceFirst("/probability$", ""));
            return new Reading(
                    results.requiredAt(pointer).asDouble(),
                    ends.isArray()
                            ? (ends.get(1).asDouble() - ends.get(0).asDouble()) / 2
                            : results.at(pointer.replaceFirst("[^/]*$", "error"))
                                    .asDouble(0));
        }
    }

    @TempDir
    static Path folder;

    /** A study, and for each kind of model what it gives: a number as a formula, or else words of its refusal. */
    private record Row(String study, Function<Path, Reading> result, String... cells) {}

    private static List<Row> rows() {
        return List.of(
                new Row(
                        "solve",
                        printed("/stations/Q/queueLength", "solve"),
                        "1.2",
                        "1",
                        "7/3",
                        "1.2",
                        "45/32",
                        "10/9",
                        "4/7",
                        "≈0.4",
                        "1.2"),
                new Row(
                        "distributions",
                        printed("/stations/Q/distribution/0", "solve", "--distributions"),
                        "0.2",
                        "0.5",
                        "1/6",
                        "0.2",
                        "1/8",
                        "5/9",
                        "4/7",
                        "≈0.6",
                        "0.2"),
                new Row(
                        "joint",
                        printed("/joint/0/probability", "solve", "--joint", "aggregate"),
                        "0.4",
                        "infinitely many",
                        "infinitely many",
                        "0.4",
                        "17/32",
                        "1/3",
                        "4/7",
                        "≈0.2",
                        "0.4"),
                new Row(
                        "measure",
                        solved(model -> model.withMeasures(Map.of("m", "n(Q) > 0")), Figure.ofMeasure("m")),
                        "0.8",
                        "0.5",
                        "5/6",
                        "0.8",
                        "7/8",
                        "7/9",
                        "3/7",
                        "≈0.4",
                        "0.8"),
                new Row(
                        "failure frequency",
                        solved(model -> model.withSystemUp("n(Q) == 0"), Figure.ofAvailability("failureFrequency")),
                        "0.4",
                        "0.25",
                        "0.25",
                        "0.4",
                        "1/4",
                        "4/9",
                        "2/7",
                        "≈0.4",
                        "0.4"),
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
                        "17/32",
                        "4/9",
                        "2/7",
                        "≈0.4",
                        "0.4"),
                // These come from the matrix exponential of each chain, with the open queues cut at 40 jobs.
                new Row(
                        "jobs over time",
                        printed("/stations/Q/queueLength", "transient", "--times", "1"),
                        "0.932960886750",
                        "0.334744666313",
                        "0.814410582115",
                        "0.932960886750",
                        "1.011977441336",
                        "0.899454249944",
                        "0.324201264060",
                        "≈0.393527356574",
                        "0.932960886750"),
                new Row(
                        "reliability",
                        EveryKindOfModelTest::neverBusy,
                        "0.135335283237",
                        "0.606530659713",
                        "0.223130160148",
                        "0.135335283237",
                        "0.135335283237",
                        "0.135335283237",
                        "0.606530659713",
                        "≈0.367879441171",
                        "0.135335283237"),
                new Row(
                        "sweep",
                        printed("/stations/Q/queueLength", "sweep", "--vary", "service(Q, c)=0.5"),
                        "0.8",
                        "1/3",
                        "2",
                        "0.8",
                        "100/77",
                        "14/19",
                        "2/7",
                        "≈3/13",
                        "30/29"),
                new Row(
                        "sensitivity of jobs",
                        printed("/derivatives/service(Q, c)/derivative", "sensitivity", "--of", "n(Q)"),
                        "0.56",
                        "2",
                        "4/9",
                        "0.56",
                        "~45/256",
                        "44/81",
                        "~26/49",
                        SIMULATED,
                        "~0.28"),
                new Row(
                        "sensitivity of throughput",
                        printed("/derivatives/service(Q, c)/derivative", "sensitivity", "--of", "throughput(c)"),
                        "-0.56",
                        "0",
                        "-2/9",
                        "-0.56",
                        "~-15/128",
                        "-44/81",
                        "~-5/49",
                        SIMULATED,
                        "~-0.28"),
                new Row(
                        "sensitivity of response",
                        printed("/derivatives/service(Q, c)/derivative", "sensitivity", "--of", "visitTime(Q, c)"),
                        "1.75",
                        "4",
                        "2",
                        "1.75",
                        "~1.2",
                        "1.375",
                        "~14/9",
                        SIMULATED,
                        "~1.625"),
                new Row(
                        "sensitivity of waiting",
                        printed("/derivatives/service(Q, c)/derivative", "sensitivity", "--of", "waitingJobs(Q)"),
                        "~0.32",
                        "~1.5",
                        "~1/3",
                        "~0.32",
                        "~25/256",
                        "~16/81",
                        "~10/49",
                        SIMULATED,
                        "~0.16"),
                new Row(
                        "one unit fewer",
                        studied(model -> Sensitivity.oneUnitFewer(model, "n(Q)", run()).values().stream()
                                .mapToDouble(jobs -> jobs)
                                .sum()),
                        "0.5",
                        "0",
                        "1",
                        "0.5",
                        "7/6",
                        "0.5",
                        "0",
                        SIMULATED,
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
                        "4",
                        "2",
                        "2",
                        "2",
                        "4"),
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
                        "4",
                        "4",
                        "2",
                        "2",
                        "4"),
                // In the mixed model the closed job is at Q with probability 6/11, and the open jobs are (3 + 6/11)/5.
                new Row(
                        "sweep of copies",
                        printed("/stations/Q/queueLength", "sweep", "--vary", "copies(Q)=3"),
                        "14/13",
                        "0.6",
                        "69/55",
                        "14/13",
                        "667/524",
                        "14/13",
                        "24/43",
                        "≈0.4",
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
                        "45/32",
                        "10/9",
                        "4/7",
                        "≈0.4",
                        "1.2"),
                new Row(
                        "convergence",
                        printed("/rows/0/value", "convergence", "--points", "16"),
                        "2.5",
                        "no open ones",
                        "no open ones",
                        "2.5",
                        NONE,
                        "2.25",
                        NONE,
                        NONE,
                        "2.5"),
                new Row(
                        "state diagram",
                        studied(model -> StateGraph.of(Engine.means(Network.of(model), run()), run()).states().stream()
                                .mapToDouble(StateGraph.State::probability)
                                .max()
                                .orElseThrow()),
                        "0.4",
                        "0.5",
                        "1/6",
                        "0.4",
                        "3/8",
                        "4/9",
                        "4/7",
                        "no forks",
                        "0.2"),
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
                        "8/9",
                        NONE,
                        NONE,
                        "one closed chain"),
                new Row(
                        "bounds",
                        studied(model -> Bounds.of(Network.of(model), Metric.parse("throughput(c)", model)).stream()
                                .mapToDouble(Bounds.Bound::high)
                                .max()
                                .orElseThrow(() -> new ModelException(Cause.UNSUPPORTED, Element.MODEL, NO_BOUNDS))),
                        "1",
                        NO_BOUNDS,
                        NO_BOUNDS,
                        "1",
                        NO_BOUNDS,
                        "1",
                        NO_BOUNDS,
                        NO_BOUNDS,
                        NO_BOUNDS),
                new Row(
                        "steps",
                        written(
                                "(?m)(?:^ +X = \\d|number of jobs at Q[.,].*\\n(?: +L = ∑.*\\n)? +L)[^\\n]*= ([\\d.]+)$",
                                "explain"),
                        "1.2",
                        "1",
                        "0.333333",
                        "1.2",
                        "45/32",
                        "0.888889",
                        "0.571429",
                        NONE,
                        "0.8"),
                new Row(
                        "drawing",
                        EveryKindOfModelTest::drawn,
                        "1.2",
                        "1",
                        "2.33",
                        "1.2",
                        "1.41",
                        "1.11",
                        "0.571",
                        "≈0.4",
                        "1.2"),
                new Row(
                        "response times",
                        EveryKindOfModelTest::areaBesideCurve,
                        "≈1.5",
                        "≈2",
                        "≈2",
                        "≈2.5",
                        "≈11/5",
                        "≈1.25",
                        "≈4/3",
                        "≈1.5",
                        "≈1.5"),
                new Row(
                        "CSV results",
                        written("Q,,queueLength,(\\S+)", "solve", "--format", "csv"),
                        "1.2",
                        "1",
                        "7/3",
                        "1.2",
                        "45/32",
                        "10/9",
                        "4/7",
                        "≈0.4",
                        "1.2"),
                new Row("as JSON", converted("json"), "1.2", "1", "7/3", "1.2", "45/32", "10/9", "4/7", "≈0.4", "1.2"),
                new Row(
                        "as JMVA",
                        converted("jmva"),
                        "1.2",
                        "1",
                        "7/3",
                        "1.2",
                        NONE,
                        "10/9",
                        NONE,
                        NONE,
                        "change chain"),
                new Row(
                        "as CSV",
                        converted("csv"),
                        "1.2",
                        "1",
                        "7/3",
                        "1.2",
                        NONE,
                        "10/9",
                        NONE,
                        NONE,
                        "change chain"));
    }

    static Stream<Arguments> cells() {
        return rows().stream()
                .flatMap(row -> IntStream.range(0, KINDS.size())
                        .mapToObj(
                                i -> Arguments.of(Named.of(row.study(), row.result()), KINDS.get(i), row.cells()[i])));
    }

    @ParameterizedTest
    @MethodSource("cells")
    void givesItsValueOrItsRefusal(Function<Path, Reading> study, String kind, String cell) throws IOException {
        Path file = Files.writeString(folder.resolve("model.json"), "{" + MODELS.get(kind) + "}");
        if (cell.startsWith(ABOUT)) {
            Reading reading = study.apply(file);
            assertThat(reading.halfWidth()).as(kind).isPositive().isLessThan(0.2 * reading.value());
            assertThat(reading.value())
                    .as(kind)
                    .isCloseTo(
                            TypedNumbers.parse(cell.substring(ABOUT.length())), within(STRETCH * reading.halfWidth()));
        } else if (cell.startsWith(NEARLY)) {
            Reading reading = study.apply(file);
            assertThat(reading.halfWidth()).as(kind).isPositive().isLessThanOrEqualTo(1e-5);
            assertThat(reading.value())
                    .as(kind)
                    .isCloseTo(TypedNumbers.parse(cell.substring(NEARLY.length())), within(reading.halfWidth()));
        } else if (cell.matches("[-\\d./]+")) {
            assertThat(study.apply(file).value()).as(kind).isCloseTo(TypedNumbers.parse(cell), within(1e-10));
        } else {
            assertThatThrownBy(() -> study.apply(file), kind)
                    .isInstanceOfAny(ModelException.class, SolverRefusal.class)
                    .hasMessageContaining(cell);
        }
    }

    private static Run run() {
        return new Run(SolveOptions.DEFAULT.withPrecision(PRECISION), Monitor.NONE);
    }

    private static Shell command(Path file, String command, String... options) {
        Stream<String> precision = Set.of("solve", "transient", "sweep", "plot").contains(command)
                ? Stream.of("--precision=" + PRECISION)
                : Stream.empty();
        Shell shell = Shell.run(Stream.of(Stream.of(command, file.toString()), Stream.of(options), precision)
                .flatMap(words -> words)
                .toArray(String[]::new));
        assertThat(shell.status()).as(shell.err()).isNotEqualTo(ModelCommand.BUG);
        if (shell.status() != 0) {
            throw new ModelException(Cause.UNSUPPORTED, Element.MODEL, shell.err());
        }
        return shell;
    }

    private static Function<Path, Reading> printed(String pointer, String command, String... options) {
        return file -> Reading.of(
                command(
                                file,
                                command,
                                Stream.concat(Stream.of(options), Stream.of("--format", "json"))
                                        .toArray(String[]::new))
                        .json(),
                pointer);
    }

    private static Function<Path, Reading> written(String pattern, String command, String... options) {
        return file ->
                Reading.bare(firstMatch(pattern, command(file, command, options).out()));
    }

    private static double firstMatch(String pattern, String text) {
        return Double.parseDouble(Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(text))
                .group(1));
    }

    private static Function<Path, Reading> studied(ToDoubleFunction<Model> study) {
        return file -> Reading.bare(study.applyAsDouble(ModelFiles.read(file).model()));
    }

    private static Function<Path, Reading> solved(UnaryOperator<Model> change, Figure figure) {
        return file ->
                Reading.of(Qanvas.solve(change.apply(ModelFiles.read(file).model()), run().options()), figure);
    }

    private static Function<Path, Reading> converted(String extension) {
        return file -> {
            Path copy = folder.resolve("copy." + extension);
            command(file, "convert", copy.toString());
            // JMVA has each copy as a station of its own, named Q 1, Q 2 and so on.
            return Reading.bare(command(copy, "solve", "--format", "json")
                    .json()
                    .get("stations")
                    .propertyStream()
                    .filter(station -> station.getKey().startsWith("Q"))
                    .mapToDouble(
                            station -> station.getValue().get("queueLength").asDouble())
                    .sum());
        };
    }

    /** The probability that no job has come to Q by time 1: e to the minus the rate at which they set out for it. */
    private static Reading neverBusy(Path file) {
        Figure figure = TransientFigures.RELIABILITY;
        Network network = Network.of(ModelFiles.read(file).model().withSystemUp("n(Q) == 0"));
        TransientPoint point = new Transient(network, List.of(figure), run())
                .at(List.of(1.0), early -> {})
                .points()
                .get(0);
        return new Reading(
                point.value(figure),
                point.interval(figure)
                        .map(interval -> (interval.high() - interval.low()) / 2)
                        .orElse(0.0));
    }

    /** The area between the first chain's curve and the vertical axis is its mean response time. */
    private static Reading areaBesideCurve(Path file) {
        Solved solved = Engine.means(Network.of(ModelFiles.read(file).model()), run());
        List<TimeCurve> curves =
                TimeCurves.of(solved, List.of(Metric.of(Metric.Kind.RESPONSE_TIME, "c")), run(), rough -> {});
        List<List<Cell>> points =
                new TimeCharts(solved, curves).chart(/* tail= */ true).table().rows();
        return Reading.bare(IntStream.range(1, points.size())
                .mapToDouble(i ->
                        (points.get(i - 1).get(2).value() - points.get(i).get(2).value())
                                * (points.get(i - 1).get(1).value()
                                        + points.get(i).get(1).value())
                                / 2)
                .sum());
    }

    private static Reading drawn(Path file) {
        Path picture = folder.resolve("network.svg");
        String warnings = command(file, "plot", "--chart", "network", "-o", picture.toString())
                .err();
        if (warnings.contains("The drawing has no results")) {
            throw new ModelException(Cause.UNSUPPORTED, Element.MODEL, warnings);
        }
        // The last card is that of Q, and its last figure the queue length.
        return Reading.bare(firstMatch("(?s).*>Q</text.*?>≈?([\\d.]+)</text", Assertions.contentOf(picture.toFile())));
    }
}
