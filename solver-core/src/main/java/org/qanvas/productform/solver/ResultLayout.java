package org.qanvas.productform.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import org.qanvas.numeric.Decimals;

/**
 * Where each unnormalized result stands in one vector: G(N); G(N − 1ᵣ); G·Q for each queue and chain that visits it;
 * and G·P(not empty) for each load-dependent queue. All are positive.
 */
public final class ResultLayout {
    /** The position of G(N). */
    public static final int CONSTANT = 0;

    private final ClosedNetwork network;
    private final int[][] queue;
    private final int[] busy;
    private final int size;

    public ResultLayout(ClosedNetwork network) {
        this.network = network;
        queue = new int[network.stations()][network.chains()];
        busy = new int[network.stations()];
        int next = 1 + network.chains();
        for (int k : network.queues()) {
            for (int r : network.visitorsOf(k)) {
                queue[k][r] = next++;
            }
            if (network.isLoadDependent(k)) {
                busy[k] = next++;
            }
        }
        size = next;
    }

    public int size() {
        return size;
    }

    /** The position of G(N − 1ᵣ). */
    public static int oneJobFewer(int chain) {
        return 1 + chain;
    }

    /** The position of G·Q for a queue and a chain that visits it. */
    public int queue(int station, int chain) {
        return queue[station][chain];
    }

    /** The position of G·P(not empty) for a load-dependent queue. */
    public int busy(int station) {
        return busy[station];
    }

    /** Divides a vector in this layout by its G(N). */
    public Means toMeans(BigDecimal[] values) {
        Means means = new Means(network);
        BigDecimal constant = values[CONSTANT];
        means.logNormalizingConstant = Decimals.log(constant);
        Arrays.setAll(means.throughput, r -> Decimals.ratio(values[oneJobFewer(r)], constant));
        for (int k : network.queues()) {
            for (int r : network.visitorsOf(k)) {
                means.queue[k][r] = Decimals.ratio(values[queue[k][r]], constant);
            }
            means.busy[k] = network.isLoadDependent(k) ? Decimals.ratio(values[busy[k]], constant) : 0;
        }
        return means;
    }
}
