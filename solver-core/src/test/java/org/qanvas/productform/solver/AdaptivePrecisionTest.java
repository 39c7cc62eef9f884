package org.qanvas.productform.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.numeric.Decimals;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

class AdaptivePrecisionTest {
    private static final int FIRST_DIGITS = 20;

    /** (1 + x) − 1, which keeps the digits of x only if it has enough of them to spare. */
    private static Function<Decimals, BigDecimal[]> cancelling(BigDecimal small) {
        return decimals ->
                new BigDecimal[] {BigDecimal.ONE.add(small, decimals.context()).subtract(BigDecimal.ONE)};
    }

    @Test
    void digitsAreAddedUntilWhatCancelledIsBack() {
        BigDecimal small = new BigDecimal("1.234567890123e-150");

        assertThat(AdaptivePrecision.stable(1, FIRST_DIGITS, Cases.run(), cancelling(small))[0])
                .isEqualByComparingTo(small);
    }

    @Test
    void itRefusesOnceTheNextAttemptWouldPassTheTimeLimit() {
        double operations = 1e6;
        double firstAttempt =
                AdaptivePrecision.cost(operations, FIRST_DIGITS, 0).seconds();
        Run run = new Run(SolveOptions.DEFAULT.withTimeLimit(firstAttempt), Monitor.NONE);

        assertThatExceptionOfType(SolverRefusal.class)
                .isThrownBy(() ->
                        AdaptivePrecision.stable(operations, FIRST_DIGITS, run, cancelling(new BigDecimal("1e-150"))))
                .withMessageStartingWith("it would take")
                .returns(Cause.TOO_LARGE, SolverRefusal::cause);
    }
}
