package org.qanvas.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.plot.ChartEdits;
import org.qanvas.app.plot.Looks;
import org.qanvas.app.plot.SweepResult;
import org.qanvas.app.plot.TargetLine;
import org.qanvas.method.Run;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;

class ChartEditsViewModelTest extends WorkspaceTest {
    private final ChartEditsViewModel edits = new ChartEditsViewModel(workspace);

    @BeforeEach
    void showResponseTime() {
        open(thinkingUsers(2));
        show("responseTime(users)", "population(users)=1:4");
    }

    private void show(String metric, String axis) {
        Run run = new Run(SolveOptions.DEFAULT, Monitor.NONE);
        edits.show(SweepResult.run(model(), new WhatIf.Sweep(List.of(axis), metric), run, partial -> {})
                .chart(new Looks(model(), List.of()), false, Map.of(), OptionalDouble.empty()));
    }

    private String title() {
        return edits.shown().get().orElseThrow().title();
    }

    @Test
    void editsOutlastNewNumbersAndStayWithTheirQuantity() {
        edits.setTitle(" Black\nFriday ");
        edits.setTarget("200 ms", "SLA");
        set("service(Server, users)", "0.5");
        show("responseTime(users)", "population(users)=1:9");
        assertThat(title()).isEqualTo("Black Friday");
        assertThat(edits.target()).contains(new TargetLine(0.2, "SLA"));

        edits.open(ChartEditsViewModel.Form.TARGET);
        show("throughput(users)", "population(users)=1:9");
        assertThat(edits.shown().get().orElseThrow().edits()).isEqualTo(ChartEdits.NONE);
        assertThat(edits.form().get()).isEqualTo(ChartEditsViewModel.Form.NONE);

        show("responseTime(users)", "service(Server, users)=1:2");
        assertThat(title()).startsWith("Response time of users against Service time");
        assertThat(edits.target()).isPresent();
    }

    @Test
    void editsCanBeTakenBackAndGoWithTheirModel() {
        String own = title();
        edits.setTitle("Mine");
        edits.setTarget("1", "");
        edits.setTitle("");
        edits.removeTarget();
        assertThat(title()).isEqualTo(own);
        assertThat(edits.target()).isEmpty();

        edits.setTitle("Mine");
        edits.setTarget("1", "");
        open(thinkingUsers(3));
        assertThat(edits.shown().get().orElseThrow().edits()).isEqualTo(ChartEdits.NONE);
    }

    @Test
    void aTargetIsNotReadInAnotherUnit() {
        edits.setTarget("1", "");
        document.edit("Unit", model -> model.withText(model.name(), "", "ms"));
        show("responseTime(users)", "population(users)=1:4");
        assertThat(edits.target()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', has no value",
        "soon, is not a number",
        "1/0, is not a number",
        "-1, never negative",
        "30/min, is a rate",
        "1e300, up to 1e100"
    })
    void aBadTargetIsRefusedAndTheOldOneStays(String typed, String reason) {
        edits.setTarget("2", "");
        edits.open(ChartEditsViewModel.Form.TARGET);
        edits.setTarget(typed, "");
        assertThat(edits.error().get()).contains(reason);
        assertThat(edits.form().get()).isEqualTo(ChartEditsViewModel.Form.TARGET);
        assertThat(edits.target().map(TargetLine::text)).contains("Target: 2");
    }

    @Test
    void aTitleThatCannotFitIsRefused() {
        edits.setTitle("x".repeat(201));
        assertThat(edits.error().get()).isEqualTo("The title has 201 characters. Shorten it to 200.");
    }
}
