package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * Evaluates the one-chain constant H and its derivatives at a batch of nodes, by Theorem 3.1: the constants g of the
 * fixed-rate network come from one recursion over the population, and the polynomials Pₖ of the load-dependent queues
 * act only on its last entries. Cost for each node: 2·M·N + 1.5·(Σ degrees)² complex multiply-adds.
 */
final class MeansKernel implements Batches.Kernel {
    private final Plan plan;
    private final TiltedNetwork tilt;
    private final Run run;
    private final int jobs;
    private final int queues;

    private final Lanes[] ratios;
    private final Lanes[] partial;
    private final Lanes[] doubled;
    private final Lanes[] derivatives;
    private final Lanes[] fewerPhases;
    private final Lanes[][] numerators;

    /** The product of the polynomials from each load-dependent queue on. */
    private final Lanes[][] suffixes;

    /** Entry j is g(N − j), with the polynomials of the queues handled so far applied. */
    private final Lanes[] window;

    private final Lanes[] others;
    private final Lanes power;
    private final Lanes term;
    private final Lanes sum;

    /** What all threads share. */
    record Plan(TiltedNetwork tilt, double[] poisson, int[] loadDependent, double[][] numerators) {
        static Plan of(TiltedNetwork tilt) {
            int[] loadDependent = IntStream.range(0, tilt.queues())
                    .filter(q -> tilt.series(q).degree() > 0)
                    .toArray();
            return new Plan(
                    tilt,
                    TiltedNetwork.poisson(tilt.thinking(), tilt.network().jobs()),
                    loadDependent,
                    Arrays.stream(loadDependent)
                            .mapToObj(q -> tilt.series(q).numerator(tilt.load(q)))
                            .toArray(double[][]::new));
        }
    }

    MeansKernel(Plan plan, int width, Run run) {
        this.plan = plan;
        this.tilt = plan.tilt();
        this.run = run;
        jobs = tilt.network().jobs();
        queues = tilt.queues();
        ratios = Lanes.array(queues, width);
        partial = Lanes.array(queues, width);
        doubled = Lanes.array(queues, width);
        derivatives = Lanes.array(queues, width);
        fewerPhases = Lanes.array(tilt.network().chains(), width);
        numerators = Arrays.stream(plan.numerators())
                .map(p -> Lanes.array(p.length, width))
                .toArray(Lanes[][]::new);
        suffixes = new Lanes[numerators.length + 1][];
        suffixes[numerators.length] = Lanes.array(1, width);
        suffixes[numerators.length][0].fill(1);
        for (int i = numerators.length - 1; i >= 0; i--) {
            run.check();
            suffixes[i] = Lanes.array(Math.min(jobs + 1, suffixes[i + 1].length + numerators[i].length - 1), width);
        }
        window = Lanes.array(Math.min(jobs, suffixes[0].length) + 1, width);
        others = Lanes.array(
                Arrays.stream(numerators).mapToInt(p -> p.length).max().orElse(0), width);
        power = new Lanes(width);
        term = new Lanes(width);
        sum = new Lanes(width);
    }

    private static double degrees(TiltedNetwork tilt) {
        return IntStream.range(0, tilt.queues())
                .mapToDouble(q -> tilt.series(q).degree())
                .sum();
    }

    /** The complex operations for one node. */
    static double operations(TiltedNetwork tilt) {
        double jobs = tilt.network().jobs();
        double degrees = degrees(tilt);
        return (2.0 * tilt.queues() + 2) * jobs
                + (1.5 * degrees + tilt.queues()) * Math.min(degrees, jobs)
                + 3.0 * (tilt.queues() + 8) * tilt.network().chains();
    }

    /** The most lanes whose working arrays stay within a few dozen megabytes. */
    static int widest(TiltedNetwork tilt) {
        double rows =
                (tilt.queues() + 3.0) * Math.min(degrees(tilt), tilt.network().jobs()) + 6.0 * tilt.queues() + 1;
        return (int) Math.max(1, Math.min(256, 1.5e6 / rows));
    }

    @Override
    public void add(Batches.Batch batch, double[] sums) {
        for (int r = 0; r < fewerPhases.length; r++) {
            fewerPhases[r].fill(0);
            fewerPhases[r].addProduct(batch.phase(), batch.points()[r]);
        }
        expandPolynomials(batch);
        recurOverPopulation(batch);
        dot(sum, suffixes[0], 0);
        collect(Sums.CONSTANT, sum, batch, sums);
        dot(sum, suffixes[0], 1);
        collectByChain(Sums.FEWER, sum, batch, sums);
        for (int i = 0; i < numerators.length; i++) {
            differentiatePolynomial(i, batch, sums);
        }
        for (int q = 0; q < queues; q++) {
            collectByChain(Sums.derivative(q), derivatives[q], batch, sums);
        }
    }

