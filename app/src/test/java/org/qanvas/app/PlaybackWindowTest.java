package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.qanvas.app.playback.JobsLayer;
import org.qanvas.app.plot.RunningMeanChart;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.solution.Figure;
import org.qanvas.solution.SolveOptions;

class PlaybackWindowTest extends WindowTest {
    /** The seed is fixed, and the first block comes well before this. */
    private static final int MOST_STEPS = 40;

    @Test
    void drawsAndPlaysALineWithBlocking() {
        interact(() -> workspace
                .solving()
                .options()
                .set(SolveOptions.DEFAULT.withSolver("simulation").withPrecision(0.1)));
        dragBetween(centre(named("Add queue")), at(260, 140));
        dragBetween(centre(named("Add queue")), at(540, 140));
        dragBetween(centre(named("Add open chain")), station("Queue"));
        link("Queue", "Queue2");
        click(station("Queue2"));
        click("More");
        enter("Capacity", "1");
        choose("When full", "Block upstream");
        assertThat(solution().interval(Figure.ofStation("Queue", Figure.QUEUE_LENGTH)))
                .isPresent();
        sees("±");

        click("Watch tab");
        String blocked = "A job is blocked at Queue, since Queue2 is full.";
        Button step = (Button) named("Step to the next event");
        for (int i = 0; i < MOST_STEPS && !texts().contains(blocked); i++) {
            interact(step::fire);
            until(() -> workspace.jobs().running().isEmpty());
        }
        assertThat(texts()).contains(blocked);
        assertThat(showsJobs()).isTrue();

        double paused = fx(PlaybackWindowTest::chartedTime);
        push(KeyCode.CONTROL, KeyCode.P);
        until(() -> chartedTime() > paused);
        push(KeyCode.CONTROL, KeyCode.DIGIT1);
        assertThat(showsJobs()).isFalse();
    }

    private boolean showsJobs() {
        return fx(() -> nodes().anyMatch(JobsLayer.class::isInstance));
    }

    private static double chartedTime() {
        ChartPane pane = (ChartPane)
                nodes().filter(ChartPane.class::isInstance).findFirst().orElseThrow();
        List<RunningMeanChart.Point> curve = ((RunningMeanChart) pane.chart().orElseThrow()).points();
        return curve.get(curve.size() - 1).time();
    }
}
