package org.qanvas.productform.solver.explicit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.method.Run;
import org.qanvas.numeric.Decimals;
import org.qanvas.numeric.LeaveOneOut;
import org.qanvas.productform.solver.ClosedNetwork;

/**
 * The constant H of one chain and its derivatives, for any demands θ at a network's stations. By Theorem 3.1 of Casale,
 * Harrison and Ong, H(N) = Σᵥ g(N − |v|)·∏ φₖ(vₖ), where g is the {@link FixedRateClosedForm} and φ are the
 * {@link NumeratorCoefficients}. The delays enter as one more polynomial: their Poisson series, cut off where its terms
 * no longer matter.
 */
final class OneChainConstants {
    /** A little above e². Past e² times the mean, each Poisson term is below 1/e² of the one before. */
    private static final double DELAY_TERMS_PER_JOB = 7.4;

    /** This many further terms for each digit are then more than enough. */
    private static final double DELAY_TERMS_PER_DIGIT = 2.4;

    private final ClosedNetwork network;
    private final Decimals decimals;
    private final Run run;
    private final int[] queues;
    private final BigDecimal[][] numerators;

    /**
     * The results for one set of demands.
     *
     * @param constant H(N)
     * @param fewer H(N − 1)
     * @param derivatives ∂H(N)/∂θ by queue
     * @param busy by load-dependent queue, the part of H(N) in which it is not empty
     */
    record Values(BigDecimal constant, BigDecimal fewer, BigDecimal[] derivatives, BigDecimal[] busy) {}

    OneChainConstants(ClosedNetwork network, Decimals decimals, Run run) {
        this.network = network;
        this.decimals = decimals;
        this.run = run;
        queues = network.queues();
        numerators = Arrays.stream(queues)
                .mapToObj(k -> NumeratorCoefficients.of(network.rate(k), decimals, run))
                .toArray(BigDecimal[][]::new);
    }

    /**
     * How many terms of the delays' series can matter, if at most {@code jobsThinking} jobs are at the delays on
     * average.
     */
    static int delayTerms(double jobsThinking, int digits, int jobs) {
        return (int) Math.min(
                jobs, jobsThinking == 0 ? 0 : DELAY_TERMS_PER_JOB * jobsThinking + DELAY_TERMS_PER_DIGIT * digits);
    }

    Values at(BigDecimal[] demands, BigDecimal think) {
        int jobs = network.jobs();
        List<BigDecimal> loads = IntStream.range(0, queues.length)
                .mapToObj(q -> decimals.over(demands[q], lastRate(q)))
                .toList();
        BigDecimal[][] powers = new BigDecimal[queues.length][];
        BigDecimal[][] polynomials = new BigDecimal[queues.length][];
        Arrays.setAll(powers, q -> decimals.products(numerators[q].length - 1, v -> loads.get(q)));
        Arrays.setAll(polynomials, q -> termwise(numerators[q], v -> powers[q][v]));
        int[] loadDependent = IntStream.range(0, queues.length)
                .filter(q -> numerators[q].length > 1)
                .toArray();
        LeaveOneOut.Addition<BigDecimal[]> addition =
                (others, q) -> decimals.product(others, polynomials[q], jobs, run::check);
        BigDecimal[] delays = delaySeries(demands, think);
        BigDecimal[] product = LeaveOneOut.withAll(delays, loadDependent, addition);
        BigDecimal[] window = FixedRateClosedForm.window(loads, jobs, product.length + 1, decimals, run);
        BigDecimal[] derivatives = new BigDecimal[queues.length];
        BigDecimal[] busy = Decimals.zeros(queues.length);
        Arrays.setAll(derivatives, q -> applyToWindow(product, windowWithSecondCopy(loads, q, product.length), 0));
        // A load-dependent queue's derivative has a second part, from its polynomial.
        LeaveOneOut.forEach(delays, loadDependent, addition, (others, q) -> {
            BigDecimal[] notEmpty = NumeratorCoefficients.notEmpty(numerators[q], decimals);
            for (int v = 1; v < notEmpty.length; v++) {
                BigDecimal rest = decimals.times(applyToWindow(others, window, v), powers[q][v - 1]);
                derivatives[q] =
                        decimals.plusProduct(derivatives[q], rest, numerators[q][v].multiply(BigDecimal.valueOf(v)));
                busy[q] = decimals.plusProduct(busy[q], rest, notEmpty[v]);
            }
            busy[q] = decimals.times(busy[q], loads.get(q));
        });
        Arrays.setAll(derivatives, q -> decimals.over(derivatives[q], lastRate(q)));
        return new Values(applyToWindow(product, window, 0), applyToWindow(product, window, 1), derivatives, busy);
    }

    /** The derivative of g in a queue's load is g with one job fewer and a second copy of that queue. */
    private BigDecimal[] windowWithSecondCopy(List<BigDecimal> loads, int q, int length) {
        List<BigDecimal> withCopy =
                Stream.concat(loads.stream(), Stream.of(loads.get(q))).toList();
        return FixedRateClosedForm.window(withCopy, network.jobs() - 1, length, decimals, run);
    }

    /** The terms Zʲ/j! that can matter. The throughput is at most one over the bottleneck's demand. */
    private BigDecimal[] delaySeries(BigDecimal[] demands, BigDecimal think) {
        double bottleneckDemand = IntStream.range(0, queues.length)
                .mapToDouble(
                        q -> demands[q].doubleValue() / network.rate(queues[q]).peak())
                .max()
                .orElse(0);
        return decimals.products(
                delayTerms(
                        think.signum() == 0 ? 0 : think.doubleValue() / bottleneckDemand,
                        decimals.context().getPrecision(),
                        network.jobs()),
                j -> {
                    run.check();
                    return decimals.over(think, j);
                });
    }

    private double lastRate(int q) {
        return network.rate(queues[q]).at(numerators[q].length);
    }

    private BigDecimal[] termwise(BigDecimal[] terms, IntFunction<BigDecimal> factor) {
        return IntStream.range(0, terms.length)
                .mapToObj(v -> decimals.times(terms[v], factor.apply(v)))
                .toArray(BigDecimal[]::new);
    }

    /** Σᵥ polynomial[v]·g(top − offset − v), where the window holds g from its top downwards. */
    private BigDecimal applyToWindow(BigDecimal[] polynomial, BigDecimal[] window, int offset) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int v = 0; v < polynomial.length && offset + v < window.length; v++) {
            run.check();
            sum = decimals.plusProduct(sum, polynomial[v], window[offset + v]);
        }
        return sum;
    }
}
