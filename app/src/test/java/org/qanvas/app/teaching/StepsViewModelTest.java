package org.qanvas.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.FormattedExplanation;
import org.qanvas.app.report.Table;
import org.qanvas.solution.SolveOptions;

/** The rate-shift example has 15 steps by convolution. The twelfth finds G(3) = 46 + 5 · 74.5 = 418.5. */
class StepsViewModelTest extends WorkspaceTest {
    private final StepsViewModel steps = shown(new StepsViewModel(workspace));

    private StepsViewModel.Page page() {
        settle();
        return steps.page().get().orElseThrow();
    }

    @Test
    void fillsTheTableStepByStep() {
        openSample("rate-shift");
        steps.previous();
        assertThat(steps.counter().get()).isEqualTo("Inputs");
        assertThat(steps.preface().get().orElseThrow().inputs().get(0))
                .isEqualTo(new FormattedExplanation.Entry("N", "Population of jobs", "3"));
        steps.position().set(11.4);
        assertThat(steps.preface().get()).isEmpty();
        assertThat(page().sheet().text()).contains("74.5").doesNotContain("418.5");
        assertThat(page().finishedSheet().text()).contains("418.5");
        steps.next();
        assertThat(steps.counter().get()).isEqualTo("12 of 15");
        assertThat(page().worked()).endsWith("= 418.5");
        steps.fractions().set(true);
        assertThat(page().worked()).endsWith("= \\frac{837}{2}");
    }

    @Test
    void aResultIsShownBesideTheCellsThatItCameFrom() {
        openSample("rate-shift");
        steps.position().set(13);
        assertThat(page().step().written().values())
                .singleElement()
                .satisfies(throughput -> assertThat(throughput).isCloseTo(74.5 / 418.5, within(1e-12)));
        assertThat(page().sheet().title()).isEqualTo("Normalizing constants G(n)");
        steps.next();
        assertThat(page().sheet().title()).isEqualTo("Results");
    }

    @Test
    void playingStopsAtTheEndAndThenStartsOver() {
        openSample("rate-shift");
        steps.position().set(14);
        steps.playOrPause();
        assertThat(steps.playing().get()).isTrue();
        steps.next();
        assertThat(steps.playing().get()).isFalse();
        steps.playOrPause();
        assertThat(steps.counter().get()).isEqualTo("Inputs");
        steps.shown().set(false);
        assertThat(steps.playing().get()).isFalse();
    }

    @Test
    void aShorterWorkingMovesThePositionToItsEnd() {
        openSample("rate-shift");
        steps.position().set(15);
        set("population(jobs)", "2");
        assertThat(steps.counter().get()).isEqualTo("12 of 12");
        assertThat(steps.position().get()).isEqualTo(12);
    }

    @Test
    void followsTheWindowsSolverIfThatHasSteps() {
        openSample("rate-shift");
        workspace.solving().options().set(SolveOptions.DEFAULT.withSolver("norlund-rice"));
        steps.position().set(1);
        assertThat(page().circles()).isPresent();
        workspace.solving().options().set(SolveOptions.DEFAULT);
        assertThat(resultOf(steps).solver()).isEqualTo("norlund-rice");
        steps.position().set(1);
        choose(steps.solver(), "convolution");
        assertThat(steps.counter().get()).isEqualTo("Inputs");
        steps.next();
        assertThat(page().circles()).isEmpty();
    }

    @Test
    void noJobsMakeNoSteps() {
        open(thinkingUsers(0));
        assertThat(messageOf(steps)).isEqualTo("With no jobs, there is nothing to work out.");
        assertThat(steps.formatted()).isEmpty();
    }

    @Test
    void offersWhatFitsTheModelAndRemembersTheChoice() {
        openSample("rate-shift");
        assertThat(labels(steps.solver()))
                .startsWith("auto", "convolution", "mva")
                .doesNotContain("single-queue");
        choose(steps.solver(), "mva");
        openSample("mg1");
        assertThat(labels(steps.solver())).containsExactly("auto", "single-queue");
        assertThat(resultOf(steps).approach()).isEqualTo("the Pollaczek–Khinchine formula");
        assertThat(steps.caption().get()).contains("M/G/1");
        openSample("rate-shift");
        assertThat(resultOf(steps).solver()).isEqualTo("mva");
    }

    @Test
    void columnsFillTheWidthAndWrapTheirHeadingsBeforeTheyScroll() {
        SheetWidths widths = SheetWidths.of(
                new Table("", List.of("", "mean wait Wq"), List.of(List.of(Cell.of("Desk"), Cell.of(0.125)))),
                String::length,
                String::length);
        assertThat(widths.within(20)).containsExactly(6.0, 14.0);
        assertThat(widths.heading(1, 14)).isEqualTo("mean wait Wq");
        assertThat(widths.within(13)).containsExactly(5.0, 8.0);
        assertThat(widths.heading(1, 8)).isEqualTo("mean\nwait Wq");
        assertThat(widths.within(5)).containsExactly(2.0, 7.0);
    }
}
