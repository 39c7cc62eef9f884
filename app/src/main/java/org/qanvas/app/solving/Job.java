package org.qanvas.app.solving;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.model.ModelException;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/**
 * Runs one piece of work at a time in the background. Newer work ends the older, whose results never arrive.
 *
 * <p>Its methods must be called on the thread that results are delivered on, which in the window is JavaFX's.
 */
public final class Job {
    private static final double UNKNOWN_PROGRESS = -1;

    private final String activity;
    private final Executor background;
    private final Executor delivery;
    private final List<Job> running;
    private final GestureThrottle throttle;
    private @Nullable Attempt current;

    Job(String activity, Executor background, Executor delivery, List<Job> running, GestureThrottle throttle) {
        this.activity = activity;
        this.background = background;
        this.delivery = delivery;
        this.running = running;
        this.throttle = throttle;
    }

    /** What it is doing, such as "Solving". */
    public String activity() {
        return activity;
    }

    /** The share that is done; negative while that is unknown. */
    public double progress() {
        return current == null ? UNKNOWN_PROGRESS : current.progress;
    }

    /** Starts some work, for a caller that only shows the reason of a failure. */
    public <T> void start(Function<Attempt, T> work, Consumer<T> done, Consumer<String> failed) {
        submit(work, done, failure -> failed.accept(failure.message()));
    }

    /** Starts some work. Unless it is abandoned, either its result or its failure is delivered, once. */
    public <T> void submit(Function<Attempt, T> work, Consumer<T> done, Consumer<Failure> failed) {
        abandon();
        Attempt attempt = new Attempt(failed);
        current = attempt;
        running.add(this);
        background.execute(() -> {
            if (!attempt.ended) {
                attempt.finish(attempt.perform(work, done));
            }
        });
    }

    /** Logs a bug, and words it for the user. */
    public static String unexpected(Throwable bug) {
        return logged(bug).message();
    }

    private static Failure logged(Throwable bug) {
        System.getLogger("org.qanvas").log(System.Logger.Level.ERROR, "Unexpected failure", bug);
        return new Failure.Bug(bug);
    }

    /** Stops the work, and says so to whoever waits for it. */
    public void cancel() {
        Attempt attempt = current;
        abandon();
        if (attempt != null) {
            attempt.failed.accept(new Failure.Cancelled());
        }
    }

    /** Stops the work, and tells nobody. */
    public void abandon() {
        if (current != null) {
            current.ended = true;
            current = null;
            running.remove(this);
        }
    }

    /** One run of a job, through which the work reports its progress and learns that it should stop. */
    public final class Attempt implements Monitor {
        private final Consumer<Failure> failed;
        private final AtomicReference<@Nullable Runnable> pendingUpdate = new AtomicReference<>();
        private volatile boolean ended;
        private volatile double progress = UNKNOWN_PROGRESS;

        private Attempt(Consumer<Failure> failed) {
            this.failed = failed;
        }

        @Override
        public boolean isCancelled() {
            throttle.await(() -> ended);
            return ended;
        }

        @Override
        public void progress(double fraction) {
            progress = fraction;
        }

        /** A solver's run that reports to this attempt. */
        public Run run(SolveOptions options) {
            return new Run(options, this);
        }

        /** Delivers a partial result. Of several that wait to be delivered, only the newest is. */
        public void publish(Runnable update) {
            if (pendingUpdate.getAndSet(update) == null) {
                delivery.execute(() -> {
                    Runnable newest = pendingUpdate.getAndSet(null);
                    if (!ended && newest != null) {
                        newest.run();
                    }
                });
            }
        }

        /** Does the work, and returns the call that hands over its outcome. */
        private <T> Runnable perform(Function<Attempt, T> work, Consumer<T> done) {
            try {
                T result = Engine.withinMemory(() -> work.apply(this));
                return () -> done.accept(result);
            } catch (CancellationException cancelled) {
                return reporting(new Failure.Cancelled());
            } catch (ModelException invalid) {
                return reporting(new Failure.Invalid(invalid.problems(), invalid.getMessage()));
            } catch (SolverRefusal refusal) {
                return reporting(new Failure.Refused(refusal.cause(), refusal.element(), refusal.getMessage()));
            } catch (RuntimeException | StackOverflowError bug) {
                return reporting(logged(bug));
            }
        }

        private Runnable reporting(Failure failure) {
            return () -> failed.accept(failure);
        }

        private void finish(Runnable outcome) {
            if (ended) {
                return;
            }
            delivery.execute(() -> {
                if (!ended) {
                    abandon();
                    outcome.run();
                }
            });
        }
    }
}
