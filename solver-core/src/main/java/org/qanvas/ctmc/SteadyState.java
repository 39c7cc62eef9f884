package org.qanvas.ctmc;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.solution.SolverRefusal;

/**
 * The long-run share of time in each state of a Markov chain. Each closed class is solved alone, and weighted by the probability
 * of ending in it. Every share above 1e-290 is within 1e-10 of its value, relatively; a smaller one may be 0.
 */
public final class SteadyState {

    private final double[] probabilities;
    private final int[] closedClasses;
    private final String method;

    private SteadyState(double[] probabilities, int[] closedClasses, String method) {
        this.probabilities = probabilities;
        this.closedClasses = closedClasses;
        this.method = method;
    }

    /**
     * Solves a chain, or refuses with a clause that begins "it".
     *
     * @param start the probabilities at time 0, which are 0 beyond the end of the array
     */
    public static SteadyState of(RateMatrix rates, double[] start, Run run) {
        ClosedClasses classes = new ClosedClasses(rates, start, run);
        Stationary endings = classes.count() == 1 ? Stationary.ONE_STATE : endings(classes, start, run);
        double total = Arrays.stream(endings.shares(), 0, classes.count()).sum();
        double[] probabilities = new double[rates.states()];
        int[] representatives = new int[classes.count()];
        boolean iterated = endings.isIterated();
        for (int c = 0; c < classes.count(); c++) {
            Stationary within = Stationary.of(classes.chain(c), run);
            iterated |= within.isIterated();
            representatives[c] = classes.member(c, 0);
            double[] shares = within.shares();
            double weight = endings.shares()[c] / total;
            for (int i = 0; i < shares.length; i++) {
                probabilities[classes.member(c, i)] = weight * shares[i];
            }
        }
        return new SteadyState(
                probabilities,
                representatives,
                iterated ? "iteration with a bound on each state's error" : "elimination without subtraction");
    }

    /** Shares that begin with one for each class, in the proportion of the probabilities of ending in them. */
    private static Stationary endings(ClosedClasses classes, double[] start, Run run) {
        Stationary endings = Stationary.of(classes.restarted(start, 1), run);
        DoubleSummaryStatistics shares =
                Arrays.stream(endings.shares(), 0, classes.count()).summaryStatistics();
        if (shares.getSum() < Stationary.SMALLEST_SHARE) {
            throw new SolverRefusal(
                    Cause.IMPRECISE, "it can end in several ways, and takes too long to reach any to tell which");
        }
        // The way to the classes took part of the range. Longer stays in them give it back.
        return shares.getMin() < Stationary.SMALLEST_SHARE
                ? Stationary.of(classes.restarted(start, shares.getSum()), run)
                : endings;
    }

    /** A rough estimate, for when only the size is known. A narrow chain takes a tenth of it. */
    public static Cost cost(double states, double transitions) {
        return IterativeSolver.cost(states, transitions);
    }

    /** The share of each state. The array is shared, and nobody changes it. */
    public double[] probabilities() {
        return probabilities;
    }

    /** The first state of each closed class that the start reaches, in order. A state with no way out is such a class. */
    public int[] closedClasses() {
        return closedClasses;
    }

    /** How the chain was solved, in a few words. */
    public String method() {
        return method;
    }
}
