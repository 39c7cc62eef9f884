package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource({"3, 3", "+3., 3", "-.5, -0.5", "2E-3, 0.002", "1/4, 0.25", "0.9/2, 0.45", "1e999, Infinity"})
    void aPlainNumberOrFractionHasAValue(String text, double value) {
        assertThat(new Quantity(text).number()).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "users", "1 + 1", "1 / 4", "1/0", "-1/4", "1/2/3", "0,5", "NaN", "Infinity", "0x10", "1d"})
    void anythingElseHasNone(String text) {
        assertThat(new Quantity(text).number()).isEmpty();
    }

    @Test
    void keepsItsTextButForTheSpaceAroundIt() {
        assertThat(new Quantity(" 2 *  x\n")).hasToString("2 *  x");
        assertThat(new Quantity("1.0")).isNotEqualTo(Quantity.of(1));
        assertThat(new Quantity("1")).isEqualTo(Quantity.of(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 0.1 + 0.2, 1.0 / 3, 1e-100, 1e22, Double.MIN_VALUE, Double.MAX_VALUE})
    void aNumberReadsBackExactly(double value) {
        assertThat(Quantity.of(value).number()).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void aNumberMustBeFinite(double value) {
        assertThatThrownBy(() -> Quantity.of(value)).isInstanceOf(NumberFormatException.class);
    }
}
