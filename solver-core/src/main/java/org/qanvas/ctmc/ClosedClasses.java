package org.qanvas.ctmc;

import java.util.Arrays;
import org.qanvas.method.Run;

/** The closed classes that a start reaches, numbered by their first states, and the irreducible chains that they give. */
final class ClosedClasses {
    private static final int NONE = -1;

    private final RateMatrix rates;
    private final StrongClasses strong;

    /** By strong class, its number among the closed ones. */
    private final int[] numbers;

    /** By recurrent state, its place among the members of its class. */
    private final int[] places;

    /** By class, where its members begin; one more entry ends the last. */
    private final int[] firsts;

    private final int[] members;
    private int count;

    ClosedClasses(RateMatrix rates, double[] start, Run run) {
        this.rates = rates;
        strong = new StrongClasses(rates, start, run);
        numbers = new int[strong.count()];
        Arrays.fill(numbers, NONE);
        places = new int[rates.states()];
        firsts = new int[strong.count() + 1];
        for (int state = 0; state < places.length; state++) {
            if (strong.isRecurrent(state)) {
                if (classOf(state) == NONE) {
                    numbers[strong.of(state)] = count++;
                }
                places[state] = firsts[classOf(state) + 1]++;
            }
        }
        if (count == 0) {
            throw new IllegalArgumentException("No state has a probability at the start.");
        }
        for (int c = 0; c < count; c++) {
            firsts[c + 1] += firsts[c];
        }
        members = new int[firsts[count]];
        for (int state = 0; state < places.length; state++) {
            if (strong.isRecurrent(state)) {
                members[firsts[classOf(state)] + places[state]] = state;
            }
        }
    }

    int count() {
        return count;
    }

    int member(int closedClass, int place) {
        return members[firsts[closedClass] + place];
    }

    /** The chain within one class. */
    RateMatrix chain(int closedClass) {
        int size = firsts[closedClass + 1] - firsts[closedClass];
        if (size == rates.states()) {
            return rates;
        }
        RateMatrix.Builder chain = new RateMatrix.Builder();
        for (int place = 0; place < size; place++) {
            copyTransitions(member(closedClass, place), places, chain);
        }
        return chain.build();
    }

    /**
     * A chain in which each class is one state, left at some rate for a new start. These states come first, and their shares are in
     * the proportion of the probabilities of ending in the classes.
     */
    RateMatrix restarted(double[] start, double rate) {
        int restart = count;
        int size = count + 1;
        int[] renumbered = new int[places.length];
        for (int state = 0; state < renumbered.length; state++) {
            if (strong.of(state) != StrongClasses.UNREACHED) {
                renumbered[state] = strong.isRecurrent(state) ? classOf(state) : size++;
            }
        }
        RateMatrix.Builder chain = new RateMatrix.Builder();
        for (int c = 0; c < count; c++) {
            chain.add(restart, rate);
            chain.endState();
        }
        for (int state = 0; state < start.length; state++) {
            if (start[state] > 0) {
                chain.add(renumbered[state], start[state]);
            }
        }
        chain.endState();
        for (int state = 0; state < renumbered.length; state++) {
            if (renumbered[state] > restart) {
                copyTransitions(state, renumbered, chain);
            }
        }
        return chain.build();
    }

    private int classOf(int state) {
        return numbers[strong.of(state)];
    }

    private void copyTransitions(int state, int[] renumbered, RateMatrix.Builder chain) {
        for (int t = rates.firsts[state]; t < rates.firsts[state + 1]; t++) {
            chain.add(renumbered[rates.targets[t]], rates.rates[t]);
        }
        chain.endState();
    }
}
