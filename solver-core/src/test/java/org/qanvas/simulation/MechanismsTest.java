package org.qanvas.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.testing.Simulated.assertNear;
import static org.qanvas.testing.Simulated.model;
import static org.qanvas.testing.Simulated.responseOf;
import static org.qanvas.testing.Simulated.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Simulated;

/** Each rule that the reference cases leave out, against a closed form. */
class MechanismsTest {
    private static final String FIRST_COME = "{'name': 'Q', 'kind': 'queue', 'discipline': 'fcfs'}";
    private static final String HALF_LOAD = "{'name': 'c', 'arrivalRate': 0.5, 'service': {'Q': 1}}";

    @ParameterizedTest
    @ValueSource(strings = {"fcfs", "ps", "lcfs", "random", "lcfs-non-preemptive"})
    void aPreemptiveChainDoesNotFeelTheOthers(String discipline) {
        Solution solution = solve(
                model(
                        "{'name': 'Q', 'kind': 'queue', 'priority': 'preemptive', 'discipline': '" + discipline + "'}",
                        "{'name': 'high', 'arrivalRate': 0.25, 'service': {'Q': 1}, 'priority': 1}, {'name': 'low', 'arrivalRate': 0.25, 'service': {'Q': 1}}"));

        assertNear(solution, responseOf("high"), 4.0 / 3);
        // Together they are an M/M/1 queue with a mean of 2.
        assertNear(solution, responseOf("low"), 8.0 / 3);
        assertNear(solution, Figure.ofVisit("Q", "low", Figure.WAITING_TIME), 5.0 / 3);
        assertNear(solution, Figure.ofVisit("Q", "low", Figure.UTILIZATION), 0.25);
    }

    @Test
    void interruptedWorkResumes() {
        Solution solution = solve(
                model(
                        "{'name': 'Q', 'kind': 'queue', 'priority': 'preemptive', 'discipline': 'fcfs'}",
                        "{'name': 'high', 'arrivalRate': 0.25, 'service': {'Q': 1}, 'priority': 1}, {'name': 'low', 'arrivalRate': 0.125, 'service': {'Q': 2}, 'shapes': {'Q': {'kind': 'deterministic'}}}"));

        // S / (1 − ρ₁) + Σλ·E[S²]/2 / ((1 − ρ₁)(1 − ρ₁ − ρ₂)).
        assertNear(solution, responseOf("low"), 2 / 0.75 + 0.5 / (0.75 * 0.5));
    }

    @Test
    void theOrderChangesTheTailAndNotTheMean() {
        double shorter = 0;
        for (String discipline : List.of("fcfs", "random", "lcfs-non-preemptive")) {
            Solution solution = Qanvas.solve(
                    model(FIRST_COME.replace("fcfs", discipline), HALF_LOAD),
                    Simulated.QUICK.withPercentiles(List.of(99.0)));
            Interval tail = solution.interval(Figure.percentile("c", 99)).orElseThrow();

            assertNear(solution, responseOf("c"), 2);
            assertThat(tail.low()).as(discipline).isGreaterThan(shorter);
            shorter = tail.high();
        }
    }

    @Test
    void aServiceLevelFollowsErlangC() {
        Solution solution = Qanvas.solve(
                model(
                        "{'name': 'Q', 'kind': 'queue', 'discipline': 'fcfs', 'servers': 2}",
                        HALF_LOAD.replace("0.5", "1")),
                Simulated.QUICK.withServiceLevels(List.of(0.0, 0.5)));

        assertNear(solution, Figure.serviceLevel("Q", 0), 2.0 / 3);
        assertNear(solution, Figure.serviceLevel("Q", 0.5), 1 - Math.exp(-0.5) / 3);
    }

    @Test
    void copiesInTurnEachSeeErlangArrivals() {
        Solution solution = solve(model(
                "{'name': 'Q', 'kind': 'queue', 'copies': 2, 'balance': 'round-robin'}",
                HALF_LOAD.replace("0.5", "1")));

        // σ = (1 / (2 − σ))² has the root (3 − √5) / 2.
        assertNear(solution, responseOf("c"), 1 / (1 - (3 - Math.sqrt(5)) / 2));
        assertNear(solution, Figure.ofStation("Q", Figure.UTILIZATION), 0.5);
    }

    @Test
    void theShortestOfCopiesWithoutRoomToWaitIsErlangB() {
        Solution solution = solve(model(
                "{'name': 'Q', 'kind': 'queue', 'copies': 2, 'capacity': 1, 'balance': 'shortest-queue'}",
                HALF_LOAD.replace("0.5", "1")));

        assertNear(solution, Figure.ofChain("c", Figure.DROP_PROBABILITY), 0.2);
        assertNear(solution, Figure.ofSystem(Figure.THROUGHPUT), 0.8);
    }

