package org.qanvas.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Simulated;

/** How {@code auto} combines the methods for a model with no product form. */
class GeneralModelsTest {
    private static final Network PRIORITIES = Network.of(
            Simulated.model(
                    "{'name': 'Q', 'kind': 'queue', 'discipline': 'fcfs', 'priority': 'non-preemptive'}",
                    "{'name': 'a', 'arrivalRate': 0.1, 'priority': 1, 'service': {'Q': 1}}, {'name': 'b', 'arrivalRate': 0.05, 'service': {'Q': 2}}"));

    private static Network tandem(int capacity, String shape) {
        return Network.of(Simulated.model(
                "{'name': 'A', 'kind': 'queue', 'capacity': " + capacity
                        + "}, {'name': 'B', 'kind': 'queue', 'capacity': " + capacity + "}",
                "{'name': 'c', 'arrivalRate': 0.5, 'service': {'A': 1, 'B': 1}, 'shapes': {'A': {'kind': '" + shape
                        + "'}}}"));
    }

    @Test
    void aClosedFormBorrowsTheStatesThatItLacks() {
        Solved solved = Engine.means(PRIORITIES, Cases.run());
        Distribution jobs = solved.states().distribution(0, Cases.run());
        assertThat(solved.means().solver()).isEqualTo("single-queue");
        Cases.assertClose("P(empty)", jobs.probabilities()[0], 0.8);
        Cases.assertClose("mean", jobs.mean(), solved.means().station("Q").queueLength());
    }

    @Test
    void aWatcherSeesEstimatesBeforeALargeChainIsListed() {
        List<Solution> seen = new ArrayList<>();
        Monitor untilTheFirst = new Monitor() {
            @Override
            public boolean isCancelled() {
                return !seen.isEmpty();
            }
        };
        Run run = new Run(SolveOptions.DEFAULT.withPrecision(0.2), untilTheFirst)
                .watchedBy(early -> seen.add(early.means()));
        assertThatThrownBy(() -> Engine.means(tandem(600, "exponential"), run))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).singleElement().extracting(Solution::solver).isEqualTo("simulation");
        assertThat(seen.get(0).details().notes()).extracting(Note::cause).doesNotContain(Cause.SOLVER_CHOICE);
    }

    @Test
    void aRunThatMayNotSimulateRefusesWhatNeedsIt() {
        assertThat(Engine.means(tandem(2, "exponential"), Cases.run().simulatingFor(0))
                        .means()
                        .exact())
                .isTrue();
        assertThatThrownBy(() ->
                        Engine.means(tandem(2, "deterministic"), Cases.run().simulatingFor(0)))
                .isInstanceOf(SolverRefusal.class);
    }
}
