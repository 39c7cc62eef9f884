package org.qanvas.singlequeue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

class TimeLawsTest {
    private static final Run RUN = Cases.run();

    private static TimeLaw waits(Model model) {
        return Queues.solved(model).waitingTimes(0, RUN).orElseThrow();
    }

    private static TimeLaw responses(Model model, int chain) {
        return Queues.solved(model).responseTimes(chain, RUN).orElseThrow();
    }

    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 * expected));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.5, 0.999999})
    void oneExponentialServerRespondsInAnExponentialTime(double share) {
        assertNear(
                responses(Queues.model("", "arrivalRate: 3, service: {Q: 0.25}"), 0)
                        .quantile(share, RUN),
                -Math.log1p(-share));
    }

    /** At this load a third of the jobs wait, and a wait has the same rate as a service. */
    @Test
    void twoServersAtHalfLoadHaveAnErlangPart() {
        Model model = Queues.model("servers: 2", "arrivalRate: 1, service: {Q: 1}");
        assertNear(waits(model).atMost(2, RUN), 1 - Math.exp(-2) / 3);
        assertThat(waits(model).quantile(0.5, RUN)).isZero();
        assertNear(responses(model, 0).atMost(2, RUN), 1 - Math.exp(-2) * (1 + 2.0 / 3));
    }

    @Test
    void renewalArrivalsWaitByTheRoot() {
        double root = (3 - Math.sqrt(5)) / 2;
        Model model = Queues.model("", "arrivalRate: 0.5, service: {Q: 1}, arrivals: {kind: 'erlang', phases: 2}");
        assertNear(waits(model).atMost(1, RUN), 1 - root * Math.exp(root - 1));
        assertNear(responses(model, 0).quantile(0.95, RUN), Math.log(20) / (1 - root));
    }

    /** Erlang's alternating sum is accurate for short times. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 1, 2.5, 7})
    void fixedServiceMatchesErlangsSum(double services) {
        Model model = Queues.model("", Queues.jobs(0.45, 2, "kind: 'deterministic'"));
        double expected = 0.1
                * IntStream.rangeClosed(0, (int) services)
                        .mapToDouble(k -> Math.pow(0.9 * (k - services), k)
                                * Math.exp(0.9 * (services - k) - Combinatorics.logFactorial(k)))
                        .sum();
        assertNear(waits(model).atMost(2 * services, RUN), expected);
        assertNear(responses(model, 0).atMost(2 * services + 2, RUN), expected);
    }

    @Test
    void fixedServiceHasAJumpAndAFarTail() {
        TimeLaw law = responses(Queues.model("", Queues.jobs(0.5, 1, "kind: 'deterministic'")), 0);
        assertThat(law.quantile(0.3, RUN)).isEqualTo(1);
        // The tail falls at the rate θ for which 0.5·(e^θ − 1) = θ.
        assertNear(law.quantile(1 - 1e-9, RUN) - law.quantile(1 - 1e-6, RUN), Math.log(1000) / 1.2564312086261697);
    }

    /** Simpson's rule takes the mean from the tail. */
    @Test
    void phaseTypeTimesHaveTheMeansOfTheFormula() {
        Model model = Queues.model(
                "",
                Queues.jobs(0.2, 1, "kind: 'erlang', phases: 3") + ";"
                        + Queues.jobs(0.2, 0.5, "kind: 'hyperexponential', scv: 1.5"));
        Solution solution = Queues.solve(model);
        assertNear(waits(model).atMost(0, RUN), 0.7);
        assertNear(mean(waits(model)), Queues.atQueue(solution, Figure.WAITING_TIME));
        assertNear(mean(responses(model, 1)), solution.chain("b").responseTime().orElseThrow());
    }

    private static double mean(TimeLaw law) {
        double step = 0.025;
        return IntStream.range(0, 1200)
                        .mapToDouble(i -> (i == 0 ? 1 : i % 2 == 1 ? 4 : 2) * (1 - law.atMost(i * step, RUN)))
                        .sum()
                * step
                / 3;
    }

    @Test
    void withoutALineTheResponseIsTheService() {
        Model model = Queues.model("servers: 2, capacity: 2", Queues.jobs(1, 4, "kind: 'empirical', values: [1, 3]"));
        assertThat(waits(model).atMost(0, RUN)).isEqualTo(1);
        assertNear(responses(model, 0).quantile(0.5, RUN), 2);
        assertNear(responses(model, 0).quantile(0.51, RUN), 6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"discipline: 'ps'", "discipline: 'random'", "discipline: 'lcfs'", "priority: 'non-preemptive'"})
    void otherOrdersHaveNoLaw(String queue) {
        Solved solved = Queues.solved(Queues.model(
                queue, "arrivalRate: 0.2, service: {Q: 1}, priority: 1; arrivalRate: 0.2, service: {Q: 1}"));
        assertThat(solved.waitingTimes(0, RUN)).isEmpty();
        assertThat(solved.responseTimes(0, RUN)).isEmpty();
    }

    @Test
    void theInversionMatchesThePhases() {
        LoneQueue queue = QueueFinder.in(Network.of(Queues.model(
                "", Queues.jobs(0.3, 2, "kind: 'erlang', phases: 4") + "; arrivalRate: 0.2, service: {Q: 0.5}")));
        Optional<JobClass> served = queue.classOf(0);
        TimeLaw inverted = SmoothServiceWait.at(queue, served).orElseThrow();
        TimeLaw exact = PhaseTypeWait.at(queue, served).orElseThrow();
        DoubleStream.of(0.05, 0.5, 0.999)
                .forEach(share -> assertNear(inverted.quantile(share, RUN), exact.quantile(share, RUN)));
    }

    /** The values come from Talbot's inversion of the transform, in 30 digits. */
    @Test
    void gammaServiceIsInverted() {
        Model model = Queues.model("", Queues.jobs(0.7, 1, "kind: 'gamma', scv: 2"));
        assertNear(waits(model).atMost(3, RUN), 0.623354285622);
        TimeLaw responses = responses(model, 0);
        assertNear(responses.quantile(0.95, RUN), 14.7384555138);
        assertThatThrownBy(() -> responses.quantile(1 - 1e-12, RUN)).isInstanceOf(SolverRefusal.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: 'pareto', scv: 1",
                "kind: 'uniform', scv: 0.2",
                "kind: 'lognormal', scv: 0.001",
                "kind: 'empirical', values: [1, 2]"
            })
    void aKinkOrANarrowPeakIsNotInverted(String shape) {
        assertThat(Queues.solved(Queues.model("", Queues.jobs(0.5, 1, shape))).waitingTimes(0, RUN))
                .isEmpty();
    }
}
