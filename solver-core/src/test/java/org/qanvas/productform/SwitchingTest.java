package org.qanvas.productform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.method.Method;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.network.Slopes;
import org.qanvas.solution.Availability;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.VisitResult;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;
import org.qanvas.testing.SwitchingListing;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Routers, changes of chain, orders of waiting and shapes that keep the product form. */
class SwitchingTest {
    private static final List<String> MEASURES = List.of(
            "n(S0, c0) * n(S1, c1)",
            "n(S1, c0) + n(S2, c1) > 1",
            "n(S2, c0) + n(S2, c1) + n(R) == 1",
            "(n(S1) - n(S1, c1)) ^ 2 + n(S0, c1)",
            "n(S0) > n(S2)");

    /** A job leaves A after 1/3 as it came, or goes on to B as a retry, which takes 2 more. */
    private static final String RETRIES = """
            {format: 2, stations: [{name: 'A', kind: 'queue'}, {name: 'B', kind: 'delay'}], chains: [
              {name: 'first', arrivalRate: 1, service: {A: 0.25}, entry: {A: 1}, becomes: {A: {retry: 0.25}}},
              {name: 'retry', arrivalRate: 0, service: {A: 1, B: 2}, routing: {A: {B: 1}}}]}""";

    @Property(tries = 6, seed = "1")
    void statesAgreeWithTheMarkovChain(@ForAll long seed) {
        Model model = RandomModels.switching(seed)
                .withMeasures(MEASURES.stream().collect(Collectors.toMap(formula -> formula, formula -> formula)));
        SwitchingListing listing = new SwitchingListing(model);
        Solution solution = Qanvas.solve(model, SolveOptions.DEFAULT.withDistributions(true));
        assertMeans(model, solution, listing);
        MEASURES.forEach(formula -> assertClose(formula, solution.measure(formula), listing.mean(formula)));
        double[] atCopy = solution.station("S1").distribution().orElseThrow().probabilities();
        for (int jobs = 0; jobs < atCopy.length; jobs++) {
            assertClose("P(" + jobs + ")", atCopy[jobs], listing.probability(1, jobs));
        }
        assertJoint(model, SolveOptions.Joint.DETAILED, List.of("S1", "S2"), listing);
        assertJoint(model, SolveOptions.Joint.DETAILED, List.of(), listing);
        assertJoint(model, SolveOptions.Joint.AGGREGATE, List.of(), listing);
        for (String up : List.of("n(S1, c1) + n(S2, c0) < 2", "n(S0) > 0", "n(S0, c1) == 0 or n(S2) > 0")) {
            Availability availability = Cases.solve(model.withMeasures(Map.of()).withSystemUp(up), "auto")
                    .availability()
                    .orElseThrow();
            assertClose(up, availability.availability(), listing.mean(up));
            assertClose(
                    "failures of " + up, availability.failureFrequency().orElseThrow(), listing.failureFrequency(up));
        }
    }

    @Test
    void everyExactSolverTakesAFamily() {
        Model model = Cases.parse("""
                {format: 2, stations: [{name: 'S0', kind: 'delay'}, {name: 'S1', kind: 'queue', discipline: 'random'},
                  {name: 'S2', kind: 'queue'}, {name: 'R', kind: 'router'}], chains: [
                  {name: 'c0', population: 1, service: {S0: 3, R: 0, S1: 1, S2: 2}, becomes: {R: {c1: 0.25}},
                   routing: {S0: {R: 1}, R: {S1: 0.5, S2: 0.5}, S1: {S0: 1}, S2: {S0: 1}}},
                  {name: 'c1', population: 2, service: {S0: 5, R: 0, S1: 1, S2: 0.5}, becomes: {S0: {c0: 0.5}},
                   routing: {S0: {R: 1}, R: {S2: 1}, S2: {S1: 1}, S1: {S0: 1}}}]}""");
        SwitchingListing listing = new SwitchingListing(model);
        ProductFormMethods.all().stream()
                .filter(Method::isExact)
                .forEach(method -> assertMeans(model, Cases.solve(model, method.id()), listing));
    }

