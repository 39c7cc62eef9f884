package org.qanvas.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveOptionsTest {
    private static final List<Object> DEFAULTS = List.of(
            "auto",
            60.0,
            false,
            true,
            SolveOptions.Joint.NONE,
            List.of(),
            1L,
            OptionalInt.empty(),
            OptionalInt.empty());

    private static List<Object> values(SolveOptions options) {
        return List.of(
                options.solver(),
                options.timeLimitSeconds(),
                options.distributions(),
                options.measures(),
                options.joint(),
                options.jointStations(),
                options.seed(),
                options.samples(),
                options.branching());
    }

    @Test
    void eachWitherKeepsAllElseAndLeavesTheDefaultsAlone() {
        List<UnaryOperator<SolveOptions>> changes = new ArrayList<>(List.of(
                options -> options.withSolver("mva"),
                options -> options.withTimeLimit(5),
                options -> options.withDistributions(true),
                options -> options.withMeasures(false),
                options -> options.withJoint(SolveOptions.Joint.DETAILED, List.of("A")),
                options -> options.withSeed(7),
                options -> options.withSamples(2),
                options -> options.withBranching(1)));
        // Each change comes last once, when it must keep what all the others have set.
        for (int round = 0; round < changes.size(); round++) {
            Collections.rotate(changes, 1);
            SolveOptions changed = SolveOptions.DEFAULT;
            for (UnaryOperator<SolveOptions> change : changes) {
                changed = change.apply(changed);
            }
            assertThat(values(changed))
                    .containsExactly(
                            "mva",
                            5.0,
                            true,
                            false,
                            SolveOptions.Joint.DETAILED,
                            List.of("A"),
                            7L,
                            OptionalInt.of(2),
                            OptionalInt.of(1));
        }
        assertThat(values(SolveOptions.DEFAULT)).isEqualTo(DEFAULTS);
    }

    @Test
    void keepsItsOwnCopyOfTheStations() {
        List<String> stations = new ArrayList<>(List.of("A"));
        SolveOptions options = SolveOptions.DEFAULT.withJoint(SolveOptions.Joint.AGGREGATE, stations);
        stations.clear();
        assertThat(options.jointStations()).containsExactly("A").isUnmodifiable();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN})
    void theTimeLimitMustBePositive(double seconds) {
        assertThatThrownBy(() -> SolveOptions.DEFAULT.withTimeLimit(seconds))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void samplesAndBranchesHaveTheirLeast() {
        assertThatThrownBy(() -> SolveOptions.DEFAULT.withSamples(1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> SolveOptions.DEFAULT.withBranching(0)).isInstanceOf(IllegalArgumentException.class);
    }
}
