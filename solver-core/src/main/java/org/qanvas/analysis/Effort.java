package org.qanvas.analysis;

import org.qanvas.engine.Engine;
import org.qanvas.engine.FurtherFigures;
import org.qanvas.engine.Methods;
import org.qanvas.method.Method;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/**
 * How far a study takes each of its simulations. Exact solving keeps the run's own time limit.
 *
 * @param precision the relative half-width at which one stops
 * @param seconds the time after which it stops anyway
 */
public record Effort(double precision, double seconds) {
    /** As far as some options say. */
    public static Effort of(SolveOptions options) {
        return new Effort(options.precision(), options.timeLimitSeconds());
    }

    /** Solves a network for all that the run's options ask. */
    Solution solve(Network network, Run run) {
        if (isSimulated(network, run.options())) {
            return Engine.solve(network, limiting(run.options()), run.monitor());
        }
        Run own = new Run(run.options().withPrecision(precision), run.monitor()).timed();
        Engine.requireAffordable(network, own);
        Solved solved = Engine.means(network, own);
        return completed(Engine.withinMemory(() -> solved.solution(own.with(own.options()))), solved, run);
    }

    /** A solution with the figures that the run's options ask for and that only a simulation has. */
    Solution completed(Solution solution, Solved solved, Run run) {
        return FurtherFigures.addedTo(solution, solved, new Run(limiting(run.options()), run.monitor()));
    }

    SolveOptions limiting(SolveOptions options) {
        return options.withPrecision(precision).withTimeLimit(Math.min(seconds, options.timeLimitSeconds()));
    }

    private static boolean isSimulated(Network network, SolveOptions options) {
        return !network.hasProductForm()
                || Methods.REGISTERED
                        .named(options, network)
                        .filter(Method::simulates)
                        .isPresent();
    }
}
