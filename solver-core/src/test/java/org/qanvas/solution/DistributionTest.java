package org.qanvas.solution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void aBinomialHasItsKnownMomentsAndTails() {
        // Three trials with p = 1/4: the mean is 3p, and the variance 3p(1 − p).
        Distribution binomial = new Distribution(new double[] {27 / 64.0, 27 / 64.0, 9 / 64.0, 1 / 64.0});
        assertThat(binomial.mean()).isEqualTo(0.75);
        assertThat(binomial.variance()).isEqualTo(0.5625);
        assertThat(binomial.busyProbability()).isEqualTo(37 / 64.0);
        assertThat(binomial.tails()).containsExactly(1, 37 / 64.0, 10 / 64.0, 1 / 64.0);
    }

    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        Distribution nearlyIdle = new Distribution(new double[] {1, 1e-30, 1e-60});
        assertThat(nearlyIdle.tails()).containsExactly(1, 1e-30, 1e-60);
        assertThat(nearlyIdle.busyProbability()).isEqualTo(1e-30);
    }

    @Test
    void roundingNeverGivesAProbabilityAboveOne() {
        Distribution rounded = new Distribution(new double[] {0, 0.5, 0.5 + 1e-15});
        assertThat(rounded.tails()).startsWith(1, 1);
        assertThat(rounded.busyProbability()).isEqualTo(1);
    }

    @Test
    void anEmptyStationHasOnlyZeros() {
        Distribution empty = new Distribution(new double[] {1});
        assertThat(List.of(empty.mean(), empty.variance(), empty.busyProbability()))
                .containsOnly(0.0);
    }

    @Test
    void sharesNoArrayWithItsCaller() {
        double[] given = {0.25, 0.75};
        Distribution distribution = new Distribution(given);
        given[0] = 9;
        distribution.probabilities()[1] = 9;
        distribution.tails()[1] = 9;
        assertThat(distribution.probabilities()).containsExactly(0.25, 0.75);
    }
}
