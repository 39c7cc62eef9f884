package org.qanvas.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qanvas.network.Network;
import org.qanvas.network.StationRules;
import org.qanvas.util.IntList;

/**
 * The jobs at one node as numbers, which are equal exactly if the jobs' futures are alike. A code lists the crowds that are
 * served, then those that wait. Blocked jobs are in the {@link HeldCode}. There must be no forks. Not thread-safe.
 */
public final class NodeCode {
    /** For {@link #read}, if every crowd stays whole. */
    public static final int NO_CROWD = -1;

    /** The numbers of a crowd: its stop, doubled and with 1 added if it waits; its mark; and its size. */
    private static final int WIDTH = 3;

    private static final int MARK = 1;
    private static final int SIZE = 2;

    /** Preemption picks the latest job of a rank, so the code must tell which that is. */
    private static final Comparator<Job> BY_ARRIVAL =
            Comparator.comparingInt((Job job) -> job.stop.rank).thenComparingLong(job -> job.ticket);

    private final JobSupply supply;
    private final Stop[] stops;
    private final boolean[] ordersServed;
    private final boolean[] ordersWaiting;

    /** By station, whether served jobs are in order and change their marks, so that neighbours must be told apart. */
    private final boolean[] keepsServedSingle;

    private final IntList code = new IntList();
    private final List<Job> served = new ArrayList<>();
    private final Consumer<Job> reclaiming;
    private final Consumer<Job> appending = this::append;
    private final Consumer<Job> sortingIn = this::sortIn;

    /** Where the part of the code begins that is being written. */
    private int partBegins;

    /** {@code changesMarks} says of a station whether a job's mark can change while it is served there. */
    public NodeCode(NetworkState state, IntPredicate changesMarks) {
        supply = state.supply;
        reclaiming = supply::reclaim;
        stops = state.stops.all().toArray(Stop[]::new);
        Network network = state.stops.network();
        ordersServed = new boolean[network.stationCount()];
        ordersWaiting = new boolean[ordersServed.length];
        keepsServedSingle = new boolean[ordersServed.length];
        for (int k = 0; k < ordersServed.length; k++) {
            ordersServed[k] = state.stops.preemptsLatest(k);
            ordersWaiting[k] = network.rules().stations().get(k).order() != StationRules.Order.RANDOM;
            keepsServedSingle[k] = ordersServed[k] && changesMarks.test(k);
        }
    }

    public static int crowds(int[] code) {
        return code.length / WIDTH;
    }

    /** The index of a crowd's stop. */
    public static int stop(int[] code, int crowd) {
        return code[WIDTH * crowd] / 2;
    }

    public static boolean waits(int[] code, int crowd) {
        return code[WIDTH * crowd] % 2 == 1;
    }

    public static int mark(int[] code, int crowd) {
        return code[WIDTH * crowd + MARK];
    }

    public static int size(int[] code, int crowd) {
        return code[WIDTH * crowd + SIZE];
    }

    /** The code of a node, which holds until the next is written. */
    public IntList write(Node node) {
        code.clear();
        partBegins = 0;
        if (ordersServed[node.station]) {
            writeServedInOrder(node);
        } else {
            node.atServers.forEach(sortingIn);
        }
        partBegins = code.size();
        node.forEachWaiting(ordersWaiting[node.station] ? appending : sortingIn);
        return code;
    }

    private void writeServedInOrder(Node node) {
        served.clear();
        node.atServers.forEach(served::add);
        served.sort(BY_ARRIVAL);
        for (Job job : served) {
            partBegins = keepsServedSingle[node.station] ? code.size() : 0;
            append(job);
        }
    }

    private void append(Job job) {
        int last = code.size() - WIDTH;
        addAt(last >= partBegins && compare(last, job) == 0 ? last : code.size(), job);
    }

    private void sortIn(Job job) {
        int at = partBegins;
        while (at < code.size() && compare(at, job) < 0) {
            at += WIDTH;
        }
        addAt(at, job);
    }

    private static int head(Job job) {
        return 2 * job.stop.index + (job.isWaiting ? 1 : 0);
    }

    private int compare(int at, Job job) {
        return code.get(at) == head(job) ? code.get(at + MARK) - job.mark : code.get(at) - head(job);
    }

    /** Adds a job to the crowd at a position if it is like that, and else as a new crowd before it. */
    private void addAt(int at, Job job) {
        if (job.isBlocked) {
            return;
        }
        if (at == code.size() || compare(at, job) != 0) {
            for (int i = 0; i < WIDTH; i++) {
                code.add(0);
            }
            for (int i = code.size() - 1; i >= at + WIDTH; i--) {
                code.set(i, code.get(i - WIDTH));
            }
            code.set(at, head(job));
            code.set(at + MARK, job.mark);
            code.set(at + SIZE, 0);
        }
        code.set(at + SIZE, code.get(at + SIZE) + job.followers + 1);
    }

    /**
     * Replaces a node's jobs, blocked ones too, with those of a code.
     *
     * @return a job that stands for itself alone, out of the crowd that is singled out; null if none is
     */
    public @Nullable Job read(Node node, int[] jobs, int singled) {
        node.atServers.forEach(reclaiming);
        node.forEachWaiting(reclaiming);
        node.clear();
        Job single = null;
        for (int crowd = 0; crowd < crowds(jobs); crowd++) {
            int rest = size(jobs, crowd);
            if (crowd == singled) {
                single = restore(node, jobs, crowd, 1);
                rest--;
            }
            if (rest > 0) {
                restore(node, jobs, crowd, rest);
            }
        }
        node.retime();
        return single;
    }

    private Job restore(Node node, int[] jobs, int crowd, int size) {
        Job job = supply.take(stops[stop(jobs, crowd)]);
        job.mark = mark(jobs, crowd);
        job.followers = size - 1;
        job.isWaiting = waits(jobs, crowd);
        job.regions = job.stop.regions;
        job.node = node;
        node.count += size;
        node.restore(job);
        return job;
    }

    /** One of the jobs that are served at a node and meet a condition, split off from its crowd; null if there is none. */
    public static @Nullable Job anyServed(Node node, Predicate<Job> condition) {
        for (int slot = 0; slot < node.atServers.size(); slot++) {
            Job job = node.atServers.get(slot);
            if (!job.isBlocked && condition.test(job)) {
                return job.single();
            }
        }
        return null;
    }
}
