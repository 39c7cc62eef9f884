package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.qanvas.app.plot.Series;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Target;
import org.qanvas.model.Quantity;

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
    void eachTabShowsItsViewModelsResult() {
        openSample("rate-shift");
        click("Chains");
        sees("Cycle time");
        tab("Rates");
        assertThat(chart().title()).isEqualTo("Load-dependent rates");
        tab("Distributions");
        click("Tails P(n ≥ k)", "Stations shown", "Think");
        assertThat(chart().title()).isEqualTo("Tails of the jobs present");
        assertThat(series()).extracting(Series::name).containsExactlyInAnyOrder("Think", "Queue", "Balanced");
        tab("Convergence");
        assertThat(series()).hasSize(2);
        tab("Sensitivity");
        choose("Result to study", "Throughput of jobs");
        assertThat(chart().title()).isEqualTo("What Throughput of jobs depends on");
        tab("Compare");
        sees("the reference");
    }

    @Test
    void aTabWhoseWorkWasCancelledOffersToTryAgain() {
        openSample("mm1");
        // A job is listed as running before it begins its work, so it is cancelled before its result can arrive.
        InvalidationListener canceller = running -> Platform.runLater(workspace.jobs()::cancelAll);
        interact(() -> workspace.jobs().running().addListener(canceller));
        tab("Distributions");
        sees("Cancelled.");
        interact(() -> workspace.jobs().running().removeListener(canceller));
        click("Try again");
        assertThat(series()).extracting(Series::name).containsExactly("Server");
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
