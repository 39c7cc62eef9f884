package org.qanvas.ctmc;

import java.util.Arrays;
import org.qanvas.method.Run;

/**
 * The classes of states that lead to each other, among those that a start reaches. One depth-first search finds them, by
 * Tarjan's rule: a state heads a class when nothing below it leads back above it. The cost is linear in the transitions.
 */
final class StrongClasses {
    static final int UNREACHED = -1;

    private static final int STATES_PER_CHECK = 1 << 14;

    private final RateMatrix rates;
    private final int[] classes;
    private final boolean[] closed;
    private int count;

    StrongClasses(RateMatrix rates, double[] start, Run run) {
        this.rates = rates;
        classes = new int[rates.states()];
        Arrays.fill(classes, UNREACHED);
        Search search = new Search(run);
        for (int state = 0; state < start.length; state++) {
            if (start[state] > 0 && classes[state] == UNREACHED) {
                search.from(state);
            }
        }
        closed = new boolean[count];
        Arrays.fill(closed, true);
        for (int state = 0; state < classes.length; state++) {
            if (classes[state] != UNREACHED && leavesItsClass(state)) {
                closed[classes[state]] = false;
            }
        }
    }

    int count() {
        return count;
    }

    /** The class of a state, or {@link #UNREACHED}. */
    int of(int state) {
        return classes[state];
    }

    /** Whether a state is reached, and in a class that is never left. */
    boolean isRecurrent(int state) {
        return classes[state] != UNREACHED && closed[classes[state]];
    }

    private boolean leavesItsClass(int state) {
        for (int t = rates.firsts[state]; t < rates.firsts[state + 1]; t++) {
            if (classes[rates.targets[t]] != classes[state]) {
                return true;
            }
        }
        return false;
    }

    /** The search keeps its own stack, since a path may be a million states long. */
    private final class Search {
        private final Run run;

        /** By state, when it was met, counted from 1. */
        private final int[] times = new int[classes.length];

        /** By state, the earliest time of a state with no class yet that it is known to lead to. */
        private final int[] earliest = new int[classes.length];

        private final int[] nextTransitions = rates.firsts.clone();
        private final int[] path = new int[classes.length];
        private final int[] pending = new int[classes.length];
        private int depth;
        private int pendingCount;
        private int time;

        Search(Run run) {
            this.run = run;
        }

        void from(int root) {
            enter(root);
            while (depth > 0) {
                int state = path[depth - 1];
                if (nextTransitions[state] == rates.firsts[state + 1]) {
                    leave(state);
                    continue;
                }
                int target = rates.targets[nextTransitions[state]++];
                if (times[target] == 0) {
                    enter(target);
                } else if (classes[target] == UNREACHED) {
                    earliest[state] = Math.min(earliest[state], times[target]);
                }
            }
        }

        private void enter(int state) {
            times[state] = ++time;
            earliest[state] = time;
            path[depth++] = state;
            pending[pendingCount++] = state;
            if (time % STATES_PER_CHECK == 0) {
                run.check();
            }
        }

        private void leave(int state) {
            depth--;
            if (earliest[state] < times[state]) {
                earliest[path[depth - 1]] = Math.min(earliest[path[depth - 1]], earliest[state]);
                return;
            }
            while (classes[state] == UNREACHED) {
                classes[pending[--pendingCount]] = count;
            }
            count++;
        }
    }
}