    @Test
    void theReferenceCasesAreExact() {
        Solution copies = Cases.solve(Cases.model("general/copies"), "auto");
        Cases.assertMatches("general/copies", copies);
        Solution switching = Cases.solve(Cases.model("general/class-switching"), "auto");
        JsonNode stations = JsonMapper.shared()
                .readTree(Cases.FOLDER.resolve("general/class-switching.expected"))
                .get("stations");
        stations.forEachEntry((station, figures) -> figures.get("chains").forEachEntry((chain, expected) -> {
            VisitResult visit = switching.station(station).chains().get(chain);
            assertClose(
                    station + " " + chain,
                    visit.queueLength(),
                    expected.get("queueLength").asDouble());
            assertClose(
                    station + " " + chain,
                    visit.throughput(),
                    expected.get("throughput").asDouble());
        }));
        assertClose(
                "CPU",
                switching.station("CPU").utilization(),
                stations.get("CPU").get("utilization").asDouble());
        assertThat(List.of(copies, switching)).allMatch(Solution::exact);
    }

    @Test
    void anOpenJobCountsForTheChainThatItLeavesAs() {
        Solution solution = Cases.solve(
                Cases.parse(RETRIES)
                        .withMeasures(Map.of("idle", "n(B, retry) == 0"))
                        .withSystemUp("n(B) == 0"),
                "auto");
        assertClose("first", solution.chain("first").throughput(), 0.75);
        assertClose("retry", solution.chain("retry").throughput(), 0.25);
        assertClose("first", solution.chain("first").responseTime().orElseThrow(), 1 / 3.0);
        assertClose("retry", solution.chain("retry").responseTime().orElseThrow(), 1 / 3.0 + 2);
        assertClose("idle", solution.measure("idle"), Math.exp(-0.5));
        assertClose(
                "failures",
                solution.availability().orElseThrow().failureFrequency().orElseThrow(),
                0.25 * Math.exp(-0.5));
    }

    @Test
    void aCycleCountsForTheChainThatEndsIt() {
        Solution solution = Cases.solve(Cases.parse("""
                {format: 2, stations: [{name: 'Think', kind: 'delay'}, {name: 'Web', kind: 'delay'}, {name: 'Pay', kind: 'delay'}], chains: [
                  {name: 'browse', population: 9, service: {Think: 6, Web: 1}, routing: {Think: {Web: 1}, Web: {Think: 1}}, becomes: {Web: {buy: 0.25}}},
                  {name: 'buy', population: 0, service: {Think: 10, Web: 1, Pay: 4}, routing: {Web: {Pay: 1}, Pay: {Think: 1}}, becomes: {Think: {browse: 1}}}]}"""), "auto");
        assertClose("browse", solution.chain("browse").throughput(), 0.75);
        assertClose("buy", solution.chain("buy").throughput(), 0.25);
        assertClose("browse", solution.chain("browse").responseTime().orElseThrow(), 1);
        assertClose("buy", solution.chain("buy").responseTime().orElseThrow(), 5);
        assertClose("browse", solution.chain("browse").cycleTime().orElseThrow(), 7);
        assertClose("buy", solution.chain("buy").cycleTime().orElseThrow(), 15);
    }

    @Test
    void aChainThatNeverComesToTheCyclesStationHasAThroughputAndNoTimes() {
        Solution solution = Cases.solve(Cases.parse("""
                {format: 2, stations: [{name: 'Think', kind: 'delay'}, {name: 'CPU', kind: 'queue'}], chains: [
                  {name: 'request', population: 1, service: {Think: 0, CPU: 1}, routing: {Think: {CPU: 1}}, becomes: {CPU: {reply: 1}}},
                  {name: 'reply', population: 0, service: {Think: 3, CPU: 0}, routing: {CPU: {Think: 1}}, becomes: {Think: {request: 1}}}]}"""), "auto");
        assertClose("request", solution.chain("request").throughput(), 0.25);
        assertThat(solution.chain("request").responseTime()).isEmpty();
        assertClose("reply", solution.chain("reply").responseTime().orElseThrow(), 1);
    }

