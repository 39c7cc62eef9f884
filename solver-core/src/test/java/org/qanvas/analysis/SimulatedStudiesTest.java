package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.edit.Target;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;

/** The studies on models that are simulated, or that have junctions or switching. */
class SimulatedStudiesTest {
    /** M/M/1/K at a load of 1 loses 1/(K + 1) of its jobs. */
    private static final Model FINITE = Cases.parse("""
            {stations: [{name: 'Q', kind: 'queue', discipline: 'fcfs', capacity: 2}], chains: [{name: 'c', arrivalRate: 1, service: {Q: 1}}]}""");

    private static final Model SWITCHING = Cases.parse("""
            {stations: [{name: 'Z', kind: 'delay'}, {name: 'A', kind: 'queue'}, {name: 'B', kind: 'queue'}],
             chains: [{name: 'c', population: 3, service: {Z: 1, A: 1, B: 3}, routing: {Z: {A: 1}, A: {Z: 1}, B: {Z: 1}}, becomes: {A: {d: 0.5}}},
                      {name: 'd', population: 0, service: {A: 1, B: 3}, routing: {A: {B: 1}, B: {A: 1}}, becomes: {B: {c: 1}}}]}""");

    private static final Model ROUTED = Cases.parse("""
            {stations: [{name: 'R', kind: 'router'}, {name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue'}],
             chains: [{name: 'c', population: 2, service: {R: 0, Z: 1, Q: 1}, shapes: {Q: {kind: 'deterministic'}},
                       routing: {Z: {R: 1}, R: {Q: 1}, Q: {Z: 1}}}]}""");

    private static Run run() {
        return new Run(SolveOptions.DEFAULT.withPrecision(0.1), Monitor.NONE);
    }

    private static SolveOptions simulating() {
        return run().options().withSolver("simulation");
    }

    private static List<Sweep.Point> points(Model model, String axis, SolveOptions options) {
        Map<Integer, Sweep.Point> points = new ConcurrentSkipListMap<>();
        Sweep.parse(model, List.of(axis))
                .run(new Run(options, Monitor.NONE), point -> points.put(point.index(), point));
        return List.copyOf(points.values());
    }

    private static GoalSeek.Outcome leastCapacity(double loss) {
        return new GoalSeek(
                        Target.parse("capacity(Q)", FINITE),
                        1,
                        24,
                        false,
                        Metric.parse("dropProbability(Q)", FINITE),
                        true,
                        loss)
                .run(FINITE, new Run(simulating(), Monitor.NONE));
    }

    @Test
    void everyPointOfASweepHasTheSameRandomNumbers() {
        List<Sweep.Point> points = points(FINITE, "capacity(Q)=3,3", simulating());
        assertThat(points.get(0).solution().orElseThrow().details().intervals())
                .isNotEmpty()
                .isEqualTo(points.get(1).solution().orElseThrow().details().intervals());
    }

    @Test
    void aSweepOfPopulationsSimulatesOnlyThePercentile() {
        Metric median = Metric.percentile("c", 50);
        List<Solution> solutions = points(ROUTED, "population(c)=1:3", median.aloneIn(run().options())).stream()
                .map(point -> point.solution().orElseThrow())
                .toList();
        assertThat(solutions).allMatch(Solution::exact);
        assertThat(median.in(solutions.get(0)).orElseThrow()).isCloseTo(1, within(0.02));
        assertThat(median.interval(solutions.get(2))).isPresent();
    }

    @Test
    void aSweepHasExactAndSimulatedPointsSideBySide() {
        Model gamma = Cases.parse("""
      {stations: [{name: 'Q', discipline: 'fcfs', capacity: 2}],
       chains: [{name: 'c', arrivalRate: 1, service: {Q: 1}, shapes: {Q: {kind: 'gamma', scv: 1}}}]}""");

        assertThat(points(gamma, "scv(Q, c)=1,0.7", run().options()))
                .map(point -> point.solution().orElseThrow().solver())
                .containsExactly("markov", "simulation");
    }

    /** An admitted job finds M/M/1/2 empty half of the time, and else waits for one service. */
    @Test
    void aSimulationsShortTimeKeepsNoExactMethodAway() {
        Metric level = Metric.serviceLevel("Q", 1);
        Solution solution =
                new Effort(0.1, 1e-9).solve(Network.of(FINITE), new Run(level.aloneIn(run().options()), Monitor.NONE));

        assertThat(solution.details().intervals()).isEmpty();
        assertThat(level.in(solution).orElseThrow()).isCloseTo(1 - 0.5 / Math.E, within(1e-6));
    }

