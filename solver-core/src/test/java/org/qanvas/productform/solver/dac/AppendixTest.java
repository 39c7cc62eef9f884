package org.qanvas.productform.solver.dac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.StateTable;
import org.qanvas.testing.Cases;

/** The appendix of de Souza e Silva (1987), customer by customer. */
class AppendixTest {
    @ParameterizedTest
    // The paper repeats step 2's λ in the cold step 3; its own L·τ/D gives 0.06472.
    @CsvSource(
            delimiter = '|',
            value = {
                "cold | 1 | 1 0.7777 | 0.08861 | 0.2532 0.6329",
                "cold | 2 | 1 0.7054 | 0.08758 | 0.2217 0.5543",
                "cold | 3 | 0.7205 0.6361 | 0.06472 | 0.2153 0.5381",
                "hot | 3 | 0.8657 0.6361 | 0.0762 | 0.2027 0.5068"
            })
    void eachStepGivesThePapersNumbers(String spare, int module, String taus, double lambda, String allModulesUp) {
        ClosedNetwork network =
                new Reduction(Network.of(Cases.model("small/cpu-memory-" + spare + "-spare")), Cases.run()).closed();
        CustomerAddition addition = new CustomerAddition(network, false, Cases.run());
        StateTable before = new DacRecursion(network, false, Cases.run()).upTo(new int[] {1, module - 1});
        CustomerAddition.Arrival arrival = addition.arrival(before, 1);
        assertThat(new double[] {1 / arrival.stretch()[1], 1 / arrival.stretch()[2]})
                .containsExactly(numbers(taus), within(1e-4));
        assertThat(arrival.throughput()).isCloseTo(lambda, within(5e-5));
        double[] found = new double[2];
        addition.add(before, 1, arrival)
                .forEach(
                        List.of(Coordinate.total(0), Coordinate.total(1)),
                        Cases.run(),
                        (counts, p) -> found[counts[0]] += counts[1] == module ? p : 0);
        assertThat(found).containsExactly(numbers(allModulesUp), within(1e-4));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
