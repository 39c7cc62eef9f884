package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.engine.Refusals;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Every solver on one model, side by side. */
public final class Comparison {
    /** The reference is the method that offers to be it, or else the most accurate one. */
    private static final Comparator<Method> BEST_FIRST = Comparator.<Method, Boolean>comparing(
                    method -> !method.profile().offers(Capability.REFERENCE))
            .thenComparing(method -> method.profile().accuracy());

    /** A solve this short is mostly the loading of code, so it is repeated and the best time counts. */
    private static final double REPEAT_SECONDS = 0.05;

    private static final int MOST_REPEATS = 3;

    /** The simulation's time where it is only checked, or has nothing to be compared with. */
    private static final double BRIEF_SIMULATION_SECONDS = 1;

    /** Its time where it is all that the approximations can be held to. */
    private static final double REFERENCE_SIMULATION_SECONDS = 10;

    /** The time for a general exact method where another has the exact answer already. Its chain of states may be huge. */
    private static final double CROSS_CHECK_SECONDS = 1;

    /** Its time where it would be the reference. */
    private static final double GENERAL_REFERENCE_SECONDS = 10;

    /** An interval of no width holds an exact value that differs from it by less than this share. */
    private static final double ROUNDING = 1e-9;

    /** The probability beyond each end of a 95 % interval. */
    private static final double TAIL = 0.025;

    private Comparison() {}

    /**
     * One solver's outcome.
     *
     * @param error the largest relative difference from the reference in any throughput, queue length or utilization
     * @param errorRange what that may be, if the reference is a simulation
     * @param coverage for a simulation beside an exact reference
     * @param refusal why it has no solution
     */
    public record Row(
            String solver,
            Optional<Solution> solution,
            OptionalDouble error,
            Optional<Interval> errorRange,
            Optional<Coverage> coverage,
            boolean reference,
            Optional<SolverRefusal> refusal) {
        /** The refusal for display; empty if there is a solution. */
        public String reason() {
            return refusal.map(SolverRefusal::getMessage).orElse("");
        }
    }

    /** How many of a simulation's intervals hold their exact values. About 19 in 20 should. */
    public record Coverage(int inside, int figures) {}

    /** Runs the solvers, the cheapest first, then the general ones and the simulation last, and reports all rows so far after each. */
    public static List<Row> of(Network network, Run run, Consumer<List<Row>> growing) {
        Map<String, Solution> solutions = new HashMap<>();
        Map<String, SolverRefusal> refusals = new HashMap<>();
        for (Assessment assessment : Methods.REGISTERED.assess(network, run).stream()
                .sorted(Comparator.comparing((Assessment a) -> a.method().simulates())
                        .thenComparing(a -> isGeneral(a.method()))
                        .thenComparingDouble(a -> a.cost().seconds()))
                .toList()) {
            String id = assessment.method().id();
            SolveOptions options = run.options().withSolver(id);
            try {
                if (!assessment.accepts()) {
                    refusals.put(id, assessment.refusal().orElseThrow());
                } else if (assessment.method().simulates()) {
                    solutions.put(id, simulated(network, options, solutions.values(), run.monitor()));
                } else {
                    solutions.put(
                            id,
                            timed(network, limited(options, assessment.method(), solutions.values()), run.monitor()));
                }
            } catch (SolverRefusal refusal) {
                refusals.put(id, Refusals.withoutName(refusal));
            }
            growing.accept(rows(solutions, refusals));
        }
        return rows(solutions, refusals);
    }

    private static boolean isGeneral(Method method) {
        return !method.profile().overcomes().isEmpty();
    }

    private static SolveOptions limited(SolveOptions options, Method method, Collection<Solution> others) {
        double seconds = others.stream().anyMatch(Solution::exact) ? CROSS_CHECK_SECONDS : GENERAL_REFERENCE_SECONDS;
        return isGeneral(method) ? options.withTimeLimit(Math.min(seconds, options.timeLimitSeconds())) : options;
    }

    private static Solution simulated(
            Network network, SolveOptions options, Collection<Solution> others, Monitor monitor) {
        boolean isReference = !others.isEmpty() && others.stream().noneMatch(Solution::exact);
        Effort effort =
                new Effort(options.precision(), isReference ? REFERENCE_SIMULATION_SECONDS : BRIEF_SIMULATION_SECONDS);
        return Engine.means(network, new Run(effort.limiting(options).withMeasures(false), monitor))
                .means();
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
                .filter(method -> method.isExact() || method.simulates())
                .sorted(BEST_FIRST)
                .flatMap(method -> Stream.ofNullable(solutions.get(method.id())))
                .filter(solution -> solution.exact() || isTrustedSimulation(solution))
                .findFirst();
        return Methods.REGISTERED.ids().stream()
                .filter(id -> solutions.containsKey(id) || refusals.containsKey(id))
                .map(id -> row(
                        id, Optional.ofNullable(solutions.get(id)), reference, Optional.ofNullable(refusals.get(id))))
                .toList();
    }

