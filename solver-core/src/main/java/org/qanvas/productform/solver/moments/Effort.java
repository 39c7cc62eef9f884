package org.qanvas.productform.solver.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.PrimeField;

/**
 * The work of the method for one prime, estimated from the sizes of its systems. The fill-in was fitted to counts on
 * generic demands with up to 12 chains and 20 queues.
 *
 * @param unknowns of all sub-models together, once all chains are in
 * @param rows the unknowns of all stages together, each of which needs its equation set up
 */
record Effort(double unknowns, double rows, double multiplications) {
    /** A factored row has about R × (mean block size) to this power entries. */
    private static final double FILL_EXPONENT = 0.55;

    /** Factoring a row takes about this many multiplications for each pair of its entries. */
    private static final double FACTORING_PER_PAIR = 0.2;

    private static final double NANOS_PER_ROW = 5000;
    private static final double NANOS_PER_PRIME = 1e5;
    private static final double NANOS_IN_CACHE = 5;
    private static final double NANOS_PER_CACHE_MISS = 20;
    private static final double UNKNOWNS_THAT_FILL_THE_CACHE = 2e4;
    private static final double NANOS_PER_JOINED_PAIR = 20;
    private static final double BYTES_PER_UNKNOWN = 2500;
    private static final int CORES = 2;

    static Effort of(WholeDemands whole, int branching) {
        int chains = whole.chains().length;
        int kinds = whole.kinds();
        double unknowns = 0;
        double rows = 0;
        double multiplications = 0;
        for (int present = branching == 0 ? kinds : Math.min(1, kinds); present <= kinds; present++) {
            int level = Basis.level(present, chains, branching);
            double models = repeats(whole, branching)
                    * Combinatorics.placements(kinds - present, 1 + Math.min(present, Math.max(0, branching - 1)));
            double top = models * Combinatorics.placements(level, Math.max(1, present));
            double belowTop = models * Combinatorics.placements(level - 1, present + 1);
            double fillPerChain = Math.pow(meanBlock(level, Math.max(1, present)), FILL_EXPONENT);
            unknowns += top * chains;
            for (int width = 1; width <= chains; width++) {
                double fill = width * fillPerChain;
                rows += top * width;
                multiplications += top * width * (PrimeField.INVERSE_WORK + FACTORING_PER_PAIR * fill * fill)
                        + (double) whole.populations()[width - 1]
                                * width
                                * (top * (fill + 2) + belowTop * (present + 1));
            }
        }
        return new Effort(unknowns, rows, multiplications);
    }

    /** How many sub-models have the same kinds of queue, and differ only in how many of each. */
    private static double repeats(WholeDemands whole, int branching) {
        if (branching <= 1) {
            return branching == 0 ? 1 : whole.kindOf().length / Math.max(1.0, whole.kinds());
        }
        return Arrays.stream(whole.multiplicities()).asDoubleStream().reduce(1, (product, m) -> product * (m + 1) / 2);
    }

    /** The system is block triangular, with a block for each set of kinds that queues are added of. */
    private static double meanBlock(int level, int kinds) {
        double blocks = IntStream.rangeClosed(1, Math.min(level, kinds))
                .mapToDouble(size -> Combinatorics.placements(kinds - size, size + 1))
                .sum();
        return Combinatorics.placements(level, kinds) / blocks;
    }

    /** The primes run side by side. Before them, one more pass looks for singular systems. */
    Cost cost(WholeDemands whole) {
        double primes = whole.primes();
        double perMultiplication =
                NANOS_IN_CACHE + NANOS_PER_CACHE_MISS * Math.min(1, unknowns / UNKNOWNS_THAT_FILL_THE_CACHE);
        double perPrime = rows * NANOS_PER_ROW + multiplications * perMultiplication + NANOS_PER_PRIME;
        double joining = NANOS_PER_JOINED_PAIR * primes * primes * (whole.kinds() + 1) * (whole.chains().length + 1);
        return Cost.ofNanos(
                Math.ceil(primes / CORES) * perPrime + rows * NANOS_PER_ROW + joining, unknowns * BYTES_PER_UNKNOWN);
    }
}
