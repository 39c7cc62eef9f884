package org.qanvas.productform.solver.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.PrimeField;

/**
 * The work of the method of moments for one prime, estimated from the sizes of its linear systems. The fill-in, which
 * is the entries that factoring adds to a row, was fitted to counts on generic demands with up to 12 chains and 20
 * queues.
 *
 * @param unknowns of all sub-models together, while the last chain fills
 * @param rows of all systems together, each of which has to be set up
 * @param multiplications for factoring all systems and adding all jobs
 */
record WorkEstimate(double unknowns, double rows, double multiplications) {
    /** A factored row has about R × b^FILL_EXPONENT entries, where b is the mean size of a block. */
    private static final double FILL_EXPONENT = 0.55;

    /** Factoring a row takes about this many multiplications for each pair of its entries. */
    private static final double FACTORING_PER_PAIR = 0.2;

    private static final double NANOS_PER_ROW = 5000;
    private static final double NANOS_PER_PRIME = 1e5;

    /** One multiplication, while the system fits in the processor's cache. */
    private static final double NANOS_PER_CACHED_PRODUCT = 5;

    /** A multiplication takes up to this much longer as the unknowns outgrow the cache. */
    private static final double NANOS_PER_CACHE_MISS = 20;

    private static final double UNKNOWNS_THAT_FILL_THE_CACHE = 2e4;

    /** Joining the residues of one result takes a time that grows with the square of the primes. */
    private static final double NANOS_PER_JOINED_PAIR = 20;

    private static final double BYTES_PER_UNKNOWN = 2500;

    /** A {@link Cost} is for a machine with two cores. */
    private static final int CORES = 2;

    static WorkEstimate of(IntegerDemands integers, int branching) {
        int chains = integers.chains().length;
        int kinds = integers.kinds();
        double unknowns = 0;
        double rows = 0;
        double multiplications = 0;
        for (int presentKinds = branching == 0 ? kinds : Math.min(1, kinds); presentKinds <= kinds; presentKinds++) {
            // This round counts all sub-models that have so many kinds of queue.
            int level = Basis.level(presentKinds, chains, branching);
            double models = modelsWithSameKinds(integers, branching)
                    * Combinatorics.placements(
                            kinds - presentKinds, 1 + Math.min(presentKinds, Math.max(0, branching - 1)));
            double topConstants = models * Combinatorics.placements(level, Math.max(1, presentKinds));
            double lowerConstants = models * Combinatorics.placements(level - 1, presentKinds + 1);
            double fillPerChain = Math.pow(meanBlock(level, Math.max(1, presentKinds)), FILL_EXPONENT);
            unknowns += topConstants * chains;
            for (int chainsBegun = 1; chainsBegun <= chains; chainsBegun++) {
                double fill = chainsBegun * fillPerChain;
                rows += topConstants * chainsBegun;
                multiplications +=
                        topConstants * chainsBegun * (PrimeField.INVERSE_WORK + FACTORING_PER_PAIR * fill * fill)
                                + (double) integers.populations()[chainsBegun - 1]
                                        * chainsBegun
                                        * (topConstants * (fill + 2) + lowerConstants * (presentKinds + 1));
            }
        }
        return new WorkEstimate(unknowns, rows, multiplications);
    }

    /** About how many sub-models have the same kinds of queue, and differ only in how many of each. */
    private static double modelsWithSameKinds(IntegerDemands integers, int branching) {
        if (branching <= 1) {
            return branching == 0 ? 1 : integers.kindOf().length / Math.max(1.0, integers.kinds());
        }
        return Arrays.stream(integers.multiplicities())
                .asDoubleStream()
                .reduce(1, (product, m) -> product * (m + 1) / 2);
    }

    /**
     * The mean size of a block. The system is block triangular, with one block for each set of kinds that have added
     * copies.
     */
    private static double meanBlock(int level, int kinds) {
        double blocks = IntStream.rangeClosed(1, Math.min(level, kinds))
                .mapToDouble(size -> Combinatorics.placements(kinds - size, size + 1))
                .sum();
        return Combinatorics.placements(level, kinds) / blocks;
    }

    /** The primes run side by side. Before them, one more pass looks for singular systems. */
    Cost cost(IntegerDemands integers) {
        double primes = integers.primes();
        double perMultiplication =
                NANOS_PER_CACHED_PRODUCT + NANOS_PER_CACHE_MISS * Math.min(1, unknowns / UNKNOWNS_THAT_FILL_THE_CACHE);
        double perPrime = rows * NANOS_PER_ROW + multiplications * perMultiplication + NANOS_PER_PRIME;
        double joining =
                NANOS_PER_JOINED_PAIR * primes * primes * (integers.kinds() + 1) * (integers.chains().length + 1);
        return Cost.ofNanos(
                Math.ceil(primes / CORES) * perPrime + rows * NANOS_PER_ROW + joining, unknowns * BYTES_PER_UNKNOWN);
    }
}
