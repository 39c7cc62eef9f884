package org.qanvas.productform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.testing.Cases;
import org.qanvas.testing.WrittenOut;

class TimeLawsTest {
    private static final Run RUN = Cases.run();

    private static Solved solve(Model model) {
        return Engine.means(Network.of(model), Cases.run());
    }

    private static Optional<TimeLaw> response(Model model) {
        return solve(model).responseTimes(0, RUN);
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 * expected));
    }

    /** An open chain at the rate 0.5 over single servers that serve in order, with service times of 1, 1/2, 1/3 and so on. */
    private static Model open(String stations, String routing) {
        return Cases.parse("{'format': 2, 'name': 'open', 'stations': ["
                + stations.chars()
                        .mapToObj(name -> "{'name': '" + (char) name + "', 'kind': 'queue', 'discipline': 'fcfs'}")
                        .collect(Collectors.joining(","))
                + "], 'chains': [{'name': 'jobs', 'arrivalRate': 0.5, 'entry': {'A': 1}, 'routing': {" + routing
                + "}, 'service': {"
                + stations.chars()
                        .mapToObj(name -> "'" + (char) name + "': " + 1.0 / (name - 'A' + 1))
                        .collect(Collectors.joining(","))
                + "}}]}");
    }

    private static double twoStages(double a, double b, double time) {
        return 1 - (b * Math.exp(-a * time) - a * Math.exp(-b * time)) / (b - a);
    }

    private static double waitAtMost(double[] found, int servers, double time) {
        return IntStream.range(0, found.length)
                .filter(n -> found[n] > 0)
                .mapToDouble(
                        n -> found[n] * (n < servers ? 1 : RegularizedGamma.P.value(n + 1 - servers, servers * time)))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 5, 4, 0",
        "1, 3, 6, 0.4",
        "3, 8, 2, 0",
        "3, 6, 5, 1.2",
        "2, 4, 9, 1.5",
        "4, 0, 1, 2.559",
        "2, 0, 1, 1.5",
        "20, 90, 3, 0"
    })
    void aDeskHasAMixtureOfErlangTimes(int servers, int jobs, double think, double arrivalRate) {
        Desk desk = new Desk(servers, jobs, think, arrivalRate);
        Solved solved = solve(desk.model());
        for (double time : new double[] {0, 0.3, 4}) {
            double expected = 0;
            for (Chain chain : desk.model().chains()) {
                double flow = solved.means().chain(chain.name()).throughput();
                if (flow > 0) {
                    double[] found = desk.foundBy(chain.name());
                    expected += flow / solved.means().station("Desk").throughput() * waitAtMost(found, servers, time);
                    TimeLaw response = solved.responseTimes(solved.network().chainIndex(chain.name()), RUN)
                            .orElseThrow();
                    assertClose(response.atMost(time, RUN), responseAtMost(found, servers, time));
                    assertClose(response.atMost(response.quantile(0.95, RUN), RUN), 0.95);
                }
            }
            assertClose(solved.waitingTimes(1, RUN).orElseThrow().atMost(time, RUN), expected);
        }
    }

    /** Adds the service to the wait by Simpson's rule. */
    private static double responseAtMost(double[] found, int servers, double time) {
        int steps = servers > 4 ? 400 : 160;
        return time
                / steps
                / 3
                * IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> (i % steps == 0 ? 1 : 2 + 2 * (i % 2))
                                * Math.exp(-time * i / steps)
                                * waitAtMost(found, servers, time * (steps - i) / steps))
                        .sum();
    }

    @Test
    void thousandsOfServersFollowErlangC() {
        Solved solved = solve(new Desk(5000, 0, 1, 4950).model());
        double waiting = solved.means()
                .value(Figure.ofStation("Desk", Figure.WAIT_PROBABILITY))
                .orElseThrow();
        double blocking = 1;
        for (int n = 1; n <= 5000; n++) {
            blocking = 4950 * blocking / (n + 4950 * blocking);
        }
        Cases.assertClose("Erlang C", waiting, blocking / (1 - 0.99 * (1 - blocking)));
        assertClose(solved.waitingTimes(1, RUN).orElseThrow().quantile(0.999999, RUN), Math.log(waiting / 1e-6) / 50);
        assertClose(
                solved.responseTimes(1, RUN).orElseThrow().atMost(2, RUN),
                (1 - waiting) * -Math.expm1(-2) + waiting * twoStages(50, 1, 2));
    }

    @Test
    void thousandsOfJobsThatHardlyThinkWaitForAllTheOthers() {
        TimeLaw law = response(new Desk(1, 20_000, 1e-12, 0).model()).orElseThrow();
        assertClose(RegularizedGamma.P.value(20_000, law.quantile(0.05, RUN)), 0.05);
        assertThat(law.atMost(1e300, RUN)).isEqualTo(1);
    }

    @Test
    void copiesHaveTheTimesOfTheirWrittenOutTwins() {
        Model model = WrittenOut.withCopies(new Desk(2, 7, 1, 2.5).model(), "Desk", 3);
        Solved twin = solve(WrittenOut.of(model));
        assertClose(
                solve(model).waitingTimes(1, RUN).orElseThrow().atMost(0.7, RUN),
                twin.waitingTimes(twin.network().stationIndex("Desk_0"), RUN)
                        .orElseThrow()
                        .atMost(0.7, RUN));
    }

    @Test
    void aDelayKeepsItsShape() {
        Model model = Cases.parse(
                "{'format': 2, 'name': 'wire', 'stations': [{'name': 'Wire', 'kind': 'delay'}], 'chains': [{'name': 'jobs', 'arrivalRate': 3,"
                        + " 'service': {'Wire': 2}, 'shapes': {'Wire': {'kind': 'deterministic'}}}]}");
        assertClose(response(model).orElseThrow().quantile(0.3, RUN), 2);
    }

    @Test
    void aTreeOfSingleServersMixesSumsOfExponentialTimes() {
        TimeLaw law = response(open("ABC", "'A': {'B': 0.5, 'C': 0.25}")).orElseThrow();
        assertClose(
                law.atMost(3, RUN),
                0.25 * -Math.expm1(-1.5) + 0.5 * twoStages(0.5, 1.75, 3) + 0.25 * twoStages(0.5, 2.875, 3));
    }

    @Test
    void overtakingFeedbackAndSharingHaveNoClosedForm() {
        Model line = open("ABC", "'A': {'B': 1}, 'B': {'C': 1}");
        assertThat(response(line)).isPresent();
        assertThat(response(open("ABC", "'A': {'B': 0.5, 'C': 0.5}, 'B': {'C': 1}")))
                .isEmpty();
        assertThat(response(open("A", "'A': {'A': 0.25}"))).isEmpty();
        assertThat(response(WrittenOut.withCopies(line, "B", 2))).isEmpty();
        assertThat(response(line.with(
                        Chain.open("shortcut", 0.1).withService("A", 1).withService("C", 1.0 / 3))))
                .isEmpty();

        Model sharing = line.with(line.stations().get(1).withDiscipline(Station.Discipline.PS));
        assertThat(response(sharing)).isEmpty();
        assertThat(solve(sharing).waitingTimes(1, RUN)).isEmpty();
        assertThat(response(Cases.model("general/time-sharing-percentiles"))).isEmpty();
    }
}
