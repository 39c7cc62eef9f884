package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.app.cli.Shell.run;
import static org.qanvas.app.cli.Shell.sample;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.analysis.Explanation;
import org.qanvas.app.report.Tex;
import org.qanvas.app.report.TexLines;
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
        return Stream.concat(Explanation.solvers().stream(), Stream.of("auto"))
                .flatMap(solver -> samplesFor(solver).map(sample -> Arguments.of(solver, sample)));
    }

    private static Stream<String> samplesFor(String solver) {
        return switch (solver) {
            case "auto" -> Stream.of("mmc", "machine-repair", "jackson");
            case "single-queue" -> Stream.of("mg1");
            case "markov" -> Stream.of("rate-shift");
            case "mom", "multi-branched-mom" -> Stream.of("moments", "time-sharing");
            case "rate-shift-convolution", "functional-server" -> Stream.of("rate-shift", "time-sharing", "mm1");
            default -> Stream.of("rate-shift", "moments", "cpu-memory-hot", "mixed");
        };
    }

    /** Each worked line is read back as arithmetic, so a step can't show numbers that don't give its result. */
    @ParameterizedTest
    @MethodSource("solversAndSamples")
    void theArithmeticOfEveryStepHolds(String solver, String sample) {
        JsonNode steps = run("explain", sample(sample), "--solver", solver, "--format", "json")
                .json()
                .get("steps");
        List<String[]> sums = steps.valueStream()
                .flatMap(step -> Arrays.stream(step.get("worked").asString().split(", \\\\quad", -1)))
                .map(worked -> Tex.parse(worked)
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
        assertFitsThePage(explain(sample, solver, "--format", "latex"));
        assertThat(explain(sample, solver, "--format", "markdown"))
                .containsSubsequence("## Inputs", "## Symbols", "$$");
    }

    @Test
    void aModelTooLargeToShowSaysSo() {
        Shell shell = run("explain", sample("three-tier"), "--solver", "dac");
        assertThat(shell.status()).isEqualTo(3);
        assertThat(shell.err()).contains("too large to show");
    }

    /** The text is 45 ems wide, and each column of a table has a gap of 1.2 ems. */
    private static void assertFitsThePage(String latex) {
        assertThat(latex).endsWith("\\end{document}\n");
        assertThat(matches("\\\\begin\\{longtable}(.*)", latex))
                .isNotEmpty()
                .allSatisfy(columns -> assertThat(matches("[LR]\\{([\\d.]+)}", columns).stream()
                                .mapToDouble(width -> Double.parseDouble(width) + 1.2)
                                .sum())
                        .isLessThanOrEqualTo(45));
        assertThat(matches("(?m)^(?:\\\\\\[ |&)(?!\\\\begin)(.*?)(?: \\\\]| \\\\\\\\)?$", latex))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(TexLines.ems(line)).as(line).isLessThan(45));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void everyFormatBeginsWithTheInputs() {
        assertThat(explain("mmc", "auto"))
                .containsSubsequence("0.8 per min", "Arrival rate of calls", "Symbols", "M/M/4", "Erlang's C formula");
        assertThat(explain("mmc", "auto", "--format", "latex"))
                .containsSubsequence("$\\lambda$ & Arrival rate of calls & 0.8 per min", "\\textbf{1.}");
        assertThat(explain("mmc", "auto", "--format", "csv").lines().skip(1).findFirst())
                .contains("0,Inputs,λ,per min,0.8,Arrival rate of calls,");
        JsonNode input =
                run("explain", sample("mmc"), "--format", "json").json().at("/inputs/1");
        assertThat(input.toString())
                .isEqualTo(
                        "{\"symbol\":\"S\",\"meaning\":\"Mean service time at Agents\",\"value\":4.0,\"unit\":\"min\"}");
    }

    @Test
    void aLongFormulaIsBrokenBetweenItsTermsEvenInsideAFraction() {
        assertThat(TexLines.of("x = \\frac{1111 + 2222 + 3333}{7} = 9", String::length, 16))
                .containsExactly("x = (1111 + 2222", "+ 3333) / 7 = 9");
    }
}
