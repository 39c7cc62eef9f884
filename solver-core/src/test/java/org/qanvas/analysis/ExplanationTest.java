package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;
import org.qanvas.trace.SheetCell;
import org.qanvas.util.Numbers;

/** The steps must end in the numbers that the solvers find, whichever way they take. */
class ExplanationTest {
    /** By the start of a heading, the figure under it. */
    private static final Map<String, String> FIGURES = Map.of(
            "jobs L",
            Figure.QUEUE_LENGTH,
            "waiting Lq",
            Figure.WAITING_JOBS,
            "wait Wq",
            Figure.WAITING_TIME,
            "must wait C",
            Figure.WAIT_PROBABILITY,
            "throughput X",
            Figure.THROUGHPUT,
            "utilization",
            Figure.UTILIZATION,
            "share lost",
            Figure.DROP_PROBABILITY);

    private static Network queue(String station, String chains) {
        return Network.of(Cases.parse("{format: 2, timeUnit: 'min', stations: [{name: 'Q', "
                + (station.contains("kind") ? "" : "kind: 'queue', discipline: 'fcfs', ") + station + "}], chains: ["
                + chains + "]}"));
    }

    private static String arrivals(double rate, String more) {
        return "{name: 'c', arrivalRate: " + rate + ", service: {Q: 2}" + more + "}";
    }

    private static Explanation explain(Network network, String solver) {
        return Explanation.of(network, new Run(SolveOptions.DEFAULT.withSolver(solver), Monitor.NONE));
    }

    private static Map<SheetCell, Double> cells(Explanation explanation) {
        Map<SheetCell, Double> cells = new LinkedHashMap<>();
        explanation.steps().forEach(step -> cells.putAll(step.written()));
        return cells;
    }

