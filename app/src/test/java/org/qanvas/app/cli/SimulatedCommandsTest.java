package org.qanvas.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The commands on M/M/1/2 at a load of 1/2, whose states have the probabilities 4/7, 2/7 and 1/7. */
class SimulatedCommandsTest {
    @TempDir
    Path folder;

    private Shell run(String command, String capacity, String... options) throws IOException {
        Path file = Files.writeString(
                folder.resolve("model.json"),
                "{timeUnit: 's', stations: [{name: 'Q', kind: 'queue', discipline: 'fcfs'" + capacity
                        + "}], chains: [{name: 'c', arrivalRate: 0.5, service: {Q: 1}}]}");
        return Shell.run(Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    private Shell finite(String command, String... options) throws IOException {
        return run(command, ", capacity: 2", options);
    }

    private Shell simulated(String... options) throws IOException {
        return finite(
                "solve",
                Stream.concat(Stream.of("--solver=simulation"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static void assertNear(JsonNode results, String pointer, double truth) {
        JsonNode ends = results.requiredAt("/intervals" + pointer);
        double value = results.requiredAt(pointer).asDouble();
        assertThat(value)
                .as(pointer)
                .isBetween(ends.get(0).asDouble(), ends.get(1).asDouble());
        assertThat(value)
                .as(pointer)
                .isCloseTo(truth, within(ends.get(1).asDouble() - ends.get(0).asDouble()));
    }

    @Test
    void everyFigureHasItsIntervalAtTheSamePath() throws IOException {
        JsonNode results = simulated(
                        "--precision=0.05", "--distributions", "--service-levels=0,1000ms", "--format=json")
                .json();
        assertNear(results, "/stations/Q/dropProbability", 1 / 7.0);
        assertNear(results, "/stations/Q/chains/c/utilization", 3 / 7.0);
        assertNear(results, "/stations/Q/distribution/1", 2 / 7.0);
        assertNear(results, "/stations/Q/serviceLevels/1", 1 - Math.exp(-1) / 3);
        assertNear(results, "/chains/c/dropRate", 1 / 14.0);
        assertNear(results, "/system/jobs", 4 / 7.0);
        assertThat(results.at("/intervals/stations/Q/distribution").isArray()).isTrue();
    }

    @Test
    void anExactModelHasIntervalsOnlyForPercentilesThatNoExactSolverGives() throws IOException {
        JsonNode exact = run("solve", "", "--percentiles=50", "--format=json").json();
        assertThat(exact.has("intervals")).isFalse();
        assertThat(exact.at("/chains/c/percentiles/50").asDouble()).isCloseTo(2 * Math.log(2), within(1e-6));

        // Behind the queue every job spends one more second.
        Path file = Files.writeString(
                folder.resolve("tandem.json"),
                "{stations: [{name: 'Q', kind: 'queue', discipline: 'fcfs'}, {name: 'D', kind: 'delay'}], chains: [{name: 'c', arrivalRate: 0.5, service: {Q: 1, D: 1}, shapes: {D: {kind: 'deterministic'}}}]}");
        JsonNode results = Shell.run(
                        "solve",
                        file.toString(),
                        "--percentiles=50",
                        "--precision=0.1",
                        "--distributions",
                        "--format=json")
                .json();
        assertThat(results.get("exact").asBoolean()).isTrue();
        assertThat(results.get("intervals").propertyNames()).containsExactly("chains");
        assertNear(results, "/chains/c/percentiles/50", 1 + 2 * Math.log(2));
    }

    @Test
    void anExactQueueIsPrintedWithItsNotationAndWithoutItsZeros() throws IOException {
        assertThat(finite("solve").out())
                .contains("M/M/1/2: Poisson arrivals", "markov · exact · 3 states", "Jobs waiting (Lq)", "14.29 %")
                .doesNotContain("Abandon rate", "±");
        assertThat(run("solve", "").out())
                .contains("M/M/1: ", "Waiting time (Wq)")
                .doesNotContain("Drop rate");
        assertThat(run("solve", "", "--format=json")
                        .json()
                        .at("/stations/Q/chains/c/waitingTime")
                        .asDouble())
                .isCloseTo(1, within(1e-9));
        assertThat(run("solve", "", "--format=csv").out())
                .contains(",Q,,waitingJobs,0.5")
                .containsOnlyOnce(",utilization,");
    }

    @Test
    void theSeedDecidesTheCsvAndItsIntervalsAreRows() throws IOException {
        String csv = simulated("--precision=0.1", "--format=csv", "--seed=7").out();
        assertThat(csv)
                .startsWith("file,solver,exact,station,chain,metric,value")
                .contains(",Q,,dropRate,", ",Q,c,intervals.waitingTime.low,", ",,,intervals.system.jobs.high,")
                .isEqualTo(
                        simulated("--precision=0.1", "--format=csv", "--seed=7").out())
                .isNotEqualTo(simulated("--precision=0.1", "--format=csv").out());
    }

    @Test
    void theIntervalsOfASweepFollowItsOtherColumns() throws IOException {
        List<String> lines = run(
                        "sweep",
                        "",
                        "--solver=simulation",
                        "--vary=capacity(Q)=1,2",
                        "--metric=dropProbability(Q)",
                        "--precision=0.05",
                        "--format=csv")
                .out()
                .lines()
                .toList();
        assertThat(lines.get(0))
                .isEqualTo("capacity(Q),dropProbability(Q),remark,dropProbability(Q).low,dropProbability(Q).high");
        String[] cells = lines.get(1).split(",", -1);
        assertThat(cells[2]).isEqualTo("simulated");
        assertThat(Double.parseDouble(cells[1]))
                .isCloseTo(1 / 3.0, within(Double.parseDouble(cells[4]) - Double.parseDouble(cells[3])));
    }

    @Test
    void runningOutOfTimeIsAResultWithAMessage() throws IOException {
        Shell shell = simulated("--precision=1e-9", "--time-limit=0.3", "--format=json");
        assertThat(shell.json().at("/notes").toString()).contains("ran out");
        assertThat(shell.err()).contains("ran out");
    }

    @ParameterizedTest
    @CsvSource({
        "--precision=0,above 0",
        "--percentiles=100,below 100",
        "--service-levels=-1,zero or positive",
        "--solver=mva,'Q'"
    })
    void badUsageHasStatusTwo(String option, String words) throws IOException {
        Shell shell = finite("solve", option);
        assertThat(shell.status()).isEqualTo(ModelCommand.BAD_INPUT);
        assertThat(shell.err()).contains(words);
    }
}
