package org.qanvas.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.model.Cause;
import org.qanvas.model.ModelException;

/** An overload is claimed only where it is certain. */
class OverloadTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A capacity: 3 | arrivalRate: 5, LINE | ""
            A capacity: 3, whenFull: 'block' | arrivalRate: 5, LINE | ""
            A capacity: 3, whenFull: 'block'; B capacity: 1, whenFull: 'block' | arrivalRate: 5, SPLIT | ""
            A capacity: 3 | arrivalRate: 5, service: {A: 1, B: 1} | ""
            "" | arrivalRate: 5, LINE, patience: {A: 1} | ""
            "" | arrivalRate: 5, LINE | {name: 'Pool', stations: ['A', 'B'], capacity: 3, whenFull: 'drop'}
            B servers: 3 | arrivalRate: 3.9, SPLIT, dispatch: {R: 'shortest-queue'} | ""
            A capacity: 3 | arrivalRate: 5, LINE, becomes: {A: {d: 1}}; arrivalRate: 0, LINE | ""
            A rates: [1, 4, 0.1]; B servers: 3 | arrivalRate: 2, LINE | {name: 'Pool', stations: ['A'], capacity: 2, whenFull: 'wait'}
            A rates: '4 / n'; B servers: 3 | arrivalRate: 2, LINE | {name: 'Pool', stations: ['A'], capacity: 1, whenFull: 'wait'}
            """)
    void aModelThatMayBeStableIsAccepted(String stations, String chains, String regions) {
        assertThat(Network.of(Sketch.of(stations, chains, regions)).hasProductForm())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            B capacity: 3 | arrivalRate: 2, LINE | "" | Station 'A': It is overloaded
            A servers: 9; B capacity: 3, whenFull: 'block' | arrivalRate: 2, LINE | "" | Station 'B': It is overloaded
            A servers: 9; B servers: 9 | arrivalRate: 2, LINE | {name: 'Pool', stations: ['A'], capacity: 1, whenFull: 'wait'} | A stable arrival rate must at least be under 1 for 'c'
            "" | arrivalRate: 2.5, SPLIT, dispatch: {R: 'round-robin'} | "" | just under 2 for 'c'
            "" | arrivalRate: 2, SPLIT, dispatch: {R: 'shortest-queue'} | "" | Station 'R': The stations that it chooses among are overloaded
            A copies: 2, balance: 'shortest-queue' | arrivalRate: 2, service: {A: 1} | "" | its 2 copies can do 2
            "" | arrivalRate: 1, service: {A: 1}, patience: {A: 1}; arrivalRate: 1, service: {A: 1} | "" | under 1 for 'd'
            "" | FORKED, routing: {F: {A: 10}, A: {J: 1}, G: {B: 2}, B: {K: 1}} | "" | Station 'A': It is overloaded
            "" | arrivalRate: 0.5, LINE, becomes: {A: {d: 1}}; arrivalRate: 0, service: {A: 1, B: 4}, routing: {A: {B: 1}} | "" | just under 0.25 for 'c'.
            """)
    void aCertainOverloadIsRefused(String stations, String chains, String regions, String message) {
        assertThatThrownBy(() -> Network.of(Sketch.of(stations, chains, regions)))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        ModelException.class,
                        fault -> assertThat(fault.problems())
                                .allMatch(problem -> problem.details().cause().equals(Cause.OVERLOAD)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A rates: '5 - n', capacity: 4 | arrivalRate: 50, service: {A: 1} | 4 | 1
            A rates: 'sqrt(n)' | arrivalRate: 1e6, service: {A: 1}, patience: {A: 1} | 90000 | 300
            A rates: '2 ^ n' | arrivalRate: 5, service: {A: 1}, patience: {A: 1} | 20 | 1048576
            A rates: 'n' | population: 2, service: {F: 0, A: 1, J: 0}, routing: {F: {A: 4}, A: {J: 1}, J: {F: 1}} | 8 | 8
            """)
    void aRateFormulaIsTabulatedAsFarAsJobsCanCome(String stations, String chains, int jobs, double rate) {
        assertThat(Sketch.network(stations, chains).rates().get(0).at(jobs)).isEqualTo(rate);
    }
}
