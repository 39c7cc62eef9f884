package org.qanvas.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.qanvas.util.Numbers;

/** Runs one benchmark in a fresh JVM with a heap of 512 MB. */
final class Jmh {
    private Jmh() {}

    /** The median time of an operation, and the bytes that it allocates. */
    record Timing(double seconds, double bytes) {
        String time() {
            return Numbers.seconds(seconds);
        }

        String memory() {
            return Numbers.rounded(bytes / 1e6, 2) + " MB";
        }
    }

    /** Warms up for so many iterations of a second, or of one operation if that is longer, then measures as many. */
    static Timing measure(Class<?> benchmark, String method, Map<String, String> parameters, int iterations) {
        return measure(benchmark, method, parameters, iterations, iterations);
    }

    static Timing measure(
            Class<?> benchmark, String method, Map<String, String> parameters, int warmUps, int iterations) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getSimpleName() + "\\." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.seconds(1))
                .jvmArgs(
                        "-Xmx512m",
                        "-XX:+UseParallelGC",
                        "-Djava.awt.headless=true",
                        "-Dglass.platform=Monocle",
                        "-Dmonocle.platform=Headless",
                        "-Dprism.order=sw",
                        "-Dheadless.geometry=1366x768-32")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Timing(
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        } catch (RunnerException failure) {
            throw new IllegalStateException("The benchmark failed for " + parameters, failure);
        }
    }
}