    @Test
    void aRegionForOneJobIsAQueueWhoseServiceIsAllItsStations() {
        Solution solution = solve(model(
                "{'name': 'A', 'kind': 'delay'}, {'name': 'Via', 'kind': 'router'}, {'name': 'B', 'kind': 'queue'}",
                "{'name': 'c', 'arrivalRate': 0.25, 'service': {'A': 1, 'Via': 0, 'B': 1}, 'entry': {'A': 1}, 'routing': {'A': {'Via': 1}, 'Via': {'B': 1}}}",
                "'regions': [{'name': 'Lock', 'stations': ['A', 'B'], 'capacity': 1, 'whenFull': 'wait'}]"));

        // Pollaczek–Khinchine, with E[S²] = 6.
        assertNear(solution, Figure.ofRegion("Lock", Figure.WAITING_TIME), 1.5);
        assertNear(solution, Figure.ofRegion("Lock", Figure.WAIT_PROBABILITY), 0.5);
        assertNear(solution, responseOf("c"), 3.5);
        assertNear(solution, Figure.ofSystem(Figure.JOBS), 0.875);
    }

    @Test
    void aForkedJobKeepsOnePlaceInItsRegion() {
        Solution solution = solve(model(
                "{'name': 'F', 'kind': 'fork'}, {'name': 'A', 'kind': 'delay'}, {'name': 'J', 'kind': 'join'}",
                "{'name': 'c', 'arrivalRate': 1, 'service': {'F': 0, 'A': 1, 'J': 0}, 'entry': {'F': 1}, 'routing': {'F': {'A': 2}, 'A': {'J': 1}}}",
                "'regions': [{'name': 'Pool', 'stations': ['F', 'A', 'J'], 'capacity': 1, 'whenFull': 'drop'}]"));

        // Erlang B for one server, whose mean time is that of the longer of two.
        assertNear(solution, Figure.ofChain("c", Figure.DROP_PROBABILITY), 1.5 / 2.5);
    }

