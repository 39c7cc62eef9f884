package org.qanvas.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.WhenFull;

/** The faults and warnings of capacities, junctions, priorities, changes of chain and regions. */
class RulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            R capacity: 2, copies: 2 | population: 1, RING | Station 'R': A router only directs jobs, and serves none. Remove its copies and capacity
            F servers: 2 | population: 1, RING | Station 'F': A fork only directs jobs
            A capacity: 0 | population: 1, RING | Station 'A': The capacity is 0
            A discipline: 'ps', priority: 'non-preemptive' | population: 1, RING | Station 'A': Non-preemptive priority needs a waiting line
            A capacity: 1; B capacity: 2 | population: 2, RING; population: 2, RING | have room for 3 of the 4 closed jobs
            "" | population: 1, service: {A: 1, R: 2} | but a router takes no time
            "" | population: 1, RING, priority: 0.5 | Chain 'c': The priority is 0.5
            "" | population: 1, RING, shapes: {D: {kind: 'deterministic'}} | a shape at 'D', which it doesn't visit
            "" | population: 1, RING, shapes: {A: {kind: 'gamma', scv: 'x'}} | no parameter 'x'
            "" | population: 1, RING, dispatch: {a: 'round-robin'} | Did you mean 'A'
            "" | population: 1, service: {A: 1, B: 1}, dispatch: {A: 'round-robin'} | visits alone don't say
            "" | population: 1, service: {A: 1, F: 0} | It passes the fork 'F', but visits alone
            "" | population: 1, service: {A: 1, R: 0}, routing: {A: {R: 1}, R: {R: 0.5, A: 0.5}} | come back to 'R' in no time
            "" | population: 2, service: {A: 1, R: 0, D: 0}, routing: {A: {R: 1}, R: {D: 0.5, A: 0.5}, D: {R: 1}}, dispatch: {R: 'shortest-queue'} | come back to 'R' in no time
            "" | arrivalRate: 0.1, LINE, patience: {A: 0} | The patience at 'A' is 0
            A discipline: 'ps' | arrivalRate: 0.1, LINE, patience: {A: 1} | needs a waiting line
            "" | population: 1, RING, becomes: {A: {c: 1}} | which they are already
            "" | population: 1, RING, becomes: {A: {e: 1}} | 'e', which is not a chain
            "" | population: 1, RING, becomes: {A: {d: 1}}; arrivalRate: 0.1, LINE | one of the two is open
            "" | population: 1, RING, becomes: {A: {d: 1.5}}; population: 0, RING | sum to 1.5
            "" | population: 1, RING, becomes: {A: {d: 0.5}}; population: 0, service: {B: 1} | whose route doesn't pass there
            "" | population: 1, RING, becomes: {A: {d: 0.5}}; population: 0, service: {A: 1, B: 1} | Chain 'd': Jobs of another chain become it
            "" | population: 1, RING, becomes: {A: {d: 0.5}}; population: 0, service: {A: 1, B: 1}, routing: {B: {A: 1}} | Chain 'd': No link leaves 'A'
            "" | population: 1, RING, becomes: {A: {d: 0.5, e: 0.5}}; population: 0, RING; population: 0, RING | can never get back to the reference station 'A' as
            "" | arrivalRate: 0.1, LINE, becomes: {A: {d: 0.5}}; arrivalRate: 1, service: {A: 1, B: 1}, routing: {A: {B: 1}} | Chain 'd': Its routing has no entry
            "" | FORKED, routing: {F: {A: 0.5}, A: {J: 1}, G: {B: 1}, B: {K: 1}} | The number of tasks from 'F' to 'A' is 0.5
            "" | FORKED, routing: {F: {A: 0}, A: {J: 1}, G: {B: 1}, B: {K: 1}} | The fork 'F' sends no task
            "" | FORKED, routing: {F: {A: 2}, A: {J: 0.5}, G: {B: 1}, B: {K: 1}} | can leave the network at 'A'
            "" | FORKED, routing: {F: {A: 1, B: 1}, A: {J: 1}, G: {B: 1}, B: {K: 1}} | can end at 'J' and at 'K'
            "" | FORKED, routing: {F: {A: 2}, A: {A: 1}, G: {B: 1}, B: {K: 1}} | never reach a join
            "" | FORKED, routing: {F: {A: 2}, A: {F: 0.5, J: 0.5}, G: {B: 1}, B: {K: 1}} | would multiply for ever
            "" | FORKED, routing: {F: {A: 2}, A: {J: 1}, J: {B: 1}, G: {B: 1}, B: {K: 1}} | reach the join 'K' without passing a fork
            "" | FORKED, routing: {F: {G: 1000}, G: {B: 101}, B: {K: 1}, K: {J: 1}} | 101,000 tasks is past the limit of 100,000
            J needed: 3 | FORKED, routing: {F: {A: 2}, A: {J: 1}, G: {B: 1}, B: {K: 1}} | Station 'J': It waits for 3 tasks, but the fork 'F' makes only 2
            "" | FORKED, routing: {F: {A: 2}, A: {J: 1}, G: {B: 1}, B: {K: 1}}, dispatch: {F: 'round-robin'} | a fork sends tasks along all
            "" | FORKED, routing: {F: {A: 2}, A: {J: 1}, G: {B: 1}, B: {K: 1}}, becomes: {F: {d: 1}}; arrivalRate: 0, service: {A: 1} | change chain at the fork 'F'
            "" | FORKED, routing: {F: {A: 2}, A: {J: 1}, G: {B: 1}, B: {K: 1}}, becomes: {A: {d: 1}}; arrivalRate: 0, service: {A: 1} | change chain at 'A'
            "" | population: 1, service: {F: 0, A: 1, J: 0}, routing: {F: {A: 2}, A: {J: 1}, J: {F: 1}}, reference: 'A' | only the tasks of the fork 'F' come
            "" | population: 1, service: {F: 0, A: 1, J: 0}, routing: {F: {A: 2}, A: {J: 1}, J: {F: 1}}, reference: 'J' | Its reference is the join 'J'
            """)
    void aFaultNamesItsElementAndItsRemedy(String stations, String chains, String message) {
        Model model = Sketch.of(stations, chains, "");
        assertThatThrownBy(() -> Network.of(model))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A capacity: 1, servers: 2 | population: 1, RING | some of its 2 servers never work
            A whenFull: 'block' | population: 1, RING | blocks nobody
            A balance: 'round-robin' | population: 1, RING | Its balance has no effect
            D priority: 'preemptive' | population: 1, RING | Its priority has no effect
            "" | population: 1, RING, patience: {A: 1} | a closed job never leaves
            "" | arrivalRate: 1, service: {D: 1}, patience: {D: 1} | nobody waits there
            "" | population: 1, RING, arrivals: {kind: 'deterministic'} | the shape of its arrivals has no effect
            "" | population: 1, RING, dispatch: {A: 'round-robin'} | no links to choose among
            "" | population: 1, service: {D: 1}, shapes: {D: {kind: 'markovian', d0: [[-10, 0], [0, -1]], d1: [[9.9, 0.1], [0.1, 0.9]]}} | is bursty, but each time
            "" | population: 1, RING, becomes: {A: {d: 0.5}}; population: 0, RING | no job is of this chain
            """)
    void whatHasNoEffectEarnsAWarningAndIsNoObstacle(String stations, String chains, String message) {
        Network network = Sketch.network(stations, chains);
        assertThat(network.warnings()).singleElement().asString().contains(message);
        assertThat(network.obstacles()).isEmpty();
    }

    static Stream<Arguments> faultyRegions() {
        CapacityRegion sound = region("Pool", 5, "A");
        return Stream.of(
                Arguments.of(List.of(sound, sound), "Region 'Pool': Two regions have this name"),
                Arguments.of(List.of(region(" ", 5, "A")), "It has no name"),
                Arguments.of(
                        List.of(region("Pool", 5, "a")),
                        "Region 'Pool': It names 'a', which is not a station. Did you mean 'A'"),
                Arguments.of(List.of(region("Pool", 5, "R")), "Region 'Pool': It has no station at which jobs stay"),
                Arguments.of(List.of(region("Pool", 0, "A")), "Region 'Pool': The capacity is 0"),
                Arguments.of(
                        List.of(region("Pool", 2, "A", "B")), "Region 'Pool': It has room for 2 of the 3 closed jobs"),
                Arguments.of(
                        List.of(new CapacityRegion("Pool", List.of("A"), Quantity.of(1), WhenFull.BLOCK)),
                        "a region can't"),
                Arguments.of(Collections.nCopies(RegionRules.MOST_REGIONS + 1, sound), "limit of 64 regions"));
    }

    @ParameterizedTest
    @MethodSource("faultyRegions")
    void aRegionsFaultIsTheModels(List<CapacityRegion> regions, String message) {
        Model plain = Sketch.of("", "population: 3, RING", "");
        assertThatThrownBy(() -> Network.of(plain.withDetails(plain.details().withRegions(regions))))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        ModelException.class,
                        fault -> assertThat(fault.problems())
                                .extracting(Problem::element)
                                .containsExactly(Element.MODEL));
    }

    @Test
    void aProgramCanSetWhatNoFileCan() {
        Model model = Sketch.of("A capacity: 2", "population: 3, RING", "");
        Station station = model.stations().get(0);
        Map.of(
                        station.details().withWhenFull(WhenFull.WAIT), "Station 'A': Jobs can wait outside a region",
                        station.details().withNeeded(Quantity.of(1)), "Station 'A': Only a join waits",
                        StationDetails.NONE.withJunction(Junction.FORK), "Station 'A': It is both a queue and a fork")
                .forEach((details, message) -> assertThatThrownBy(
                                () -> Network.of(model.with(station.withDetails(details))))
                        .hasMessageContaining(message));
    }

    @Test
    void jobsWhoseTasksCanWaitAtAForkAlwaysFit() {
        Model model = Sketch.of(
                "A capacity: 1",
                "population: 5, service: {F: 0, A: 1, J: 0}, routing: {F: {A: 2}, A: {J: 1}, J: {F: 1}}",
                "{name: 'Pool', stations: ['A'], capacity: 1}");
        assertThat(Network.of(model).obstacles()).hasSize(3);
    }

    @Test
    void aFaultyChainBringsNoFaultsToThoseThatItsJobsBecome() {
        assertThatThrownBy(
                        () -> Sketch.network(
                                "",
                                "population: -1, RING, becomes: {A: {d: 0.5}}; population: 0, service: {A: 1, B: 1}, routing: {A: {B: 1}}"))
                .isInstanceOfSatisfying(
                        ModelException.class,
                        fault -> assertThat(fault.problems()).hasSize(1));
    }

    @Test
    void visitsCountTasksInsideForksAndJobsAtJoins() {
        Workload chain = Sketch.network(
                        "",
                        "FORKED, routing: {F: {A: 2, G: 1}, A: {A: 0.2, J: 0.8}, G: {B: 3}, B: {K: 1}, K: {J: 1}, J: {F: 0.5}}")
                .chains()
                .get(0);
        assertThat(chain.visits()).containsExactly(new double[] {5, 6, 0, 0, 2, 2, 2, 2}, within(1e-12));
        assertThat(chain.mostTasks()[1]).isEqualTo(5);
    }

    @Test
    void aDispatchCountsAsEvenSharesAndItsRowStaysAsWritten() {
        Workload chain = Sketch.network(
                        "",
                        "arrivalRate: 1, service: {R: 0, A: 1, B: 1}, entry: {R: 1}, routing: {R: {A: 0.8, B: 0}}, dispatch: {R: 'round-robin'}")
                .chains()
                .get(0);
        assertThat(chain.visits()).startsWith(0.4, 0.4);
        assertThat(chain.next()).isEqualTo(Map.of(Move.OUTSIDE, Map.of(3, 1.0), 3, Map.of(0, 0.8, 1, 0.0)));
    }

    @Test
    void aDefaultReferenceIsWhereWholeJobsPass() {
        Network network = Sketch.network("", """
            population: 1, service: {R: 0, F: 0, D: 1, J: 0, A: 1}, routing: {R: {F: 1}, F: {D: 2}, D: {J: 1}, J: {A: 1}, A: {R: 1}};
            population: 1, service: {J: 0, D: 1, F: 0}, routing: {F: {D: 2}, D: {J: 1}, J: {F: 1}}""");
        assertThat(network.rules().cycleStations())
                .extracting(network::stationName)
                .containsExactly("A", "F");
    }

    @Test
    void aChainThatIsNoLongerSwitchedIntoStaysValid() {
        Network network = Sketch.network(
                "",
                "arrivalRate: 0.1, LINE, becomes: {A: {d: 0}}; arrivalRate: 0, service: {A: 1, B: 1}, routing: {A: {B: 1}}");
        assertThat(network.rules().hasSwitching()).isFalse();
        assertThat(network.chains().get(1).visits()).containsOnly(0);
    }

    @Test
    void countsIncludeEveryWholeNumber() {
        Model model = Sketch.of(
                "A capacity: 11; J needed: 12",
                "FORKED, routing: {F: {A: 13}}, priority: 14, arrivals: {kind: 'erlang', phases: 15}",
                "{name: 'Pool', stations: ['A'], capacity: 16}");
        assertThat(Network.counts(model).map(Quantity::text))
                .containsExactlyInAnyOrder("11", "12", "13", "14", "15", "16");
    }

    private static CapacityRegion region(String name, int capacity, String... stations) {
        return new CapacityRegion(name, List.of(stations), Quantity.of(capacity), WhenFull.WAIT);
    }
}
