package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.ui.DataTable;
import org.qanvas.edit.Components;
import org.qanvas.edit.Target;
import org.qanvas.engine.Methods;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.StationResult;

class SolvingTest extends WindowTest {
    @Test
    void aProblemSaysHowToMendItAndOldResultsLookOld() {
        openSample("central-server");
        click(station("CPU"));
        enter("Servers", "0");
        sees("Make it a whole number, 1 or more");
        sees("Results are out of date");
        assertThat(fx(() -> workspace.results().current())).isEmpty();
    }

    @Test
    void onlyTheNewestEditGetsAnAnswer() {
        openSample("central-server");
        List<Boolean> matched = new CopyOnWriteArrayList<>();
        interact(() -> workspace
                .solving()
                .resultsProperty()
                .addListener((property, old, results) -> results.current()
                        .ifPresent(answer -> matched.add(answer.model().equals(workspace.model())))));
        for (int users : new int[] {3_000_000, 7, 2_000_000, 9}) {
            interact(() -> workspace.editor().set(Target.of(Target.Kind.PARAMETER, "users"), Integer.toString(users)));
        }
        assertThat(solution().stations().values().stream()
                        .mapToDouble(StationResult::queueLength)
                        .sum())
                .isCloseTo(9, within(1e-9));
        assertThat(matched).isNotEmpty().doesNotContain(false);
    }

    @Test
    void workThatGaveWayToAGestureGoesOn() {
        List<Integer> done = new CopyOnWriteArrayList<>();
        interact(() -> {
            workspace.jobs().giveWay();
            workspace
                    .jobs()
                    .create("Counting")
                    .start(
                            attempt -> attempt.run(SolveOptions.DEFAULT).parallel(200, task -> task),
                            done::addAll,
                            workspace::say);
        });
        settle();
        assertThat(done).hasSize(200).isSorted();
    }

    @Test
    void longWorkShowsProgressAndCanBeCancelled() {
        List<String> heard = new CopyOnWriteArrayList<>();
        CountDownLatch stopped = new CountDownLatch(1);
        interact(() -> workspace
                .jobs()
                .create("Counting")
                .start(
                        attempt -> {
                            while (!attempt.isCancelled()) {
                                attempt.progress(0.5);
                            }
                            stopped.countDown();
                            return "done";
                        },
                        heard::add,
                        heard::add));
        sees("Counting…");
        clickOn("Cancel");
        until(() -> stopped.getCount() == 0);
        settle();
        assertThat(heard).containsExactly("Cancelled.");
    }

    @Test
    void aSolverThatCannotTakeTheModelIsDisabledWithTheReason() {
        open(Target.of(Target.Kind.PARAMETER, "users").set(Samples.model("central-server.json"), 20_000));
        click("Solver");
        MenuButton solvers = (MenuButton) named("Solver");
        assertThat(fx(() -> solvers.getItems().stream()
                        .filter(MenuItem::isDisable)
                        .map(item -> ((Label) item.getGraphic()).getText())
                        .toList()))
                .contains("dac")
                .doesNotContain("convolution");
        sees("past the time limit");
    }

    @Test
    void showsTheThreeCharts() {
        openSample("multiserver-unbalanced");
        tab("Rates");
        assertThat(series().get(0).y()).startsWith(1, 2, 3).endsWith(8, 8);
        tab("Distributions");
        assertThat(series())
                .hasSize(2)
                .allSatisfy(own -> assertThat(Arrays.stream(own.y()).sum()).isCloseTo(1, within(1e-3)));
        tab("Convergence");
        assertThat(series())
                .extracting(own -> own.y()[own.y().length - 1])
                .satisfiesExactly(
                        periodic -> assertThat(periodic).isLessThan(1e-13),
                        published -> assertThat(published).isBetween(1e-3, 3e-3));
    }

    @Test
    void theFailureFrequencyIsNotLeftOutForHaste() {
        Model model = Components.addFacility(Model.named(""), Station.queue("Repair"));
        for (int g = 0; g < 11; g++) {
            model = Components.addGroup(model, Station.queue("G" + g));
        }
        open(AutoLayout.complete(model.withSystemUp("n(Repair) < 5")));
        assertThat(figures().failureFrequency()).isPresent();
    }

    @Test
    void comparesEverySolver() {
        openSample("rate-shift");
        tab("Compare");
        sees("the reference");
        assertThat(fx(() -> ((DataTable) nodes().filter(DataTable.class::isInstance)
                                .findFirst()
                                .orElseThrow())
                        .getItems()
                        .size()))
                .isEqualTo(Methods.REGISTERED.all().size());
    }

    @Test
    void theModelTableEditsLikeASpreadsheet() {
        openSample("central-server");
        click("Model table", "0.06");
        keys("0,04");
        type(KeyCode.ENTER);
        assertThat(model().chains().get(0).service()).containsEntry("Slow disk", Quantity.of(0.04));
    }
}
