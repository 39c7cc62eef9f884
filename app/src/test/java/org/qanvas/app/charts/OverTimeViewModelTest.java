package org.qanvas.app.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.plot.OverTimeChart;
import org.qanvas.app.plot.Series;
import org.qanvas.app.report.Table;
import org.qanvas.model.ModelException;

class OverTimeViewModelTest extends WorkspaceTest {
    private final OverTimeViewModel overTime = shown(new OverTimeViewModel(workspace));

    private double last(int column) {
        Table table = chartIn(resultOf(overTime)).table();
        return numbers(table, column)[table.rows().size() - 1];
    }

    @Test
    void followsTheModelToAChosenOrATypedHorizon() {
        open(thinkingUsers(1));
        assertThat(last(1)).isCloseTo(-0.5 * Math.expm1(-6), within(1e-9));
        assertThat(overTime.usualHorizon().get()).isEqualTo("3 s");

        enter(overTime.horizon(), "1 min");
        set("population(users)", "2");
        assertThat(last(0)).isEqualTo(60);
        assertThat(last(1)).isCloseTo(1.2, within(1e-9));
        assertThatThrownBy(() -> overTime.horizon().enter("0")).isInstanceOf(ModelException.class);

        overTime.view().set(OverTimeViewModel.View.TABLE);
        assertThat(background.isIdle()).isTrue();
        assertThat(tableIn(resultOf(overTime)).headings()).containsExactly("Time (s)", "Server");
    }

    @Test
    void anAvailabilityModelOpensWithItsUnavailability() {
        open(thinkingUsers(1).withSystemUp("n(Server) == 0"));
        assertThat(chartIn(resultOf(overTime)).isLogarithmic()).isTrue();

        choose(overTime.quantity(), "Reliability and availability");
        assertThat(last(1)).isCloseTo(Math.exp(-last(0)), within(1e-9)).isLessThan(0.05);

        open(thinkingUsers(2));
        assertThat(labels(overTime.quantity())).containsExactly("Jobs at stations");
    }

    @Test
    void aBaselineIsFollowedOverTheSameTimes() {
        open(thinkingUsers(1));
        keepBaseline("Before");
        set("population(users)", "2");
        enter(overTime.horizon(), "60");

        Series before = ((OverTimeChart) chartIn(resultOf(overTime))).baseline().get(0);
        assertThat(before.name()).isEqualTo("Server, Before");
        assertThat(before.y()[before.y().length - 1]).isCloseTo(0.5, within(1e-9));
    }
}
