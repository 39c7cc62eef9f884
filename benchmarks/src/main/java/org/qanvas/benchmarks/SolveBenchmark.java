package org.qanvas.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/** One solve through the library's front door, from the model as written to all its means and measures. */
@State(Scope.Benchmark)
public class SolveBenchmark {
    static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withTimeLimit(120);

    @Param("large/3x100-fixed")
    public String name = "";

    @Param("auto")
    public String solver = "";

    private Model model = Model.named("");

    @Setup
    public void read() {
        model = Models.named(name);
    }

    @Benchmark
    public Solution solve() {
        return Qanvas.solve(model, OPTIONS.withSolver(solver));
    }
}