    @Test
    void forksNestInAClosedChain() {
        Solution solution = solve(
                model(
                        "{'name': 'Think', 'kind': 'delay'}, {'name': 'F', 'kind': 'fork'}, {'name': 'G', 'kind': 'fork'}, {'name': 'A', 'kind': 'delay'}, {'name': 'H', 'kind': 'join'}, {'name': 'J', 'kind': 'join'}",
                        "{'name': 'c', 'population': 3, 'service': {'Think': 1, 'F': 0, 'G': 0, 'A': 1, 'H': 0, 'J': 0}, 'routing': {'Think': {'F': 1}, 'F': {'G': 2}, 'G': {'A': 2}, 'A': {'H': 1}, 'H': {'J': 1}, 'J': {'Think': 1}}}"));

        double longestOfFour = 25.0 / 12;
        assertNear(solution, responseOf("c"), longestOfFour);
        assertNear(solution, Figure.ofChain("c", Figure.THROUGHPUT), 3 / (1 + longestOfFour));
        assertNear(solution, Figure.ofSystem(Figure.JOBS), 3);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0.5"})
    void aJobIsLostOnlyWithATaskThatItsJoinNeeds(int needed, double lost) {
        Solution solution = solve(
                model(
                        "{'name': 'F', 'kind': 'fork'}, {'name': 'A', 'kind': 'delay'}, {'name': 'B', 'kind': 'queue', 'capacity': 1}, {'name': 'J', 'kind': 'join', 'needed': "
                                + needed + "}",
                        "{'name': 'c', 'arrivalRate': 1, 'service': {'F': 0, 'A': 1, 'B': 1, 'J': 0}, 'entry': {'F': 1}, 'routing': {'F': {'A': 1, 'B': 1}, 'A': {'J': 1}, 'B': {'J': 1}}}"));

        assertNear(solution, Figure.ofStation("B", Figure.DROP_PROBABILITY), 0.5);
        assertNear(solution, Figure.ofChain("c", Figure.DROP_PROBABILITY), lost);
        assertNear(solution, Figure.ofChain("c", Figure.THROUGHPUT), 1 - lost);
        // The longer of two times; or the shorter, unless the task at B is dropped.
        assertNear(solution, responseOf("c"), needed == 2 ? 1.5 : 0.75);
    }

    @Test
    void aJobCountsForTheChainThatItLeavesAs() {
        Solution solution = solve(
                model(
                        "{'name': 'A', 'kind': 'delay'}, {'name': 'B', 'kind': 'delay'}",
                        "{'name': 'ask', 'arrivalRate': 1, 'service': {'A': 1}, 'entry': {'A': 1}, 'routing': {}, 'becomes': {'A': {'miss': 0.25}}}, {'name': 'miss', 'arrivalRate': 0, 'service': {'A': 1, 'B': 2}, 'routing': {'A': {'B': 1}}}"));

        assertNear(solution, Figure.ofChain("miss", Figure.THROUGHPUT), 0.25);
        assertNear(solution, responseOf("miss"), 3);
        assertNear(solution, responseOf("ask"), 1);
        assertNear(solution, Figure.ofSystem(Figure.RESPONSE_TIME), 1.5);
    }

    @Test
    void visitsAloneAreFollowedInTheOrderOfServiceAndTheResultSaysSo() {
        Solution solution = solve(
                model(
                        "{'name': 'Last', 'kind': 'delay'}, {'name': 'Gate', 'kind': 'queue', 'capacity': 1}, {'name': 'Often', 'kind': 'delay'}",
                        "{'name': 'c', 'arrivalRate': 1, 'service': {'Often': 1, 'Gate': 1, 'Last': 1}, 'visits': {'Often': 3, 'Last': 0.5}}"));

        assertNear(solution, Figure.ofStation("Often", Figure.THROUGHPUT), 3);
        assertNear(solution, Figure.ofStation("Last", Figure.THROUGHPUT), 0.25);
        assertThat(solution.details().notes())
                .anyMatch(note ->
                        note.cause().equals(Cause.ASSUMPTION) && note.element().equals(Element.chain("c")));
    }

    @Test
    void aCycleIsARoundEvenIfTheReferenceHasOtherThanOneVisit() {
        Model model = model(
                "{'name': 'Users', 'kind': 'delay'}, {'name': 'Q', 'kind': 'queue'}",
                "{'name': 'c', 'population': 3, 'service': {'Q': 1, 'Users': 2}, 'visits': {'Users': 2.5, 'Q': 0.5}}");
        Solution exact = Qanvas.solve(model);
        Solution simulated = solve(model);

        for (String field : List.of(Figure.THROUGHPUT, Figure.RESPONSE_TIME, Figure.CYCLE_TIME)) {
            assertNear(
                    simulated,
                    Figure.ofChain("c", field),
                    exact.value(Figure.ofChain("c", field)).orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcfs", "ps"})
    void aBlockedJobKeepsItsServer(String discipline) {
        Solution solution = solve(model(
                FIRST_COME.replace("fcfs", discipline) + ", {'name': 'Next', 'kind': 'queue', 'capacity': 1}",
                "{'name': 'c', 'population': 5, 'service': {'Q': 1, 'Next': 1}}"));

        // Next is empty, busy, or busy with a job blocked before it, each as often.
        assertNear(solution, Figure.ofChain("c", Figure.THROUGHPUT), 2.0 / 3);
        assertNear(solution, Figure.ofStation("Q", Figure.UTILIZATION), 1);
    }

    @Test
    void aModelWithoutChanceStillGetsIntervalsThatHold() {
        Solution solution = solve(
                model(
                        FIRST_COME,
                        "{'name': 'c', 'arrivalRate': 0.7, 'service': {'Q': 1}, 'arrivals': {'kind': 'deterministic'}, 'shapes': {'Q': {'kind': 'deterministic'}}}"));

        assertNear(solution, Figure.ofStation("Q", Figure.UTILIZATION), 0.7);
        assertNear(solution, Figure.ofChain("c", Figure.THROUGHPUT), 0.7);
        assertNear(solution, responseOf("c"), 1);
        assertThat(solution.value(Figure.ofStation("Q", Figure.WAITING_JOBS))).hasValue(0);
    }

    @Test
    void availabilityAndTheJointDistributionAgreeWithTheExactOnes() {
        Model model = model(
                "{'name': 'Up', 'kind': 'delay'}, {'name': 'Repair', 'kind': 'queue'}",
                "{'name': 'c', 'population': 3, 'service': {'Up': 5, 'Repair': 1}}",
                "'systemUp': 'n(Up) >= 2'",
                "'timeUnit': 'h'");
        Solution exact = Qanvas.solve(model);
        Solution simulated =
                Qanvas.solve(model, Simulated.QUICK.withJoint(SolveOptions.Joint.AGGREGATE, List.of("Repair")));

        for (String field : List.of(
                "availability",
                "unavailability",
                "nines",
                "downtimePerYear",
                "failureFrequency",
                "meanUpTime",
                "meanDownTime")) {
            assertNear(
                    simulated,
                    Figure.ofAvailability(field),
                    exact.value(Figure.ofAvailability(field)).orElseThrow());
        }
        JointDistribution joint = simulated.joint().orElseThrow();
        assertThat(joint.size()).isEqualTo(4);
        assertThat(joint.probability(2) + joint.probability(3))
                .isCloseTo(simulated.availability().orElseThrow().unavailability(), within(1e-9));
    }
}
