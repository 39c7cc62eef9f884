package org.qanvas.productform.solver.moments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.network.Network;
import org.qanvas.numeric.PrimeField;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

/** Holds the estimated multiplications to those that one pass counts. */
class WorkEstimateTest {
    @ParameterizedTest
    @CsvSource({
        "12, 2, 0",
        "20, 3, 0",
        "12, 4, 0",
        "6, 6, 0",
        "3, 8, 0",
        "2, 12, 0",
        "8, 4, 1",
        "4, 6, 1",
        "8, 3, 8",
        "4, 6, 4"
    })
    void isWithinAFactorOfTwoOfTheCountedMultiplications(int queues, int chains, int branching) {
        ClosedNetwork network = new Reduction(Network.of(RandomModels.dense(queues, chains, 30)), Cases.run()).closed();
        MomentPlan plan = MomentPlan.find(network, branching, Cases.run());
        double counted = plan.residues(new PrimeField(0, () -> {}), Cases.run()).multiplications();
        assertThat(WorkEstimate.of(plan.integers(), branching).multiplications() / counted)
                .isBetween(0.5, 2.0);
    }
}
