package org.qanvas.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Cause;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Simulated;

class ReferenceCasesTest {
    static List<String> cases() {
        return Cases.in("general");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyFigureAgrees(String name) {
        Solution solution = Qanvas.solve(
                Cases.model(name),
                Simulated.QUICK.withPercentiles(List.of(50.0, 95.0)).withDistributions(true));
        Map<Figure, Double> expected = Cases.figures(name);
        assertThat(expected).isNotEmpty();
        expected.forEach((figure, value) -> Simulated.assertNear(solution, figure, value));
        assertThat(solution.diagnostics().get("precision")).isLessThanOrEqualTo(Simulated.QUICK.precision());
        assertThat(solution.details().notes()).extracting(Note::cause).doesNotContain(Cause.TIMED_OUT, Cause.IMPRECISE);
    }
}
