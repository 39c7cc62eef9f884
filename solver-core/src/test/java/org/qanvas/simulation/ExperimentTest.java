package org.qanvas.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.qanvas.testing.Simulated.model;
import static org.qanvas.testing.Simulated.solve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Simulated;

/** How a run starts, ends and repeats. */
class ExperimentTest {
    private static final Model LINE = Cases.model("general/blocking-line");

    private static Problem problemOf(Model model) {
        List<Problem> problems =
                catchThrowableOfType(ModelException.class, () -> solve(model)).problems();
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    private static Model queue(double arrivalRate, String... more) {
        return model(
                "{'name': 'Q', 'kind': 'queue', 'discipline': 'fcfs', 'capacity': 60}",
                "{'name': 'c', 'arrivalRate': " + arrivalRate + ", 'service': {'Q': 1}}",
                more);
    }

    @Test
    void theSeedAloneDecidesTheResultOnAnyNumberOfThreads() {
        List<Map<Figure, Interval>> results = IntStream.of(1, 5)
                .mapToObj(threads -> {
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    Solution solution = pool.submit(() -> solve(LINE)).join();
                    pool.shutdown();
                    return solution.details().intervals();
                })
                .toList();

        assertThat(results.get(0))
                .isNotEmpty()
                .isEqualTo(results.get(1))
                .isNotEqualTo(Qanvas.solve(LINE, Simulated.QUICK.withSeed(2))
                        .details()
                        .intervals());
    }

    @Test
    void similarModelsGetTheSameRandomNumbers() {
        Figure response = Simulated.responseOf("c");
        for (long seed = 0; seed < 5; seed++) {
            SolveOptions options = Simulated.QUICK.withPrecision(0.1).withSeed(seed);
            double ratio = Qanvas.solve(queue(0.5001), options).value(response).orElseThrow()
                    / Qanvas.solve(queue(0.5), options).value(response).orElseThrow();

            assertThat(ratio).isBetween(0.998, 1.002);
        }
    }

    @Test
    void autoSimulatesAndNamesWhatStandsInTheWay() {
        Model beyondTheExact = Simulated.model(
                "{'name': 'Q', 'kind': 'queue', 'discipline': 'fcfs', 'capacity': 5}",
                "{'name': 'c', 'arrivalRate': 0.5, 'service': {'Q': 1}, 'shapes': {'Q': {'kind': 'deterministic'}}}");
        Solution solution = Qanvas.solve(beyondTheExact, Simulated.QUICK.withSolver(SolveOptions.AUTO));

        assertThat(solution.solver()).isEqualTo(Simulation.ID);
        assertThat(solution.exact()).isFalse();
        assertThat(solution.details().notes())
                .anyMatch(note -> note.cause().equals(Cause.NO_PRODUCT_FORM)
                        && note.element().equals(Element.station("Q")));
    }

    @Test
    void percentilesAreSimulatedBesideMeansThatStayExact() {
        // Nobody waits at a delay, so the response is 1 and then an exponential time with mean 1.
        Model model = Simulated.model(
                "{'name': 'A', 'kind': 'delay'}, {'name': 'B', 'kind': 'delay'}",
                "{'name': 'c', 'arrivalRate': 0.5, 'service': {'A': 1, 'B': 1}, 'shapes': {'A': {'kind': 'deterministic'}}}");
        Solution solution = Qanvas.solve(
                model, Simulated.QUICK.withSolver(SolveOptions.AUTO).withPercentiles(List.of(95.0)));

        assertThat(solution.exact()).isTrue();
        Cases.assertClose("A", solution.station("A").queueLength(), 0.5);
        assertThat(solution.details().intervals()).containsOnlyKeys(Figure.percentile("c", 95));
        Simulated.assertNear(solution, Figure.percentile("c", 95), 1 + Math.log(20));
    }

    @Test
    void aRunSaysWhenItsTimeRanOut() {
        double[] seconds = {0};
        Run run = new Run(Simulated.QUICK.withPrecision(1e-6), Monitor.NONE).timedBy(() -> seconds[0] += 0.01);
        Solution solution = Engine.means(Network.of(LINE), run).means();

        assertThat(solution.details().notes()).extracting(Note::cause).contains(Cause.TIMED_OUT);
        Simulated.assertNear(solution, Figure.ofStation("Cut", Figure.QUEUE_LENGTH), 1.6920299851800058);
    }

    @Test
    void aWatcherIsShownEstimatesAndCanCancel() {
        List<Solved> shown = new CopyOnWriteArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return !shown.isEmpty();
            }
        };
        Run run = new Run(Simulated.QUICK.withPrecision(1e-6), monitor).watchedBy(shown::add);