    @Test
    void aMixedModelEqualsTheOneWithItsVisitsWrittenOut() {
        Model open = Cases.parse(RETRIES)
                .withMeasures(Map.of("both", "n(A, first) > n(A, x) and n(B, retry) + n(B, y) > 1"));
        Model switching = Cases.parse("""
                {format: 2, stations: [], chains: [
                  {name: 'x', population: 1, service: {A: 1, B: 2}, routing: {A: {B: 1}, B: {A: 1}}, becomes: {B: {y: 0.5}}},
                  {name: 'y', population: 2, service: {A: 3, B: 1}, routing: {A: {B: 1}, B: {A: 1}}, becomes: {B: {x: 0.5}}}]}""");
        Model mixed =
                open.with(switching.chains().get(0)).with(switching.chains().get(1));
        Solution actual = Cases.solve(mixed, "auto");
        Solution expected = Cases.solve(
                mixed.with(Chain.open("first", 1).withService("A", 0.25))
                        .with(Chain.open("retry", 0.25).withService("B", 2)),
                "auto");
        assertClose("both", actual.measure("both"), expected.measure("both"));
        Solution merged = Cases.solve(
                open.withMeasures(Map.of())
                        .with(Chain.closed("xy", 3).withService("A", 2).withService("B", 1.5)),
                "auto");
        assertClose(
                "first",
                actual.chain("first").responseTime().orElseThrow(),
                merged.chain("first").responseTime().orElseThrow());
        assertClose(
                "y",
                actual.station("A").chains().get("y").queueLength(),
                0.75 * merged.station("A").chains().get("xy").queueLength());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ps", "lcfs", "fcfs", "random", "lcfs-non-preemptive"})
    void theOrderAndTheShapeLeaveTheMeansAlone(String discipline) {
        String shape = discipline.equals("ps") || discipline.equals("lcfs")
                ? "{kind: 'deterministic'}"
                : "{kind: 'erlang', phases: 1}";
        Solution solution = Cases.solve(
                Cases.parse("{format: 2, stations: [{name: 'A', kind: 'queue', discipline: '" + discipline
                        + "'}], chains: [{name: 'c', arrivalRate: 3, service: {A: 0.25}, shapes: {A: " + shape
                        + "}}]}"),
                "convolution");
        assertClose("A", solution.station("A").queueLength(), 3);
    }

    @Test
    void aSeriesOfPopulationsCountsTheJobsOfTheWholeFamily() {
        Model model = Cases.model("general/class-switching");
        PopulationSeries series =
                PopulationSeries.upTo(Network.of(model), Cases.run()).orElseThrow();
        Model fewer = model.with(model.chains().get(0).withPopulation(Quantity.of(2)))
                .with(model.chains().get(1).withPopulation(Quantity.of(1)));
        Cases.assertSameMeans(
                series.solve(Network.of(fewer), Cases.run()).orElseThrow().means(), Cases.solve(fewer, "mva"));
        assertThat(series.solve(
                        Network.of(model.with(model.chains().get(1).withPopulation(Quantity.of(1)))), Cases.run()))
                .isEmpty();
    }

    @Test
    void aChainThatSwitchesRefusesItsSlopes() {
        Model model = Cases.parse(RETRIES);
        assertThatThrownBy(() -> new Slopes(Network.of(model), model, "p").ofChain(1))
                .hasMessageContaining("Chain 'retry': It shares its jobs");
    }

    private static void assertMeans(Model model, Solution solution, SwitchingListing listing) {
        for (int k = 0; k < 3; k++) {
            for (int r = 0; r < model.chains().size(); r++) {
                VisitResult visit = solution.station("S" + k).chains().get("c" + r);
                String count = "n(S" + k + ", c" + r + ")";
                assertClose(solution.solver() + " " + count, visit.queueLength(), listing.mean(count));
                assertClose(solution.solver() + " flow of " + count, visit.throughput(), listing.throughput(k, r));
            }
        }
    }

    private static void assertJoint(
            Model model, SolveOptions.Joint detail, List<String> stations, SwitchingListing listing) {
        Network network = Network.of(model);
        JointDistribution joint = Qanvas.solve(
                        model, SolveOptions.DEFAULT.withMeasures(false).withJoint(detail, stations))
                .joint()
                .orElseThrow();
        Map<List<Integer>, Double> expected = listing.joint(joint.axes().stream()
                .map(axis -> new Coordinate(
                        network.stationIndex(axis.station()),
                        axis.chain().map(network::chainIndex).orElse(Coordinate.ALL_CHAINS)))
                .toList());
        assertThat(joint.size()).isEqualTo(expected.size());
        for (int i = 0; i < joint.size(); i++) {
            int state = i;
            List<Integer> counts = IntStream.range(0, joint.axes().size())
                    .mapToObj(axis -> joint.count(state, axis))
                    .toList();
            assertClose(counts.toString(), joint.probability(state), expected.getOrDefault(counts, 0.0));
        }
    }
}
