package org.qanvas.ctmc;

import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.solution.SolverRefusal;

/** The stationary distribution of an irreducible chain. */
final class Stationary {
    /** A smaller share need not be accurate. */
    static final double SMALLEST_SHARE = 1e-290;

    /** The relative error allowed in a weight. That of a share is at most twice as much, and twice again in a mix of classes. */
    static final double WEIGHT_TOLERANCE = 2.5e-11;

    static final Stationary ONE_STATE = new Stationary(new double[] {1}, false);

    private final double[] shares;
    private final boolean iterated;

    private Stationary(double[] shares, boolean iterated) {
        this.shares = shares;
        this.iterated = iterated;
    }

    static Stationary of(RateMatrix rates, Run run) {
        if (rates.states() == 1) {
            return ONE_STATE;
        }
        return new Stationary(
                new DirectSolver(new Inflows(rates), run)
                        .solve(run.secondsLeft())
                        .orElseThrow(() ->
                                new SolverRefusal(Cause.TOO_LARGE, "it would need more time or memory than there is")),
                false);
    }

    double[] shares() {
        return shares;
    }

    boolean isIterated() {
        return iterated;
    }
}
