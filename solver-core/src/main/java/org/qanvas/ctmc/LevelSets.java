package org.qanvas.ctmc;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.qanvas.method.Run;

/**
 * Sorts parts of a chain by the distance from one of their states, whichever way the transitions point. A part is a range of
 * {@link #order} that has no neighbours outside it but those set aside, so threads may work on different parts.
 */
final class LevelSets {
    private static final int UNSEEN = -1;
    private static final int SET_ASIDE = -2;

    /** A state with so many times the mean degree would bring all others close together. */
    private static final int HUB_FACTOR = 10;

    private static final int STATES_PER_CHECK = 1 << 14;

    final int[] order;

    /** The states before this position are in parts. The hubs follow, and then the state that was asked to be last. */
    final int ordinary;

    private final Inflows chain;
    private final Run run;
    private final int[] levels;
    private final int[] queue;

    /** Makes one part of all states but the hubs and {@code last}, which may be negative for none. */
    LevelSets(Inflows chain, int last, Run run) {
        this.run = run;
        this.chain = chain;
        int states = chain.states();
        order = new int[states];
        levels = new int[states];
        queue = new int[states];
        double hubDegree = HUB_FACTOR * 2.0 * chain.outflows.transitions() / states;
        int front = 0;
        int back = states;
        if (last >= 0) {
            order[--back] = last;
        }
        for (int state = 0; state < states; state++) {
            if (state != last) {
                order[chain.degree(state) > hubDegree ? --back : front++] = state;
            }
        }
        ordinary = front;
        setAside(ordinary, states);
    }

    /** The distance of the state at a position from the first state of its component. */
    int levelAt(int position) {
        return levels[order[position]];
    }

    /** Sorts a part by component and then by level. Each component begins with its only state of level 0. */
    void sort(int from, int to) {
        for (int i = from; i < to; i++) {
            levels[order[i]] = UNSEEN;
        }
        int end = from;
        for (int i = from; end < to; i++) {
            if (levels[order[i]] == UNSEEN) {
                end = search(order[i], end);
            }
        }
        System.arraycopy(queue, from, order, from, to - from);
    }

    /** The end of the component that begins at a position of a sorted part. */
    int endOfComponent(int from, int to) {
        int end = from + 1;
        while (end < to && levelAt(end) > 0) {
            end++;
        }
        return end;
    }

    /** Sorts a sorted component again from a far corner, which gives more levels and so narrower ones. */
    void sortFromFarEnd(int from, int to) {
        int corner = to - 1;
        int fewest = Integer.MAX_VALUE;
        for (int i = to - 1; i >= from && levelAt(i) == levelAt(to - 1); i--) {
            int neighbours = neighbours(order[i], level -> level != SET_ASIDE);
            if (neighbours < fewest) {
                corner = i;
                fewest = neighbours;
            }
        }
        swap(from, corner);
        sort(from, to);
    }

    /** The end of the level that begins at a position of a sorted component. */
    int endOfLevel(int from, int to) {
        int end = from + 1;
        while (end < to && levelAt(end) == levelAt(from)) {
            end++;
        }
        return end;
    }

    /**
     * Moves to the end of a level the states that have a neighbour in the next, since they alone separate the two sides. Returns
     * where they begin.
     */
    int gatherSeparator(int from, int to) {
        int next = levelAt(from) + 1;
        int begin = to;
        for (int i = to - 1; i >= from; i--) {
            if (neighbours(order[i], level -> level == next) > 0) {
                swap(i, --begin);
            }
        }
        return begin;
    }

    /** Takes the states from {@code from} to {@code middle} out of their part, and puts them at its end, before {@code to}. */
    void moveAside(int from, int middle, int to) {
        int[] moved = Arrays.copyOfRange(order, from, middle);
        System.arraycopy(order, middle, order, from, to - middle);
        System.arraycopy(moved, 0, order, to - moved.length, moved.length);
        setAside(to - moved.length, to);
    }

    private void setAside(int from, int to) {
        for (int i = from; i < to; i++) {
            levels[order[i]] = SET_ASIDE;
        }
    }

    private int search(int root, int begin) {
        RateMatrix out = chain.outflows;
        int end = begin;
        queue[end++] = root;
        levels[root] = 0;
        for (int head = begin; head < end; head++) {
            if (head % STATES_PER_CHECK == 0) {
                run.check();
            }
            int state = queue[head];
            int level = levels[state] + 1;
            end = enqueue(out.targets, out.firsts[state], out.firsts[state + 1], level, end);
            end = enqueue(chain.sources, chain.firsts[state], chain.firsts[state + 1], level, end);
        }
        return end;
    }

    private int enqueue(int[] neighbours, int from, int to, int level, int end) {
        for (int t = from; t < to; t++) {
            int neighbour = neighbours[t];
            if (levels[neighbour] == UNSEEN) {
                levels[neighbour] = level;
                queue[end++] = neighbour;
            }
        }
        return end;
    }

    /** Counts a state's transitions, either way, whose other end has a certain kind of level. */
    private int neighbours(int state, IntPredicate counts) {
        RateMatrix out = chain.outflows;
        int count = 0;
        for (int t = out.firsts[state]; t < out.firsts[state + 1]; t++) {
            count += counts.test(levels[out.targets[t]]) ? 1 : 0;
        }
        for (int t = chain.firsts[state]; t < chain.firsts[state + 1]; t++) {
            count += counts.test(levels[chain.sources[t]]) ? 1 : 0;
        }
        return count;
    }

    private void swap(int i, int j) {
        int state = order[i];
        order[i] = order[j];
        order[j] = state;
    }
}
