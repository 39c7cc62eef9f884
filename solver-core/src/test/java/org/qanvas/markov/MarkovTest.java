package org.qanvas.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.simulation.Simulation;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Simulated;

/** The chain against closed forms, at the ends of its range, and where it must refuse. */
class MarkovTest {
    private static final SolveOptions MARKOV = SolveOptions.DEFAULT.withSolver(Markov.ID);
    private static final String POISSON = "{'name': 'c', 'arrivalRate': %s, 'service': {'Q': 1}%s}";
    private static final String TANDEM =
            "{'name': 'c', 'arrivalRate': %s, 'service': {'A': 1, 'B': 0.5}, 'entry': {'A': 1}, 'routing': {'A': {'B': 1}}}";

    private static Model queue(String fields, double arrivalRate, String chainFields, String... more) {
        return Simulated.model(fcfs("Q", fields), POISSON.formatted(arrivalRate, chainFields), more);
    }

    private static String fcfs(String name, String fields) {
        return "{'name': '" + name + "', 'kind': 'queue', 'discipline': 'fcfs'" + fields + "}";
    }

    private static double value(Solution solution, String station, String field) {
        return solution.value(Figure.ofStation(station, field)).orElseThrow();
    }

    private static SolverRefusal refusal(Model model) {
        return catchThrowableOfType(SolverRefusal.class, () -> Qanvas.solve(model, MARKOV));
    }

    @Test
    void aLossOfOneIn1e90KeepsItsDigits() {
        Solution solution = Qanvas.solve(queue(", 'capacity': 300", 0.5, ""), MARKOV);
        Cases.assertClose("loss", value(solution, "Q", Figure.DROP_PROBABILITY), Math.pow(0.5, 301));
    }

    @Test
    void probabilitiesMaySpanMoreThanADouble() {
        Solution solution = Qanvas.solve(queue(", 'capacity': 5000", 2, ""), MARKOV);
        Cases.assertClose("jobs", solution.station("Q").queueLength(), 4999);
        Cases.assertClose("loss", value(solution, "Q", Figure.DROP_PROBABILITY), 0.5);
    }

    @Test
    void theWaitOfAnAlmostIdleQueueKeepsItsDigits() {
        double blocking = 1;
        for (int servers = 1; servers <= 60; servers++) {
            blocking = 5 * blocking / (servers + 5 * blocking);
        }
        double waiting = blocking / (1 - 5.0 / 60 * (1 - blocking));
        Solution solution = Qanvas.solve(queue(", 'servers': 60", 5, ""), MARKOV);
        Cases.assertClose("Erlang C", value(solution, "Q", Figure.WAIT_PROBABILITY), waiting);
        Cases.assertClose("Wq", value(solution, "Q", Figure.WAITING_TIME), waiting / 55);
    }

    @Test
    void aMeasureBeyondTheFirstCutMovesTheCut() {
        Solution solution = Qanvas.solve(
                queue("", 0.5, "", "'measures': {'far': 'n(Q) >= 700', 'square': 'n(Q) ^ 2', 'never': 'n(Q) < 0'}"),
                MARKOV);
        Cases.assertClose("far", solution.measure("far"), Math.pow(0.5, 700));
        Cases.assertClose("square", solution.measure("square"), 3);
        assertThat(solution.measure("never")).isZero();
    }

    @Test
    void aMeasureThatOutgrowsTheTailGetsNoNumber() {
        assertThatThrownBy(() -> Qanvas.solve(queue("", 0.5, "", "'measures': {'steep': '2 ^ n(Q)'}"), MARKOV))
                .hasMessageContaining("'steep'");
        Cases.assertClose(
                "gentle",
                Qanvas.solve(queue("", 0.5, "", "'measures': {'gentle': '1.5 ^ n(Q)'}"), MARKOV)
                        .measure("gentle"),
                2);
    }

