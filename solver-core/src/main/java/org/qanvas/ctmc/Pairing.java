package org.qanvas.ctmc;

import java.util.Arrays;
import org.qanvas.method.Run;

/**
 * Joins groups of states in pairs. A group's relative error follows that of the groups that feed it, so each pairs with the
 * strongest of those that is free, or else joins the strongest of all. So no group spans a weak link of a stiff chain.
 */
final class Pairing {
    private static final int NONE = -1;
    private static final int GROUPS_PER_CHECK = 1 << 14;

    /** A partner must send at least this share of what the strongest feeder does. */
    private static final double STRONG = 0.6;

    /** A group that gets less than this share of its flow from outside follows nobody, since sweeps hardly move it as a whole. */
    private static final double OPEN = 0.1;

    private final Balance balance;
    private final Groups groups;

    /** By group, the one that names its pair. */
    private final int[] pairs;

    /** By group, the one that it joins if it finds no partner. */
    private final int[] leaders;

    /** By group, its flow into the one that is being placed, if its mark is that one. */
    private final double[] flows;

    private final int[] marks;
    private final int[] feeders;

    private Pairing(Balance balance, Groups groups) {
        this.balance = balance;
        this.groups = groups;
        pairs = new int[groups.count()];
        leaders = new int[groups.count()];
        flows = new double[groups.count()];
        marks = new int[groups.count()];
        feeders = new int[groups.count()];
        Arrays.fill(pairs, NONE);
        Arrays.fill(marks, NONE);
    }

    static Groups of(Balance balance, Groups groups, Run run) {
        Pairing pairing = new Pairing(balance, groups);
        for (int group = 0; group < groups.count(); group++) {
            if (group % GROUPS_PER_CHECK == 0) {
                run.check();
            }
            if (pairing.pairs[group] == NONE) {
                pairing.place(group);
            }
        }
        return pairing.joined();
    }

    private void place(int group) {
        int count = weighFeeders(group);
        int strongest = feeders[0];
        int partner = NONE;
        double outside = 0;
        for (int i = 0; i < count; i++) {
            int feeder = feeders[i];
            outside += flows[feeder];
            if (flows[feeder] > flows[strongest]) {
                strongest = feeder;
            }
            if (pairs[feeder] == NONE && (partner == NONE || flows[feeder] > flows[partner])) {
                partner = feeder;
            }
        }
        boolean follows = outside >= OPEN * (outside + flows[group]);
        leaders[group] = follows ? strongest : group;
        if (follows && partner != NONE && flows[partner] >= STRONG * flows[strongest]) {
            pairs[group] = group;
            pairs[partner] = group;
        }
    }

    private int weighFeeders(int group) {
        int unit = groups.unit(group, balance);
        int count = 0;
        marks[group] = group;
        flows[group] = 0;
        for (int m = groups.firsts[group]; m < groups.firsts[group + 1]; m++) {
            int state = groups.members[m];
            double flow = balance.flows[state] * Balance.powerOfTwo(balance.units[state] - unit);
            count = weigh(balance.earlier, state, flow, count);
            count = weigh(balance.later, state, flow, count);
        }
        return count;
    }

    private int weigh(Triangle inflows, int state, double flow, int count) {
        int group = groups.of[state];
        for (int t = inflows.firsts[state]; t < inflows.firsts[state + 1]; t++) {
            int source = balance.sources[t];
            int feeder = groups.of[source];
            if (marks[feeder] != group) {
                marks[feeder] = group;
                flows[feeder] = 0;
                feeders[count++] = feeder;
            }
            flows[feeder] += flow * balance.shares[t] * balance.factors[source];
        }
        return count;
    }

    private Groups joined() {
        int[] numbers = new int[groups.count()];
        Arrays.fill(numbers, NONE);
        int[] joined = new int[balance.size];
        int count = 0;
        for (int state = 0; state < joined.length; state++) {
            int group = groups.of[state];
            int leader = pairs[group] == NONE ? leaders[group] : group;
            int pair = pairs[leader] == NONE ? leader : pairs[leader];
            if (numbers[pair] == NONE) {
                numbers[pair] = count++;
            }
            joined[state] = numbers[pair];
        }
        return new Groups(joined, count);
    }
}
