package org.qanvas.singlequeue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ClosedFormsTest {
    private static final String EXPONENTIAL = "kind: 'exponential'";

    @ParameterizedTest
    @ValueSource(strings = {"md1", "mg1-lognormal", "erlang-arrivals", "open-priorities", "erlang-b", "erlang-c"})
    void theReferenceCasesAgree(String name) {
        Model model = Cases.model("general/" + name);
        assertAgrees(
                JsonMapper.shared().readTree(Cases.FOLDER.resolve("general/" + name + ".expected")),
                List.of(),
                Queues.solve(model));
        assertThat(Qanvas.solve(model).exact()).isTrue();
    }

    private static void assertAgrees(JsonNode expected, List<String> path, Solution solution) {
        if (expected.isNumber()) {
            Cases.assertClose(path.toString(), solution.value(new Figure(path)).orElseThrow(), expected.asDouble());
        }
        expected.forEachEntry((field, value) -> assertAgrees(
                value, Stream.concat(path.stream(), Stream.of(field)).toList(), solution));
    }

    /** The values come from Takács's alternating sums, in 24 to 300 digits. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "kind: 'deterministic' | 1 | 0.5 | 0.20318786997998 | 0.12750048745799 | 0.5",
                "kind: 'deterministic' | 1 | 0.01 | 3.7200759760208e-44 | 3.7200759760208e-46 | 0.99",
                "kind: 'deterministic' | 200 | 190 | 0.21413402471596 | 2.0693510113738 | 9.5985058806456e-136",
                "kind: 'gamma', scv: 4 | 60 | 55 | 0.59728743188428 | 16.142104892844 | 1.0356519408792e-13",
                "kind: 'gamma', scv: 0.3 | 1 | 0.999999999 | 0.99999999846154 | 649999998.46667 | 1.0e-9",
                "kind: 'gamma', scv: 10000 | 1 | 0.5 | 0.99987437520434 | 3979.605976463 | 0.5",
                "kind: 'gamma', scv: 0.000001 | 2 | 1.5 | 0.43288918817299 | 0.71450426500774 | 0.095058077965618",
                "kind: 'uniform', scv: 0.2 | 3 | 0.3 | 1.5041122601565e-5 | 1.5146097630237e-6 | 0.71476611191002",
                "kind: 'pareto', scv: 2 | 3 | 2.4 | 0.59895144950094 | 1.9163359165617 | 0.058965704846756",
                "kind: 'pareto', scv: 50 | 1 | 0.999999 | 0.9999997449573 | 3920907.1031088 | 1.0e-6",
                "kind: 'pareto', scv: 0.01 | 2 | 0.05 | 1.6952977112227e-25 | 4.2382442780567e-27 | 0.95000000011653",
                "kind: 'lognormal', scv: 2 | 3 | 2.4 | 0.71597016024262 | 3.7106874820815 | 0.081375412814196",
                "kind: 'lognormal', scv: 100 | 2 | 1 | 0.86924118067971 | 5.6689596989699 | 0.47070825176705",
                "kind: 'weibull', scv: 5 | 3 | 2.4 | 0.83610496342582 | 8.8195529018184 | 0.11897366699743",
                "kind: 'weibull', scv: 0.05 | 2 | 0.2 | 8.9984869789614e-6 | 9.0045380564846e-7 | 0.80133905437737",
                "kind: 'normal', scv: 0.5 | 3 | 2.4 | 0.57701804565559 | 1.7964370684719 | 0.040107281988048",
            })
    void renewalArrivalsKeepTheirDigits(
            String shape, int servers, String rate, double waitProbability, double waitingJobs, double empty) {
        Model model = Queues.model(
                "servers: " + servers,
                "arrivalRate: " + rate + ", service: {Q: 1}, arrivals: {" + shape + "}",
                "measures: {empty: 'n(Q) == 0'}");
        Solution solution = Queues.solve(model);
        Cases.assertClose("P(wait)", Queues.atQueue(solution, Figure.WAIT_PROBABILITY), waitProbability);
        Cases.assertClose("Lq", Queues.atQueue(solution, Figure.WAITING_JOBS), waitingJobs);
        Cases.assertClose("P(0)", solution.measure("empty"), empty);
    }

    /** With E₂ arrivals σ = (1 + 4ρ − √(1 + 8ρ)) / 2. At this load, two servers put c·(1 − σ) on the whole number 1. */
    @Test
    void aRootOnAWholeNumberIsNoPole() {
        double load = (1 + Math.sqrt(2)) / 4;
        DoubleUnaryOperator waitProbability = rho -> Queues.atQueue(
                Queues.solve(Queues.model(
                        "servers: 2",
                        "arrivalRate: " + 2 * rho + ", service: {Q: 1}, arrivals: {kind: 'erlang', phases: 2}")),
                Figure.WAIT_PROBABILITY);
        Cases.assertClose("σ", (1 + 4 * load - Math.sqrt(1 + 8 * load)) / 2, 0.5);
        Cases.assertClose(
                "P(wait)",
                waitProbability.applyAsDouble(load),
                (waitProbability.applyAsDouble(load - 1e-6) + waitProbability.applyAsDouble(load + 1e-6)) / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcfs", "random", "lcfs-non-preemptive"})
    void everyChainWaitsForTheSameResidualWork(String order) {
        Solution solution = Queues.solve(Queues.model(
                "discipline: '" + order + "', copies: 2",
                Queues.jobs(0.4, 2, "kind: 'deterministic'") + ";" + Queues.jobs(0.8, 1, "kind: 'pareto', scv: 3")));
        // Each copy has the load 0.4 + 0.4, and the residual work 0.2·4/2 + 0.4·4/2.
        Cases.assertClose("Wq", Queues.atQueue(solution, Figure.WAITING_TIME), 1.2 / 0.2);
        Cases.assertClose("W of a", solution.chain("a").responseTime().orElseThrow(), 8);
        Cases.assertClose("L", solution.station("Q").queueLength(), 0.4 * 8 + 0.8 * 7);
        Cases.assertClose("utilization", solution.station("Q").utilization(), 0.8);
    }

    @Test
    void aLoadNearOneKeepsItsDigits() {
        Solution solution = Queues.solve(Queues.model("", Queues.jobs(9.99999999999, 0.1, "kind: 'deterministic'")));
        Cases.assertClose("Wq", Queues.atQueue(solution, Figure.WAITING_TIME), 0.05 / 1e-12);
    }

    @Test
    void preemptionHidesTheLowerPriority() {
        Solution solution = Queues.solve(Queues.model(
                "priority: 'preemptive'",
                Queues.jobs(0.5, 1, "kind: 'deterministic'") + ", priority: 1;" + Queues.jobs(0.125, 2, EXPONENTIAL)));
        Cases.assertClose("high", solution.chain("a").responseTime().orElseThrow(), 1.5);
        Cases.assertClose(
                "low", solution.chain("b").responseTime().orElseThrow(), 2 / 0.5 + (0.25 + 0.5) / (0.5 * 0.25));
    }

    /** A low job waits for the high work that it finds, and then for everything that comes before it is done. */
    @Test
    void underLastComeOnlyTheHigherShapesMatter() {
        Solution solution = Queues.solve(Queues.model(
                "discipline: 'lcfs', priority: 'preemptive'",
                Queues.jobs(0.5, 1, "kind: 'deterministic'") + ", priority: 1;"
                        + Queues.jobs(0.125, 2, "kind: 'pareto', scv: 9")));
        Cases.assertClose("high", solution.chain("a").responseTime().orElseThrow(), 2);
        Cases.assertClose("low", solution.chain("b").responseTime().orElseThrow(), (2 + 0.5) / 0.25);
    }

    @Test
    void lossesDependOnTheMeanServiceAlone() {
        Solution solution =
                Queues.solve(Queues.model("servers: 3, capacity: 3", Queues.jobs(1, 2, "kind: 'lognormal', scv: 5")));
        Cases.assertClose("B", Queues.atQueue(solution, Figure.DROP_PROBABILITY), 4.0 / 19);
        Solution swamped = Queues.solve(Queues.model("capacity: 1", Queues.jobs(1e15, 1, EXPONENTIAL)));
        Cases.assertClose("throughput", swamped.chain("a").throughput(), 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "capacity: 3 | arrivalRate: 0.5, service: {Q: 1} | no room to wait",
                "capacity: 1 | arrivalRate: 0.5, service: {Q: 1}, arrivals: {kind: 'deterministic'} | capacity only with Poisson",
                "rates: [1, 2] | arrivalRate: 0.5, service: {Q: 1} | has rates",
                "servers: 1 | population: 2, service: {Q: 1} | is closed",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}, visits: {Q: 2} | have 2 visits",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}, entry: {Q: 1}, routing: {Q: {Q: 0.5}} | come back",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}, patience: {Q: 2} | impatient",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}; arrivalRate: 0.1, service: {Q: 0} | above 0",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}, shapes: {Q: BURSTY} | are bursty",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}, arrivals: BURSTY | are bursty",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}, arrivals: FIXED, shapes: {Q: FIXED} | has neither",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}, arrivals: FIXED; arrivalRate: 0.1, service: {Q: 1} | several chains",
                "copies: 2 | arrivalRate: 0.1, service: {Q: 1}, arrivals: FIXED | copies only",
                "copies: 2, balance: 'round-robin' | arrivalRate: 0.1, service: {Q: 1} | round-robin",
                "servers: 2 | arrivalRate: 0.1, service: {Q: 1}, shapes: {Q: FIXED} | several servers",
                "servers: 2 | arrivalRate: 0.1, service: {Q: 1}; arrivalRate: 0.1, service: {Q: 2} | several servers",
                "servers: 2, priority: 'preemptive' | arrivalRate: 0.1, service: {Q: 1}, priority: 1; arrivalRate: 0.1, service: {Q: 1} | without preemption",
                "discipline: 'random', priority: 'preemptive' | arrivalRate: 0.1, service: {Q: 1}, priority: 1; arrivalRate: 0.1, service: {Q: 1}; arrivalRate: 0.1, service: {Q: 2} | each lower one",
                "discipline: 'ps', priority: 'preemptive' | arrivalRate: 0.1, service: {Q: 1}, priority: 1; arrivalRate: 0.1, service: {Q: 1}, shapes: {Q: FIXED} | each lower one",
                "servers: 1 | arrivalRate: 0.1, service: {Q: 1}, entry: {Q: 1}, routing: {}, becomes: {Q: {b: 1}}; arrivalRate: 0, service: {Q: 1}, routing: {Q: {Q: 0.5}} | keep their chain",
            })
    void whatBreaksAFormulaIsNamed(String queue, String chains, String clause) {
        Model model = Queues.model(
                queue,
                chains.replace("BURSTY", "{kind: 'markovian', d0: [[-10.1, 0.1], [0.1, -1.1]], d1: [[10, 0], [0, 1]]}")
                        .replace("FIXED", "{kind: 'deterministic'}"));
        assertRefused(model, clause);
    }

    @Test
    void aRegionOrASecondQueueIsRefused() {
        assertRefused(
                Queues.model(
                        "",
                        Queues.jobs(0.5, 1, EXPONENTIAL),
                        "regions: [{name: 'Pool', stations: ['Q'], capacity: 2}]"),
                "finite region");
        assertRefused(Cases.model("general/blocking-line"), "it takes one queue");
    }

    @Test
    void oneVisitOnAverageIsNotOneVisit() {
        assertRefused(Cases.parse("""
                {format: 2, stations: [{name: 'R', kind: 'router'}, {name: 'Q', kind: 'queue', discipline: 'fcfs'}],
                 chains: [{name: 'a', arrivalRate: 0.5, service: {R: 0, Q: 1}, entry: {R: 1}, routing: {R: {Q: 0.5}, Q: {Q: 0.5}}}]}"""), "pass it by");
    }

    private static void assertRefused(Model model, String clause) {
        assertThatThrownBy(() -> Queues.solve(model))
                .isInstanceOfSatisfying(
                        SolverRefusal.class,
                        refusal -> assertThat(refusal.cause()).isEqualTo(Cause.UNSUPPORTED))
                .hasMessageContaining(clause);
    }

    /** Routers on both sides of a queue that loses jobs, idle chains, and stations and a region that no job comes to. */
    @Test
    void itGivesTheFiguresOfTheSimulation() {
        Model model = Cases.parse("""
                {format: 2,
                 stations: [{name: 'In', kind: 'router'}, {name: 'Q', kind: 'queue', discipline: 'fcfs', servers: 2, capacity: 2},
                            {name: 'Out', kind: 'router'}, {name: 'Spare', kind: 'queue'}, {name: 'Rest', kind: 'delay'}],
                 chains: [{name: 'a', arrivalRate: 1, service: {In: 0, Q: 1, Out: 0}, entry: {In: 1}, routing: {In: {Q: 1}, Q: {Out: 0.5}}},
                          {name: 'b', arrivalRate: 0.5, service: {In: 0, Q: 2, Out: 0}, shapes: {Q: {kind: 'deterministic'}}},
                          {name: 'idle', arrivalRate: 0, service: {Q: 1, Spare: 1}},
                          {name: 'nobody', population: 0, service: {Rest: 1, Q: 1}}],
                 regions: [{name: 'Pool', stations: ['Rest'], capacity: 2}]}""");
        Solution exact = Queues.solve(model);
        Solution simulated = Qanvas.solve(
                model, SolveOptions.DEFAULT.withSolver("simulation").withPrecision(0.1));
        assertThat(exact.details().figures().keySet())
                .containsExactlyInAnyOrderElementsOf(
                        simulated.details().figures().keySet());
        simulated.details().intervals().forEach((figure, interval) -> {
            double margin = interval.high() - interval.low() + 1e-9;
            assertThat(exact.value(figure).orElseThrow())
                    .as("%s", figure)
                    .isBetween(interval.low() - margin, interval.high() + margin);
        });
    }
}
