package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;

class ConvergenceTest {
    private static Convergence study(String name) {
        return new Convergence(Network.of(Cases.model("small/multiserver-" + name + "-2-chains")), Cases.run());
    }

    @ParameterizedTest
    @CsvSource({
        "16, 21255742.539, 26178327.051",
        "32, 20448824.691, 25184536.348",
        "64, 20092657.586, 24745885.054",
        "128, 19926396.988, 24541120.421",
        "256, 19846222.427, 24442378.359",
        "512, 19806874.082, 24393917.391"
    })
    void thePublishedRuleGivesThePapersTables(int points, double balanced, double unbalanced) {
        assertThat(study("balanced")
                        .row(Convergence.Rule.PUBLISHED, points, Cases.run())
                        .value()
                        .orElseThrow())
                .isCloseTo(balanced, within(1e-3));
        assertThat(study("unbalanced")
                        .row(Convergence.Rule.PUBLISHED, points, Cases.run())
                        .value()
                        .orElseThrow())
                .isCloseTo(unbalanced, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"balanced", "unbalanced"})
    void thePeriodicRuleIsExactFromNinePoints(String name) {
        Convergence study = study(name);
        assertThat(study.row(Convergence.Rule.PERIODIC, 8, Cases.run()).relativeError())
                .isGreaterThan(1e-6);
        assertThat(study.row(Convergence.Rule.PERIODIC, 9, Cases.run()).relativeError())
                .isLessThan(1e-13);
        assertThat(study.row(Convergence.Rule.PERIODIC, 16, Cases.run()).relativeError())
                .isLessThan(1e-13);
    }
}
