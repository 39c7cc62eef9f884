package org.qanvas.ctmc;

import java.util.Optional;
import org.qanvas.method.Run;

/** Solves an irreducible chain by elimination, in the order that suits its shape. */
final class DirectSolver {
    /** Up to this width a band is no slower than a dissection. */
    private static final int NARROW = 16;

    private final Inflows chain;
    private final Run run;
    private final int width;
    private final Optional<EliminationOrder> narrowBand;
    private boolean outOfRange;

    /** The likeliest state by the last attempt that was out of range. */
    private int likeliest;

    DirectSolver(Inflows chain, Run run) {
        this.chain = chain;
        this.run = run;
        BandOrder band = new BandOrder(chain, run);
        width = band.width();
        narrowBand = width <= NARROW ? Optional.of(band.order()) : Optional.empty();
    }

    /**
     * The shares, unless no order gives them accurately within the heap and about so many seconds. A valley too deep for a
     * dissection is too deep for an iteration, so a band may then take all the time that is left.
     */
    Optional<double[]> solve(double seconds) {
        if (narrowBand.isPresent()) {
            return eliminate(narrowBand.get(), seconds)
                    .or(() -> outOfRange ? dissect(likeliest, run.secondsLeft()) : Optional.empty());
        }
        if (FrontTree.leastSeconds(width) > seconds) {
            return Optional.empty();
        }
        int guess = LikelyState.of(chain.outflows);
        return dissect(guess, seconds)
                .or(() -> outOfRange && likeliest != guess ? dissect(likeliest, run.secondsLeft()) : Optional.empty())
                .or(() -> outOfRange
                        ? eliminate(new BandOrder(chain, run).order(), run.secondsLeft())
                        : Optional.empty());
    }

    /** Whether an elimination was done, and failed for want of range. */
    boolean wasOutOfRange() {
        return outOfRange;
    }

    private Optional<double[]> dissect(int last, double seconds) {
        return eliminate(Dissection.of(chain, last, run), seconds);
    }

    private Optional<double[]> eliminate(EliminationOrder order, double seconds) {
        Optional<FrontTree> tree = FrontTree.within(seconds, chain, order, run);
        if (tree.isEmpty()) {
            return Optional.empty();
        }
        EliminatedChain eliminated = Elimination.of(chain, tree.get(), run);
        double[] shares = eliminated.shares();
        if (eliminated.isAccurate()) {
            return Optional.of(shares);
        }
        outOfRange = true;
        for (int state = 0; state < shares.length; state++) {
            likeliest = shares[state] > shares[likeliest] ? state : likeliest;
        }
        return Optional.empty();
    }
}
