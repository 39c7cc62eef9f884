package org.qanvas.solution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class JointDistributionTest {
    @Test
    void anAxisIsNamedByItsStationAndAnyChain() {
        assertThat(new JointDistribution.Axis("CPU", Optional.empty())).hasToString("CPU");
        assertThat(new JointDistribution.Axis("CPU", Optional.of("web"))).hasToString("CPU, web");
    }
}
