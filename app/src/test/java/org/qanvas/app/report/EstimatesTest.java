package org.qanvas.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.solution.Interval;

class EstimatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.6934   | 1.6765    | 1.7103   | ≈ 1.69    | 1.69 ± 0.02
            1.6934   | 1.6812    | 1.7056   | ≈ 1.69    | 1.693 ± 0.012
            1.9996   | 1.9696    | 2.0296   | ≈ 2.00    | 2.00 ± 0.03
            12345.6  | 12045.6   | 12645.6  | ≈ 12,300  | 12,300 ± 300
            3.217e-6 | 2.817e-6  | 3.617e-6 | ≈ 3.2e-6  | 3.2e-6 ± 4e-7
            4.567e12 | 4.517e12  | 4.617e12 | ≈ 4.57e12 | 4.57e12 ± 5e10
            0.999912 | 0.999908  | 0.999916 | ≈ 0.999912 | 0.999912 ± 0.000004
            0.003    | 0.001     | 0.0092   | ≈ 0.003   | 0.003 (0.001 to 0.010)
            0.3      | -1.7      | 2.3      | ≈ 0.3     | 0.3 ± 2
            0        | 0         | 2.6e-7   | < 3e-7    | < 3e-7
            1        | 0.9999997 | 1        | > 0.9999997 | > 0.9999997
            2.5      | 2.5       | 2.5      | 2.5       | 2.5
            2.4      | 0         | Infinity | ≈ 2       | 2 ± ∞
            """)
    void aNumberHasNoMoreDigitsThanItsIntervalAllows(double value, double low, double high, String brief, String full) {
        Estimates.Text text = Estimates.number(value, new Interval(low, high));
        assertThat(text.brief()).isEqualTo(brief);
        assertThat(text.full()).isEqualTo(full);
    }

    @Test
    void sharesAndTimesKeepTheirUnits() {
        assertThat(Estimates.percent(0.8012, new Interval(0.7972, 0.8052)))
                .isEqualTo(new Estimates.Text("≈ 80.1 %", "80.1", "± 0.4 %"));
        assertThat(Estimates.time(0.04567, new Interval(0.04537, 0.04597), "s").full())
                .isEqualTo("45.7 ± 0.3 ms");
        assertThat(Estimates.time(0.04567, new Interval(0.04537, 0.04597), "").full())
                .isEqualTo("0.0457 ± 0.0003");
        assertThat(Estimates.time(0, new Interval(0, 0.002), "s").full()).isEqualTo("< 2 ms");
    }
}