    private static double cell(Explanation explanation, String row, String column) {
        return cells(explanation).entrySet().stream()
                .filter(cell -> cell.getKey().row().equals(row)
                        && cell.getKey().column().startsWith(column))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** Holds each cell that is one of a station's figures to a solution, and returns how many there are. */
    private static int assertFigures(Explanation explanation, String station, Solution solution) {
        int checked = 0;
        for (Map.Entry<SheetCell, Double> entry : cells(explanation).entrySet()) {
            SheetCell cell = entry.getKey();
            String heading =
                    cell.column().equals("value") ? cell.row() : cell.row().equals(station) ? cell.column() : "";
            for (Map.Entry<String, String> figure : FIGURES.entrySet()) {
                if (heading.startsWith(figure.getKey())) {
                    Cases.assertClose(
                            heading,
                            entry.getValue(),
                            solution.value(Figure.ofStation(station, figure.getValue()))
                                    .orElseThrow());
                    checked++;
                }
            }
        }
        return checked;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        M/M/1:;                             servers: 1;                 0.4; ""
        M/M/3, the Erlang C model;          servers: 3;                 1.2; ""
        M/M/1/4:;                           capacity: 4;                0.7; ""
        M/M/1/30:;                          capacity: 30;               0.5; ""
        M/M/2/5:;                           servers: 2, capacity: 5;    0.9; ""
        M/M/20/20, the Erlang B model;      servers: 20, capacity: 20;  9;   ""
        M/M/3+M, the Erlang A model;        servers: 3;                 2;   , patience: {Q: 5}
        M/M/2/6+M;                          servers: 2, capacity: 6;    2;   , patience: {Q: 1}
        M/M/∞;                              kind: 'delay';              2;   ""
        speed depends on its jobs;          rates: [1, 1.5, 1.25];      0.5; ""
        """)
    void aBirthDeathQueueAgreesWithItsMarkovChain(String name, String station, double rate, String more) {
        Network network = queue(station, arrivals(rate, more));
        Explanation explanation = explain(network, "auto");
        assertThat(explanation.approach()).isEqualTo("the birth–death equations");
        assertThat(explanation.remarks().get(0)).contains(name);
        assertThat(assertFigures(explanation, "Q", Cases.solve(network.model(), "markov")))
                .isGreaterThan(1);
        assertThat(cells(explanation).entrySet().stream()
                        .filter(cell -> cell.getKey().column().equals("probability P"))
                        .mapToDouble(Map.Entry::getValue)
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    /** With weights 1, 3/2, 3/2 and 3/4, the repairer is idle for 4/19 of the time. */
    @Test
    void theMachineRepairmanBeginsWithItsInputs() {
        Model model = Cases.parse(
                "{timeUnit: 'h', stations: [{name: 'Q', kind: 'queue'}, {name: 'Up', kind: 'delay'}], chains: [{name: 'c', population: 3, service: {Up: 4, Q: 2}}]}");
        Explanation explanation = explain(Network.of(model), "auto");
        assertThat(explanation.inputs())
                .map(input -> input.tex() + " " + input.value().orElseThrow() + " " + input.unit())
                .containsExactly("N 3.0 ", "Z 4.0 h", "S 2.0 h", "c 1.0 ");
        Cases.assertClose("P0", cell(explanation, "n = 0", "probability"), 4.0 / 19);
        assertThat(assertFigures(explanation, "Q", Cases.solve(model, "markov")))
                .isEqualTo(6);
    }

    @Test
    void aLoadNearOneAndAThousandServersHaveSteps() {
        Cases.assertClose(
                "L", cell(explain(queue("servers: 1", arrivals(0.49999, "")), "auto"), "jobs L", "value"), 49_999);
        Network large = queue("servers: 1000", arrivals(490, ""));
        assertThat(assertFigures(explain(large, "auto"), "Q", Cases.solve(large.model(), "single-queue")))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({
        "md1, the Pollaczek–Khinchine formula",
        "mg1-lognormal, the Pollaczek–Khinchine formula",
        "erlang-arrivals, the root σ of G/M/c",
        "open-priorities, Cobham's formula",
        "closed-blocking, the global balance equations",
        "preemptive-priority, the global balance equations"
    })
    void aModelWithNoProductFormAgreesWithItsSolution(String name, String approach) {
        Model model = Cases.model("general/" + name);
        Explanation explanation = explain(Network.of(model), "auto");
        Solution solution = Cases.solve(model, explanation.solver());
        assertThat(explanation.approach()).isEqualTo(approach);
        assertThat(model.stations().stream()
                        .mapToInt(station -> assertFigures(explanation, station.name(), solution))
                        .sum())
                .isPositive();
    }

    /** The upper chain has an M/M/1 queue to itself, and both together fill one at a load of 0.6. */
    @Test
    void preemptivePrioritiesShareTheJobsOfOneQueue() {
        Explanation explanation = explain(
                queue(
                        "priority: 'preemptive'",
                        arrivals(0.1, ", priority: 2") + ", "
                                + arrivals(0.2, "").replace("'c'", "'d'")),
                "auto");
        Cases.assertClose("upper", cell(explanation, "c", "jobs L"), 0.25);
        Cases.assertClose("all", cell(explanation, "All chains", "jobs L"), 1.5);
    }

    /** Half of the served jobs come back, which no textbook queue has. With two jobs, one leaves at the rate 1/4 and one gives up at 1. */
    @Test
    void anyLineOfStatesIsABirthDeathChain() {
        Network network = queue("servers: 1", arrivals(1, ", entry: {Q: 1}, routing: {Q: {Q: 0.5}}, patience: {Q: 1}"));
        Explanation explanation = explain(network, "auto");
        assertThat(explanation.approach()).isEqualTo("the birth–death equations");
        Cases.assertClose("down", cell(explanation, "n = 2: 2 at Q", "down"), 0.25 + 1);
        Cases.assertClose(
                "P0",
                cell(explanation, "n = 0: empty", "probability"),
                Qanvas.solve(network.model(), SolveOptions.DEFAULT.withDistributions(true))
                        .value(Figure.probability("Q", 0))
                        .orElseThrow());
    }

    /** λ₁ = 1 + λ₂/2 and λ₂ = λ₁/2 + λ₂/4 give 3/2 and 1. */
    @Test
    void theTrafficEquationsAreSolvedBeforeTheStations() {
        Model model = Cases.parse(
                "{stations: [{name: 'A', kind: 'queue'}, {name: 'B', kind: 'queue', servers: 2}], chains: [{name: 'c', arrivalRate: 1,"
                        + " service: {A: 0.5, B: 1}, entry: {A: 1}, routing: {A: {B: 0.5}, B: {A: 0.5, B: 0.25}}}]}");
        Explanation explanation = explain(Network.of(model), "auto");
        assertThat(explanation.steps().subList(0, 6))
                .map(step -> step.numbers().stream().map(Numbers::brief).collect(Collectors.joining(" ")))
                .containsExactly("1 0.5", "0 0.5 0.25", "0 0.666667", "1 0.333333", "1 0.333333 1.5", "0.666667 1.5 1");
        Solution solution = Cases.solve(model, "markov");
        assertThat(assertFigures(explanation, "A", solution) + assertFigures(explanation, "B", solution))
                .isEqualTo(10);
    }

    @Test
    void mvaShowsTheMarginalProbabilitiesThatConvolutionFinds() {
        Model model = Cases.parse(
                "{stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue', servers: 6}], chains: ["
                        + "{name: 'c', population: 4, service: {Z: 1, Q: 2}}, {name: 'd', population: 3, service: {Z: 3, Q: 1}}]}");
        Explanation explanation = explain(Network.of(model), "mva");
        Solution solution = Qanvas.solve(
                model, SolveOptions.DEFAULT.withSolver("convolution").withDistributions(true));
        for (int j = 0; j < 6; j++) {
            Cases.assertClose(
                    "p" + j,
                    cell(explanation, "n = (4, 3)", "p(" + j + ")"),
                    solution.value(Figure.probability("Q", j)).orElseThrow());
        }
    }

    @Test
    void offersTheSolversThatFitAndSaysWhyNoneDoes() {
        assertThat(Explanation.solversFor(Network.of(Cases.model("general/mmck")), Cases.run()))
                .containsExactly("markov");
        assertThat(Explanation.solversFor(Network.of(Cases.model("general/md1")), Cases.run()))
                .containsExactly("single-queue");
        assertThatThrownBy(() -> explain(Network.of(Cases.model("general/mmck")), "simulation"))
                .hasMessage("simulation has no steps to show. Choose markov.");
        assertThatThrownBy(() -> explain(
                        queue("servers: 2", arrivals(0.5, ", shapes: {Q: {kind: 'erlang', phases: 2}}")), "auto"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("infinitely many states");
    }
}
