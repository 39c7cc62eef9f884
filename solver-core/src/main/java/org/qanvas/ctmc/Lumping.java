package org.qanvas.ctmc;

import java.util.Arrays;

/** A smaller chain whose states are groups of another's, and whose flows are the sums of the flows between those groups. */
final class Lumping {
    final Balance coarse;

    private final Balance fine;

    /** By fine state, its group. */
    private final int[] groupOf;

    /** Lets two threads add to the groups at once. */
    private final SweepOrder order;

    /** By fine inflow, the coarse share that it adds to. Within a group that is a spare one, which saves a branch. */
    private final int[] slots;

    /** By fine state, its outflow in the unit of its group. */
    private final double[] flows;

    Lumping(Balance fine, Groups groups) {
        this.fine = fine;
        groupOf = groups.of;
        order = groups.order();
        flows = new double[fine.size];
        slots = new int[fine.inflows()];
        int[] firsts = new int[groups.count() + 1];
        // The slots first lend their room to the list of the coarse sources.
        listFeeders(groups, firsts, slots);
        coarse = new Balance(firsts, slots, groups.count());
        Halves.run(coarse.size, (from, to) -> findSlots(groups, from, to));
    }

    /** Takes the coarse flows from the fine ones with their factors. Returns false if they span more than a double can hold. */
    boolean refresh() {
        Arrays.fill(coarse.units, Integer.MIN_VALUE);
        order.run(fine.size, (from, to) -> {
            for (int state = from; state < to; state++) {
                coarse.units[groupOf[state]] = Math.max(coarse.units[groupOf[state]], fine.exponentOfFlow(state));
            }
        });
        Arrays.fill(coarse.shares, 0);
        order.run(fine.size, (from, to) -> {
            for (int state = from; state < to; state++) {
                flows[state] = fine.flows[state] * Balance.powerOfTwo(fine.units[state] - coarse.units[groupOf[state]]);
            }
            addFlows(fine.earlier.firsts[from], fine.earlier.firsts[to]);
            addFlows(fine.later.firsts[from], fine.later.firsts[to]);
        });
        return coarse.turnFlowsIntoShares();
    }

    int groupOf(int state) {
        return groupOf[state];
    }

    /** Multiplies each fine factor by that of its group. */
    void correctFactors() {
        Halves.run(fine.size, (from, to) -> {
            for (int state = from; state < to; state++) {
                fine.factors[state] = Balance.limited(fine.factors[state] * coarse.factors[groupOf[state]]);
            }
        });
    }

    /** Sums supplies by group. Each is relative to the flow out of its own state. */
    void gather(double[] supplies, double[] sums) {
        Arrays.fill(sums, 0);
        order.run(fine.size, (from, to) -> {
            for (int state = from; state < to; state++) {
                sums[groupOf[state]] += flows[state] * supplies[state];
            }
        });
        for (int group = 0; group < sums.length; group++) {
            sums[group] /= coarse.flows[group];
        }
    }

    /** Adds to each fine value that of its group. */
    void spread(double[] coarseValues, double[] values) {
        Halves.run(fine.size, (from, to) -> {
            for (int state = from; state < to; state++) {
                values[state] += coarseValues[groupOf[state]];
            }
        });
    }

    private void addFlows(int from, int to) {
        double[] sums = coarse.shares;
        for (int t = from; t < to; t++) {
            sums[slots[t]] += flows[fine.targets[t]] * fine.shares[t] * fine.factors[fine.sources[t]];
        }
    }

    private void listFeeders(Groups groups, int[] firsts, int[] feeders) {
        int[] marks = new int[groups.count()];
        Arrays.fill(marks, -1);
        int count = 0;
        for (int group = 0; group < groups.count(); group++) {
            marks[group] = group;
            for (int m = groups.firsts[group]; m < groups.firsts[group + 1]; m++) {
                count = listFeeders(fine.earlier, groups.members[m], marks, feeders, count);
                count = listFeeders(fine.later, groups.members[m], marks, feeders, count);
            }
            firsts[group + 1] = count;
        }
    }

    private int listFeeders(Triangle inflows, int state, int[] marks, int[] feeders, int count) {
        for (int t = inflows.firsts[state]; t < inflows.firsts[state + 1]; t++) {
            int feeder = groupOf[fine.sources[t]];
            if (marks[feeder] != groupOf[state]) {
                marks[feeder] = groupOf[state];
                feeders[count++] = feeder;
            }
        }
        return count;
    }

    private void findSlots(Groups groups, int from, int to) {
        int[] byFeeder = new int[coarse.size];
        Triangle[] coarseTriangles = {coarse.earlier, coarse.later};
        Triangle[] fineTriangles = {fine.earlier, fine.later};
        for (int group = from; group < to; group++) {
            byFeeder[group] = coarse.inflows() + group;
            for (Triangle inflows : coarseTriangles) {
                for (int t = inflows.firsts[group]; t < inflows.firsts[group + 1]; t++) {
                    byFeeder[coarse.sources[t]] = t;
                }
            }
            for (int m = groups.firsts[group]; m < groups.firsts[group + 1]; m++) {
                int state = groups.members[m];
                for (Triangle inflows : fineTriangles) {
                    for (int t = inflows.firsts[state]; t < inflows.firsts[state + 1]; t++) {
                        slots[t] = byFeeder[groupOf[fine.sources[t]]];
                    }
                }
            }
        }
    }
}
