package org.qanvas.solver;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.trace.Trace;
import org.qanvas.util.Maps;

/** The surroundings of one solver run: its options, cancellation, progress, and what it has to say. */
public final class Run {
    private final SolveOptions options;
    private final Monitor monitor;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Double> diagnostics = new LinkedHashMap<>();

    private final Optional<Trace> trace;

    public Run(SolveOptions options, Monitor monitor) {
        this(options, monitor, null);
    }

    /** A run that records its steps, if it is given a trace. */
    public Run(SolveOptions options, Monitor monitor, @Nullable Trace trace) {
        this.options = options;
        this.monitor = monitor;
        this.trace = Optional.ofNullable(trace);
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

    /** Ends the run if it was cancelled. Loops call this every few milliseconds at least. */
    public void check() {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
    }

    public void progress(double fraction) {
        check();
        monitor.progress(fraction);
    }

    /** The same run for a part of the work, whose own progress means nothing. */
    public Run withoutProgress() {
        return new Run(options, new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        });
    }

    /** The same run with a time limit of at most so many seconds. */
    public Run within(double seconds) {
        return new Run(options.withTimeLimit(Math.min(seconds, options.timeLimitSeconds())), monitor);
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

    public void note(String sentence) {
        notes.add(sentence);
    }

    public void report(String name, double value) {
        diagnostics.put(name, value);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public Map<String, Double> diagnostics() {
        return Maps.copy(diagnostics);
    }
}
