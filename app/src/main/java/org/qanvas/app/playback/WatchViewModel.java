package org.qanvas.app.playback;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import org.jspecify.annotations.Nullable;
import org.qanvas.analysis.Metric;
import org.qanvas.app.plot.RunningMeanChart;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.solving.Failure;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SolveService;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;

/** Plays one run of the open model. The run advances in the background, one frame at a time, as the view reports the time that passes. */
final class WatchViewModel extends PanelViewModel<RunningMeanChart> {
    /** After a stall of the window the run goes on from where it was, and doesn't leap. */
    private static final double LONGEST_FRAME_SECONDS = 0.25;

    /** Queues that jump from frame to frame would only flicker at the screen's own rate. */
    private static final double FRAME_SECONDS_WITHOUT_MOVES = 0.08;

    /** A chart is slow to draw, and text that changes faster can't be read. */
    private static final double CHART_SECONDS = 0.25;

    /** The pace outlasts an edit unless it is off by more than this factor, so that more arrivals look like more. */
    private static final double MOST_PACE_DRIFT = 3;

    /** Whether jobs are on view, and whether they move. */
    enum State {
        STOPPED,
        PAUSED,
        PLAYING
    }

    private final Job playing;
    private final Choice<Metric> figure = new Choice<>(this::figureChosen);
    private final IntegerProperty notch = new SimpleIntegerProperty(Speed.USUAL.notch());
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.STOPPED);
    private final ReadOnlyObjectWrapper<Optional<Frame>> frame = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Readouts readouts = new Readouts();
    private final ReadOnlyBooleanWrapper troubled = new ReadOnlyBooleanWrapper();

    /** What the run is of, or is being prepared for. */
    private @Nullable Script script;

    /** Absent while a run is being prepared, and for a model that can't run. */
    private @Nullable Player player;

    private Player.@Nullable Progress progress;
    private @Nullable Metric chosenByUser;
    private String lastStep = "";

    /** The model's time that a second shows at the usual speed; 0 before a model's first run. */
    private double pace;

    private boolean busy;
    private int stepsOwed;
    private double secondsOwed;
    private double secondsSinceChart;

    private record Script(Model essence, long seed) {}

    private record Start(Player player, Player.Progress progress) {}

    WatchViewModel(Workspace workspace) {
        super(workspace);
        // The tab's usual jobs are abandoned at every new result, which a run must outlast.
        playing = workspace.jobs().create("Playing");
        watch(workspace.document().modelProperty(), workspace.solving().options());
        workspace.document().openings().addListener((property, old, count) -> {
            pace = 0;
            chosenByUser = null;
            stop();
        });
        shown().addListener((property, old, isShown) -> {
            pause();
            publish(Frame::still);
        });
        notch.addListener((property, old, value) -> comment());
    }

    ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    /** What to paint on the canvas; empty while the tab is hidden or the run is stopped. */
    ReadOnlyObjectProperty<Optional<Frame>> frame() {
        return frame.getReadOnlyProperty();
    }

    Choice<Metric> figure() {
        return figure;
    }

    /** The position of the {@link Speed}. */
    IntegerProperty notch() {
        return notch;
    }

    Readouts readouts() {
        return readouts;
    }

    ReadOnlyBooleanProperty troubled() {
        return troubled.getReadOnlyProperty();
    }

    /** A run that can't go on is played again from its start. */
    void playOrPause() {
        if (state.get() == State.PLAYING) {
            pause();
            return;
        }
        if (troubled.get()) {
            rewind();
        }
        lastStep = "";
        enter(State.PLAYING);
    }

    void step() {
        if (message().get().isPresent()) {
            return;
        }
        enter(State.PAUSED);
        stepsOwed++;
        advance();
    }

    /** Goes back to the start of the same run, and plays on if it was playing. */
    void restart() {
        rewind();
        if (state.get() == State.STOPPED) {
            enter(State.PAUSED);
        }
    }

    void stop() {
        rewind();
        enter(State.STOPPED);
    }

    /** Tells it that some of the viewer's time has passed. */
    void elapse(double seconds) {
        if (state.get() == State.PLAYING) {
            secondsOwed = Math.min(LONGEST_FRAME_SECONDS, secondsOwed + seconds);
            secondsSinceChart += seconds;
            advance();
        }
    }

    @Override
    protected void refresh() {
        Script wanted = new Script(
                SolveService.essence(workspace.model()), workspace.options().seed());
        if (wanted.equals(script)) {
            showChart();
        } else {
            prepare(wanted);
        }
    }

    private void pause() {
        if (state.get() == State.PLAYING) {
            enter(State.PAUSED);
            showChart();
        }
    }

    private void enter(State next) {
        boolean wasStopped = state.get() == State.STOPPED;
        state.set(next);
        secondsOwed = 0;
        if (wasStopped || next == State.STOPPED) {
            publish(Frame::still);
        }
        comment();
    }

    private void rewind() {
        playing.abandon();
        script = null;
        player = null;
        busy = false;
        stepsOwed = 0;
        lastStep = "";
        requestRefresh();
    }

    /** The last frame stays on view meanwhile, so that nothing flickers while a slider is dragged. */
    private void prepare(Script wanted) {
        script = wanted;
        player = null;
        lastStep = "";
        Model model = workspace.model();
        submit(
                attempt -> {
                    Network network = Network.of(model, attempt.run(SolveOptions.DEFAULT)::check);
                    Player fresh = new Player(Rehearsal.of(network, wanted.seed()), wanted.seed());
                    return new Start(fresh, fresh.now());
                },
                this::begin);
    }

    private void begin(Start start) {
        player = start.player();
        Rehearsal rehearsal = start.player().rehearsal();
        double usual = rehearsal.usualPace();
        if (pace > MOST_PACE_DRIFT * usual || pace < usual / MOST_PACE_DRIFT) {
            pace = usual;
        }
        boolean keepsFigure = chosenByUser != null && rehearsal.metrics().contains(chosenByUser);
        figure.offer(
                Choice.options(rehearsal.metrics(), DisplayNames::of),
                keepsFigure ? requireNonNull(chosenByUser) : rehearsal.suggested());
        secondsSinceChart = CHART_SECONDS;
        receive(start.progress());
    }

    private void advance() {
        Player current = player;
        if (busy || current == null) {
            return;
        }
        Speed speed = new Speed(notch.get());
        if (stepsOwed > 0) {
            stepsOwed--;
            submit(attempt -> current.step(), next -> {
                lastStep = new Narration(next.frame()).text();
                receive(next);
            });
        } else if (secondsOwed > (speed.showsMoves() ? 0 : FRAME_SECONDS_WITHOUT_MOVES)) {
            double duration = secondsOwed * pace * speed.factor();
            secondsOwed = 0;
            submit(attempt -> current.play(duration, speed), this::receive);
        }
    }

    private <T> void submit(Function<Job.Attempt, T> work, Consumer<T> done) {
        busy = true;
        playing.submit(
                work,
                result -> {
                    busy = false;
                    done.accept(result);
                },
                this::fail);
    }

    private void receive(Player.Progress next) {
        progress = next;
        troubled.set(next.frame().trouble().isPresent());
        if (troubled.get() && state.get() == State.PLAYING) {
            state.set(State.PAUSED);
        }
        publish(UnaryOperator.identity());
        comment();
        if (state.get() != State.PLAYING || secondsSinceChart >= CHART_SECONDS) {
            showChart();
        }
        if (stepsOwed > 0) {
            advance();
        }
    }

    /** A run that was playing goes on by itself once its model is mended, as when a slider comes back from too far. */
    private void fail(Failure failure) {
        busy = false;
        if (failure instanceof Failure.Cancelled) {
            stop();
            return;
        }
        player = null;
        progress = null;
        stepsOwed = 0;
        troubled.set(false);
        frame.set(Optional.empty());
        say(
                failure instanceof Failure.Invalid invalid
                        ? "The model can't run yet. " + invalid.problems().get(0)
                        : failure.message());
    }

    private void publish(UnaryOperator<Frame> asShown) {
        boolean isOnView = shown().get() && state.get() != State.STOPPED;
        frame.set(Optional.ofNullable(progress)
                .filter(any -> isOnView)
                .map(Player.Progress::frame)
                .map(asShown));
    }

    private void comment() {
        if (progress == null) {
            return;
        }
        Frame latest = progress.frame();
        String invitation = state.get() == State.STOPPED ? "Play to see the jobs move on the canvas. " : "";
        readouts.comment(
                latest,
                lastStep.isEmpty() ? invitation + Readouts.howFast(latest, pace, new Speed(notch.get())) : lastStep);
    }

    private void figureChosen(Metric metric) {
        chosenByUser = metric;
        showChart();
    }

    private void showChart() {
        Player.Progress latest = progress;
        if (latest == null || !shown().get()) {
            return;
        }
        secondsSinceChart = 0;
        Model model = latest.frame().network().model();

        figure.chosen().ifPresent(metric -> {
            List<RunningMeanChart.Point> curve = latest.curveOf(metric);
            readouts.read(latest.frame(), curve);
            show(
                    new RunningMeanChart(
                            metric,
                            model,
                            curve,
                            latest.history().horizon(),
                            LongRun.of(metric, model, workspace.results())),
                    "");
        });
    }
}
