package org.qanvas.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.engine.Refusals;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.solution.ChainResult;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.solution.VisitResult;

/** Every solver on one model, side by side. */
public final class Comparison {
    /** The reference is the method that offers to be it, or else the most accurate one. */
    private static final Comparator<Method> BEST_FIRST = Comparator.<Method, Boolean>comparing(
                    method -> !method.profile().offers(Capability.REFERENCE))
            .thenComparing(method -> method.profile().accuracy());

    /** A solve this short is mostly the loading of code, so it is repeated and the best time counts. */
    private static final double REPEAT_SECONDS = 0.05;

    private static final int MOST_REPEATS = 3;

    private Comparison() {}

    /**
     * One solver's outcome.
     *
     * @param error the largest relative difference from the reference in any throughput, queue length or utilization
     * @param refusal why it has no solution
     */
    public record Row(
            String solver,
            Optional<Solution> solution,
            OptionalDouble error,
            boolean reference,
            Optional<SolverRefusal> refusal) {
        /** The refusal for display; empty if there is a solution. */
        public String reason() {
            return refusal.map(SolverRefusal::getMessage).orElse("");
        }
    }

    /** Runs the solvers, the cheapest first, and reports all rows so far after each. */
    public static List<Row> of(Network network, Run run, Consumer<List<Row>> growing) {
        Map<String, Solution> solutions = new HashMap<>();
        Map<String, SolverRefusal> refusals = new HashMap<>();
        for (Assessment assessment : Methods.REGISTERED.assess(network, run).stream()
                .sorted(Comparator.comparingDouble(a -> a.cost().seconds()))
                .toList()) {
            String id = assessment.method().id();
            try {
                if (assessment.accepts()) {
                    solutions.put(id, timed(network, run.options().withSolver(id), run.monitor()));
                } else {
                    refusals.put(id, assessment.refusal().orElseThrow());
                }
            } catch (SolverRefusal refusal) {
                refusals.put(id, Refusals.withoutName(refusal));
            }
            growing.accept(rows(solutions, refusals));
        }
        return rows(solutions, refusals);
    }

    private static Solution timed(Network network, SolveOptions options, Monitor monitor) {
        Solution best = Engine.means(network, new Run(options, monitor)).means();
        for (int i = 0; i < MOST_REPEATS && best.elapsedSeconds() < REPEAT_SECONDS; i++) {
            Solution again = Engine.means(network, new Run(options, monitor)).means();
            best = again.elapsedSeconds() < best.elapsedSeconds() ? again : best;
        }
        return best;
    }

    private static List<Row> rows(Map<String, Solution> solutions, Map<String, SolverRefusal> refusals) {
        Optional<Solution> reference = Methods.REGISTERED.all().stream()
                .sorted(BEST_FIRST)
                .map(method -> solutions.get(method.id()))
                .filter(solution -> solution != null && solution.exact())
                .findFirst();
        return Methods.REGISTERED.ids().stream()
                .filter(id -> solutions.containsKey(id) || refusals.containsKey(id))
                .map(id -> {
                    Optional<Solution> own = Optional.ofNullable(solutions.get(id));
                    return new Row(
                            id,
                            own,
                            own.isPresent() && reference.isPresent()
                                    ? OptionalDouble.of(error(own.get(), reference.get()))
                                    : OptionalDouble.empty(),
                            own.isPresent() && own.equals(reference),
                            Optional.ofNullable(refusals.get(id)));
                })
                .toList();
    }

    /** The largest relative difference in any throughput, queue length or utilization. */
    public static double error(Solution solution, Solution reference) {
        double[] own = means(solution);
        double[] expected = means(reference);
        return IntStream.range(0, own.length)
                .mapToDouble(i -> Math.abs(own[i] - expected[i]) / (expected[i] == 0 ? 1 : expected[i]))
                .max()
                .orElse(0);
    }

    private static double[] means(Solution solution) {
        return DoubleStream.concat(
                        solution.chains().values().stream().mapToDouble(ChainResult::throughput),
                        solution.stations().values().stream()
                                .flatMapToDouble(station -> DoubleStream.concat(
                                        DoubleStream.of(station.utilization()),
                                        station.chains().values().stream().mapToDouble(VisitResult::queueLength))))
                .toArray();
    }
}