    /** A run that may lie outside its intervals would blame the approximations for its own error. */
    private static boolean isTrustedSimulation(Solution solution) {
        return isSimulated(solution)
                && solution.details().notes().stream().noneMatch(note -> note.cause() == Cause.IMPRECISE);
    }

    private static boolean isSimulated(Solution solution) {
        return !solution.details().intervals().isEmpty();
    }

    private static Row row(
            String id, Optional<Solution> own, Optional<Solution> best, Optional<SolverRefusal> refusal) {
        boolean isReference = own.isPresent() && own.equals(best);
        if (own.isEmpty() || best.isEmpty() || (isReference && isSimulated(best.get()))) {
            return new Row(id, own, OptionalDouble.empty(), Optional.empty(), Optional.empty(), isReference, refusal);
        }
        Solution solution = own.get();
        Solution reference = best.get();
        return new Row(
                id,
                own,
                OptionalDouble.of(error(solution, reference)),
                isSimulated(reference) ? Optional.of(errorRange(solution, reference)) : Optional.empty(),
                isSimulated(solution) ? Optional.of(coverage(solution, reference)) : Optional.empty(),
                isReference,
                refusal);
    }

    /** The largest relative difference in any throughput, queue length or utilization. */
    public static double error(Solution solution, Solution reference) {
        return largest(reference, figure -> Math.abs(value(solution, figure) - value(reference, figure)));
    }

    /**
     * The least and the greatest that the error can be, at 95 %. Of many intervals some miss, and a maximum picks just those, so
     * each is widened until all hold together (Bonferroni's inequality).
     */
    static Interval errorRange(Solution solution, Solution simulated) {
        TDistribution spread = TDistribution.of(simulated.diagnostics().getOrDefault("replications", 2.0) - 1);
        double stretch =
                spread.inverseSurvivalProbability(TAIL / means(simulated).size())
                        / spread.inverseSurvivalProbability(TAIL);
        ToDoubleFunction<Figure> distance = figure -> Math.abs(value(solution, figure) - value(simulated, figure));
        ToDoubleFunction<Figure> margin = figure -> stretch
                * (interval(simulated, figure).high()
                        - interval(simulated, figure).low())
                / 2;
        return new Interval(
                largest(
                        simulated,
                        figure -> Math.max(0, distance.applyAsDouble(figure) - margin.applyAsDouble(figure))),
                largest(simulated, figure -> distance.applyAsDouble(figure) + margin.applyAsDouble(figure)));
    }

    /** The largest of some difference in each mean, relative to the reference's. */
    private static double largest(Solution reference, ToDoubleFunction<Figure> difference) {
        return means(reference).stream()
                .mapToDouble(figure -> difference.applyAsDouble(figure)
                        / (value(reference, figure) == 0 ? 1 : value(reference, figure)))
                .max()
                .orElse(0);
    }

    private static Coverage coverage(Solution simulated, Solution exact) {
        List<Figure> means = means(exact);
        long inside = means.stream()
                .filter(figure -> {
                    double value = value(exact, figure);
                    Interval known = interval(simulated, figure);
                    return known.low() <= value * (1 + ROUNDING) && value * (1 - ROUNDING) <= known.high();
                })
                .count();
        return new Coverage((int) inside, means.size());
    }

    private static List<Figure> means(Solution solution) {
        List<Figure> means = new ArrayList<>();
        solution.chains().keySet().forEach(chain -> means.add(Figure.ofChain(chain, Figure.THROUGHPUT)));
        solution.stations().forEach((name, station) -> {
            means.add(Figure.ofStation(name, Figure.UTILIZATION));
            station.chains().keySet().forEach(chain -> means.add(Figure.ofVisit(name, chain, Figure.QUEUE_LENGTH)));
        });
        return means;
    }

    private static double value(Solution solution, Figure figure) {
        return solution.value(figure).orElse(0);
    }

    private static Interval interval(Solution solution, Figure figure) {
        return solution.interval(figure)
                .orElseGet(() -> new Interval(value(solution, figure), value(solution, figure)));
    }
}
