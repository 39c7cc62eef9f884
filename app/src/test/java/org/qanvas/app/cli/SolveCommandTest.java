package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.app.cli.Shell.run;
import static org.qanvas.app.cli.Shell.sample;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SolveCommandTest {
    @Test
    void printsTheDocumentedJson() {
        JsonNode result = run(
                        "solve", sample("cpu-memory"), "--format", "json", "--distributions", "--joint", "detailed")
                .json();
        assertThat(result.propertyNames())
                .contains(
                        "file",
                        "solver",
                        "exact",
                        "elapsedSeconds",
                        "logNormalizingConstant",
                        "chains",
                        "stations",
                        "measures",
                        "joint");
        assertThat(result.at("/stations/Repair").propertyNames())
                .containsExactly(
                        "queueLength",
                        "throughput",
                        "utilization",
                        "distribution",
                        "busyProbability",
                        "variance",
                        "chains",
                        "waitingJobs",
                        "waitingTime",
                        "waitProbability",
                        "dropRate",
                        "dropProbability",
                        "abandonRate");
        assertThat(result.at("/measures/availability").asDouble()).isCloseTo(1550 / 2323.0, within(1e-12));
        assertThat(result.get("joint")
                        .valueStream()
                        .filter(state -> state.at("/state/CPU/cpu").asInt() == 1
                                && state.at("/state/Memory/memory").asInt() == 3))
                .singleElement()
                .satisfies(state ->
                        assertThat(state.get("probability").asDouble()).isCloseTo(1250 / 2323.0, within(1e-12)));
    }

    @Test
    void anUndefinedNumberIsNull() {
        assertThat(run("solve", sample("cpu-memory"), "--set", "population(cpu)=0", "--format", "json")
                        .json()
                        .at("/chains/cpu/cycleTime")
                        .isNull())
                .isTrue();
    }

    @Test
    void triesEveryFileAndEndsWithTheHighestStatus() {
        Shell shell = run(
                "solve",
                "missing.json",
                sample("central-server"),
                "--solver",
                "dac",
                "--set",
                "users=100000",
                "--format",
                "json");
        assertThat(shell.status()).isEqualTo(3);
        assertThat(shell.lines())
                .extracting(line -> line.get("error").asString())
                .satisfiesExactly(
                        first -> assertThat(first).contains("no such file"),
                        second -> assertThat(second).contains("dac can't take", "which can"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--solver=convolutoin | Did you mean 'convolution'",
                "--set=user=3 | Did you mean 'users'",
                "--set=cores=0 | central-server.json:9: Station 'CPU'",
                "--time-limit=0 | positive number",
                "--format=xml | --help",
                "--samples=1 | at least 2"
            })
    void badInputGetsStatusTwoAndARemedy(String option, String message) {
        Shell shell = run("solve", sample("central-server"), option);
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void withoutADisplayItSaysSoAndSolves() {
        Shell shell = run(sample("cpu-memory"));
        assertThat(shell.status()).isZero();
        assertThat(shell.err()).contains("no display");
        assertThat(shell.out()).contains("0.667241");
    }

    @Test
    void convergenceGivesThePapersTable() {
        JsonNode rows = run(
                        "convergence",
                        sample("multiserver-balanced"),
                        "--rule",
                        "published",
                        "--points",
                        "16,32",
                        "--format",
                        "json")
                .json()
                .get("rows");
        assertThat(rows.get(1).get("value").asDouble()).isCloseTo(20448824.691, within(1e-3));
    }

    @Test
    void printsAvailabilityAndSensitivity() {
        assertThat(run("solve", sample("cpu-memory"), "--format", "json")
                        .json()
                        .at("/availability/meanUpTime")
                        .asDouble())
                .isCloseTo(1550 / 315.0, within(1e-11));
        JsonNode derivatives = run("sensitivity", sample("cpu-memory"), "--of", "availability", "--format", "json")
                .json()
                .get("derivatives");
        assertThat(derivatives.propertyNames())
                .containsExactly(
                        "service(CPU, cpu)",
                        "service(Repair, cpu)",
                        "service(Memory, memory)",
                        "service(Repair, memory)",
                        "modules",
                        "rate(Memory, 1)",
                        "rate(Memory, 2)");
        // G is 1550 up + 773 down, and the CPU is at the repairer in states of weight 768.
        assertThat(derivatives.at("/service(Repair, cpu)/elasticity").asDouble())
                .isCloseTo(-768 / 2323.0, within(1e-12));
    }

    @Test
    void compareShowsTimeAndError() {
        JsonNode solvers =
                run("compare", sample("rate-shift"), "--format", "json").json().get("solvers");
        assertThat(solvers.valueStream().filter(row -> row.path("exact").asBoolean(false)))
                .hasSize(10)
                .allMatch(row -> row.get("relativeError").asDouble() < 1e-12
                        && row.get("elapsedSeconds").asDouble() > 0);
    }

    @Test
    void simplexAndSamplingConvergeToo() {
        assertThat(run(
                                "convergence",
                                sample("multiserver-balanced"),
                                "--rule",
                                "simplex",
                                "--points",
                                "3,17",
                                "--format",
                                "json")
                        .json()
                        .findValues("relativeError"))
                .satisfiesExactly(
                        low -> assertThat(low.asDouble()).isGreaterThan(1e-3),
                        high -> assertThat(high.asDouble()).isLessThan(1e-13));
        assertThat(run(
                                "convergence",
                                sample("multiserver-balanced"),
                                "--rule",
                                "logistic-sampling",
                                "--points",
                                "20000",
                                "--format",
                                "json")
                        .json()
                        .findValue("relativeError")
                        .asDouble())
                .isLessThan(0.03);
    }

    @Test
    void solversSaysWhyOneCannot() {
        assertThat(run("solvers", sample("central-server"), "--set", "users=100000")
                        .out())
                .containsPattern("dac .* no: it would")
                .containsPattern("convolution .* yes\n");
    }
}
