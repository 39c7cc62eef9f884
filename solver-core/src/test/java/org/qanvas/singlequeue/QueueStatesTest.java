package org.qanvas.singlequeue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.method.Assessment;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Figure;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

class QueueStatesTest {
    /** Takács's formula gives the variance of the jobs in M/G/1 from the third moment of the service time. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "kind: 'deterministic' | 0.999 | 1 | 1",
                "kind: 'gamma', scv: 4 | 0.7 | 5 | 45",
                "kind: 'lognormal', scv: 1 | 0.3 | 2 | 8",
                "kind: 'weibull', scv: 5 | 0.2 | 6 | 90",
                "kind: 'uniform', scv: 0.25 | 0.9 | 1.25 | 1.75",
                "kind: 'empirical', values: [0, 1, 2] | 0.5 | 1.6666666666666667 | 3",
                "kind: 'hyperexponential', p: 0.5, ratio: 3 | 0.8 | 2.5 | 10.5",
            })
    void theDistributionHasTheKnownMoments(String shape, double load, double second, double third) {
        Distribution jobs = Queues.distribution(Queues.model("", Queues.jobs(load, 1, shape)));
        double waiting = load * load * second / (2 * (1 - load));
        Cases.assertClose("total", jobs.tails()[0], 1);
        Cases.assertClose("mean", jobs.mean(), load + waiting);
        Cases.assertClose(
                "variance",
                jobs.variance(),
                Math.pow(load, 3) * third / (3 * (1 - load))
                        + waiting * waiting
                        + waiting * (3 - 2 * load)
                        + load * (1 - load));
    }

    @Test
    void severalChainsMixTheirServiceTimes() {
        Model model = Queues.model(
                "",
                Queues.jobs(0.2, 2, "kind: 'normal', scv: 0.3") + ";"
                        + Queues.jobs(0.4, 1, "kind: 'erlang', phases: 3"));
        Cases.assertClose(
                "mean",
                Queues.distribution(model).mean(),
                Queues.solve(model).station("Q").queueLength());
    }

    @Test
    void manyServersKeepTheMeanOfRenewalArrivals() {
        Model model = Queues.model(
                "servers: 120", "arrivalRate: 110, service: {Q: 1}, arrivals: {kind: 'lognormal', scv: 3}");
        Cases.assertClose(
                "mean",
                Queues.distribution(model).mean(),
                Queues.solve(model).station("Q").queueLength());
    }

    @Test
    void measuresAndAvailabilityMatchProductForm() {
        Model model = Queues.model(
                "servers: 3",
                "arrivalRate: 2, service: {Q: 1}",
                "measures: {square: 'n(Q)^2', rare: 'max(0, n(Q) - 200)', growing: '1.3^n(Q)', twice: '2 * n(Q, a)'}",
                "systemUp: 'n(Q) < 5 or n(Q) == 7'");
        Solution own = Queues.solve(model);
        Solution other = Cases.solve(model, "convolution");
        Cases.assertSameMeans(own, other);
        for (String field : List.of("availability", "unavailability", "failureFrequency")) {
            Cases.assertClose(
                    field,
                    own.value(Figure.ofAvailability(field)).orElseThrow(),
                    other.value(Figure.ofAvailability(field)).orElseThrow());
        }
    }

    @Test
    void aHeavyTailHasThresholdsButNoDistribution() {
        Model model = Queues.model(
                "",
                Queues.jobs(0.5, 1, "kind: 'pareto', scv: 2"),
                "measures: {long: 'n(Q) > 20', short: 'n(Q) <= 20', busy: 'n(Q) > 0'}");
        Solution solution = Queues.solve(model);
        Cases.assertClose("busy", solution.measure("busy"), 0.5);
        Cases.assertClose("both", solution.measure("long") + solution.measure("short"), 1);
        assertThatThrownBy(() -> Queues.distribution(model)).hasMessageContaining("too many states");
    }

    @Test
    void theJointDistributionListsTheJobsAtTheQueue() {
        JointDistribution joint = Qanvas.solve(
                        Queues.model("servers: 2, capacity: 2", Queues.jobs(1, 2, "kind: 'deterministic'")),
                        Queues.OPTIONS.withJoint(SolveOptions.Joint.DETAILED, List.of()))
                .joint()
                .orElseThrow();
        assertThat(joint.size()).isEqualTo(3);
        assertThat(joint.count(2, 0)).isEqualTo(2);
        Cases.assertClose("full", joint.probability(2), 0.4);
    }

    @Test
    void statesWithoutAFormulaAreLeftToAnotherMethod() {
        Network network = Network.of(Cases.model("general/open-priorities"));
        Assessment assessment = new SingleQueue()
                .assess(new PreparedNetwork(network), new Run(Queues.OPTIONS.withDistributions(true), Monitor.NONE));
        assertThat(assessment.reason()).contains("priorities");
        Solved solved = new SingleQueue().solve(new PreparedNetwork(network), Cases.run());
        assertThatThrownBy(solved::states)
                .isInstanceOfSatisfying(
                        SolverRefusal.class,
                        refusal -> assertThat(refusal.cause()).isEqualTo(Cause.UNSUPPORTED));
    }

    @Test
    void countsOfOneChainOrOfAllCopiesAreRefused() {
        String jobs = Queues.jobs(0.2, 1, "kind: 'deterministic'");
        assertThatThrownBy(() -> Queues.solve(Queues.model("", jobs + ";" + jobs, "measures: {m: 'n(Q, a) > 1'}")))
                .hasMessageContaining("not of each");
        assertThatThrownBy(() -> Queues.solve(Queues.model("copies: 2", jobs, "measures: {m: 'n(Q) > 1'}")))
                .hasMessageContaining("one copy");
    }
}
