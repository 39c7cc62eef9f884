package org.qanvas.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static double value(String text) {
        return Expression.parse(text).compile(name -> counts -> 3).at(new int[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "1 + 2 * 3; 7",
                "-2^2; -4",
                "2^3^2; 512",
                "2^-1; 0.5",
                "8 / 4 / 2; 1",
                "1 - 2 - 3; -4",
                "not 1 > 2; 1",
                "1 or 0 and 0; 1",
                "min(4, x, 5) + max(1, 2); 5",
                "if(x == 3, 10, 1 / 0); 10",
                "floor(2.7) + ceil(.2) + abs(-1); 4",
                "sqrt(exp(log(16))); 4",
                "'a b' != 2e-3; 1",
                "atleast(2, 1, 0, x > 1); 1",
                "atleast(3, 1, 0, 5); 0",
                "größe <= 3; 1"
            })
    void evaluates(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "1 +; 3; at the end",
                "a = 1; 2; Use ==",
                "1 < 2 < 3; 6; can't be chained",
                "sqr(2); 0; Did you mean 'sqrt'",
                "if(1, 2); 0; takes 3 arguments",
                "n(Slow disk); 2; single quotes",
                "(1; 2; ')'",
                "n(A); 2; belongs in a measure"
            })
    void pointsAtTheFault(String text, int position, String message) {
        assertThatThrownBy(() -> value(text))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        ExpressionException.class, e -> assertThat(e.start()).isEqualTo(position));
    }

    @Test
    void anUndefinedOperandIsNeitherTrueNorFalse() {
        assertThat(List.of(value("sqrt(-1) > 0"), value("not log(-1)"), value("if(0 / 0, 1, 2)")))
                .allMatch(v -> v.isNaN());
    }

    @Test
    void holdsItsLimits() {
        assertThat(value("(".repeat(100) + "1" + ")".repeat(100))).isEqualTo(1);
        assertThat(value("1+".repeat(4999) + "1")).isEqualTo(5000);
        assertThatThrownBy(() -> value("(".repeat(101) + "1" + ")".repeat(101))).hasMessageContaining("limit of 100");
        assertThatThrownBy(() -> value("-".repeat(5000) + "1")).hasMessageContaining("limit of 100");
        assertThatThrownBy(() -> value("1+".repeat(5000) + "1")).hasMessageContaining("limit of 10,000");
    }

    @Test
    void renamesOneKindOfNameOnly() {
        assertThat(Expression.rename("n(A, A)+A * n( 'A' )", Expression.NameKind.STATION, "A", "it's"))
                .isEqualTo("n('it''s', A)+A * n( 'it''s' )");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0,5; 0.5",
                "1/4; 0.25",
                "2e-3; 0.002",
                "1,5E-3; 0.0015",
                "1.234,5; 1234.5",
                "1,234.5; 1234.5",
                "12 000; 12000",
                "0,125; 0.125",
                "50 %; 0.5",
                "−2; -2"
            })
    void readsNumbersAsTyped(String text, double expected) {
        assertThat(TypedNumbers.parse(text)).isEqualTo(expected);
    }

    @Test
    void doesNotGuessAtAnAmbiguousComma() {
        assertThatThrownBy(() -> TypedNumbers.parse("1,500")).hasMessageContaining("1500 or 1.500");
    }
}
