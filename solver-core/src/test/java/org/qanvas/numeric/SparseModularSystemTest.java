package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseModularSystemTest {
    private static final PrimeField FIELD = new PrimeField(0, () -> {});

    private static long inField(long value) {
        return FIELD.of(BigInteger.valueOf(value));
    }

    private static void add(SparseModularSystem system, long... row) {
        int[] columns = IntStream.range(0, row.length)
                .filter(column -> row[column] != 0)
                .toArray();
        system.add(
                columns,
                Arrays.stream(columns).mapToLong(column -> inField(row[column])).toArray());
    }

    private static long[] solve(SparseModularSystem system, int unknowns, long... rightSides) {
        long[] solution = new long[unknowns];
        system.solve(equation -> inField(rightSides[equation]), solution);
        return Arrays.stream(solution).map(FIELD::residue).toArray();
    }

    @Test
    void oneFactoringServesManyRightSidesAndSkipsADependentEquation() {
        SparseModularSystem system = new SparseModularSystem(FIELD, 3);
        add(system, 0, 2, 1);
        add(system, 1, 1, 0);
        add(system, 2, 4, 1);
        assertThat(system.isDetermined()).isFalse();
        add(system, 1, 0, -1);
        assertThat(system.isDetermined()).isTrue();
        assertThat(solve(system, 3, 7, 3, 13, -2)).containsExactly(1, 2, 3);
        assertThat(solve(system, 3, 5, 4, 13, -1)).containsExactly(4, 0, 5);
    }

    @Test
    void aFractionIsItsResidue() {
        SparseModularSystem system = new SparseModularSystem(FIELD, 1);
        add(system, 3);
        assertThat(solve(system, 1, 1))
                .containsExactly(
                        BigInteger.valueOf(3).modInverse(FIELD.modulus()).longValueExact());
    }

    @Test
    void countsItsMultiplications() {
        SparseModularSystem system = new SparseModularSystem(FIELD, 2);
        add(system, 1, 1);
        add(system, 1, 2);
        // Each pivot has its scale and one more entry. Factoring also takes two inverses and one elimination.
        assertThat(system.solvingWork()).isEqualTo(4);
        assertThat(system.factoringWork()).isEqualTo(4 + 2 * PrimeField.INVERSE_WORK + 1);
    }

    @Test
    void noUnknownsNeedNoEquations() {
        assertThat(new SparseModularSystem(FIELD, 0).isDetermined()).isTrue();
    }

    @Property(tries = 50, seed = "35")
    void findsThePlantedSolutionOfASparseSystem(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int unknowns = random.nextInt(1, 15);
        long[] planted = random.longs(unknowns, 0, 1000).toArray();
        SparseModularSystem system = new SparseModularSystem(FIELD, unknowns);
        long[] rightSides = new long[100];
        for (int equation = 0; equation < rightSides.length; equation++) {
            long[] row = random.longs(unknowns, -9, 10)
                    .map(value -> random.nextInt(3) == 0 ? value : 0)
                    .toArray();
            rightSides[equation] = IntStream.range(0, unknowns)
                    .mapToLong(i -> row[i] * planted[i])
                    .sum();
            add(system, row);
        }
        assertThat(system.isDetermined()).isTrue();
        assertThat(solve(system, unknowns, rightSides)).containsExactly(planted);
    }
}
