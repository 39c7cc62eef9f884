package org.qanvas.benchmarks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** How long solvers take to stop. JMH times whole calls, so this is timed directly. */
final class Cancelling {
    private static final long[] AFTER_MILLIS = {30, 120, 400};

    private Cancelling() {}

    /** The longest wait from Cancel to the solver's return, over the cases that it was still busy with. */
    static String worst(String solver, List<Model> models) {
        DoubleSummaryStatistics waits = models.stream()
                .flatMapToDouble(
                        model -> Arrays.stream(AFTER_MILLIS).mapToDouble(millis -> wait(solver, model, millis)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return waits.getCount() == 0 ? "always done first" : Numbers.seconds(waits.getMax());
    }

    private static double wait(String solver, Model model, long millis) {
        long cancelAt = System.nanoTime() + millis * 1_000_000;
        try {
            Qanvas.solve(model, SolveBenchmark.OPTIONS.withSolver(solver), new Monitor() {
                @Override
                public boolean isCancelled() {
                    return System.nanoTime() - cancelAt > 0;
                }
            });
            return Double.NaN;
        } catch (SolverRefusal refusal) {
            return Double.NaN;
        } catch (CancellationException cancelled) {
            return (System.nanoTime() - cancelAt) / 1e9;
        }
    }
}