    @Test
    void aGoalThatTheIntervalsDecideHasOneAnswer() {
        GoalSeek.Outcome outcome = leastCapacity(0.225);
        assertThat(outcome.value()).isEqualTo(4);
        assertThat(outcome.met()).isTrue();
        assertThat(outcome.undecided()).isEmpty();
        assertThat(outcome.interval().orElseThrow().high()).isLessThan(0.225);
    }

    @Test
    void aGoalThatAValueMeetsExactlyIsLeftOpen() {
        GoalSeek.Outcome outcome = leastCapacity(0.25);
        assertThat(outcome.undecided()).hasValue(new GoalSeek.Span(3, 3));
        assertThat(outcome.value()).isEqualTo(4);
    }

    @Test
    void theSimulationIsHeldToTheExactValues() {
        List<Comparison.Row> rows = Comparison.of(Network.of(ROUTED), run(), partial -> {});
        assertThat(rows)
                .filteredOn(row -> row.coverage().isPresent())
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.solver()).isEqualTo("simulation");
                    assertThat(row.coverage().orElseThrow().figures()).isEqualTo(7);
                    assertThat(row.coverage().orElseThrow().inside()).isGreaterThanOrEqualTo(2);
                    assertThat(row.error().orElseThrow()).isLessThan(0.1);
                });
    }

    @Test
    void theSimulationTellsAnErrorOnlyBeyondItsOwnChance() {
        Solution simulated = Qanvas.solve(ROUTED, run().options().withSolver("simulation"));
        Solution exact = Qanvas.solve(ROUTED);
        Solution wrong = Qanvas.solve(Target.parse("service(Q, c)", ROUTED).set(ROUTED, 2));
        assertThat(Comparison.errorRange(exact, simulated).low()).isZero();
        Interval range = Comparison.errorRange(wrong, simulated);
        assertThat(range.low()).isPositive();
        assertThat(Comparison.error(wrong, exact)).isBetween(range.low(), range.high());
    }

    @Test
    void aBlockedServerIsNoBottleneck() {
        Network line = Network.of(Cases.parse("""
                {stations: [{name: 'Fast', kind: 'queue', discipline: 'fcfs'}, {name: 'Slow', kind: 'queue', discipline: 'fcfs', capacity: 1}],
                 chains: [{name: 'c', population: 5, service: {Fast: 1, Slow: 2}}]}"""));
        Solution solution = Engine.means(line, run()).means();
        assertThat(solution.station("Fast").utilization())
                .isGreaterThan(solution.station("Slow").utilization());
        assertThat(Bottleneck.of(line, solution)).containsExactly("Slow");
    }

    @Test
    void theBottleneckCountsTheWorkOfEveryChainThatAJobBecomes() {
        Network network = Network.of(SWITCHING);
        assertThat(Bottleneck.of(network, Engine.means(network, run()).means())).containsExactly("B");
    }

    @Test
    void aSweepOfJobsThatSwitchAgreesWithSolvingEachPoint() {
        for (Sweep.Point point : points(SWITCHING, "population(c)=1:4", SolveOptions.DEFAULT)) {
            Cases.assertSameMeans(
                    point.solution().orElseThrow(),
                    Cases.solve(point.network().orElseThrow().model(), "mva"));
        }
    }

    @Test
    void aRouterChangesNoDerivativeBoundOrEquivalent() {
        Sensitivity sensitivity = Sensitivity.of(ROUTED, "responseTime(c)", run());
        assertThat(sensitivity.value()).isCloseTo(1.5, within(1e-12));
        assertThat(sensitivity.derivatives())
                .map(one -> one.target().toString())
                .containsExactly("service(Z, c)", "service(Q, c)");
        assertThat(sensitivity.derivatives().get(1).derivative().orElseThrow()).isCloseTo(1.75, within(1e-12));
        assertThat(Bounds.of(Network.of(ROUTED), Metric.parse("responseTime(c)", ROUTED)))
                .isNotEmpty()
                .allMatch(bound -> bound.low() <= 1.5 + 1e-12 && 1.5 <= bound.high() + 1e-12);
        Model reduced = FlowEquivalent.of(ROUTED, List.of("R", "Q"), run()).model();
        assertThat(Qanvas.solve(reduced).chain("c").throughput()).isCloseTo(0.8, within(1e-12));
        assertThat(StateGraph.of(Engine.means(Network.of(ROUTED), run()), run()).remark())
                .contains("aren't exponential");
    }
}
