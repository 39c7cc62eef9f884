package org.qanvas.simulation;

import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;

/** How many replications a network gets, and the memory that they take. */
record Footprint(int replications, double fixedBytes, int closedJobs) {
    /** With this many, a variance is known well enough that stopping on it hardly lowers the coverage. Both are powers of two. */
    private static final int REPLICATIONS = 32;

    private static final int REPLICATIONS_OF_A_LARGE_MODEL = 8;
    /** A model whose replications would each take more than this is large. */
    private static final double LARGE_BYTES = 4e6;

    private static final double BYTES_PER_JOB = 200;
    private static final double BYTES_PER_NODE = 500;
    private static final double BYTES_PER_VISIT = 1000;
    private static final double BYTES_PER_HISTOGRAM = 150_000;

    /** The open jobs of all replications may fill this share of the heap. */
    private static final double HEAP_SHARE = 0.25;

    static Footprint of(Network network, SolveOptions options) {
        double nodes = network.copies().stream().mapToDouble(copies -> copies).sum();
        double visits = network.model().chains().stream()
                .mapToDouble(chain -> chain.service().size())
                .sum();
        double bytes = BYTES_PER_NODE * nodes + BYTES_PER_VISIT * visits + BYTES_PER_JOB * network.population();
        double histograms = options.percentiles().isEmpty()
                ? 0
                : BYTES_PER_HISTOGRAM * network.chains().size();
        return new Footprint(
                bytes > LARGE_BYTES ? REPLICATIONS_OF_A_LARGE_MODEL : REPLICATIONS,
                bytes + histograms,
                network.population());
    }

    double bytes() {
        return replications * fixedBytes;
    }

    /** The most jobs and tasks that one replication may have. */
    int mostJobs() {
        return (int)
                (closedJobs + HEAP_SHARE * (double) Runtime.getRuntime().maxMemory() / BYTES_PER_JOB / replications);
    }
}
