package org.qanvas.app.solving;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.model.ModelException;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Runs one piece of work at a time off the JavaFX thread. Newer work ends the older, whose results never arrive. */
public final class Job {
    public static final String CANCELLED = "Cancelled.";
    private final String activity;
    private final Executor executor;
    private final List<Job> running;
    private final GestureThrottle rightOfWay;

    private @Nullable Attempt current;

    Job(String activity, Executor executor, List<Job> running, GestureThrottle rightOfWay) {
        this.rightOfWay = rightOfWay;

        this.activity = activity;
        this.executor = executor;
        this.running = running;
    }

    /** What it is doing, such as "Solving". */
    public String activity() {
        return activity;
    }

    /** The share that is done; negative while that is unknown. */
    public double progress() {
        return current == null ? -1 : current.progress;
    }

    /** Starts some work. Its result, or the reason why there is none, arrives on the JavaFX thread. */
    public <T> void start(Function<Attempt, T> work, Consumer<T> done, Consumer<String> failed) {
        abandon();
        Attempt attempt = new Attempt(failed);
        current = attempt;
        running.add(this);
        executor.execute(() -> {
            try {
                if (!attempt.ended) {
                    T result = Engine.withinMemory(() -> work.apply(attempt));
                    attempt.finish(() -> done.accept(result));
                }
            } catch (CancellationException cancelled) {
                attempt.finish(() -> failed.accept(CANCELLED));
            } catch (ModelException | SolverRefusal refusal) {
                attempt.finish(() -> failed.accept(String.valueOf(refusal.getMessage())));
            } catch (RuntimeException | StackOverflowError bug) {
                attempt.finish(() -> failed.accept(unexpected(bug)));
            }
        });
    }

    /** Logs a bug, and words it for the user. */
    public static String unexpected(Throwable bug) {
        System.getLogger("org.qanvas").log(System.Logger.Level.ERROR, "Unexpected failure", bug);
        return "That failed because of a bug in Qanvas (" + bug.getClass().getSimpleName()
                + "). Your model is unharmed.";
    }

    /** Stops the work, and says so to whoever waits for it. */
    public void cancel() {
        Attempt attempt = current;
        abandon();
        if (attempt != null) {
            attempt.failed.accept(CANCELLED);
        }
    }

    /** Stops the work without a word. */
    public void abandon() {
        if (current != null) {
            current.ended = true;
            current = null;
            running.remove(this);
        }
    }

    /** One run, as the work sees it. */
    public final class Attempt implements Monitor {
        private final Consumer<String> failed;
        private final AtomicReference<@Nullable Runnable> pending = new AtomicReference<>();
        private volatile boolean ended;
        private volatile double progress = -1;

        private Attempt(Consumer<String> failed) {
            this.failed = failed;
        }

        @Override
        public boolean isCancelled() {
            rightOfWay.await(() -> ended);
            return ended;
        }

        @Override
        public void progress(double fraction) {
            progress = fraction;
        }

        public Run run(SolveOptions options) {
            return new Run(options, this);
        }

        /** Shows a partial result. If the window is behind, only the newest is shown. */
        public void publish(Runnable update) {
            if (pending.getAndSet(update) == null) {
                Platform.runLater(() -> {
                    Runnable newest = pending.getAndSet(null);
                    if (!ended && newest != null) {
                        newest.run();
                    }
                });
            }
        }

        private void finish(Runnable outcome) {
            if (ended) {
                return;
            }
            Platform.runLater(() -> {
                if (!ended) {
                    abandon();
                    outcome.run();
                }
            });
        }
    }
}
