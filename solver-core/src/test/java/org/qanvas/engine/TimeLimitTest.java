package org.qanvas.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.edit.Components;
import org.qanvas.edit.Target;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

/** The clocks follow the work and not the time, so nothing here depends on the machine's speed. */
class TimeLimitTest {
    private static Run running(String solver) {
        AtomicLong readings = new AtomicLong();
        return new Run(SolveOptions.DEFAULT.withSolver(solver), Monitor.NONE)
                .timedBy(() -> 10.0 * readings.incrementAndGet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"convolution", "mom", "dac", "functional-server"})
    void aSolverIsStoppedWhateverItEstimated(String solver) {
        assertThatThrownBy(() -> Engine.means(Network.of(RandomModels.dense(3, 1, 60)), running(solver)))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContaining("stopped at the time limit of 60 s");
    }

    @Test
    void autoThenApproximatesAndSaysSo() {
        AtomicBoolean begun = new AtomicBoolean();
        Run run = new Run(SolveOptions.DEFAULT, new Monitor() {
                    @Override
                    public void progress(double fraction) {
                        begun.set(true);
                    }
                })
                .timedBy(() -> begun.get() ? 100 : 1);
        Solution solution =
                Engine.means(Network.of(RandomModels.dense(3, 3, 60)), run).means();
        assertThat(solution.exact()).isFalse();
        assertThat(solution.notes()).anyMatch(note -> note.contains("could finish within the limits"));
    }

    @Test
    void soIsAWalkOverStates() {
        Solved solved = Engine.means(
                Network.of(RandomModels.dense(3, 2, 20).withSystemUp("n(Q0) < 9 and n(Q1) < 9")), Cases.run());
        assertThatThrownBy(() -> solved.solution(running("auto")))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContaining("stopped at the time limit");
    }

    @Test
    void twentyFourComponentsAreRefusedBeforeAnyStateIsVisited() {
        Model model = Components.addFacility(Model.named(""), Station.queue("Repair"));
        for (int g = 0; g < 24; g++) {
            model = Target.of(Target.Kind.POPULATION, "G" + g)
                    .set(Components.addGroup(model, Station.queue("G" + g)), 1);
        }
        Network network = Network.of(model);
        assertThatThrownBy(() ->
                        Engine.requireAffordable(network, new Run(SolveOptions.DEFAULT.withTimeLimit(5), Monitor.NONE)))
                .hasMessageContaining("16,777,216 states");
    }
}
