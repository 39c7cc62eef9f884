package org.qanvas.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;

class ReferenceCasesTest {
    private static final Set<String> WITH_FORKS = Set.of("general/fork-join", "general/quorum");

    /** These have shapes with no phases, or far more states than a closed form or a product form needs steps. */
    private static final Set<String> FOR_OTHER_METHODS =
            Set.of("general/md1", "general/mg1-lognormal", "general/open-priorities", "general/copies");

    static List<String> cases() {
        return Cases.in("general").stream()
                .filter(name -> !WITH_FORKS.contains(name))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void autoIsExactAndSoIsTheChain(String name) {
        assertExact(name, SolveOptions.AUTO);
        if (!FOR_OTHER_METHODS.contains(name)) {
            assertExact(name, Markov.ID);
        }
    }

    private static void assertExact(String name, String solver) {
        Map<Figure, Double> expected = Cases.figures(name);
        boolean hasPercentiles = expected.keySet().stream().anyMatch(ReferenceCasesTest::isPercentile);
        Solution solution = Qanvas.solve(
                Cases.model(name),
                SolveOptions.DEFAULT
                        .withSolver(solver)
                        .withPercentiles(hasPercentiles ? List.of(50.0, 95.0) : List.of()));
        assertThat(expected).isNotEmpty();
        assertThat(solution.exact()).isTrue();
        assertThat(solution.details().intervals()).isEmpty();
        expected.forEach((figure, value) -> assertThat(
                        solution.value(figure).orElseThrow(() -> new AssertionError("No " + figure)))
                .as("%s by %s", figure, solver)
                .isCloseTo(value, within(value == 0 ? 1e-12 : (isPercentile(figure) ? 1e-6 : 1e-9) * value)));
    }

    private static boolean isPercentile(Figure figure) {
        return figure.path().contains("percentiles");
    }
}