    private void expandPolynomials(Batches.Batch batch) {
        for (int i = numerators.length - 1; i >= 0; i--) {
            power.fill(1);
            for (int v = 0; v < numerators[i].length; v++) {
                numerators[i][v].set(plan.numerators()[i][v], power);
                power.recur(batch.demands()[plan.loadDependent()[i]], 0, power);
            }
            for (int n = 0; n < suffixes[i].length; n++) {
                run.check();
                suffixes[i][n].fill(0);
                for (int v = Math.max(0, n - suffixes[i + 1].length + 1); v <= n && v < numerators[i].length; v++) {
                    suffixes[i][n].addProduct(numerators[i][v], suffixes[i + 1][n - v]);
                }
            }
        }
    }

    /** Buzen's recursion for g, and for g with a second copy of each queue, which is that pole's derivative. */
    private void recurOverPopulation(Batches.Batch batch) {
        for (int q = 0; q < queues; q++) {
            ratios[q].set(tilt.load(q), batch.demands()[q]);
            partial[q].fill(0);
            doubled[q].fill(0);
            derivatives[q].fill(0);
        }
        power.fill(1);
        double[] poisson = plan.poisson();
        for (int n = 0; n <= jobs; n++) {
            Lanes g = power;
            double factor = poisson[n];
            for (int q = 0; q < queues; q++) {
                partial[q].recur(ratios[q], factor * (1 - tilt.load(q)), g);
                g = partial[q];
                factor = 1;
            }
            if (jobs - n < window.length) {
                window[jobs - n].set(factor, g);
            }
            for (int q = 0; n < jobs && q < queues; q++) {
                doubled[q].recur(ratios[q], tilt.load(q), g);
                if (jobs - 1 - n < suffixes[0].length) {
                    derivatives[q].addProduct(suffixes[0][jobs - 1 - n], doubled[q]);
                }
            }
            if (n < tilt.thinking() || poisson[n] > 0) {
                power.recur(batch.demands()[queues], 0, power);
            }
            if ((n & 63) == 63) {
                flush();
            }
        }
    }

    private void flush() {
        run.check();
        power.flush();
        for (int q = 0; q < queues; q++) {
            partial[q].flush();
            doubled[q].flush();
        }
    }

    /** Adds the part of a derivative that comes from Pₖ′, collects the busy states, and moves Pₖ into the window. */
    private void differentiatePolynomial(int i, Batches.Batch batch, double[] sums) {
        int q = plan.loadDependent()[i];
        double[] coefficients = plan.numerators()[i];
        for (int v = 1; v < coefficients.length; v++) {
            dot(others[v], suffixes[i + 1], v);
        }
        sum.fill(0);
        term.fill(0);
        for (int v = coefficients.length - 1; v >= 1; v--) {
            term.recur(batch.demands()[q], v * coefficients[v], others[v]);
            sum.recur(batch.demands()[q], coefficients[v] + (v == 1 ? coefficients[0] * tilt.load(q) : 0), others[v]);
        }
        derivatives[q].add(1, term);
        sum.recur(batch.demands()[q], 0, sum);
        collect(Sums.busy(q), sum, batch, sums);
        for (int j = 0; j < window.length && j < suffixes[i + 1].length && i + 1 < numerators.length; j++) {
            dot(sum, numerators[i], j);
            window[j].set(1, sum);
        }
    }

    private void dot(Lanes result, Lanes[] polynomial, int offset) {
        run.check();
        result.fill(0);
        for (int v = 0; v < polynomial.length && offset + v < window.length; v++) {
            result.addProduct(polynomial[v], window[offset + v]);
        }
    }

    private void collect(int quantity, Lanes value, Batches.Batch batch, double[] sums) {
        int chains = fewerPhases.length;
        sums[Sums.index(chains, quantity, 0)] += value.realDot(batch.phase());
        sums[Sums.index(chains, quantity, chains)] += value.sizeDot(batch.weights());
    }

    private void collectByChain(int quantity, Lanes value, Batches.Batch batch, double[] sums) {
        int chains = fewerPhases.length;
        for (int r = 0; r < chains; r++) {
            sums[Sums.index(chains, quantity, r)] += value.realDot(fewerPhases[r]);
        }
        sums[Sums.index(chains, quantity, chains)] += value.sizeDot(batch.weights());
    }
}
