package org.qanvas.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.qanvas.engine.Engine;
import org.qanvas.engine.FurtherFigures;
import org.qanvas.engine.Methods;
import org.qanvas.method.Method;
import org.qanvas.method.Run;
import org.qanvas.method.Solutions;
import org.qanvas.method.Solved;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/**
 * How far a study takes each of its simulations. Exact solving keeps the run's own time limit.
 *
 * @param precision the relative half-width at which one stops
 * @param seconds the time after which it stops anyway
 */
public record Effort(double precision, double seconds) {
    /** An exact percentile or service level that takes longer is simulated instead. */
    private static final double MOST_SECONDS_FOR_TIMES = 10;

    /** As far as some options say. */
    public static Effort of(SolveOptions options) {
        return new Effort(options.precision(), options.timeLimitSeconds());
    }

    /** Solves a network for all that the run's options ask. */
    Solution solve(Network network, Run run) {
        Optional<Method> named = Methods.REGISTERED.named(run.options(), network);
        if (named.filter(Method::simulates).isPresent()) {
            return simulated(network, run);
        }
        Run own = new Run(run.options().withPrecision(precision), run.monitor()).timed();
        if (named.isEmpty() && !network.hasProductForm()) {
            return exactly(network, own).orElseGet(() -> simulated(network, run));
        }
        Engine.requireAffordable(network, own);
        Solved solved = Engine.means(network, own);
        return completed(Engine.withinMemory(() -> solved.solution(own.with(own.options()))), solved, run);
    }

    /** A solution with the percentiles and service levels that the run's options ask for. */
    Solution completed(Solution solution, Solved solved, Run run) {
        Solution withExact =
                seconds < run.options().timeLimitSeconds() ? withExactTimes(solution, solved, run) : solution;
        return FurtherFigures.addedTo(withExact, solved, new Run(limiting(run.options()), run.monitor()));
    }

    SolveOptions limiting(SolveOptions options) {
        return options.withPrecision(precision).withTimeLimit(Math.min(seconds, options.timeLimitSeconds()));
    }

    private Optional<Solution> exactly(Network network, Run run) {
        Optional<Map.Entry<Solved, Solution>> found;
        try {
            found = ExactSolving.ask(
                    network, run, solved -> Optional.of(Map.entry(solved, solved.solution(run.with(run.options())))));
        } catch (SolverRefusal overdue) {
            return Optional.empty();
        }
        return found.map(exact -> completed(exact.getValue(), exact.getKey(), run));
    }

    private Solution simulated(Network network, Run run) {
        Method simulation = Methods.REGISTERED.all().stream()
                .filter(Method::simulates)
                .findFirst()
                .orElseThrow();
        return Engine.solve(network, limiting(run.options()).withSolver(simulation.id()), run.monitor());
    }

    /** Adds the percentiles and service levels in focus that an exact method gives, which it mightn't in a simulation's short time. */
    private static Solution withExactTimes(Solution solution, Solved solved, Run run) {
        Map<Figure, Double> figures = new LinkedHashMap<>(solution.details().figures());
        Run own = run.within(MOST_SECONDS_FOR_TIMES).timed();
        try {
            Metric.ofTimes(solved.network().model(), run.options()).stream()
                    .filter(metric -> solution.exact() && run.options().focus().contains(metric.figure()))
                    .forEach(metric -> ExactSolving.value(metric, solved, own)
                            .ifPresent(value -> figures.put(metric.figure(), value)));
        } catch (SolverRefusal overdue) {
            return solution;
        }
        return Solutions.withDetails(solution, solution.details().withFigures(figures));
    }
}
