package org.qanvas.productform.solver.moments;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.qanvas.method.Accuracy;
import org.qanvas.method.Capability;
import org.qanvas.method.Cost;
import org.qanvas.method.Profile;
import org.qanvas.method.Run;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.Decimals;
import org.qanvas.numeric.PrimeField;
import org.qanvas.productform.solver.AcceptedModels;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolveOptions;

/**
 * The method of moments (Casale, "The Multi-Branched Method of Moments for Queueing Networks").
 *
 * <p>It keeps a {@link Basis}: the normalizing constants of the model with up to l added copies of its queues. Jobs
 * join one at a time, and a linear system gives the basis with each job from the one before it. The system's rows are
 * the paper's convolution expressions (4) and population constraints (5). The multi-branched form also has equation
 * (8), which borrows constants from B sub-models that each lack one queue. That lowers the level l from R to max(1,
 * R − B).
 *
 * <p>The arithmetic is exact. It runs modulo enough primes, and the Chinese remainder theorem joins the results. Time:
 * N² log N × the entries of the factored system, which has R × C(M + l − 1, l) unknowns.
 */
public final class Moments implements Solver {
    private final boolean branched;

    /** The multi-branched form if {@code branched}, else the plain one. */
    public Moments(boolean branched) {
        this.branched = branched;
    }

    @Override
    public Profile profile() {
        return branched
                ? Profile.of(
                        "multi-branched-mom",
                        AcceptedModels.FIXED_RATES,
                        Accuracy.RATIONAL,
                        Capability.STEPS,
                        Capability.REFERENCE)
                : Profile.of("mom", AcceptedModels.FIXED_RATES, Accuracy.RATIONAL, Capability.STEPS);
    }

    /**
     * B, the number of branches of each model. Unless the options limit it, a model branches on every kind of queue.
     */
    private int branching(SolveOptions options) {
        return branched ? options.branching().orElse(Integer.MAX_VALUE) : 0;
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireFixedRates();
        return cost(IntegerDemands.of(network), branching(run.options()));
    }

    private static Cost cost(IntegerDemands integers, int branching) {
        return WorkEstimate.of(integers, branching).cost(integers);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        MomentPlan plan = MomentPlan.find(network, branching(run.options()), run);
        IntegerDemands integers = plan.integers();
        cost(integers, branching(run.options())).require(run.options());
        reportSizes(plan, network.chains(), run);
        List<MomentPlan.Residues> passes =
                run.parallel(integers.primes(), prime -> plan.residues(new PrimeField(prime, run::check), run));
        run.report("multiplicationsPerPrime", passes.get(0).multiplications());
        BigInteger[] constants =
                fromResidues(passes.stream().map(MomentPlan.Residues::values).toList(), run);
        run.trace().map(trace -> new MomentSteps(trace, network, plan)).ifPresent(steps -> {
            steps.tree();
            steps.jobs(constants);
        });
        return readMeans(network, plan, constants);
    }

    private static void reportSizes(MomentPlan plan, int chains, Run run) {
        run.report("basisSize", plan.root().topSize() * (double) chains);
        run.report("level", plan.root().level);
        run.report("subModels", plan.tree().size());
        run.report(
                "constantsHeld", plan.tree().stream().mapToDouble(Basis::size).sum() * chains);
    }

    /**
     * Xᵣ = G(N − 1ᵣ)/G(N), and Qₖᵣ = Dₖᵣ·G⁺ᵏ(N − 1ᵣ)/G(N) with an added copy of queue k. The chains' scales are undone.
     */
    private static Means readMeans(ClosedNetwork network, MomentPlan plan, BigInteger[] constants) {
        IntegerDemands integers = plan.integers();
        BigDecimal constant = new BigDecimal(constants[0]);
        Means means = new Means(network);
        means.logNormalizingConstant = Decimals.log(constant);
        int[] queues = network.queues();
        for (int c = 0; c < network.chains(); c++) {
            int r = integers.chains()[c];
            BigDecimal scale = integers.scales()[c];
            means.logNormalizingConstant -=
                    Combinatorics.logFactorial(network.population(r)) + network.population(r) * Decimals.log(scale);
            BigDecimal oneJobFewer = new BigDecimal(constants[plan.resultIndex(0, c)]);
            means.throughput[r] = Decimals.ratio(oneJobFewer.multiply(scale), constant);
            for (int q = 0; q < queues.length; q++) {
                BigDecimal withCopy = new BigDecimal(constants[plan.resultIndex(1 + integers.kindOf()[q], c)]);
                means.queue[queues[q]][r] =
                        network.demand(queues[q], r) * Decimals.ratio(withCopy.multiply(scale), constant);
            }
        }
        return means;
    }

    /**
     * The whole numbers that have these residues, by the Chinese remainder theorem. There is one array for each prime.
     */
    private static BigInteger[] fromResidues(List<long[]> residues, Run run) {
        BigInteger[] values = new BigInteger[residues.get(0).length];
        Arrays.fill(values, BigInteger.ZERO);
        BigInteger product = BigInteger.ONE;
        for (int index = 0; index < residues.size(); index++) {
            BigInteger prime = new PrimeField(index, run::check).modulus();
            BigInteger inverse = product.mod(prime).modInverse(prime);
            for (int i = 0; i < values.length; i++) {
                values[i] = values[i].add(product.multiply(BigInteger.valueOf(residues.get(index)[i])
                        .subtract(values[i].mod(prime))
                        .multiply(inverse)
                        .mod(prime)));
            }
            product = product.multiply(prime);
        }
        return values;
    }
}
