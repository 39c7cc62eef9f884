package org.qanvas.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObstaclesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A capacity: 2 | population: 3, RING | "" | FINITE_CAPACITY | Station 'A' | finite capacity
            D capacity: 2 | arrivalRate: 9, service: {D: 1} | "" | FINITE_CAPACITY | Station 'D' | finite capacity
            D capacity: 2 | population: 3, RING, becomes: {A: {d: 0.5}}; population: 0, service: {A: 1, D: 1}, routing: {A: {D: 1}, D: {A: 1}}, becomes: {A: {c: 1}} | "" | FINITE_CAPACITY | Station 'D' | finite capacity
            B priority: 'preemptive' | population: 1, RING; population: 1, RING, priority: -1 | "" | PRIORITIES | Station 'B' | preemptive priority
            "" | population: 2, RING, shapes: {B: {kind: 'deterministic'}} | "" | SERVICE_SHAPE | Station 'B' | deterministic service
            "" | arrivalRate: 0.1, LINE, arrivals: {kind: 'erlang', phases: 2} | "" | ARRIVAL_SHAPE | Chain 'c' | erlang arrivals
            "" | arrivalRate: 0.1, LINE, patience: {B: 1} | "" | PATIENCE | Station 'B' | impatient jobs
            "" | arrivalRate: 0.1, SPLIT, dispatch: {R: 'round-robin'} | "" | DISPATCH | Station 'R' | round-robin dispatch
            "" | arrivalRate: 0.1, service: {R: 0}, becomes: {R: {d: 1}}; arrivalRate: 0, SPLIT, dispatch: {R: 'round-robin'} | "" | DISPATCH | Station 'R' | round-robin dispatch
            A copies: 2, balance: 'shortest-queue' | population: 2, RING | "" | BALANCE | Station 'A' | shortest-queue balance
            "" | FORKED, routing: {F: {A: 2}, A: {J: 1}, G: {B: 2}, B: {K: 1}} | "" | FORK_JOIN | Station 'F' | fork and join
            "" | population: 3, RING | {name: 'Pool', stations: ['D', 'B'], capacity: 2, whenFull: 'wait'} | REGION | Station 'B' | finite region
            A discipline: 'random' | population: 1, RING; population: 1, service: {A: 2} | "" | UNEQUAL_FCFS_TIMES | Station 'A' | unequal service times
            """)
    void eachIsFoundWhereItArises(
            String stations, String chains, String regions, Obstacle.Kind kind, String element, String label) {
        assertThat(Network.of(Sketch.of(stations, chains, regions)).obstacles())
                .singleElement()
                .satisfies(obstacle -> {
                    assertThat(obstacle.kind()).isEqualTo(kind);
                    assertThat(obstacle.element()).hasToString(element);
                    assertThat(obstacle.label()).isEqualTo(label);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A capacity: 3 | population: 2, RING; population: 1, RING; population: 5, service: {B: 1} | ""
            "" | population: 3, RING | {name: 'Pool', stations: ['A', 'B'], capacity: 3, whenFull: 'wait'}
            A priority: 'preemptive' | population: 1, RING, priority: 2; population: 1, RING, priority: 2; population: 1, service: {B: 1} | ""
            "" | arrivalRate: 0.1, LINE, shapes: {A: {kind: 'gamma', scv: 1}}, arrivals: {kind: 'erlang', phases: 1} | ""
            A discipline: 'lcfs'; B discipline: 'ps' | population: 2, RING, shapes: {A: {kind: 'deterministic'}, B: {kind: 'pareto', scv: 4}} | ""
            A copies: '2 - 1', balance: 'round-robin' | population: 2, RING | ""
            A capacity: 1, copies: 2, balance: 'round-robin' | arrivalRate: 1, service: {D: 1} | {name: 'Pool', stations: ['A'], capacity: 1, whenFull: 'drop'}
            "" | FORKED, routing: {F: {A: 1}, A: {J: 1}, G: {B: 2}, B: {K: 1}} | ""
            """)
    void whatChangesNothingIsNone(String stations, String chains, String regions) {
        assertThat(Network.of(Sketch.of(stations, chains, regions)).obstacles()).isEmpty();
    }
}
