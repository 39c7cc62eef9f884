package org.qanvas.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.qanvas.Qanvas;
import org.qanvas.method.Stopwatch;
import org.qanvas.model.Model;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** Times {@code markov} on one shape of chain, in a JVM of its own with a heap of 1 GB. */
public final class MarkovRun {
    private static final SolveOptions OPTIONS =
            SolveOptions.DEFAULT.withSolver("markov").withTimeLimit(300);
    private static final int SMALL_SOLVES = 25;
    private static final int LARGE_SOLVES = 3;
    private static final int HEAP_SAMPLES = 20;
    private static final double BYTES_PER_MEGABYTE = 1e6;

    private MarkovRun() {}

    /** The cells of a shape's row. */
    static List<String> of(int shape) {
        ProcessBuilder jvm = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                MarkovRun.class.getName(),
                Integer.toString(shape));
        try {
            Process process = jvm.redirectError(ProcessBuilder.Redirect.INHERIT).start();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Prints the cells of the shape with a given number, one on each line. */
    public static void main(String[] arguments) {
        MarkovModels.Shape shape = MarkovModels.SHAPES.get(Integer.parseInt(arguments[0]));
        System.out.println(shape.name());
        try {
            time(shape.model().apply(shape.small()), SMALL_SOLVES, SMALL_SOLVES);
            Model large = shape.model().apply(shape.large());
            HeapWatch heap = new HeapWatch(time(large, 0, LARGE_SOLVES) / HEAP_SAMPLES);
            Qanvas.solve(large, OPTIONS, heap);
            System.out.println(Numbers.rounded(heap.most() / BYTES_PER_MEGABYTE, 2) + " MB");
        } catch (SolverRefusal refusal) {
            System.out.println(refusal.getMessage());
        }
    }

    /** Prints the number of states and the median time, which it returns. */
    private static double time(Model model, int warmUps, int solves) {
        DoubleStream.Builder times = DoubleStream.builder();
        double states = 0;
        for (int i = -warmUps; i < solves; i++) {
            Stopwatch stopwatch = new Stopwatch();
            Solution solution = Qanvas.solve(model, OPTIONS);
            if (i >= 0) {
                times.add(stopwatch.seconds());
            }
            states = solution.diagnostics().getOrDefault("states", 0.0);
        }
        double median = times.build().sorted().toArray()[solves / 2];
        System.out.println(Numbers.count(states));
        System.out.println(median < 1 ? Numbers.count(median * 1000) + " ms" : Numbers.rounded(median, 2) + " s");
        return median;
    }

    /** Collects the garbage at intervals of a solve, and keeps the most that was left. */
    private static final class HeapWatch implements Monitor {
        private final double interval;
        private Stopwatch sinceLast = new Stopwatch();
        private double most;

        HeapWatch(double interval) {
            this.interval = interval;
        }

        @Override
        public synchronized boolean isCancelled() {
            if (sinceLast.seconds() > interval) {
                ManagementFactory.getMemoryMXBean().gc();
                most = Math.max(most, (double)
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
                sinceLast = new Stopwatch();
            }
            return false;
        }

        synchronized double most() {
            return most;
        }
    }
}
