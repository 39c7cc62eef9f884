package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExtendedDoubleArrayTest {
    @Test
    void runningProductsGiveFactorialsPastTheRangeOfADouble() {
        ExtendedDoubleArray factorials = ExtendedDoubleArray.products(500, i -> i);
        assertThat(factorials.size()).isEqualTo(501);
        assertThat(factorials.get(0)).isEqualTo(ExtendedDouble.ONE);
        BigDecimal exact = BigDecimal.ONE;
        for (int n = 1; n <= 500; n++) {
            exact = exact.multiply(BigDecimal.valueOf(n));
            ExactValues.assertRounded(factorials.get(n), exact, n);
        }
    }

    @Property(tries = 300, seed = "32")
    void aMultiplyAddRoundsTwiceAtAnyDistanceOfScales(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ExtendedDoubleArray source = new ExtendedDoubleArray(2);
        source.set(0, ExactValues.random(random));
        source.set(1, ExactValues.random(random));
        double factor = Math.pow(10, random.nextDouble(-200, 200));
        BigDecimal product = ExactValues.of(source.get(0)).multiply(new BigDecimal(factor), ExactValues.DIGITS);
        BigDecimal sum = product.add(ExactValues.of(source.get(1)), ExactValues.DIGITS);

        ExtendedDoubleArray target = source.copy();
        target.addProduct(1, factor, source, 0);
        ExactValues.assertRounded(target.get(1), sum, 2);
        target.setProduct(1, factor, source, 0);
        ExactValues.assertRounded(target.get(1), product, 1);
        target.setHorner(1, source, factor, 0);
        ExactValues.assertRounded(target.get(1), sum, 2);
    }

    @Test
    void aZeroTermNeverHidesATinyOne() {
        ExtendedDouble tiny = ExtendedDouble.exp(-1e5);
        ExtendedDoubleArray array = new ExtendedDoubleArray(3);
        array.set(0, tiny);
        array.addProduct(1, 1, array, 0);
        array.addProduct(0, 1, array, 2);
        assertThat(List.of(array.get(0), array.get(1))).containsOnly(tiny);
    }

    @Test
    void copiesAreIndependentAndArePaddedWithZeros() {
        ExtendedDoubleArray original = ExtendedDoubleArray.products(1, i -> 0x1p300);
        original.copy().set(1, ExtendedDouble.ZERO);
        original.resized(2).set(1, ExtendedDouble.ZERO);
        assertThat(original.mantissa(1)).isEqualTo(0x1p44);
        assertThat(original.block(1)).isEqualTo(1);
        assertThat(original.resized(3).get(1)).isEqualTo(original.get(1));
        assertThat(original.resized(3).get(2)).isEqualTo(ExtendedDouble.ZERO);
        assertThat(original.resized(1).size()).isEqualTo(1);
    }
}
