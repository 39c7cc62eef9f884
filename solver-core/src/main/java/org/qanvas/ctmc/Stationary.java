package org.qanvas.ctmc;

import java.util.Optional;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.solution.SolverRefusal;

/**
 * The stationary distribution of an irreducible chain. Elimination comes first where it is quick, which is in one or two
 * dimensions. Otherwise iteration does, and elimination is the last resort.
 */
final class Stationary {
    /** A smaller share need not be accurate. */
    static final double SMALLEST_SHARE = 1e-290;

    /** The relative error allowed in a weight. That of a share is at most twice as much, and twice again in a mix of classes. */
    static final double WEIGHT_TOLERANCE = 2.5e-11;

    static final Stationary ONE_STATE = new Stationary(new double[] {1}, false);

    /** Elimination can't stall, so it is worth this many times the usual time of an iteration. */
    private static final double PREFERENCE = 1.15;

    private static final double NEGLIGIBLE_SECONDS = 0.005;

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
        Inflows chain = new Inflows(rates);
        run.check();
        DirectSolver direct = new DirectSolver(chain, run);
        Cost iteration = IterativeSolver.cost(rates.states(), rates.transitions());
        double quick = NEGLIGIBLE_SECONDS + Math.min(PREFERENCE * iteration.seconds(), Math.max(0, run.secondsLeft()));
        return eliminated(direct.solve(quick))
                .or(() -> iteration.fits(run.options())
                        ? IterativeSolver.solve(chain, run).map(shares -> new Stationary(shares, true))
                        : Optional.empty())
                .or(() -> direct.wasOutOfRange() ? Optional.empty() : eliminated(direct.solve(run.secondsLeft())))
                .orElseThrow(() -> iteration.refusal(run.options()).orElseGet(Stationary::imprecise));
    }

    double[] shares() {
        return shares;
    }

    boolean isIterated() {
        return iterated;
    }

    private static Optional<Stationary> eliminated(Optional<double[]> shares) {
        return shares.map(found -> new Stationary(found, false));
    }

    private static SolverRefusal imprecise() {
        return new SolverRefusal(
                Cause.IMPRECISE,
                "it could not prove every state's probability accurate, as happens when a large chain very seldom moves between two"
                        + " of its parts");
    }
}
