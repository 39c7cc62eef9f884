package org.qanvas.app.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.plot.RunningMeanChart;
import org.qanvas.model.Problem;
import org.qanvas.simulation.Happening;
import org.qanvas.simulation.Playback;
import org.qanvas.solution.Solution;

/** Takes a run from frame to frame, with bounded work for each, and keeps its running means. It is for one thread at a time. */
final class Player {
    /** A frame that would need more events comes earlier in the model's time, so the run is slower than asked. */
    private static final int MOST_SKIPPED_EVENTS = 200_000;

    private static final int MOST_SHOWN_EVENTS = 200;

    /** The means are first sampled this often in a second at the usual speed. */
    private static final double SAMPLES_A_SECOND = 8;

    private final Rehearsal rehearsal;
    private final Playback playback;

    private MeanHistory history;

    /** A frame, with the running means up to it. */
    record Progress(Frame frame, MeanHistory history, Solution means) {
        /** The running mean of a figure, up to the frame's own time. */
        List<RunningMeanChart.Point> curveOf(Metric metric) {
            List<RunningMeanChart.Point> points = new ArrayList<>(history.of(metric));
            if (frame.time() > 0) {
                metric.in(means).stream()
                        .filter(Double::isFinite)
                        .forEach(mean -> points.add(new RunningMeanChart.Point(frame.time(), mean)));
            }
            return points;
        }
    }

    Player(Rehearsal rehearsal, long seed) {
        this.rehearsal = rehearsal;
        playback = Playback.of(rehearsal.network(), seed);

        history = new MeanHistory(rehearsal.metrics(), rehearsal.usualPace() / SAMPLES_A_SECOND);
    }

    Rehearsal rehearsal() {
        return rehearsal;
    }

    Progress now() {
        return progress(List.of(), 0);
    }

    /** Goes on to the next event in which a job does something. */
    Progress step() {
        List<Happening> happenings = List.of();
        for (int events = 0; happenings.isEmpty() && events < MOST_SHOWN_EVENTS && canGoOn(); events++) {
            happenings = nextEvent();
        }
        return progress(happenings, Speed.USUAL.moveSeconds());
    }

    /** Goes on for some of the model's time. */
    Progress play(double duration, Speed speed) {
        double until = playback.time() + Math.min(duration, MOST_SKIPPED_EVENTS / rehearsal.eventRate());
        if (!speed.showsMoves()) {
            skipTo(until);
            return now();
        }
        List<Happening> happenings = new ArrayList<>();
        for (int events = 0; events < MOST_SHOWN_EVENTS && canGoOn() && playback.nextTime() <= until; events++) {
            happenings.addAll(nextEvent());
        }
        if (playback.nextTime() > until) {
            skipTo(until);
        }
        return progress(List.copyOf(happenings), speed.moveSeconds());
    }

    private boolean canGoOn() {
        return Double.isFinite(playback.nextTime()) && playback.trouble().isEmpty();
    }

    private List<Happening> nextEvent() {
        sampleBefore(playback.nextTime());
        return playback.step();
    }

    private void skipTo(double until) {
        if (sampleBefore(until)) {
            reaches(until);
        }
    }

    /** Takes the samples that are due before a time, and tells whether it got through them all. */
    private boolean sampleBefore(double time) {
        while (history.nextTime() < time) {
            if (!reaches(history.nextTime())) {
                return false;
            }
            history = history.with(playback.meansSoFar());
        }
        return true;
    }

    private boolean reaches(double time) {
        if (canGoOn()) {
            playback.skipTo(time, MOST_SKIPPED_EVENTS);
        }
        return playback.time() >= time;
    }

    private Progress progress(List<Happening> happenings, double moveSeconds) {
        List<Occupancy> stations = IntStream.range(0, rehearsal.network().stationCount())
                .mapToObj(k -> Occupancy.of(playback, rehearsal.network(), k))
                .toList();
        Optional<String> trouble = playback.trouble()
                .map(Problem::toString)
                .or(() -> canGoOn()
                        ? Optional.empty()
                        : Optional.of("Nothing more can happen: no job is in service, and none will arrive."));
        return new Progress(
                new Frame(rehearsal.network(), playback.time(), stations, happenings, moveSeconds, trouble),
                history,
                playback.meansSoFar());
    }
}
