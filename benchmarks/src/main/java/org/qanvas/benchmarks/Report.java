package org.qanvas.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.Qanvas;
import org.qanvas.app.shell.Samples;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** Runs the parts of the benchmark that the arguments name, or all, and prints a Markdown table for each. */
public final class Report {
    private static final int ITERATIONS = 5;

    /** JavaFX is much code, and on two cores its times still fall after ten seconds. */
    private static final int WARM_UPS_OF_THE_WINDOW = 15;

    private static final int ITERATIONS_WHEN_SLOW = 2;
    private static final double SLOW_SECONDS = 2;

    private Report() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> parts = new LinkedHashMap<>();
        parts.put("large", Report::large);
        parts.put("growth", Report::growth);
        parts.put("papers", Report::papers);
        parts.put("studies", Report::studies);
        parts.put("markov", Report::markov);
        parts.put("simulation", Report::simulation);
        parts.put("coverage", Report::coverage);
        parts.put("window", Report::window);
        parts.put("cancel", Report::cancel);
        if (!parts.keySet().containsAll(List.of(arguments))) {
            System.err.println("The parts are " + String.join(", ", parts.keySet()) + ".");
            System.exit(2);
        }
        parts.forEach((name, part) -> {
            if (arguments.length == 0 || List.of(arguments).contains(name)) {
                part.run();
            }
        });
    }

    private static List<String> largeCases() {
        return Arrays.stream(
                        requireNonNull(Models.CASES.resolve("large").toFile().list()))
                .filter(file -> file.endsWith(".json"))
                .map(file -> "large/" + file.replace(".json", ""))
                .sorted(Comparator.comparingInt(
                                (String name) -> Models.named(name).chains().size())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static void large() {
        heading("Case", "auto picks", "auto: time, error", "mva: time, error", "Octave: time, error");
        for (String name : largeCases()) {
            row(
                    name.replace("large/", ""),
                    Qanvas.solve(Models.named(name)).solver(),
                    timeAndError(name, "auto"),
                    timeAndError(name, "mva"),
                    Octave.solve(Models.named(name), Expected.of(name)));
        }
    }

    private static String timeAndError(String name, String solver) {
        try {
            Solution solution = Qanvas.solve(Models.named(name), SolveBenchmark.OPTIONS.withSolver(solver));
            return solve(name, solver, solution).time() + ", "
                    + Expected.of(name)
                            .error(
                                    chain -> solution.chain(chain).throughput(),
                                    station -> solution.station(station).queueLength());
        } catch (SolverRefusal refusal) {
            return refusal.cause().equals(Cause.IMPRECISE) ? "refuses: precision" : "refuses: size";
        }
    }

    private static void growth() {
        heading("Case", "Time", "At ten times the jobs", "Allocated", "At ten times the jobs");
        for (String name : List.of(
                "large/1x100000-knee",
                "large/2x2000-multiserver",
                "large/3x100-fixed",
                "large/4x60-four-queues",
                "large/6x100-fixed")) {
            Jmh.Timing once = solve(name, "auto");
            Jmh.Timing tenfold = solve(name + "*10", "auto");
            row(name.replace("large/", ""), once.time(), tenfold.time(), once.memory(), tenfold.memory());
        }
    }

    private static void papers() {
        heading("Jobs", "explicit");
        Stream.of("1e3", "1e5", "1e7")
                .forEach(
                        jobs -> row(jobs, solve("levelling*" + jobs, "explicit").time()));
        heading("Chains", "simplex", "mva");
        IntStream.of(2, 4, 6, 16)
                .forEach(chains -> row(
                        Integer.toString(chains),
                        solve("paper:" + chains, "simplex").time(),
                        solve("paper:" + chains, "mva").time()));
        heading("Case", "Solver", "Basis", "Constants held", "Time", "Allocated");
        for (String name :
                List.of("large/4x60-four-queues", "large/6x12-six-queues", "large/4x250-fixed", "queues:12")) {
            for (String solver : List.of("mom", "multi-branched-mom")) {
                Solution solution = Qanvas.solve(Models.named(name), SolveBenchmark.OPTIONS.withSolver(solver));
                Jmh.Timing timing = solve(name, solver, solution);
                row(
                        name.replace("large/", ""),
                        solver,
                        Numbers.count(solution.diagnostics().getOrDefault("basisSize", 0.0)),
                        Numbers.count(solution.diagnostics().getOrDefault("constantsHeld", 0.0)),
                        timing.time(),
                        timing.memory());
            }
        }
    }

    private static void studies() {
        heading("Study", "Time");
        row(
                "A sweep of central-server-routing over 1 to 1,000 users",
                Jmh.measure(SweepBenchmark.class, "sweep", Map.of(), ITERATIONS).time());
        row(
                "Availability and failure frequency of 10 groups of 3 units (1,048,576 states)",
                solve("groups:10", "auto").time());
        row(
                "P(n(Q0) + n(Q1) > 20) among 6 queues with 3 chains of 100 jobs",
                solve("sum:6", "auto").time());
    }

    private static void markov() {
        heading("Model", "States", "Time", "States", "Time", "Heap held");
        for (int shape = 0; shape < MarkovModels.SHAPES.size(); shape++) {
            row(MarkovRun.of(shape).toArray(String[]::new));
        }
    }

    private static void simulation() {
        heading("Model", "Simulator", "Bare loop", "Ratio", "Memory held in 2 s", "In 20 s");
        for (String name : SimulationRace.MODELS.keySet()) {
            SimulationRace race = new SimulationRace(name);
            SimulationRace.Speeds speeds = race.speeds();
            row(
                    name,
                    inMillions(speeds.simulator()) + " million",
                    inMillions(speeds.bare()) + " million",
                    Numbers.rounded(speeds.ratio(), 2),
                    inMillions(race.heldBytes(2)) + " MB",
                    inMillions(race.heldBytes(20)) + " MB");
        }
    }

    private static void coverage() {
        heading("Load", "Precision", "Seeds", "Response time", "Utilization", "95th percentile");
        coverage(0.5, 0.1, 1000);
        coverage(0.5, 0.01, 200);
        coverage(0.9, 0.1, 1000);
        coverage(0.9, 0.03, 200);
    }

    private static void coverage(double load, double precision, int seeds) {
        row(Stream.concat(
                        Stream.of(Numbers.percent(load), Numbers.percent(precision), Numbers.count(seeds)),
                        Coverage.of(load, precision, seeds).stream().map(Numbers::percent))
                .toArray(String[]::new));
    }

    private static String inMillions(double count) {
        return Numbers.rounded(count / 1e6, 2);
    }

    private static void window() {
        heading("Operation", "Time");
        row(
                "Laying out 100 stations, with their links",
                Jmh.measure(LayoutBenchmark.class, "layout", Map.of(), ITERATIONS)
                        .time());
        Stream.of("idle", "busy")
                .forEach(name -> row("A frame of a drag among 100 stations, solver " + name, inWindow("drag", name)));
        row("A frame of zooming, with 100 stations in view", inWindow("zoom", "idle"));
        Samples.byTopic().values().stream()
                .flatMap(List::stream)
                .forEach(file -> row("An edit to " + file, inWindow("edit", file)));
    }

    private static String inWindow(String operation, String model) {
        return Jmh.measure(WindowBenchmark.class, operation, Map.of("name", model), WARM_UPS_OF_THE_WINDOW, ITERATIONS)
                .time();
    }

    private static void cancel() {
        heading("Solver", "Longest wait after Cancel");
        List<Model> models = Stream.concat(
                        largeCases().stream(),
                        Stream.of("levelling*1e6", "paper:2*3", "paper:2*20", "small/rate-shift-example*500"))
                .map(Models::named)
                .toList();
        Qanvas.solvers().forEach(solver -> row(solver, Cancelling.worst(solver, models)));
    }

    private static Jmh.Timing solve(String name, String solver) {
        return solve(name, solver, Qanvas.solve(Models.named(name), SolveBenchmark.OPTIONS.withSolver(solver)));
    }

    /** A solve that takes seconds warms itself up, and is repeated less. */
    private static Jmh.Timing solve(String name, String solver, Solution trial) {
        return Jmh.measure(
                SolveBenchmark.class,
                "solve",
                Map.of("name", name, "solver", solver),
                trial.elapsedSeconds() > SLOW_SECONDS ? ITERATIONS_WHEN_SLOW : ITERATIONS);
    }

    private static void heading(String... cells) {
        System.out.println();
        row(cells);
        System.out.println("|---".repeat(cells.length) + "|");
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
