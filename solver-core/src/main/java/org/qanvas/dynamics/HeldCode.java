package org.qanvas.dynamics;

import java.util.Arrays;
import org.qanvas.util.IntList;

/**
 * The jobs that wait for room, as numbers: those blocked on the way to each node, then those outside each region, each line from
 * its head. There must be no forks. Not thread-safe.
 */
public final class HeldCode {
    /** The node of a job that is at none, and the region of one that is blocked. */
    public static final int NOWHERE = -1;

    /** The numbers of a crowd, by position. */
    private static final int WANTED_NODE = 0;

    private static final int WANTED_REGION = 1;
    private static final int NODE = 2;
    private static final int STOP = 3;
    private static final int TARGET = 4;
    private static final int MARK = 5;
    private static final int CYCLES = 6;
    private static final int CYCLE_CHAIN = 7;
    private static final int LOW_REGIONS = 8;
    private static final int HIGH_REGIONS = 9;
    private static final int SIZE = 10;
    private static final int WIDTH = 11;

    private final JobSupply supply;
    private final Stop[] stops;
    private final Node[] nodes;
    private final JobLine[] outside;
    private final IntList code = new IntList();

    public HeldCode(NetworkState state) {
        supply = state.supply;
        stops = state.stops.all().toArray(Stop[]::new);
        nodes = state.nodes().all().toArray(Node[]::new);
        outside = state.regions().outside;
    }

    public static int crowds(int[] code) {
        return code.length / WIDTH;
    }

    /** The index of the node at which a crowd holds servers, or {@link #NOWHERE}. */
    public static int node(int[] code, int crowd) {
        return code[WIDTH * crowd + NODE];
    }

    /** The index of a crowd's stop, or of its target if it is at no node. */
    public static int stop(int[] code, int crowd) {
        return code[WIDTH * crowd + STOP];
    }

    public static int target(int[] code, int crowd) {
        return code[WIDTH * crowd + TARGET];
    }

    /** The region outside which a crowd waits, or {@link #NOWHERE}. */
    public static int region(int[] code, int crowd) {
        return code[WIDTH * crowd + WANTED_REGION];
    }

    public static int mark(int[] code, int crowd) {
        return code[WIDTH * crowd + MARK];
    }

    public static int size(int[] code, int crowd) {
        return code[WIDTH * crowd + SIZE];
    }

    /** The code of the state, which holds until the next is written. */
    public IntList write() {
        code.clear();
        for (Node node : nodes) {
            if (!node.blockedUpstream.isEmpty()) {
                node.blockedUpstream.forEach(job -> append(job, node.index, NOWHERE));
            }
        }
        for (int region = 0; region < outside.length; region++) {
            int wanted = region;
            outside[region].forEach(job -> append(job, NOWHERE, wanted));
        }
        return code;
    }

    private void append(Job job, int wantedNode, int wantedRegion) {
        int at = code.size();
        code.add(wantedNode);
        code.add(wantedRegion);
        code.add(job.node == null ? NOWHERE : job.node.index);
        code.add(job.node == null ? job.target.index : job.stop.index);
        code.add(job.target.index);
        code.add(job.mark);
        code.add(job.cyclesEnding);
        code.add(job.cyclesEnding > 0 ? job.cycleChain : 0);
        code.add((int) job.regions);
        code.add((int) (job.regions >>> Integer.SIZE));
        code.add(job.followers + 1);
        int before = at - WIDTH;
        if (before >= 0 && Arrays.equals(code.backing(), before, before + SIZE, code.backing(), at, at + SIZE)) {
            code.set(before + SIZE, code.get(before + SIZE) + job.followers + 1);
            code.truncate(at);
        }
    }

    /** Empties the lines. The nodes at which jobs were blocked must be read anew afterwards, which takes those jobs back. */
    public void clear() {
        for (Node node : nodes) {
            clear(node.blockedUpstream);
        }
        for (JobLine line : outside) {
            clear(line);
        }
    }

    private void clear(JobLine line) {
        if (!line.isEmpty()) {
            line.forEach(job -> {
                if (job.node == null) {
                    supply.reclaim(job);
                }
            });
            line.clear();
        }
    }

    /** Adds the jobs of a code to a state in which none is held. */
    public void read(int[] held) {
        for (int at = 0; at < held.length; at += WIDTH) {
            Job job = supply.take(stops[held[at + STOP]]);
            job.target = stops[held[at + TARGET]];
            job.mark = held[at + MARK];
            job.cyclesEnding = held[at + CYCLES];
            job.cycleChain = held[at + CYCLE_CHAIN];
            job.regions =
                    Integer.toUnsignedLong(held[at + LOW_REGIONS]) | (long) held[at + HIGH_REGIONS] << Integer.SIZE;
            job.followers = held[at + SIZE] - 1;
            job.isWaiting = false;
            job.isBlocked = held[at + WANTED_NODE] != NOWHERE;
            job.targetNode = job.isBlocked ? nodes[held[at + WANTED_NODE]] : null;
            (job.targetNode == null ? outside[held[at + WANTED_REGION]] : job.targetNode.blockedUpstream).append(job);
            if (held[at + NODE] != NOWHERE) {
                blockAt(nodes[held[at + NODE]], job);
            }
        }
    }

    private static void blockAt(Node node, Job crowd) {
        crowd.node = node;
        node.count += crowd.followers + 1;
        node.blocked += crowd.followers + 1;
        node.restore(crowd);
        node.retime();
    }
}
