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

/** Theorem 3.1, H(N) = Σᵥ g(N − |v|)·∏ φₖ(vₖ), with its derivatives, for any demands at a network's stations. */
final class OneChain {
    private final ClosedNetwork network;
    private final Decimals decimals;
    private final Run run;
    private final int[] queues;
    private final BigDecimal[][] numerators;

    /** H(N), H(N − 1), and by queue ∂H(N)/∂θ and the part of H(N) in which it is not empty. */
    record Values(BigDecimal constant, BigDecimal fewer, BigDecimal[] derivatives, BigDecimal[] busy) {}

    OneChain(ClosedNetwork network, Decimals decimals, Run run) {
        this.network = network;
        this.decimals = decimals;
        this.run = run;
        queues = network.queues();
        numerators = Arrays.stream(queues)
                .mapToObj(k -> Numerators.of(network.rate(k), decimals, run))
                .toArray(BigDecimal[][]::new);
    }

    /** How many terms of the delays' series can matter, when the queues let no more than {@code jobsThinking} be there on average. */
    static int delayTerms(double jobsThinking, int digits, int jobs) {
        // Past e² times the mean, each Poisson term is below 1/e² of the one before.
        return (int) Math.min(jobs, jobsThinking == 0 ? 0 : 7.4 * jobsThinking + 2.4 * digits);
    }

    Values at(BigDecimal[] demands, BigDecimal think) {
        int jobs = network.jobs();
        List<BigDecimal> loads = IntStream.range(0, queues.length)
                .mapToObj(q -> decimals.over(demands[q], lastRate(q)))
                .toList();
        BigDecimal[][] powers = IntStream.range(0, queues.length)
                .mapToObj(q -> decimals.products(numerators[q].length - 1, v -> loads.get(q)))
                .toArray(BigDecimal[][]::new);
        BigDecimal[][] polynomials = IntStream.range(0, queues.length)
                .mapToObj(q -> termwise(numerators[q], v -> powers[q][v]))
                .toArray(BigDecimal[][]::new);
        int[] loadDependent = IntStream.range(0, queues.length)
                .filter(q -> numerators[q].length > 1)
                .toArray();
        LeaveOneOut.Addition<BigDecimal[]> addition =
                (others, q) -> decimals.product(others, polynomials[q], jobs, run::check);
        BigDecimal[] delays = delays(demands, think);
        BigDecimal[] all = LeaveOneOut.withAll(delays, loadDependent, addition);
        BigDecimal[] window = ClosedForm.window(loads, jobs, all.length + 1, decimals, run);
        BigDecimal[] derivatives = new BigDecimal[queues.length];
        BigDecimal[] busy = Decimals.zeros(queues.length);
        // A pole's derivative is the network with a second copy of its queue.
        Arrays.setAll(
                derivatives,
                q -> dot(
                        all,
                        ClosedForm.window(
                                Stream.concat(loads.stream(), Stream.of(loads.get(q)))
                                        .toList(),
                                jobs - 1,
                                all.length,
                                decimals,
                                run),
                        0));
        LeaveOneOut.forEach(delays, loadDependent, addition, (others, q) -> {
            BigDecimal[] notEmpty = Numerators.notEmpty(numerators[q], decimals);
            for (int v = 1; v < notEmpty.length; v++) {
                BigDecimal rest = decimals.times(dot(others, window, v), powers[q][v - 1]);
                derivatives[q] =
                        decimals.plusProduct(derivatives[q], rest, numerators[q][v].multiply(BigDecimal.valueOf(v)));
                busy[q] = decimals.plusProduct(busy[q], rest, notEmpty[v]);
            }
            busy[q] = decimals.times(busy[q], loads.get(q));
        });
        Arrays.setAll(derivatives, q -> decimals.over(derivatives[q], lastRate(q)));
        return new Values(dot(all, window, 0), dot(all, window, 1), derivatives, busy);
    }

    private BigDecimal[] delays(BigDecimal[] demands, BigDecimal think) {
        double slowest = IntStream.range(0, queues.length)
                .mapToDouble(
                        q -> demands[q].doubleValue() / network.rate(queues[q]).peak())
                .max()
                .orElse(0);
        return decimals.products(
                delayTerms(
                        think.signum() == 0 ? 0 : think.doubleValue() / slowest,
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

    private BigDecimal dot(BigDecimal[] polynomial, BigDecimal[] window, int offset) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int v = 0; v < polynomial.length && offset + v < window.length; v++) {
            run.check();
            sum = decimals.plusProduct(sum, polynomial[v], window[offset + v]);
        }
        return sum;
    }
}
