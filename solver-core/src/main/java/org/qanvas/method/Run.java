package org.qanvas.method;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Note;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.trace.Trace;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/** One run of a method: its options, its clock, cancellation and progress, and the notes and figures that it reports. */
public final class Run {
    /** Loading code and estimating come on top of the time limit, and must not end a run that has a very short one. */
    private static final double GRACE_SECONDS = 0.5;

    private final SolveOptions options;
    private final Monitor monitor;
    private final Set<Note> notes = new LinkedHashSet<>();
    private Optional<Note> lastNote = Optional.empty();
    private final Map<String, Double> diagnostics = new LinkedHashMap<>();

    private final Optional<Trace> trace;

    /** The seconds that the run has taken; always 0 unless it is timed. */
    private final DoubleSupplier stopwatch;

    /** Who is shown a method's early estimates; null if nobody watches. */
    private @Nullable Consumer<Solved> watcher;

    /** The most time that a simulation may take, where a study needs many and waits longer only for exact methods. */
    private double simulationSeconds = Double.POSITIVE_INFINITY;

    public Run(SolveOptions options, Monitor monitor) {
        this(options, monitor, null);
    }

    /** A run that records its steps, if it is given a trace. */
    public Run(SolveOptions options, Monitor monitor, @Nullable Trace trace) {
        this(options, monitor, Optional.ofNullable(trace), () -> 0);
    }

    private Run(SolveOptions options, Monitor monitor, Optional<Trace> trace, DoubleSupplier stopwatch) {
        this.stopwatch = stopwatch;
        this.options = options;
        this.monitor = monitor;
        this.trace = trace;
    }

    /** Where a solver tells its steps. It asks once, outside its loops, so that tracing costs nothing when it is off. */
    public Optional<Trace> trace() {
        return trace;
    }

    public SolveOptions options() {
        return options;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** A run that is stopped at the time limit, counted from now, whatever was estimated. A timed one keeps its clock. */
    public Run timed() {

        return stopwatch.getAsDouble() > 0 ? this : timedBy(new Stopwatch()::seconds);
    }

    /** A run that is stopped when a stopwatch, which counts seconds, passes the time limit. */
    public Run timedBy(DoubleSupplier seconds) {
        Run timed = inheriting(new Run(options, monitor, trace, seconds));
        timed.watcher = watcher;
        return timed;
    }

    /** This run with somebody who is shown the estimates of a method that tightens them as it goes, on that method's thread. */
    public Run watchedBy(Consumer<Solved> estimates) {
        Run watched = timedBy(stopwatch);
        watched.watcher = estimates;
        return watched;
    }

    public Optional<Consumer<Solved>> watcher() {
        return Optional.ofNullable(watcher);
    }

    /** The time until the limit; all of it if the run isn't timed. */
    public double secondsLeft() {
        return options.timeLimitSeconds() - stopwatch.getAsDouble();
    }

    /** A run on the same clock, with other options, and with no notes, figures or trace. */
    public Run with(SolveOptions other) {
        return inheriting(new Run(other, monitor, Optional.empty(), stopwatch));
    }

    public boolean isOverdue() {
        return stopwatch.getAsDouble() > options.timeLimitSeconds() + GRACE_SECONDS;
    }

    /** Ends the run if it was cancelled or is overdue. Loops call this every few milliseconds at least. */
    public void check() {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
        if (isOverdue()) {
            throw new SolverRefusal(
                    Cause.TIMED_OUT,
                    "The work was stopped at the time limit of " + Numbers.seconds(options.timeLimitSeconds())
                            + ". Raise the limit, or use a smaller model.");
        }
    }

    public void progress(double fraction) {
        check();
        monitor.progress(fraction);
    }

    /** The same run for a part of the work, whose own progress means nothing. */
    public Run withoutProgress() {
        return inheriting(new Run(
                options,
                new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        return monitor.isCancelled();
                    }
                },
                Optional.empty(),
                stopwatch));
    }

    /** An untimed run that takes on only work which is estimated at no more than so many seconds. */
    public Run within(double seconds) {
        return inheriting(new Run(options.withTimeLimit(Math.min(seconds, options.timeLimitSeconds())), monitor));
    }

    /** This run, in which a simulation ends after so many seconds. With 0 there is none, and what needs one is refused or left out. */
    public Run simulatingFor(double seconds) {
        Run limited = timedBy(stopwatch);
        limited.simulationSeconds = seconds;
        return limited;
    }

    public boolean maySimulate() {
        return simulationSeconds > 0;
    }

    /** The run that a simulation gets. */
    public Run forSimulation() {
        return simulationSeconds < secondsLeft() ? within(simulationSeconds).timed() : this;
    }

    private Run inheriting(Run child) {
        child.simulationSeconds = simulationSeconds;
        return child;
    }

    /** Runs numbered tasks on all cores. Results come in task order, so their sum doesn't depend on the threads. */
    public <T> List<T> parallel(int tasks, IntFunction<T> task) {
        AtomicInteger done = new AtomicInteger();
        return (trace.isPresent()
                        ? IntStream.range(0, tasks)
                        : IntStream.range(0, tasks).parallel())
                .mapToObj(i -> {
                    check();
                    T result = task.apply(i);
                    progress(done.incrementAndGet() / (double) tasks);
                    return result;
                })
                .toList();
    }

    /** Adds a note about the whole model to the solution. */
    public void note(Cause cause, String sentence) {
        note(new Note(cause, Element.MODEL, sentence));
    }

    public void note(Note note) {
        notes.add(note);
    }

    /** Sets the note that follows all others, in place of any that was set before. */
    public void noteLast(Note note) {
        lastNote = Optional.of(note);
    }

    /** Adds a figure about the run itself to the solution's diagnostics. */
    public void report(String name, double value) {
        diagnostics.put(name, value);
    }

    public List<Note> notes() {
        return Stream.concat(notes.stream(), lastNote.stream()).toList();
    }

    /** The text of each note. */
    public List<String> sentences() {
        return notes().stream().map(Note::text).toList();
    }

    public Map<String, Double> diagnostics() {
        return Maps.copy(diagnostics);
    }
}
