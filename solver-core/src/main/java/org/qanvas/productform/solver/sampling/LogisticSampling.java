package org.qanvas.productform.solver.sampling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.ConstantEstimate;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Quadrature;
import org.qanvas.productform.solver.Solver;
import org.qanvas.productform.solver.saddle.QueueSeries;
import org.qanvas.solution.Confidence;
import org.qanvas.solution.Interval;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * Logistic sampling (Casale, Harrison and Ong, section 4.2.2): importance sampling of the simplex integral around its mode,
 * in logistic coordinates with the radius as one more. The {@link Proposal} has Student's tails in place of the paper's
 * Gaussian ones, without which the variance is infinite and the interval too narrow. Time: samples × (M² + R × Σ sₖ).
 */
public final class LogisticSampling implements Solver, Quadrature {
    private static final int DEFAULT_SAMPLES = 20_000;
    private static final int PILOT_SAMPLES = 1_500;
    private static final int BLOCK = 500;
    private static final double NORMAL_QUANTILE = 1.959964;
    private static final int RELIABLE_SAMPLES = 50;

    @Override
    public Profile profile() {
        return Profile.of("logistic-sampling", ClosedNetwork.ANY, Accuracy.SAMPLED);
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        return cost(network, run.options().samples().orElse(DEFAULT_SAMPLES), run);
    }

    @Override
    public Cost cost(ClosedNetwork network, int samples, Run run) {

        double queues = network.queues().length;
        double degrees = Arrays.stream(network.queues())
                .mapToDouble(k -> QueueSeries.of(network, k).degree())
                .sum();
        double each = 200
                + 60 * queues
                + queues * queues
                + (3 * queues + 20) * network.chains()
                + Math.min(degrees, network.jobs()) * (10 + 2.0 * network.chains());
        return Cost.ofNanos(
                2 * (samples + 2.0 * PILOT_SAMPLES) * each + 100 * queues * queues * (queues + network.chains()),
                16 * degrees + 8.0 * samples / BLOCK * (queues + 4) * (network.chains() + 1));
    }

    @Override
    public ConstantEstimate apply(ClosedNetwork network, int samples, Run run) {
        return new ConstantEstimate(1, sample(network, samples, run).logConstant(), samples);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        int samples = run.options().samples().orElse(DEFAULT_SAMPLES);
        Tally tally = sample(network, samples, run);
        if (!Double.isFinite(tally.logConstant())) {
            throw new SolverRefusal(Cause.IMPRECISE, "it drew no sample that counts, so it needs more of them");
        }
        Means means = tally.means();
        Map<String, Interval> throughputs = new LinkedHashMap<>();
        for (int r = 0; r < network.chains(); r++) {
            double reach = Math.exp(NORMAL_QUANTILE * tally.throughputError(r) + 1e-12);
            throughputs.put(
                    network.chainNames().get(r),
                    new Interval(means.throughput[r] / reach, means.throughput[r] * reach));
        }
        double reach = NORMAL_QUANTILE * tally.constantError() + 1e-12 * (1 + Math.abs(tally.logConstant()));
        means.confidence = new Confidence(
                samples, new Interval(tally.logConstant() - reach, tally.logConstant() + reach), throughputs);
        run.report("effectiveSamples", tally.effectiveSamples());
        run.note(
                Cause.SOLVER_DETAIL,
                "Sampled with seed " + run.options().seed() + "; with 95 % confidence, ln G is within "
                        + Numbers.rounded(reach, 2) + " of the estimate.");
        if (tally.effectiveSamples() < RELIABLE_SAMPLES) {
            run.note(
                    Cause.IMPRECISE,
                    "Fewer than " + RELIABLE_SAMPLES
                            + " samples carry the weight, so the intervals are not reliable. Use more samples.");
        }
        return means;
    }

    private static Tally sample(ClosedNetwork network, int samples, Run run) {
        Integrand integrand = new Integrand(network, run);
        SplittableRandom seeds = new SplittableRandom(run.options().seed());
        Proposal proposal = Proposal.around(integrand.mode()).adapted(integrand, PILOT_SAMPLES, seeds.split(), run);
        int blocks = (samples - 1) / BLOCK + 1;
        long[] blockSeeds = seeds.longs(blocks).toArray();
        return run
                .parallel(blocks, block -> {
                    SplittableRandom random = new SplittableRandom(blockSeeds[block]);
                    Tally tally = new Tally(network);
                    for (int i = 0; i < Math.min(BLOCK, samples - block * BLOCK); i++) {
                        run.check();
                        tally.add(integrand.draw(proposal, random));
                    }
                    return tally;
                })
                .stream()
                .reduce(Tally::merge)
                .orElseThrow();
    }
}
