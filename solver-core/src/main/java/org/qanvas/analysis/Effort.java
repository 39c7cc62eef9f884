package org.qanvas.analysis;

import org.qanvas.engine.Engine;
import org.qanvas.engine.FurtherFigures;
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
        return Engine.solve(network, own(run));
    }

    /** A solution with the percentiles and service levels that the run's options ask for. */
    Solution completed(Solution solution, Solved solved, Run run) {
        return FurtherFigures.addedTo(solution, solved, own(run));
    }

    private Run own(Run run) {
        return new Run(run.options().withPrecision(precision), run.monitor()).simulatingFor(seconds);
    }

    SolveOptions limiting(SolveOptions options) {
        return options.withPrecision(precision).withTimeLimit(Math.min(seconds, options.timeLimitSeconds()));
    }
}