    /** With a patience as long as a service, every job leaves at one rate, and their number is Poisson. */
    @Test
    void impatientCallersMayFarOutnumberTheAgents() {
        Solution solution = Qanvas.solve(queue(", 'servers': 2", 3000, ", 'patience': {'Q': 1}"), MARKOV);
        Cases.assertClose("jobs", solution.station("Q").queueLength(), 3000);
        Cases.assertClose("abandoned", value(solution, "Q", Figure.ABANDON_RATE), 2998);
    }

    @Test
    void theCutFollowsATailThatTheLoadUnderstates() {
        Solution solution =
                Qanvas.solve(queue("", 0.9, ", 'shapes': {'Q': {'kind': 'hyperexponential', 'scv': 20}}"), MARKOV);
        Cases.assertClose("Pollaczek-Khinchine", value(solution, "Q", Figure.WAITING_JOBS), 0.81 * 21 / 0.2);
    }

    /** One place in the region makes one server with two exponential stages: E[S] = 1.5 and E[S²] = 3.5. */
    @Test
    void jobsWaitOutsideARegion() {
        Model model = Simulated.model(
                fcfs("A", "") + ", " + fcfs("B", ""),
                TANDEM.formatted(0.5),
                "'regions': [{'name': 'X', 'stations': ['A', 'B'], 'capacity': 1, 'whenFull': 'wait'}]");
        Solution solution = Qanvas.solve(model);
        assertThat(solution.solver()).isEqualTo(Markov.ID);
        Cases.assertClose(
                "wait",
                solution.value(Figure.ofRegion("X", Figure.WAITING_TIME)).orElseThrow(),
                3.5);
        Cases.assertClose("response", solution.chain("c").responseTime().orElseThrow(), 5);
    }

    /** The times at the two queues are independent, and exponential with the rates 0.7 and 1.7. */
    @Test
    void aTandemHasThePercentilesOfASumOfExponentials() {
        Network network = Network.of(Simulated.model(fcfs("A", "") + ", " + fcfs("B", ""), TANDEM.formatted(0.3)));
        Solved solved = Engine.means(network, new Run(MARKOV, Monitor.NONE));
        double time = solved.responseTimes(0, Cases.run()).orElseThrow().quantile(0.999, Cases.run());
        assertThat(1.7 * Math.exp(-0.7 * time) - 0.7 * Math.exp(-1.7 * time)).isCloseTo(0.001, withinPercentage(1e-4));
        assertThat(solved.waitingTimes(1, Cases.run()).orElseThrow().atMost(1, Cases.run()))
                .isCloseTo(1 - 0.15 * Math.exp(-1.7), withinPercentage(1e-4));
    }

    /** A caller who finds the one agent busy, and the one place free, is served within t if the call ends first. */
    @Test
    void aCallerWhoGivesUpMissesTheServiceLevel() {
        Solution solution = Qanvas.solve(
                queue(", 'capacity': 2", 2, ", 'patience': {'Q': 0.5}"),
                SolveOptions.DEFAULT.withServiceLevels(List.of(0.4)));
        Figure level = Figure.serviceLevel("Q", 0.4);
        assertThat(solution.interval(level)).isEmpty();
        assertThat(solution.value(level).orElseThrow())
                .isCloseTo((1 + 2 * (1 - Math.exp(-1.2)) / 3) / 3, withinPercentage(1e-4));
    }

    @Test
    void whatNoTaggedJobGivesIsSimulatedBesideExactMeans() {
        Model shared = Simulated.model("{'name': 'Q', 'kind': 'queue', 'capacity': 3}", POISSON.formatted(0.5, ""));
        Solution solution = Qanvas.solve(
                shared,
                SolveOptions.DEFAULT
                        .withPrecision(0.1)
                        .withServiceLevels(List.of(1.0))
                        .withPercentiles(List.of(90.0)));
        assertThat(solution.exact()).isTrue();
        assertThat(solution.value(Figure.percentile("c", 90))).isPresent();
        assertThat(solution.details().intervals()).containsOnlyKeys(Figure.serviceLevel("Q", 1));
    }

