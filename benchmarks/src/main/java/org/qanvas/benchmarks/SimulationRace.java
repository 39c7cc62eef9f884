package org.qanvas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.Qanvas;
import org.qanvas.engine.Engine;
import org.qanvas.io.ModelFiles;
import org.qanvas.method.Run;
import org.qanvas.method.Stopwatch;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.simulation.Simulation;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/** Runs the simulator and a bare event loop by turns, both on all cores, so that a noisy machine slows them alike. */
final class SimulationRace {
    static final Map<String, String> MODELS = new TreeMap<>(Map.of(
            "M/M/1 at 80 % load", """
            {"stations": [{"name": "Q", "kind": "queue", "discipline": "fcfs"}],
             "chains": [{"name": "c", "arrivalRate": 0.8, "service": {"Q": 1}, "entry": {"Q": 1}, "routing": {}}]}""",
            "Two-chain central server", """
            {"stations": [{"name": "Users", "kind": "delay"}, {"name": "CPU", "kind": "queue", "discipline": "fcfs"},
                          {"name": "A", "kind": "queue", "discipline": "fcfs"}, {"name": "B", "kind": "queue", "discipline": "fcfs"}],
             "chains": [{"name": "short", "population": 20, "service": {"Users": 10, "CPU": 0.02, "A": 0.03, "B": 0.05},
                         "routing": {"Users": {"CPU": 1}, "CPU": {"Users": 0.1, "A": 0.6, "B": 0.3}, "A": {"CPU": 1}, "B": {"CPU": 1}}},
                        {"name": "long", "population": 10, "service": {"Users": 30, "CPU": 0.06, "A": 0.03, "B": 0.05},
                         "routing": {"Users": {"CPU": 1}, "CPU": {"Users": 0.05, "A": 0.35, "B": 0.6}, "A": {"CPU": 1}, "B": {"CPU": 1}}}]}"""));

    private static final int WARM_UPS = 2;
    private static final int ROUNDS = 7;
    private static final double SECONDS_A_ROUND = 2;
    private static final double MOST_DISAGREEMENT = 0.1;
    private static final long BARE_SERVICES = 20_000_000;
    /** No run gets there, so each takes its whole time limit. */
    private static final double UNREACHABLE_PRECISION = 1e-9;

    private final Model model;

    /** The medians of the services a second, and of their ratio in each round. */
    record Speeds(double simulator, double bare, double ratio) {}

    SimulationRace(String name) {
        model = ModelFiles.read(requireNonNull(MODELS.get(name)).getBytes(UTF_8), "race.json")
                .model();
    }

    Speeds speeds() {
        List<Speeds> rounds = new ArrayList<>();
        for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
            Solution solution = simulate(SECONDS_A_ROUND);
            double simulator = solution.diagnostics().getOrDefault("services", 0.0) / solution.elapsedSeconds();
            double bare = bareSpeed(solution);
            rounds.add(new Speeds(simulator, bare, simulator / bare));
        }
        List<Speeds> warm = rounds.subList(WARM_UPS, rounds.size());
        return new Speeds(median(warm, Speeds::simulator), median(warm, Speeds::bare), median(warm, Speeds::ratio));
    }

    private static double median(List<Speeds> rounds, ToDoubleFunction<Speeds> figure) {
        return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
    }

    private Solution simulate(double seconds) {
        return Qanvas.solve(
                model,
                SolveOptions.DEFAULT
                        .withSolver(Simulation.ID)
                        .withPrecision(UNREACHABLE_PRECISION)
                        .withTimeLimit(seconds));
    }

    /** The loop must find what the simulator did, or it would be timed on other work. */
    private double bareSpeed(Solution simulated) {
        Network network = Network.of(model);
        int cores = Runtime.getRuntime().availableProcessors();
        Stopwatch stopwatch = new Stopwatch();
        double jobs = IntStream.range(0, cores)
                .parallel()
                .mapToDouble(core -> new BareLoop(network, core).run(BARE_SERVICES))
                .average()
                .orElseThrow();
        double seconds = stopwatch.seconds();
        if (Math.abs(jobs / simulated.value(Figure.ofSystem(Figure.JOBS)).orElseThrow() - 1) > MOST_DISAGREEMENT) {
            throw new IllegalStateException("The bare loop found " + jobs + " jobs, which the simulator didn't.");
        }
        return (double) cores * BARE_SERVICES / seconds;
    }

    /** The most bytes that are in use after a collection, over a run of so many seconds. */
    double heldBytes(double seconds) {
        long[] most = {0};
        Run run = new Run(
                SolveOptions.DEFAULT
                        .withSolver(Simulation.ID)
                        .withPrecision(UNREACHABLE_PRECISION)
                        .withTimeLimit(seconds),
                Monitor.NONE);
        long before = usedBytes();
        Engine.means(Network.of(model), run.watchedBy(estimate -> most[0] = Math.max(most[0], usedBytes() - before)));
        return (double) most[0];
    }

    private static long usedBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .flatMap(pool -> Stream.ofNullable(pool.getCollectionUsage()))
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }
}
