package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.shell.Samples;
import org.qanvas.model.WhatIf;

class SweepFormViewModelTest extends WorkspaceTest {
    private final List<WhatIf.Sweep> changes = new ArrayList<>();
    private final SweepFormViewModel form = new SweepFormViewModel(workspace, changes::add);

    private static WhatIf.Sweep sweep(String metric, String... axes) {
        return new WhatIf.Sweep(List.of(axes), metric);
    }

    @Test
    void suggestsWhatEachKindOfModelIsAskedFirst() {
        assertThat(SweepFormViewModel.suggested(thinkingUsers(30)))
                .isEqualTo(sweep("throughput(users)", "population(users)=1:100:1"));
        assertThat(SweepFormViewModel.suggested(Samples.model("mm1.json")))
                .isEqualTo(sweep("responseTime(jobs)", "lambda=0.05:2:0.05"));
        assertThat(SweepFormViewModel.suggested(Samples.model("cpu-memory.json")))
                .isEqualTo(sweep("availability", "population(cpu)=1:10:1"));
    }

    @Test
    void showsASweepAndHandsBackEachChange() {
        open(thinkingUsers(2));
        form.show(sweep("throughput(users)", "population(users)=1:9"));
        assertThat(chosenLabel(form.first().target())).isEqualTo("Jobs in users");
        assertThat(form.second().used().get()).isFalse();
        enter(form.first().step(), " 2 ");
        choose(form.metric(), "Utilization at Server");
        choose(form.second().target(), "Service time at Server");
        assertThat(changes)
                .containsExactly(
                        sweep("throughput(users)", "population(users)=1:9:2"),
                        sweep("utilization(Server)", "population(users)=1:9"),
                        sweep("throughput(users)", "population(users)=1:9", "service(Server, users)=1:5:1"));
    }

    @Test
    void whatTheModelLacksIsOfferedAsItIsSpelt() {
        open(thinkingUsers(2));
        form.show(sweep("throughput(gone)", "population(users)=1:9", "gone=1,2"));
        assertThat(labels(form.metric())).endsWith("throughput(gone)");
        assertThat(labels(form.second().target())).startsWith("nothing else").endsWith("gone");
        assertThat(chosenLabel(form.second().target())).isEqualTo("gone");
        assertThat(form.second().from().text()).isEqualTo("1,2");
    }

    @Test
    void aNameWithoutItsQuotesIsNotOfferedTwice() {
        open(thinkingUsers(2).withMeasures(Map.of("at the server", "n(Server)")));
        form.show(sweep("at the server", "population(users)=1:9"));
        assertThat(labels(form.metric())).containsOnlyOnce("at the server");
        assertThat(form.metric().chosen().orElseThrow().known()).isPresent();
    }
}