        assertThatThrownBy(() -> Engine.means(Network.of(LINE), run)).isInstanceOf(CancellationException.class);
        assertThat(shown.get(0).means().interval(Simulated.responseOf("parts"))).isPresent();
    }

    @Test
    void whatNeverHappenedGetsABoundAndNotACertainZero() {
        Solution solution = Qanvas.solve(
                queue(0.5, "'measures': {'long': 'n(Q) > 50', 'impossible': 'n(Q) > 60'}"),
                Simulated.QUICK.withPrecision(0.1));

        assertThat(solution.interval(Figure.ofMeasure("long")).orElseThrow().high())
                .isBetween(1e-9, 1e-3);
        assertThat(solution.interval(Figure.ofChain("c", Figure.DROP_PROBABILITY))
                        .orElseThrow()
                        .high())
                .isBetween(1e-9, 1e-3);
        assertThat(solution.interval(Figure.ofMeasure("impossible"))).contains(new Interval(0, 0));
        assertThat(solution.details().notes())
                .filteredOn(note -> note.cause().equals(Cause.IMPRECISE))
                .extracting(note -> note.element().name())
                .containsExactly("long");
    }

    @Test
    void anOverloadBehindALossIsNamed() {
        Problem problem = problemOf(model(
                "{'name': 'Gate', 'kind': 'queue', 'capacity': 5}, {'name': 'Slow', 'kind': 'queue'}",
                "{'name': 'c', 'arrivalRate': 1, 'service': {'Gate': 0.5, 'Slow': 2}}"));

        assertThat(problem.details().cause()).isEqualTo(Cause.OVERLOAD);
        assertThat(problem.element()).isEqualTo(Element.station("Slow"));
    }

    @Test
    void anOverloadThatOnlyBlockingCausesIsNamed() {
        // Each station could do 1, but together they pass 2/3.
        Problem problem = problemOf(model(
                "{'name': 'First', 'kind': 'queue', 'discipline': 'fcfs'}, {'name': 'Second', 'kind': 'queue', 'capacity': 1, 'whenFull': 'block'}",
                "{'name': 'c', 'arrivalRate': 0.9, 'service': {'First': 1, 'Second': 1}}"));

        assertThat(problem.details().cause()).isEqualTo(Cause.OVERLOAD);
        assertThat(problem.element()).isEqualTo(Element.station("First"));
    }

    @Test
    void anOverloadedRegionIsNamed() {
        Problem problem = problemOf(model(
                "{'name': 'A', 'kind': 'queue'}, {'name': 'B', 'kind': 'queue'}",
                "{'name': 'c', 'arrivalRate': 0.9, 'service': {'A': 1, 'B': 1}}",
                "'regions': [{'name': 'Pool', 'stations': ['A', 'B'], 'capacity': 2, 'whenFull': 'wait'}]"));

        assertThat(problem.details().cause()).isEqualTo(Cause.OVERLOAD);
        assertThat(problem.message()).contains("'Pool'");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.72, 0.9, 3})
    void aRoughRunDoesNotEndBeforeItsOverloadShows(double arrivalRate) {
        // The stations themselves are steady, and every replication agrees on how long the wait outside has become.
        Model model = model(
                "{'name': 'A', 'kind': 'queue', 'servers': 4}, {'name': 'B', 'kind': 'queue', 'servers': 4}",
                "{'name': 'c', 'arrivalRate': " + arrivalRate + ", 'service': {'A': 2, 'B': 2.5}}",
                "'regions': [{'name': 'Pool', 'stations': ['A', 'B'], 'capacity': 3, 'whenFull': 'wait'}]");

        assertThatThrownBy(() -> Qanvas.solve(
                        model,
                        Simulated.QUICK
                                .withPrecision(0.5)
                                .withFocus(List.of(Figure.ofStation("A", Figure.UTILIZATION)))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("overloaded");
    }

    @Test
    void aDeadlockIsFoundWhileOtherStationsWorkOn() {
        Problem problem = problemOf(
                model(
                        "{'name': 'A', 'kind': 'queue', 'capacity': 2, 'whenFull': 'block'}, {'name': 'B', 'kind': 'queue', 'capacity': 1, 'whenFull': 'block'}, {'name': 'Other', 'kind': 'queue'}",
                        "{'name': 'c', 'arrivalRate': 0.5, 'service': {'A': 1, 'B': 1}, 'entry': {'A': 1}, 'routing': {'A': {'B': 1}, 'B': {'A': 0.3}}}, {'name': 'd', 'arrivalRate': 0.5, 'service': {'Other': 1}}"));

        assertThat(problem.details().cause()).isEqualTo(Cause.DEADLOCK);
        assertThat(Stream.of("A", "B", "Other").filter(name -> problem.concerns(Element.station(name))))
                .containsExactly("A", "B");
    }

    @Test
    void regionsThatWaitForEachOtherAreADeadlock() {
        Problem problem = problemOf(
                model(
                        "{'name': 'A', 'kind': 'delay'}, {'name': 'Both', 'kind': 'delay'}, {'name': 'B', 'kind': 'delay'}",
                        "{'name': 'c', 'arrivalRate': 0.1, 'service': {'A': 1, 'Both': 1}}, {'name': 'd', 'arrivalRate': 0.1, 'service': {'B': 1, 'Both': 1}}",
                        "'regions': [{'name': 'One', 'stations': ['A', 'Both'], 'capacity': 1, 'whenFull': 'wait'}, {'name': 'Two', 'stations': ['B', 'Both'], 'capacity': 1, 'whenFull': 'wait'}]"));

        assertThat(problem.details().cause()).isEqualTo(Cause.DEADLOCK);
        assertThat(problem.message()).contains("'One'", "'Two'");
    }

    @Test
    void aModelWithNoJobsEndsAtOnce() {
        Solution solution =
                solve(model("{'name': 'Q', 'kind': 'queue'}", "{'name': 'c', 'population': 0, 'service': {'Q': 1}}"));

        assertThat(solution.chain("c").responseTime()).isEmpty();
        assertThat(solution.details().intervals().values()).containsOnly(new Interval(0, 0));
    }

    @Test
    void aPopulationThatNoHeapHoldsIsRefusedAtOnce() {
        Model crowd = model(
                "{'name': 'Q', 'kind': 'queue', 'discipline': 'fcfs'}",
                "{'name': 'c', 'population': 1e7, 'service': {'Q': 1}, 'shapes': {'Q': {'kind': 'deterministic'}}}");

        assertThatThrownBy(() -> Qanvas.solve(crowd))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContaining("simulation would need about");
    }
}
