package org.qanvas.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.model.Model;

/** Places a hundred stations, and routes their links. */
@State(Scope.Benchmark)
public class LayoutBenchmark {
    private final Model model = Models.layered(2);

    @Benchmark
    public Diagram layout() {
        return new Diagram(AutoLayout.arrange(model));
    }
}
