package org.qanvas.app.charts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.plot.Series;
import org.qanvas.model.Station;

class ConvergenceViewModelTest extends WorkspaceTest {
    private final ConvergenceViewModel convergence = shown(new ConvergenceViewModel(workspace));

    private static double lastError(Series errors) {
        return errors.y()[errors.y().length - 1];
    }

    @Test
    void thePeriodicRuleBecomesExactAndThePublishedOneDoesNot() {
        openSample("multiserver-unbalanced");
        assertThat(series(resultOf(convergence).chart()))
                .extracting(ConvergenceViewModelTest::lastError)
                .satisfiesExactly(
                        periodic -> assertThat(periodic).isLessThan(1e-13),
                        published -> assertThat(published).isBetween(1e-3, 3e-3));
        assertThat(resultOf(convergence).nodes()).isPresent();
        assertThat(convergence.caption().get())
                .contains("|estimate / G − 1|, where G is the exact normalizing constant");
    }

    @Test
    void theCubatureBecomesExactAndHasNoCircles() {
        convergence.family().set(ConvergenceViewModel.Family.SIMPLEX);
        open(thinkingUsers(3).with(Station.queue("Think")));
        assertThat(lastError(series(resultOf(convergence).chart()).get(0))).isLessThan(1e-13);
        assertThat(resultOf(convergence).nodes()).isEmpty();
        assertThat(convergence.caption().get()).startsWith("The integrand is a polynomial");
    }
}
