package org.qanvas.ctmc;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;

/**
 * A chain and ever coarser lumpings of it. Sweeps remove the errors between neighbours, and the lumpings those that vary slowly. A
 * cycle visits each level twice as often as the one above, which has about four times the states, so it costs a few sweeps.
 */
final class Multilevel {
    private static final int SMALLEST_CHECKED = 2000;
    private static final int COARSE_VISITS = 2;

    /** A coarse level whose first visit shrinks its residual so much gets no second. */
    private static final double COARSE_GOAL = 0.3;

    /** Pairs are paired again until the groups are this many times fewer than the states, or this has been tried often enough. */
    private static final double SHRINKAGE = 3.5;

    private static final int MOST_PAIRINGS = 4;

    final Balance balance;

    private final double shortestStep;
    private final Run run;
    private final double[] scratch;
    private @Nullable Coarser coarser;
    private boolean grouped;
    private boolean lumped;
    private int anchor;

    /** Takes the least step of the coarse levels' {@link Krylov} methods. */
    Multilevel(Balance balance, double shortestStep, Run run) {
        this.shortestStep = shortestStep;
        this.balance = balance;
        this.run = run;
        scratch = new double[balance.size];
    }

    /** Forgets the groups, so that they are formed again from better weights. */
    void regroup() {
        coarser = null;
        grouped = false;
    }

    /** Improves the factors by a sweep each way. */
    void smooth() {
        sweep(true);
        sweep(false);
    }

    /**
     * Improves the factors by one cycle. It never subtracts, so it finds the scale of each weight from any start.
     *
     * @param bold whether to overshoot, since a lumping corrects too little; that is safe only near the answer
     */
    void cycle(boolean bold) {
        sweep(true);
        Coarser below = refreshed();
        if (below != null) {
            for (int visit = 0; visit < below.visits; visit++) {
                below.levels.cycle(bold);
            }
            if (bold) {
                below.levels.balance.exaggerate();
            }
            below.lumping.correctFactors();
        }
        sweep(false);
    }

    /** Fits all levels to the trial weights, whose factors must be 1, for {@link #approximate}. The anchor is a busy state. */
    void freeze(int anchorState) {
        anchor = anchorState;
        Coarser below = refreshed();
        if (below != null) {
            below.levels.freeze(below.lumping.groupOf(anchor));
        }
    }

    /**
     * Lets the anchor take what all other states are supplied with, as a solution needs. Otherwise the rounding errors of likely
     * states would be drained through rare ones, and swamp them.
     */
    void settleAtAnchor(double[] supplies) {
        supplies[anchor] = 0;
        int unit = balance.units[anchor];
        double total = Halves.sum(balance.size, (from, to) -> {
            double sum = 0;
            for (int state = from; state < to; state++) {
                sum += supplies[state] * balance.flows[state] * Balance.powerOfTwo(balance.units[state] - unit);
            }
            return sum;
        });
        supplies[anchor] = -total / balance.flows[anchor];
    }

    /** Writes values that roughly drain the supplies, and what they do drain. */
    void approximate(double[] supplies, double[] values, double[] drains) {
        check();
        System.arraycopy(supplies, 0, scratch, 0, balance.size);
        balance.earlier.sweepForward(scratch);
        Coarser below = coarser;
        if (below != null && lumped) {
            // All that a forward sweep leaves undrained is the inflow from later states.
            Arrays.fill(drains, 0);
            balance.later.addInflows(scratch, drains);
            below.correct(drains, scratch);
            check();
        }
        System.arraycopy(supplies, 0, drains, 0, balance.size);
        balance.earlier.addInflows(scratch, drains);
        System.arraycopy(drains, 0, values, 0, balance.size);
        balance.later.sweepBackward(values);
        check();
        balance.earlier.subtractInflows(values, drains);
    }

    private void sweep(boolean forward) {
        check();
        balance.sweep(forward, scratch);
    }

    private @Nullable Coarser refreshed() {
        if (!grouped) {
            grouped = true;
            Groups groups = groups();
            if (groups.count() < balance.size) {
                coarser = new Coarser(balance, groups, shortestStep, run);
            }
        }
        check();
        lumped = coarser != null && coarser.lumping.refresh();
        return lumped ? coarser : null;
    }

    private Groups groups() {
        Groups groups = Groups.singles(balance.size);
        for (int i = 0; i < MOST_PAIRINGS && groups.count() * SHRINKAGE > balance.size; i++) {
            Groups paired = Pairing.of(balance, groups, run);
            if (paired.count() == 1) {
                break;
            }
            groups = paired;
        }
        return groups;
    }

    private void check() {
        if (balance.size >= SMALLEST_CHECKED) {
            run.check();
        }
    }

    private static final class Coarser {
        final Lumping lumping;
        final Multilevel levels;
        final int visits;
        private final Krylov krylov;
        private final double[] supplies;
        private final double[] values;

        Coarser(Balance fine, Groups groups, double shortestStep, Run run) {
            lumping = new Lumping(fine, groups);
            levels = new Multilevel(lumping.coarse, shortestStep, run);
            visits = groups.count() * COARSE_VISITS <= fine.size ? COARSE_VISITS : 1;
            krylov = new Krylov(levels, visits, shortestStep);
            supplies = new double[groups.count()];
            values = new double[groups.count()];
        }

        void correct(double[] fineResiduals, double[] fineValues) {
            lumping.gather(fineResiduals, supplies);
            Arrays.fill(values, 0);
            krylov.reduce(supplies, values, COARSE_GOAL);
            lumping.spread(values, fineValues);
        }
    }
}
