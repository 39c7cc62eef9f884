package org.qanvas.app.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EstimatePaceTest {
    @Test
    void showsTheFirstEstimatesAtOnceAndTheLaterOnesSlowlyEnoughToRead() {
        double[] seconds = {0};
        EstimatePace pace = new EstimatePace(() -> seconds[0]);
        List<Integer> shown = new ArrayList<>();
        for (int eighths = 1; eighths <= 24; eighths++) {
            seconds[0] = eighths / 8.0;
            if (pace.admits()) {
                shown.add(eighths);
            }
        }
        assertThat(shown).containsExactly(1, 2, 3, 5, 8, 12, 18, 24);
    }
}
