package org.qanvas.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Cause;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.testing.Cases;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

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
        Map<Figure, Double> expected = new LinkedHashMap<>();
        collect(JsonMapper.shared().readTree(Cases.FOLDER.resolve(name + ".expected")), List.of(), expected);

        assertThat(expected).isNotEmpty();
        expected.forEach((figure, value) -> Simulated.assertNear(solution, figure, value));
        assertThat(solution.diagnostics().get("precision")).isLessThanOrEqualTo(Simulated.QUICK.precision());
        assertThat(solution.details().notes()).extracting(Note::cause).doesNotContain(Cause.TIMED_OUT, Cause.IMPRECISE);
    }

    private static void collect(JsonNode node, List<String> path, Map<Figure, Double> figures) {
        if (node.isNumber()) {
            figures.put(new Figure(path), node.asDouble());
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            collect(node.get(i), longer(path, Integer.toString(i)), figures);
        }
        node.forEachEntry((field, value) -> collect(value, longer(path, field), figures));
    }

    private static List<String> longer(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }
}