    @Test
    void theFirstPhasesOfManyJobsAreBinomial() {
        Model model = Simulated.model(
                "{'name': 'D', 'kind': 'delay'}, " + fcfs("Q", ""),
                "{'name': 'c', 'population': 40, 'service': {'D': 9, 'Q': 1}, 'shapes': {'D': {'kind': 'hyperexponential', 'p': 0.5, 'ratio': 3}}}");
        Network network = Network.of(model);
        double[] start =
                StateSpace.explore(network, Cut.first(network), Cases.run()).start();
        assertThat(start).hasSize(41);
        Cases.assertClose("all in one branch", Arrays.stream(start).min().orElseThrow(), Math.pow(0.5, 40));
    }

    @Test
    void aStateTellsWhatItsCountsLeaveOpen() {
        Network network = Network.of(Cases.model("general/closed-blocking"));
        StateSpace space = StateSpace.explore(network, Cut.first(network), Cases.run());
        assertThat(IntStream.range(0, space.size()).mapToObj(space::detail))
                .containsOnly("", "1 at CPU blocked by Disk 1", "1 at CPU blocked by Disk 2");
    }

    @Test
    void aDeadlockIsFoundHoweverUnlikely() {
        Model model = Simulated.model(
                fcfs("A", ", 'capacity': 25, 'whenFull': 'block'") + ", "
                        + fcfs("B", ", 'capacity': 25, 'whenFull': 'block'"),
                "{'name': 'c', 'arrivalRate': 0.01, 'service': {'A': 1, 'B': 1}, 'entry': {'A': 1}, 'routing': {'A': {'B': 1}, 'B': {'A': 0.1}}}");
        ModelException error = catchThrowableOfType(ModelException.class, () -> Qanvas.solve(model));
        assertThat(error.problems().get(0).details().cause()).isEqualTo(Cause.DEADLOCK);
        assertThat(error.getMessage()).contains("'A'", "'B'");
    }

    @Test
    void anOverloadThatBlockingCausesIsRefused() {
        Model model = Simulated.model(
                fcfs("A", "") + ", " + fcfs("B", ", 'capacity': 1, 'whenFull': 'block'"), TANDEM.formatted(0.95));
        SolverRefusal refusal = refusal(model);
        assertThat(refusal.cause()).isEqualTo(Cause.OVERLOAD);
        assertThat(refusal.element()).isEqualTo(Element.station("A"));
    }

    @Test
    void aChainThatIsTooLargeIsRefusedWithItsNumberOfStates() {
        Model model = Simulated.model(
                fcfs("A", ", 'capacity': 99999") + ", " + fcfs("B", ", 'capacity': 9999"), TANDEM.formatted(0.3));
        assertThat(refusal(model).cause()).isEqualTo(Cause.TOO_LARGE);
        assertThat(refusal(model)).hasMessageContaining("1,000,000,000 states");
        Solution simulated = Qanvas.solve(model, SolveOptions.DEFAULT.withPrecision(0.2));
        assertThat(simulated.solver()).isEqualTo(Simulation.ID);
        assertThat(simulated.notes()).last().asString().contains("1,000,000,000 states");
    }

    @Test
    void aShapeWithNoPhasesIsRefusedAtItsStation() {
        SolverRefusal refusal = refusal(queue(", 'capacity': 3", 0.5, ", 'shapes': {'Q': {'kind': 'deterministic'}}"));
        assertThat(refusal.cause()).isEqualTo(Cause.UNSUPPORTED);
        assertThat(refusal.element()).isEqualTo(Element.station("Q"));
    }

    @Test
    void aLoopThatTakesNoTimeIsRefused() {
        Model model = Simulated.model(
                fcfs("Q", ", 'capacity': 3") + ", " + fcfs("Z", ""),
                "{'name': 'c', 'arrivalRate': 0.5, 'service': {'Q': 1, 'Z': 0}, 'visits': {'Z': 2}}");
        assertThat(refusal(model)).hasMessageContaining("takes no time");
    }
}
