package org.qanvas.app.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.document.Placement;
import org.qanvas.edit.Components;
import org.qanvas.edit.Target;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.solution.StationResult;

class SolveServiceTest extends WorkspaceTest {
    private final SolveService service = workspace.solving();

    @Test
    void solvesAfterEachEditAndKeepsTheOldAnswerMeanwhile() {
        assertThat(service.results().state()).isEqualTo(SolveStatus.State.EMPTY);
        open(thinkingUsers(2));
        assertThat(solution().chain("users").throughput()).isCloseTo(0.8, within(1e-12));
        workspace.editor().set(USERS, "3");
        assertThat(service.results().state()).isEqualTo(SolveStatus.State.SOLVING);
        assertThat(service.results().current()).isEmpty();
        assertThat(service.results().answer().orElseThrow().model()).isEqualTo(thinkingUsers(2));
        assertThat(solution().chain("users").throughput()).isCloseTo(15 / 16.0, within(1e-12));
    }

    @Test
    void onlyTheNewestEditGetsAnAnswer() {
        openSample("central-server");
        List<Boolean> matched = new ArrayList<>();
        service.resultsProperty()
                .addListener((property, old, results) -> results.current()
                        .ifPresent(answer -> matched.add(answer.model().equals(model()))));
        Target users = Target.of(Target.Kind.PARAMETER, "users");
        workspace.editor().set(users, "3000000");
        workspace.editor().set(users, "7");
        // The answer for 7 users is now on its way.
        background.runAll();
        workspace.editor().set(users, "2000000");
        delivery.runAll();
        workspace.editor().set(users, "9");
        assertThat(solution().stations().values().stream()
                        .mapToDouble(StationResult::queueLength)
                        .sum())
                .isCloseTo(9, within(1e-9));
        assertThat(matched).isNotEmpty().doesNotContain(false);
    }

    @Test
    void movingOrDescribingNeedsNoSolve() {
        openSample("mm1");
        document.edit(
                "Move",
                model -> Placement.moved(model, List.of("Server"), 100, 0).withText("Other", "Words", "s"));
        assertThat(service.results().isCurrent()).isTrue();
        assertThat(background.isIdle()).isTrue();
    }

    @Test
    void aProblemLeavesTheOldAnswerOutOfDate() {
        openSample("mm1");
        set("lambda", "2");
        assertThat(service.results().state()).isEqualTo(SolveStatus.State.INVALID);
        assertThat(service.results().problems().get(0).details().cause()).isEqualTo(Cause.OVERLOAD);
        assertThat(service.results().message()).contains("highest stable arrival rate is just under 1");
        assertThat(service.results().answer()).isPresent();
    }

    @Test
    void withLiveSolvingOffAnEditIsOnlyChecked() {
        open(thinkingUsers(2));
        service.live().set(false);
        set("population(users)", "3");
        assertThat(service.results().state()).isEqualTo(SolveStatus.State.UNSOLVED);
        assertThat(service.results().message()).isEqualTo("Live solving is off. Press F5 to solve.");
        assertThat(service.results().cancelled()).isFalse();
        service.solveNow();
        assertThat(solution().chain("users").throughput()).isCloseTo(15 / 16.0, within(1e-12));
        set("population(users)", "-1");
        assertThat(service.results().state()).isEqualTo(SolveStatus.State.INVALID);
        set("population(users)", "4");
        service.live().set(true);
        assertThat(solution().chain("users").throughput()).isCloseTo(64 / 65.0, within(1e-12));
    }

    @Test
    void aCancelledSolveSaysSo() {
        open(thinkingUsers(2));
        workspace.editor().set(USERS, "3");
        workspace.jobs().cancelAll();
        settle();
        assertThat(service.results().state()).isEqualTo(SolveStatus.State.UNSOLVED);
        assertThat(service.results().cancelled()).isTrue();
    }

    @Test
    void tellsWhichSolversRefuseTheModel() {
        openSample("multiserver-unbalanced");
        assertThat(service.refusals().get())
                .containsKey("rate-shift-convolution")
                .doesNotContainKey("convolution");
        open(Model.named("Empty"));
        assertThat(service.refusals().get()).isEmpty();
    }

    @Test
    void theFailureFrequencyIsNotLeftOutForHaste() {
        Model model = Components.addFacility(Model.named(""), Station.queue("Repair"));
        for (int g = 0; g < 11; g++) {
            model = Components.addGroup(model, Station.queue("G" + g));
        }
        open(model.withSystemUp("n(Repair) < 5"));
        assertThat(solution().availability().orElseThrow().failureFrequency()).isPresent();
    }
}
