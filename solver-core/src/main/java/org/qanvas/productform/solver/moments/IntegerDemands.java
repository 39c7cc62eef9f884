package org.qanvas.productform.solver.moments;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.PrimeField;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * A network in whole numbers. Each chain's times are multiplied by its own power of ten, and queues with equal demands
 * are one kind. A chain's position is its place in the order of filling.
 *
 * @param chains the network's chain at each position
 * @param populations by position
 * @param demands by kind, then position; the think times come last
 * @param scales the power of ten, by position
 * @param multiplicities the number of queues of each kind
 * @param kindOf the kind of each of the network's queues
 */
record IntegerDemands(
        int[] chains,
        int[] populations,
        BigInteger[][] demands,
        BigDecimal[] scales,
        int[] multiplicities,
        int[] kindOf) {
    /** As many digits as a decimal in a file keeps through a double. */
    private static final MathContext WRITTEN_PRECISION = new MathContext(15);

    /** The most by which a perturbation may move a result, relatively. */
    private static final double PERTURBATION_TOLERANCE = 1e-12;

    /** The weights of states are kept this many times closer than the tolerance, as a margin. */
    private static final int PERTURBATION_MARGIN = 4;

    /** A perturbation is a random number of up to this many digits. */
    private static final int RANDOM_DIGITS = 6;

    private static final int RANDOM_BOUND = 1_000_000;

    static IntegerDemands of(ClosedNetwork network) {
        return of(network, IntStream.range(0, network.chains()).toArray(), new BitSet());
    }

    /**
     * The network with its chains in this order. At the perturbed positions, each kind's demand grows by its own tiny
     * amount.
     */
    static IntegerDemands of(ClosedNetwork network, int[] chains, BitSet perturbed) {
        List<List<Double>> rows = Arrays.stream(network.queues())
                .mapToObj(k -> Arrays.stream(network.demands()[k]).boxed().toList())
                .toList();
        List<List<Double>> kinds = rows.stream().distinct().toList();
        BigInteger[][] demands = new BigInteger[kinds.size() + 1][chains.length];
        BigDecimal[] scales = new BigDecimal[chains.length];

        for (int c = 0; c < chains.length; c++) {
            List<BigDecimal> times = writtenTimes(network, kinds, chains[c]);
            if (perturbed.get(c)) {
                perturbDemands(times, network.jobs(), new SplittableRandom(c));
            }
            int decimals = times.stream()
                    .filter(time -> time.signum() > 0)
                    .mapToInt(time -> time.stripTrailingZeros().scale())
                    .max()
                    .orElseThrow();
            scales[c] = BigDecimal.ONE.scaleByPowerOfTen(decimals);
            for (int k = 0; k < times.size(); k++) {
                demands[k][c] = times.get(k).scaleByPowerOfTen(decimals).toBigIntegerExact();
            }
        }
        return new IntegerDemands(
                chains,
                Arrays.stream(chains).map(network::population).toArray(),
                demands,
                scales,
                kinds.stream()
                        .mapToInt(kind -> Collections.frequency(rows, kind))
                        .toArray(),
                rows.stream().mapToInt(kinds::indexOf).toArray());
    }

    /** A chain's demand at each kind, and last its think time, as decimals. */
    private static List<BigDecimal> writtenTimes(ClosedNetwork network, List<List<Double>> kinds, int chain) {
        return Stream.concat(kinds.stream().map(kind -> kind.get(chain)), Stream.of(network.thinkTimes()[chain]))
                .map(time -> BigDecimal.valueOf(time).round(WRITTEN_PRECISION))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * Adds up to ε to each time but the last, which is the think time. Weights then grow by at most the factor
     * (1 + N·ε/D)^N, where D is the chain's largest time. So ε must be well below the tolerance times D/N².
     */
    private static void perturbDemands(List<BigDecimal> times, int jobs, SplittableRandom random) {
        double largest =
                Collections.max(times).doubleValue() * PERTURBATION_TOLERANCE / PERTURBATION_MARGIN / jobs / jobs;
        int lastDigit = (int) Math.floor(Math.log10(largest)) - RANDOM_DIGITS;
        for (int k = 0; k < times.size() - 1; k++) {
            times.set(k, times.get(k).add(BigDecimal.valueOf(random.nextInt(1, RANDOM_BOUND), -lastDigit)));
        }
    }

    int kinds() {
        return multiplicities.length;
    }

    /**
     * How many primes it takes to hold G·∏Nᵣ! with up to R more queues, which is below (N + M + R)!·∏(Zᵣ + max Dₖᵣ)^Nᵣ.
     */
    int primes() {
        double bits = Combinatorics.logFactorial(Arrays.stream(populations).sum() + kindOf.length + chains.length)
                / Math.log(2);
        for (int c = 0; c < chains.length; c++) {
            int position = c;
            bits += (double) populations[c]
                    * Arrays.stream(demands)
                            .map(row -> row[position])
                            .reduce(BigInteger.ZERO, BigInteger::add)
                            .bitLength();
        }
        return (int) (bits / PrimeField.BITS) + 1;
    }
}
