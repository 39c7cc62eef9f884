package org.qanvas.markov;

import org.qanvas.dynamics.Chance;
import org.qanvas.dynamics.Stop;
import org.qanvas.model.Cause;
import org.qanvas.solution.SolverRefusal;

/**
 * Goes through all the ways in which chance can decide one event. The event is played once for each: every play repeats the
 * choices of the one before, up to the last that has an option left.
 */
final class Branches implements Chance {
    /** More choices in one instant than this come only from a loop that takes no time. */
    private static final int MOST_CHOICES = 1_000;

    private static final int MOST_WAYS = 100_000;

    private final int[] taken = new int[MOST_CHOICES];
    private final int[] options = new int[MOST_CHOICES];
    private int known;
    private int made;
    private int ways;
    private boolean takesFirst;
    private double probability = 1;

    /** The probability of the choices of this play. */
    double probability() {
        return probability;
    }

    /** Ends a play, and returns whether the event needs another. */
    boolean next() {
        while (known > 0 && ++taken[known - 1] == options[known - 1]) {
            known--;
        }
        made = 0;
        probability = 1;
        ways = known == 0 ? 0 : ways + 1;
        if (ways > MOST_WAYS) {
            throw endless();
        }
        return known > 0;
    }

    /** Plays something once, with the first option at every choice. */
    void takeFirstOptions(Runnable play) {
        takesFirst = true;
        play.run();
        takesFirst = false;
        probability = 1;
    }

    /** One of some options, which the caller weighs. */
    int choose(int count) {
        if (takesFirst) {
            return 0;
        }
        if (made == known) {
            if (known == MOST_CHOICES) {
                throw endless();
            }
            taken[known] = 0;
            options[known++] = count;
        }
        return taken[made++];
    }

    /** The position of one of some positive probabilities. */
    int choose(double[] probabilities) {
        int option = choose(probabilities.length);
        probability *= probabilities[option];
        return option;
    }

    @Override
    public int link(Stop stop, double[] cumulative) {
        int link = choose(cumulative.length);
        probability *= stop.probability(link);
        return link;
    }

    @Override
    public int oneOf(Stop stop, int count) {
        probability /= count;
        return choose(count);
    }

    @Override
    public boolean happens(Stop stop, int chances, int count) {
        boolean happens = choose(2) == 0;
        probability *= (happens ? chances : count - chances) / (double) count;
        return happens;
    }

    static SolverRefusal endless() {
        return new SolverRefusal(
                Cause.UNSUPPORTED, "it can't list the ways round a loop of routers or stations that takes no time");
    }
}
