package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.analysis.GoalSeek;
import org.qanvas.analysis.Metric;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.plot.Series;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.Interval;
import org.qanvas.solution.SolveOptions;

class SimulatedWhatIfTest extends WorkspaceTest {
    private final WhatIfViewModel whatIf = shown(new WhatIfViewModel(workspace));

    @BeforeEach
    void simulateRoughly() {
        workspace.solving().options().set(SolveOptions.DEFAULT.withPrecision(0.08));
    }

    private static Model sweeping(Model model, String axis, String metric) {
        return model.withWhatIf(WhatIf.NONE.withSweeps(List.of(new WhatIf.Sweep(List.of(axis), metric))));
    }

    @Test
    void aSweepCrossesFromExactToSimulatedPoints() {
        Model limited = Target.of(Target.Kind.CAPACITY, "Server").set(thinkingUsers(1), 2);
        // Uniform times keep the Markov chain from it, once the capacity takes product form away.
        Chain users = limited.chains().get(0);
        TimeShape uniform = TimeShape.of(ShapeKind.UNIFORM).with(TimeShape.SCV, Quantity.of(0.3));
        open(sweeping(
                limited.with(users.withDetails(users.details().withShapes(Map.of("Server", uniform)))),
                "population(users)=1:3",
                "throughput(users)"));
        List<Series> series = series(chartIn(whatIf.sweep().result().get().orElseThrow()));
        Series own = series.get(0);
        assertThat(own.name()).isEqualTo("partly simulated");
        assertThat(own.uncertainty().intervals()).containsOnlyKeys(2);
        assertThat(own.y()[1]).isCloseTo(0.8, within(1e-12));
        assertThat(own.y()[2]).isCloseTo(15 / 16.0, within(0.08));
        assertThat(series.subList(1, series.size())).isNotEmpty().allMatch(bound -> Double.isNaN(bound.y()[2]));
        assertThat(whatIf.sweep().remark().get()).startsWith("The bands are 95 % intervals.");
    }

    @Test
    void aPercentileCanBeTyped() {
        open(sweeping(thinkingUsers(1), "population(users)=1", "percentile(users, 95)"));
        SweepFormViewModel form = whatIf.sweep().form();
        enter(form.number().entry(), "50");
        assertThat(chosenLabel(form.metric())).isEqualTo("Response time p50 of users");
        assertThat(series(chartIn(whatIf.sweep().result().get().orElseThrow()))
                        .get(0)
                        .y()[0])
                .isCloseTo(Math.log(2), within(0.1));
    }

    @Test
    void anUndecidedGoalNamesBothValuesAndAppliesTheSafeOne() {
        Model model = thinkingUsers(1);
        GoalSeek goal = new GoalSeek(USERS, 1, 9, true, Metric.parse("responseTime(users)", model), true, 2.2);
        GoalAnswer answer = GoalAnswer.of(
                goal,
                new GoalSeek.Outcome(
                        true,
                        2,
                        1.5012,
                        false,
                        Optional.of(new Interval(1.4812, 1.5212)),
                        Optional.of(new GoalSeek.Span(3, 3)),
                        false,
                        "",
                        Optional.empty(),
                        Optional.empty()),
                model);
        assertThat(answer.headline()).isEqualTo("Jobs in users: 2 or 3");
        assertThat(answer.detail()).contains("can't decide whether 3 meets", "2 does", "1.50 ± 0.02 s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"load-balancer", "mg1", "priorities", "production-line", "quorum-read", "thread-pool"})
    void everyNumberOfASampleHasAFiniteRange(String sample) {
        Model model = Samples.model(sample + ".json");
        for (Target target : Target.all(model)) {
            VariableInputs.Range range = VariableInputs.around(target, model, 200);
            assertThat(range.to()).as("%s", target).isFinite().isGreaterThan(range.from());
            assertThat(target.value(target.set(model, range.to())))
                    .as("%s", target)
                    .isEqualTo(range.to());
        }
    }

    @Test
    void aRangeEndsWhereItsNumberMust() {
        Model quorum = Samples.model("quorum-read.json");
        assertThat(VariableInputs.around(Target.parse("needed(Collect)", quorum), quorum, 200))
                .isEqualTo(new VariableInputs.Range(1, 3, 1));
    }
}
