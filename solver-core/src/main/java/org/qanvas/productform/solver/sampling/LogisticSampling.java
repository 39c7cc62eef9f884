package org.qanvas.productform.solver.sampling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.productform.solver.AcceptedModels;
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
 * Logistic sampling (Casale, Harrison and Ong, section 4.2.2): importance sampling of the simplex integral around its
 * mode, in logistic coordinates with the radius as one more. The {@link StudentProposal} has Student's tails in place
 * of the paper's Gaussian ones, without which the variance is infinite and the interval too narrow. Time:
 * samples × (M² + R × Σ sₖ).
 */
public final class LogisticSampling implements Solver, Quadrature {
    private static final int DEFAULT_SAMPLES = 20_000;

    /** The samples that are drawn first, only to fit the proposal. */
    private static final int PILOT_SAMPLES = 1_500;

    /** Each block of samples has its own seed, so the result doesn't depend on the threads. */
    private static final int SAMPLES_PER_BLOCK = 500;

    /** A 95 % interval reaches this many standard errors to each side. */
    private static final double NORMAL_QUANTILE = 1.959964;

    /** With fewer effective samples than this, the result carries a warning. */
    private static final int RELIABLE_SAMPLES = 50;

    /** Intervals are widened by this, relatively, so that they cover rounding where the samples don't vary. */
    private static final double ROUNDING_ALLOWANCE = 1e-12;

    /** The parts of one sample's estimated time. It also takes a nanosecond for each pair of queues. */
    private static final double NANOS_PER_SAMPLE = 200;

    private static final double NANOS_PER_QUEUE = 60;
    private static final double NANOS_PER_CHAIN = 20;
    private static final double NANOS_PER_QUEUE_AND_CHAIN = 3;
    private static final double NANOS_PER_DERIVATIVE = 10;
    private static final double NANOS_PER_DERIVATIVE_AND_CHAIN = 2;

    /** The estimate multiplies the sum of those parts by this. */
    private static final double SAMPLE_TIME_FACTOR = 2;

    /** The pilot runs on one core, and each of its samples counts as this many. */
    private static final double PILOT_TIME_FACTOR = 2;

    /** The search for the mode, for each of the M²·(M + R) terms of one iteration. */
    private static final double MODE_NANOS_PER_TERM = 100;

    private static final double BYTES_PER_COEFFICIENT = 16;

    /** The sums of a block take about as much memory as if there were this many more queues. */
    private static final int OVERHEAD_IN_QUEUES = 4;

    @Override
    public Profile profile() {
        return Profile.of("logistic-sampling", AcceptedModels.ANY, Accuracy.SAMPLED);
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
        double derivatives = Math.min(degrees, network.jobs());
        double nanosPerSample = NANOS_PER_SAMPLE
                + NANOS_PER_QUEUE * queues
                + queues * queues
                + (NANOS_PER_QUEUE_AND_CHAIN * queues + NANOS_PER_CHAIN) * network.chains()
                + derivatives * (NANOS_PER_DERIVATIVE + NANOS_PER_DERIVATIVE_AND_CHAIN * network.chains());
        double samplingNanos = SAMPLE_TIME_FACTOR * (samples + PILOT_TIME_FACTOR * PILOT_SAMPLES) * nanosPerSample;
        double modeNanos = MODE_NANOS_PER_TERM * queues * queues * (queues + network.chains());
        double blockBytes = (double) Double.BYTES
                * samples
                / SAMPLES_PER_BLOCK
                * (queues + OVERHEAD_IN_QUEUES)
                * (network.chains() + 1);
        return Cost.ofNanos(samplingNanos + modeNanos, BYTES_PER_COEFFICIENT * degrees + blockBytes);
    }

    @Override
    public ConstantEstimate apply(ClosedNetwork network, int samples, Run run) {
        return new ConstantEstimate(1, sample(network, samples, run).logConstant(), samples);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        int samples = run.options().samples().orElse(DEFAULT_SAMPLES);
        WeightedSampleSums sums = sample(network, samples, run);
        if (!Double.isFinite(sums.logConstant())) {
            throw new SolverRefusal(Cause.IMPRECISE, "it drew no sample that counts, so it needs more of them");
        }
        Means means = sums.means();
        double halfWidth =
                NORMAL_QUANTILE * sums.constantError() + ROUNDING_ALLOWANCE * (1 + Math.abs(sums.logConstant()));
        means.confidence = new Confidence(
                samples,
                new Interval(sums.logConstant() - halfWidth, sums.logConstant() + halfWidth),
                throughputIntervals(network, sums, means));
        run.report("effectiveSamples", sums.effectiveSamples());
        run.note(
                Cause.SOLVER_DETAIL,
                "Sampled with seed " + run.options().seed() + "; with 95 % confidence, ln G is within "
                        + Numbers.rounded(halfWidth, 2) + " of the estimate.");
        if (sums.effectiveSamples() < RELIABLE_SAMPLES) {
            run.note(
                    Cause.IMPRECISE,
                    "Fewer than " + RELIABLE_SAMPLES
                            + " samples carry the weight, so the intervals are not reliable. Use more samples.");
        }
        return means;
    }

    /** Each interval is symmetric in the logarithm, so it never reaches below zero. */
    private static Map<String, Interval> throughputIntervals(
            ClosedNetwork network, WeightedSampleSums sums, Means means) {
        Map<String, Interval> intervals = new LinkedHashMap<>();
        for (int r = 0; r < network.chains(); r++) {
            double factor = Math.exp(NORMAL_QUANTILE * sums.throughputError(r) + ROUNDING_ALLOWANCE);
            intervals.put(
                    network.chainNames().get(r),
                    new Interval(means.throughput[r] / factor, means.throughput[r] * factor));
        }
        return intervals;
    }

    private static WeightedSampleSums sample(ClosedNetwork network, int samples, Run run) {
        SampledIntegrand integrand = new SampledIntegrand(network, run);
        SplittableRandom seeds = new SplittableRandom(run.options().seed());
        StudentProposal proposal =
                StudentProposal.around(integrand.mode()).adapted(integrand, PILOT_SAMPLES, seeds.split(), run);
        int blocks = (samples - 1) / SAMPLES_PER_BLOCK + 1;
        long[] blockSeeds = seeds.longs(blocks).toArray();
        List<WeightedSampleSums> sumsByBlock = run.parallel(blocks, block -> {
            SplittableRandom random = new SplittableRandom(blockSeeds[block]);
            WeightedSampleSums sums = new WeightedSampleSums(network);
            for (int i = 0; i < Math.min(SAMPLES_PER_BLOCK, samples - block * SAMPLES_PER_BLOCK); i++) {
                run.check();
                sums.add(integrand.draw(proposal, random));
            }
            return sums;
        });
        return sumsByBlock.stream().reduce(WeightedSampleSums::merge).orElseThrow();
    }
}
