package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * Evaluates the one-chain constant H and its derivatives at a batch of nodes, by Theorem 3.1 of Casale, Harrison and
 * Ong.
 *
 * <p>Each queue's generating function is a polynomial Pₖ over 1 − w, or a power of that; see {@link QueueFactors}. The denominators and the
 * delays form a fixed-rate network, whose constants g come from one recursion over the population. The polynomials of
 * the load-dependent queues then act only on the last few of those constants. Cost for each node: 2·M·N + 1.5·(Σ
 * degrees)² complex multiply-adds.
 */
final class MeansKernel implements NodeBatches.Kernel {
    private final Coefficients shared;
    private final TiltedNetwork tilted;
    private final Run run;
    private final int jobs;
    private final int queues;

    /** Each queue's complex load w at the nodes. */
    private final ComplexVector[] complexLoads;

    /** By queue and pole, g(n) of the delays and the poles up to that one. */
    private final ComplexVector[][] partialConstants;

    /** By queue, g(n) of the whole network with a second copy of that queue. */
    private final ComplexVector[] withSecondCopy;

    /** By queue, the derivative of H in that queue's demand. */
    private final ComplexVector[] derivatives;

    /** By chain, the phase that picks out the coefficient at N − 1ᵣ. */
    private final ComplexVector[] oneJobFewerPhases;

    /** The terms of each load-dependent queue's polynomial at the nodes. */
    private final ComplexVector[][] numerators;

    /** The product of the polynomials from each load-dependent queue on. */
    private final ComplexVector[][] suffixProducts;

    /** Entry j is g(N − j), with the polynomials of the queues handled so far applied. */
    private final ComplexVector[] window;

    /** Entry v is H(N − v) without the polynomial of the queue that is being differentiated. */
    private final ComplexVector[] withoutPolynomial;

    private final ComplexVector power;
    private final ComplexVector term;
    private final ComplexVector sum;

    /**
     * The real coefficients, which are the same at every node and which all threads share.
     *
     * @param poisson the probability of each number of jobs at the delays
     * @param loadDependent the queues that have a polynomial, with the longest last, where it costs least
     * @param numerators the terms of those polynomials
     */
    record Coefficients(QueueFactors factors, double[] poisson, int[] loadDependent, double[][] numerators) {
        static Coefficients of(QueueFactors factors, Run run) {
            TiltedNetwork tilted = factors.tilted();
            int[] loadDependent = IntStream.range(0, tilted.queues())
                    .filter(q -> factors.degree(q) > 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(factors::degree))
                    .mapToInt(q -> q)
                    .toArray();
            return new Coefficients(
                    factors,
                    TiltedNetwork.poisson(
                            tilted.jobsAtDelays(), tilted.network().jobs()),
                    loadDependent,
                    Arrays.stream(loadDependent)
                            .mapToObj(q -> factors.numerator(q, run))
                            .toArray(double[][]::new));
        }
    }

    MeansKernel(Coefficients shared, int width, Run run) {
        this.shared = shared;
        this.tilted = shared.factors().tilted();
        this.run = run;
        jobs = tilted.network().jobs();
        queues = tilted.queues();
        complexLoads = ComplexVector.array(queues, width);
        partialConstants = IntStream.range(0, queues)
                .mapToObj(q -> ComplexVector.array(shared.factors().poles(q), width))
                .toArray(ComplexVector[][]::new);
        withSecondCopy = ComplexVector.array(queues, width);
        derivatives = ComplexVector.array(queues, width);
        oneJobFewerPhases = ComplexVector.array(tilted.network().chains(), width);
        numerators = Arrays.stream(shared.numerators())
                .map(p -> ComplexVector.array(p.length, width))
                .toArray(ComplexVector[][]::new);
        suffixProducts = new ComplexVector[numerators.length + 1][];
        suffixProducts[numerators.length] = ComplexVector.array(1, width);
        suffixProducts[numerators.length][0].fill(1);
        for (int i = numerators.length - 1; i >= 0; i--) {
            run.check();
            suffixProducts[i] = ComplexVector.array(
                    Math.min(jobs + 1, suffixProducts[i + 1].length + numerators[i].length - 1), width);
        }
        window = ComplexVector.array(Math.min(jobs, suffixProducts[0].length) + 1, width);
        withoutPolynomial = ComplexVector.array(
                Arrays.stream(numerators).mapToInt(p -> p.length).max().orElse(0), width);
        power = new ComplexVector(width);
        term = new ComplexVector(width);
        sum = new ComplexVector(width);
    }

    @Override
    public void add(NodeBatches.Batch batch, double[] sums) {
        for (int r = 0; r < oneJobFewerPhases.length; r++) {
            oneJobFewerPhases[r].fill(0);
            oneJobFewerPhases[r].addProduct(batch.phase(), batch.points()[r]);
        }
        expandPolynomials(batch);
        recurOverPopulation(batch);
        applyToWindow(sum, suffixProducts[0], 0);
        collect(ContourSums.CONSTANT, sum, batch, sums);
        applyToWindow(sum, suffixProducts[0], 1);
        collectByChain(ContourSums.ONE_JOB_FEWER, sum, batch, sums);
        for (int i = 0; i < numerators.length; i++) {
            differentiatePolynomial(i, batch, sums);
        }
        for (int q = 0; q < queues; q++) {
            collectByChain(ContourSums.derivative(q), derivatives[q], batch, sums);
        }
    }

