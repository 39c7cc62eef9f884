package org.qanvas.productform.solver.contour;

import org.qanvas.productform.solver.saddle.TiltedNetwork;

/** The work and the memory that a {@link MeansKernel} takes. */
final class MeansKernelSize {
    private static final int MOST_LANES = 256;

    /** At 16 bytes each, a kernel's working arrays stay within a few dozen megabytes. */
    private static final double MOST_COMPLEX_NUMBERS_HELD = 1.5e6;

    /** The estimated vectors for each queue, besides those that hold polynomials. */
    private static final double VECTORS_PER_QUEUE = 6;

    /** The estimated polynomials that are held besides one for each queue. */
    private static final int EXTRA_POLYNOMIALS = 3;

    /** The operations for setting up a node and collecting its sums. */
    private static final double OPERATIONS_PER_CHAIN_AND_QUEUE = 3;

    /** Those operations are counted as if there were this many more queues. */
    private static final int OVERHEAD_IN_QUEUES = 8;

    /** Each term of a shorter polynomial meets each of the longest so often: in the product, its derivative and the window. */
    private static final int PASSES_PER_POLYNOMIAL = 3;

    /** What a term of the longest polynomial costs on its own. */
    private static final int OPERATIONS_PER_TERM = 8;

    private MeansKernelSize() {}

    /**
     * The complex operations for one node: the recursion, the polynomials, and collecting the sums. See the kernel's
     * formula.
     */
    static double operations(QueueFactors factors) {
        TiltedNetwork tilted = factors.tilted();
        double jobs = tilted.network().jobs();
        double longest = factors.longestOfCopies();
        double degrees = factors.allDegrees() - longest;
        return (factors.allPoles() + tilted.queues() + 2) * jobs
                + (1.5 * degrees + tilted.queues()) * Math.min(degrees, jobs)
                + (PASSES_PER_POLYNOMIAL * degrees + tilted.queues() + OPERATIONS_PER_TERM) * longest
                + OPERATIONS_PER_CHAIN_AND_QUEUE
                        * (tilted.queues() + OVERHEAD_IN_QUEUES)
                        * tilted.network().chains();
    }

    /** The vectors that a kernel holds. */
    static double vectors(QueueFactors factors) {
        TiltedNetwork tilted = factors.tilted();
        return (tilted.queues() + EXTRA_POLYNOMIALS)
                        * Math.min(factors.allDegrees(), tilted.network().jobs())
                + (VECTORS_PER_QUEUE - 1) * tilted.queues()
                + factors.allPoles()
                + 1;
    }

    /** The most nodes that one batch should hold. */
    static int mostLanes(QueueFactors factors) {
        return (int) Math.max(1, Math.min(MOST_LANES, MOST_COMPLEX_NUMBERS_HELD / vectors(factors)));
    }
}
