package org.qanvas.app.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.plot.RunningMeanChart;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.WhenFull;
import org.qanvas.solution.SolveOptions;

class WatchViewModelTest extends WorkspaceTest {
    private final WatchViewModel watch = shown(new WatchViewModel(workspace));

    @Test
    void showsJobsOnlyBetweenPlayAndStopWhileItsTabIsShown() {
        open(thinkingUsers(3));
        assertThat(watch.frame().get()).isEmpty();
        watch.playOrPause();
        assertThat(frame().stations()).extracting(Occupancy::count).containsExactly(3, 0);
        play(8);
        double time = frame().time();
        assertThat(time).isPositive();

        watch.shown().set(false);
        assertThat(watch.frame().get()).isEmpty();
        watch.elapse(1);
        watch.shown().set(true);
        assertThat(watch.state().get()).isEqualTo(WatchViewModel.State.PAUSED);
        assertThat(frame().time()).isEqualTo(time);

        watch.stop();
        settle();
        assertThat(watch.frame().get()).isEmpty();
        assertThat(resultOf(watch).points()).isEmpty();
    }

    @Test
    void aStepTellsItsEventAndARestartRepeatsTheRun() {
        open(thinkingUsers(3));
        watch.step();
        double first = frame().time();
        assertThat(watch.readouts().commentary().get()).isEqualTo("A job goes from Think to Server.");
        watch.step();
        watch.step();
        assertThat(frame().time()).isGreaterThan(first);
        watch.restart();
        assertThat(frame().time()).isZero();
        watch.step();
        assertThat(frame().time()).isEqualTo(first);
    }

    @Test
    void theUsualSpeedShowsAFewEventsASecondAtAnyTimeScale() {
        for (double mean : List.of(1e-6, 1e6)) {
            open(thinkingUsers(3)
                    .with(Chain.closed("users", 3).withService("Think", mean).withService("Server", mean)));
            watch.playOrPause();
            int moves = 0;
            for (int quarter = 0; quarter < 4 * 30; quarter++) {
                play(1);
                moves += frame().happenings().size();
            }
            assertThat(moves / 30.0).isBetween(1.0, 4.0);
        }
    }

    @Test
    void theMeanSettlesOnTheExactValueInBoundedMemory() {
        open(thinkingUsers(3));
        choose(watch.figure(), "Response time of users");
        watch.notch().set(Speed.LAST_NOTCH);
        watch.playOrPause();
        play(3);
        assertThat(frame().happenings()).isEmpty();
        RunningMeanChart chart = resultOf(watch);
        assertThat(chart.limit().orElseThrow().label()).isEqualTo("Exact: 2.2");
        assertThat(chart.points()).hasSizeBetween(MeanHistory.MOST_SAMPLES / 2, MeanHistory.MOST_SAMPLES);
        RunningMeanChart.Point last = chart.points().get(chart.points().size() - 1);
        assertThat(last.time()).isEqualTo(frame().time());
        assertThat(last.value()).isCloseTo(2.2, withinPercentage(3));
    }

    @Test
    void anEditRestartsTheRunButMovingACardDoesNot() {
        open(thinkingUsers(3));
        choose(watch.figure(), "Throughput of users");
        watch.playOrPause();
        play(4);
        double time = frame().time();
        document.edit(
                "Move",
                model -> model.with(model.station("Server").orElseThrow().withPosition(new Position(600, 200))));
        assertThat(frame().time()).isEqualTo(time);

        set("population(users)", "4");
        assertThat(frame().time()).isZero();
        assertThat(frame().stations()).extracting(Occupancy::count).containsExactly(4, 0);
        assertThat(watch.state().get()).isEqualTo(WatchViewModel.State.PLAYING);
        assertThat(chosenLabel(watch.figure())).isEqualTo("Throughput of users");
        assertThat(resultOf(watch).limit().orElseThrow().value()).isCloseTo(64.0 / 65, within(1e-9));
    }

    @Test
    void anInvalidModelIsNamedAndPlaysOnOnceItIsMended() {
        open(thinkingUsers(3));
        watch.playOrPause();
        set("service(Server, users)", "unknown");
        assertThat(messageOf(watch)).startsWith("The model can't run yet.").contains("unknown");
        assertThat(watch.frame().get()).isEmpty();
        document.undo();
        play(2);
        assertThat(frame().time()).isPositive();
    }

    @Test
    void aSimulatedLimitHasItsBandAndLossesAreTold() {
        workspace
                .solving()
                .options()
                .set(SolveOptions.DEFAULT.withSolver("simulation").withPrecision(0.1));
        open(Model.named("Loss")
                .with(withRoomFor(1, "Desk", WhenFull.DROP))
                .with(Chain.open("calls", 1).withService("Desk", 1)));
        RunningMeanChart.Limit limit = resultOf(watch).limit().orElseThrow();
        assertThat(limit.label()).startsWith("Simulated").contains("±");
        assertThat(limit.band()).isPresent();
        assertThat(sentencesOf(40))
                .containsOnly(
                        "A job arrives at Desk.",
                        "A job leaves the network from Desk.",
                        "A job finds no room at Desk, and is lost.");
    }

    @Test
    void aDeadlockEndsTheRunAndIsNamed() {
        Routing there = Routing.NONE
                .withRow(Routing.OUTSIDE, Map.of("A", Quantity.of(1)))
                .withRow("A", Map.of("B", Quantity.of(1)))
                .withRow("B", Map.of("A", Quantity.of(0.5)));
        workspace.solving().live().set(false);
        open(Model.named("Knot")
                .with(withRoomFor(1, "A", WhenFull.BLOCK))
                .with(withRoomFor(1, "B", WhenFull.BLOCK))
                .with(Chain.open("jobs", 5)
                        .withService("A", 1)
                        .withService("B", 1)
                        .withRouting(there)));
        watch.notch().set(Speed.LAST_NOTCH);
        watch.playOrPause();
        play(2);
        assertThat(watch.troubled().get()).isTrue();
        assertThat(watch.state().get()).isEqualTo(WatchViewModel.State.PAUSED);
        assertThat(watch.readouts().commentary().get()).containsIgnoringCase("deadlock");
        assertThat(frame().stations()).extracting(Occupancy::blocked).containsExactly(1L, 1L);
    }

    @Test
    void componentsFailAndComeUpAgain() {
        openSample("cluster-2-of-3");
        assertThat(chosenLabel(watch.figure())).isEqualTo("Jobs present (L) at Repair");
        assertThat(sentencesOf(6))
                .allMatch(sentence -> sentence.matches("A unit of .+ (fails and goes to Repair|is up again)\\."));
    }

    private static Station withRoomFor(int jobs, String name, WhenFull whenFull) {
        Station queue = Station.queue(name);
        return queue.withDetails(queue.details().withCapacity(Quantity.of(jobs)).withWhenFull(whenFull));
    }

    private List<String> sentencesOf(int steps) {
        List<String> sentences = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            watch.step();
            settle();
            sentences.add(watch.readouts().commentary().get());
        }
        return sentences;
    }

    private void play(int quartersOfASecond) {
        for (int i = 0; i < quartersOfASecond; i++) {
            settle();
            watch.elapse(0.25);
        }
        settle();
    }

    private Frame frame() {
        settle();
        return watch.frame().get().orElseThrow();
    }
}
