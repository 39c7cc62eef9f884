package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.app.cli.Shell.run;
import static org.qanvas.app.cli.Shell.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.analysis.Explanation;
import org.qanvas.app.report.Tex;
import org.qanvas.expression.TypedNumbers;
import tools.jackson.databind.JsonNode;

class ExplainCommandTest {
    private static String explain(String sample, String solver, String... more) {
        Shell shell = run(Stream.concat(Stream.of("explain", sample(sample), "--solver", solver), Arrays.stream(more))
                .toArray(String[]::new));
        assertThat(shell.status()).as(shell.err()).isZero();
        return shell.out();
    }

    @Test
    void printsThePapersIntermediateNumbers() {
        assertThat(explain("rate-shift", "rate-shift-convolution"))
                .containsPattern("g\\(3, 2, 1\\) = .* = 74.5\n")
                .containsPattern("g\\(3, 3, 1\\) = .* = 418.5\n");
        assertThat(explain("rate-shift", "functional-server")).contains("= 154.5\n", "= 86.5\n", "= 418.5\n");
        assertThat(explain("cpu-memory", "dac")).contains("0.714286", "0.0886076", "0.632911", "0.554324", "0.538097");
        assertThat(explain("cpu-memory", "dac", "--fractions")).contains("1250/2323");
    }

    static Stream<Arguments> solversAndSamples() {
        return Explanation.solvers().stream()
                .flatMap(solver -> (solver.contains("mom")
                                ? Stream.of("moments", "time-sharing")
                                : solver.contains("shift") || solver.contains("server")
                                        ? Stream.of("rate-shift", "time-sharing", "mm1")
                                        : Stream.of("rate-shift", "moments", "cpu-memory-hot", "mixed"))
                        .map(sample -> Arguments.of(solver, sample)));
    }

    /** Each worked line is read back as arithmetic, so a step can't show numbers that don't give its result. */
    @ParameterizedTest
    @MethodSource("solversAndSamples")
    void theArithmeticOfEveryStepHolds(String solver, String sample) {
        JsonNode steps = run("explain", sample(sample), "--solver", solver, "--format", "json")
                .json()
                .get("steps");
        List<String[]> sums = steps.valueStream()
                .map(step -> Tex.parse(step.get("worked").asString())
                        .plain()
                        .replace("so far: ", "= ")
                        .replace('−', '-')
                        .replaceAll("[·×]", "*")
                        .split("=", -1))
                .filter(sides -> sides.length == 3 && sides[1].matches("[-+*/^().\\d ]+"))
                .toList();
        assertThat(sums)
                .isNotEmpty()
                .allSatisfy(sides -> assertThat(TypedNumbers.parse(sides[1]))
                        .as(String.join("=", sides))
                        .isCloseTo(
                                TypedNumbers.parse(sides[2]),
                                within(1e-9 + 1e-4 * Math.abs(TypedNumbers.parse(sides[2])))));
        assertThat(explain(sample, solver, "--format", "latex")).endsWith("\\end{document}\n");
        assertThat(explain(sample, solver, "--format", "markdown")).contains("$$");
    }

    @Test
    void aModelTooLargeToShowSaysSo() {
        Shell shell = run("explain", sample("three-tier"), "--solver", "dac");
        assertThat(shell.status()).isEqualTo(3);
        assertThat(shell.err()).contains("too large to show");
    }
}
