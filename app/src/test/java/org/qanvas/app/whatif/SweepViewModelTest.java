package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.plot.HeatMap;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.Series;
import org.qanvas.app.solving.Failure;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.ChartOrTable;
import org.qanvas.model.Chain;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Numbers;

class SweepViewModelTest extends WorkspaceTest {
    private final WhatIfViewModel whatIf = shown(new WhatIfViewModel(workspace));
    private final SweepViewModel sweep = whatIf.sweep();

    private ChartOrTable result() {
        settle();
        return sweep.result().get().orElseThrow();
    }

    @Test
    void suggestsASweepWithoutSavingIt() {
        open(thinkingUsers(2));
        assertThat(Arrays.copyOf(series(chartIn(result())).get(0).y(), 4))
                .containsExactly(new double[] {0.5, 0.8, 15 / 16.0, 64 / 65.0}, within(1e-12));
        assertThat(((LineChart) chartIn(result())).present()).hasValue(2.0);
        assertThat(sweep.remark().get()).isEqualTo("Click a point to apply it.");
        assertThat(document.isModified()).isFalse();
    }

    @Test
    void applyingAPointMovesTheMarkerAndSweepsNothingAgain() {
        open(thinkingUsers(2));
        sweep.applyItem(0, 7);
        delivery.runAll();
        assertThat(model()).isEqualTo(thinkingUsers(8));
        assertThat(workspace.jobs().running()).extracting(Job::activity).containsExactly("Solving");
        assertThat(((LineChart) chartIn(result())).present()).hasValue(8.0);
        assertThat(sweep.form().first().to().text()).isEqualTo("10");
    }

    @Test
    void aRowOfTheTableCanBeApplied() {
        open(thinkingUsers(2));
        sweep.view().set(SweepViewModel.View.TABLE);
        sweep.applyRow(tableIn(result()).rows().get(3));
        assertThat(model()).isEqualTo(thinkingUsers(4));
    }

    @Test
    void aSweepHasBoundsGapsAFamilyAndAHeatMapAndIsSaved() {
        openSample("central-server");
        assertThat(series(chartIn(result()))).extracting(Series::name).contains("exact", "asymptotic bounds");
        assertThat(((LineChart) chartIn(result())).markers().keySet()).anyMatch(label -> label.startsWith("knee 30.9"));
        SweepFormViewModel.Axis second = sweep.form().second();
        choose(second.target(), "cores");
        enter(second.from(), "0");
        enter(second.step(), "1");
        enter(second.to(), "3");
        assertThat(texts(chartIn(result()).table(), 0).stream().distinct())
                .containsExactly("cores = 0", "cores = 1", "cores = 2", "cores = 3");
        assertThat(sweep.remark().get()).contains("The number of servers is 0");
        assertThat(model().whatIf().sweeps().get(0).vary()).contains("cores=0:3:1");
        sweep.view().set(SweepViewModel.View.HEAT_MAP);
        assertThat(chartIn(result())).isInstanceOf(HeatMap.class);
        choose(second.target(), "nothing else");
        assertThat(sweep.hasTwoAxes().get()).isFalse();
        assertThat(sweep.view().get()).isEqualTo(SweepViewModel.View.CURVES);
    }

    @Test
    void theBaselineIsSweptToo() {
        open(thinkingUsers(2));
        keepBaseline("Slow");
        set("service(Server, users)", "0.25");
        assertThat(series(chartIn(result())).subList(0, 2))
                .extracting(own -> own.name() + " " + Numbers.brief(own.y()[0]))
                .containsExactly("This model 0.8", "Slow 0.5");
    }

    @Test
    void addsTurnsToAndDeletesSweeps() {
        openSample("mm1");
        WhatIf.Sweep saved = model().whatIf().sweeps().get(0);
        sweep.addSuggested();
        settle();
        assertThat(labels(sweep.saved())).containsExactly("Sweep 1", "Sweep 2");
        assertThat(sweep.saved().chosen()).contains(1);
        choose(sweep.saved(), "Sweep 1");
        assertThat(sweep.form().first().to().text()).isEqualTo("0.95");
        sweep.delete();
        assertThat(model().whatIf().sweeps()).hasSize(1).doesNotContain(saved);
    }

    @Test
    void aCancelledSweepCanBeTriedAgain() {
        open(thinkingUsers(2));
        sweep.form().first().to().enter("3");
        delivery.runAll();
        assertThat(sweep.stale().get()).isTrue();
        workspace.jobs().cancelAll();
        assertThat(sweep.failure().get()).contains(new Failure.Cancelled());
        assertThat(sweep.result().get()).isEmpty();
        sweep.retry();
        assertThat(series(chartIn(result())).get(0).x()).containsExactly(1, 2, 3);
        assertThat(sweep.failure().get()).isEmpty();
    }

    @Test
    void aChainsCurveHasTheChainsColour() {
        open(thinkingUsers(2).with(Chain.closed("batch", 1).withService("Server", 1)));
        for (String metric : List.of("throughput(batch)", "queueLength(Server, batch)")) {
            sweep.add(new WhatIf.Sweep(List.of("population(users)=1:3"), metric));
            assertThat(series(chartIn(result())).get(0).look().color(Theme.LIGHT))
                    .isEqualTo(Theme.LIGHT.series(1));
        }
    }
}