    /** Evaluates the terms of each polynomial at the nodes, and multiplies the polynomials up from the last one. */
    private void expandPolynomials(NodeBatches.Batch batch) {
        for (int i = numerators.length - 1; i >= 0; i--) {
            power.fill(1);
            for (int v = 0; v < numerators[i].length; v++) {
                numerators[i][v].set(shared.numerators()[i][v], power);
                power.multiplyAndAdd(batch.demands()[shared.loadDependent()[i]], 0, power);
            }
            for (int n = 0; n < suffixProducts[i].length; n++) {
                run.check();
                suffixProducts[i][n].fill(0);
                for (int v = Math.max(0, n - suffixProducts[i + 1].length + 1);
                        v <= n && v < numerators[i].length;
                        v++) {
                    suffixProducts[i][n].addProduct(numerators[i][v], suffixProducts[i + 1][n - v]);
                }
            }
        }
    }

    /**
     * Buzen's recursion for g. It also runs for g with a second copy of each queue, since that is the derivative of the
     * queue's factor 1/(1 − w), and 1/c of that of its c-th power.
     */
    private void recurOverPopulation(NodeBatches.Batch batch) {
        startRecursion(batch);
        double[] poisson = shared.poisson();
        for (int n = 0; n <= jobs; n++) {
            ComplexVector g = power;
            double factor = poisson[n];
            for (int q = 0; q < queues; q++) {
                for (ComplexVector constant : partialConstants[q]) {
                    constant.multiplyAndAdd(complexLoads[q], factor * (1 - tilted.load(q)), g);
                    g = constant;
                    factor = 1;
                }
            }
            if (jobs - n < window.length) {
                window[jobs - n].set(factor, g);
            }
            for (int q = 0; n < jobs && q < queues; q++) {
                withSecondCopy[q].multiplyAndAdd(complexLoads[q], partialConstants[q].length * tilted.load(q), g);
                if (jobs - 1 - n < suffixProducts[0].length) {
                    derivatives[q].addProduct(suffixProducts[0][jobs - 1 - n], withSecondCopy[q]);
                }
            }
            if (n < tilted.jobsAtDelays() || poisson[n] > 0) {
                power.multiplyAndAdd(batch.demands()[queues], 0, power);
            }
            if (ComplexVector.isFlushDue(n)) {
                flush();
            }
        }
    }

    private void startRecursion(NodeBatches.Batch batch) {
        for (int q = 0; q < queues; q++) {
            complexLoads[q].set(tilted.load(q), batch.demands()[q]);
            Arrays.stream(partialConstants[q]).forEach(constant -> constant.fill(0));
            withSecondCopy[q].fill(0);
            derivatives[q].fill(0);
        }
        power.fill(1);
    }

    private void flush() {
        run.check();
        power.flushTinyValues();
        for (int q = 0; q < queues; q++) {
            Arrays.stream(partialConstants[q]).forEach(ComplexVector::flushTinyValues);
            withSecondCopy[q].flushTinyValues();
        }
    }

    /** Adds the part of a derivative that comes from Pₖ′, collects the busy states, and moves Pₖ into the window. */
    private void differentiatePolynomial(int i, NodeBatches.Batch batch, double[] sums) {
        int q = shared.loadDependent()[i];
        double[] coefficients = shared.numerators()[i];
        for (int v = 1; v < coefficients.length; v++) {
            applyToWindow(withoutPolynomial[v], suffixProducts[i + 1], v);
        }
        sum.fill(0);
        term.fill(0);
        for (int v = coefficients.length - 1; v >= 1; v--) {
            term.multiplyAndAdd(batch.demands()[q], v * coefficients[v], withoutPolynomial[v]);
            sum.multiplyAndAdd(
                    batch.demands()[q],
                    coefficients[v] + (v == 1 ? coefficients[0] * tilted.load(q) : 0),
                    withoutPolynomial[v]);
        }
        derivatives[q].add(1, term);
        sum.multiplyAndAdd(batch.demands()[q], 0, sum);
        collect(ContourSums.busy(q), sum, batch, sums);
        for (int j = 0; j < window.length && j < suffixProducts[i + 1].length && i + 1 < numerators.length; j++) {
            applyToWindow(sum, numerators[i], j);
            window[j].set(1, sum);
        }
    }

    /** Sets the result to the constant for N − offset jobs that the window gives with one more polynomial applied. */
    private void applyToWindow(ComplexVector result, ComplexVector[] polynomial, int offset) {
        run.check();
        result.fill(0);
        for (int v = 0; v < polynomial.length && offset + v < window.length; v++) {
            result.addProduct(polynomial[v], window[offset + v]);
        }
    }

    /** Adds a quantity's coefficient at N, and its modulus, to the sums. */
    private void collect(int quantity, ComplexVector value, NodeBatches.Batch batch, double[] sums) {
        int chains = oneJobFewerPhases.length;
        sums[ContourSums.index(chains, quantity, 0)] += value.realDot(batch.phase());
        sums[ContourSums.index(chains, quantity, chains)] += value.weightedModulus(batch.weights());
    }

    /** Adds a quantity's coefficient at each N − 1ᵣ, and its modulus, to the sums. */
    private void collectByChain(int quantity, ComplexVector value, NodeBatches.Batch batch, double[] sums) {
        int chains = oneJobFewerPhases.length;
        for (int r = 0; r < chains; r++) {
            sums[ContourSums.index(chains, quantity, r)] += value.realDot(oneJobFewerPhases[r]);
        }
        sums[ContourSums.index(chains, quantity, chains)] += value.weightedModulus(batch.weights());
    }
}
