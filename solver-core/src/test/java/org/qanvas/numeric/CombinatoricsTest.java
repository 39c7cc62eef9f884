package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CombinatoricsTest {
    private static BigInteger factorial(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Test
    void placementsAreBinomialCoefficients() {
        for (int items = 0; items <= 30; items++) {
            for (int places = 1; places <= 12; places++) {
                BigInteger exact =
                        factorial(items + places - 1).divide(factorial(items).multiply(factorial(places - 1)));
                assertThat(Combinatorics.placements(items, places)).isEqualTo(exact.doubleValue());
            }
        }
    }

    @Test
    void onlyNothingFitsInNoPlaces() {
        assertThat(Combinatorics.placements(0, 0)).isEqualTo(1);
        assertThat(Combinatorics.placements(1, 0)).isZero();
    }

    @Test
    void aCountPastTheRangeOfADoubleIsInfinite() {
        assertThat(Combinatorics.placements(1e7, 1000)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 20, 170})
    void logFactorialIsTheLogarithmOfTheProduct(int n) {
        assertThat(Combinatorics.logFactorial(n))
                .isCloseTo(Math.log(factorial(n).doubleValue()), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 1", "0, 3, 1", "4, 1, 1", "2, 3, 6", "5, 4, 56"})
    void visitsEachPlacementOnce(int items, int places, int count) {
        List<List<Integer>> visited = new ArrayList<>();
        Combinatorics.forEachPlacement(
                items,
                places,
                counts -> visited.add(Arrays.stream(counts).boxed().toList()));
        assertThat(visited).hasSize(count).doesNotHaveDuplicates();
        for (List<Integer> counts : visited) {
            assertThat(counts).hasSize(places).allMatch(n -> n >= 0);
            assertThat(counts.stream().mapToInt(n -> n).sum()).isEqualTo(items);
        }
    }

    @Test
    void theFirstPlacementFollowsTheLast() {
        int[] counts = {0, 1, 1};
        assertThat(Combinatorics.nextPlacement(counts)).isTrue();
        assertThat(counts).containsExactly(0, 0, 2);
        assertThat(Combinatorics.nextPlacement(counts)).isFalse();
        assertThat(counts).containsExactly(2, 0, 0);
    }
}
