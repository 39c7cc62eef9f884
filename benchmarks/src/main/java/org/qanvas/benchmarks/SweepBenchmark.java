package org.qanvas.benchmarks;

import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.qanvas.analysis.Sweep;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;

/** A sweep over 1 to 1,000 users, with all means and the measure at each point. */
@State(Scope.Benchmark)
public class SweepBenchmark {
    private final Model model = Models.named("small/central-server-routing");

    @Benchmark
    public double sweep() {
        DoubleAdder sum = new DoubleAdder();
        Sweep.parse(model, List.of("users=1:1000"))
                .run(
                        new Run(SolveOptions.DEFAULT, Monitor.NONE),
                        point -> sum.add(point.solution().orElseThrow().measure("congested")));
        return sum.sum();
    }
}
