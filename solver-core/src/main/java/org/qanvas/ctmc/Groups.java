package org.qanvas.ctmc;

import java.util.Arrays;

/** A partition of states into groups, numbered by their first members. */
final class Groups {
    /** By state, its group. */
    final int[] of;

    /** By group, where its members begin; one more entry ends the last. */
    final int[] firsts;

    final int[] members;

    Groups(int[] of, int count) {
        this.of = of;
        firsts = new int[count + 1];
        members = new int[of.length];
        for (int group : of) {
            firsts[group + 1]++;
        }
        for (int group = 0; group < count; group++) {
            firsts[group + 1] += firsts[group];
        }
        int[] next = firsts.clone();
        for (int state = 0; state < of.length; state++) {
            members[next[of[state]]++] = state;
        }
    }

    static Groups singles(int states) {
        int[] own = new int[states];
        Arrays.setAll(own, state -> state);
        return new Groups(own, states);
    }

    int count() {
        return firsts.length - 1;
    }

    /** The binary exponent of the largest flow out of a member. */
    int unit(int group, Balance balance) {
        int unit = Integer.MIN_VALUE;
        for (int m = firsts[group]; m < firsts[group + 1]; m++) {
            unit = Math.max(unit, balance.exponentOfFlow(members[m]));
        }
        return unit;
    }

    /** An order in which no group has members on both sides of the gap. */
    SweepOrder order() {
        int from = of.length / 2;
        int to = from;
        for (int state = 0; state < from; state++) {
            to = Math.max(to, members[firsts[of[state] + 1] - 1] + 1);
        }
        return new SweepOrder(from, to);
    }
}
