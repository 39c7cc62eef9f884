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
 * A network in whole numbers: each chain's times are scaled by its own factor, and identical queues are one kind.
 *
 * @param chains the network's chain at each position, in the order of filling
 * @param demands by kind, then position; the think times come last
 * @param kindOf the kind of each of the network's queues
 */
record WholeDemands(
        int[] chains,
        int[] populations,
        BigInteger[][] demands,
        BigDecimal[] scales,
        int[] multiplicities,
        int[] kindOf) {
    /** As many digits as a decimal in a file keeps through a double. */
    private static final MathContext WRITTEN = new MathContext(15);

    private static final double PERTURBATION = 1e-12;

    static WholeDemands of(ClosedNetwork network) {
        return of(network, IntStream.range(0, network.chains()).toArray(), new BitSet());
    }

    /** At the perturbed positions, each demand grows by a different tiny amount, which moves no result by more than 1e-12. */
    static WholeDemands of(ClosedNetwork network, int[] chains, BitSet perturbed) {
        List<List<Double>> rows = Arrays.stream(network.queues())
                .mapToObj(k -> Arrays.stream(network.demands()[k]).boxed().toList())
                .toList();
        List<List<Double>> kinds = rows.stream().distinct().toList();
        BigInteger[][] demands = new BigInteger[kinds.size() + 1][chains.length];
        BigDecimal[] scales = new BigDecimal[chains.length];

        for (int c = 0; c < chains.length; c++) {
            int r = chains[c];
            SplittableRandom random = new SplittableRandom(c);
            List<BigDecimal> times = Stream.concat(
                            kinds.stream().map(kind -> kind.get(r)), Stream.of(network.thinkTimes()[r]))
                    .map(time -> BigDecimal.valueOf(time).round(WRITTEN))
                    .collect(Collectors.toCollection(ArrayList::new));
            // Weights grow by at most (1 + N·ε/D)^N, with D the chain's largest time.
            int place = (int) Math.floor(Math.log10(
                            Collections.max(times).doubleValue() * PERTURBATION / 4 / network.jobs() / network.jobs()))
                    - 6;
            for (int k = 0; perturbed.get(c) && k < kinds.size(); k++) {
                times.set(k, times.get(k).add(BigDecimal.valueOf(random.nextInt(1, 1_000_000), -place)));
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
        return new WholeDemands(
                chains,
                Arrays.stream(chains).map(network::population).toArray(),
                demands,
                scales,
                kinds.stream()
                        .mapToInt(kind -> Collections.frequency(rows, kind))
                        .toArray(),
                rows.stream().mapToInt(kinds::indexOf).toArray());
    }

    int kinds() {
        return multiplicities.length;
    }

    /** How many primes it takes to hold G·∏Nᵣ! with up to R more queues, which is below (N + M + R)!·∏(Zᵣ + max Dₖᵣ)^Nᵣ. */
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
