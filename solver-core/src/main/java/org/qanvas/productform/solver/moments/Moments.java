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
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.solution.SolveOptions;

/**
 * The method of moments (Casale, "The Multi-Branched Method of Moments for Queueing Networks"). A basis of constants with
 * added queues follows the population, one job at a time, through one linear system of convolution expressions (4) and
 * population constraints (5). The multi-branched form adds (8) for sub-models without B of the queues, which lowers the
 * basis's level l from R to max(1, R − B).
 *
 * <p>The arithmetic is exact: modulo enough primes, joined by the Chinese remainder theorem. Time: N² log N × the
 * factored system's entries, with R × C(M + l − 1, l) unknowns.
 */
public final class Moments implements Solver {
    private final boolean branched;

    public Moments(boolean branched) {
        this.branched = branched;
    }

    @Override
    public Profile profile() {
        return branched
                ? Profile.of(
                        "multi-branched-mom",
                        ClosedNetwork.FIXED_RATES,
                        Accuracy.RATIONAL,
                        Capability.STEPS,
                        Capability.REFERENCE)
                : Profile.of("mom", ClosedNetwork.FIXED_RATES, Accuracy.RATIONAL, Capability.STEPS);
    }

    private int branching(SolveOptions options) {
        return branched ? options.branching().orElse(Integer.MAX_VALUE) : 0;
    }

    @Override
    public Cost estimate(ClosedNetwork network, Run run) {
        network.requireFixedRates();
        return cost(WholeDemands.of(network), branching(run.options()));
    }

    private static Cost cost(WholeDemands whole, int branching) {
        return Effort.of(whole, branching).cost(whole);
    }

    @Override
    public Means solve(ClosedNetwork network, Run run) {
        MomentPlan plan = MomentPlan.find(network, branching(run.options()), run);
        WholeDemands whole = plan.whole();
        cost(whole, branching(run.options())).require(run.options());
        run.report("basisSize", (plan.root().size() - plan.root().top) * (double) network.chains());
        run.report("level", plan.root().level);
        run.report("subModels", plan.tree().size());
        run.report(
                "constantsHeld", plan.tree().stream().mapToDouble(Basis::size).sum() * network.chains());
        List<MomentPlan.Residues> passes =
                run.parallel(whole.primes(), prime -> plan.residues(new PrimeField(prime, run::check), run));
        run.report("multiplicationsPerPrime", passes.get(0).multiplications());
        BigInteger[] constants =
                joined(passes.stream().map(MomentPlan.Residues::values).toList(), run);
        run.trace().map(trace -> new MomentSteps(trace, network, plan)).ifPresent(steps -> {
            steps.tree();
            steps.jobs(constants, (1 + whole.kinds()) * (1 + network.chains()));
        });
        BigDecimal constant = new BigDecimal(constants[0]);
        Means means = new Means(network);
        means.logNormalizingConstant = Decimals.log(constant);
        int[] queues = network.queues();
        for (int c = 0; c < network.chains(); c++) {
            int r = whole.chains()[c];
            means.logNormalizingConstant -= Combinatorics.logFactorial(network.population(r))
                    + network.population(r) * Decimals.log(whole.scales()[c]);
            means.throughput[r] =
                    Decimals.ratio(new BigDecimal(constants[1 + c]).multiply(whole.scales()[c]), constant);
            for (int q = 0; q < queues.length; q++) {
                BigDecimal withCopy =
                        new BigDecimal(constants[(1 + whole.kindOf()[q]) * (1 + network.chains()) + 1 + c]);
                means.queue[queues[q]][r] =
                        network.demand(queues[q], r) * Decimals.ratio(withCopy.multiply(whole.scales()[c]), constant);
            }
        }
        return means;
    }

    /** The whole numbers with these residues, one array for each prime. */
    private static BigInteger[] joined(List<long[]> residues, Run run) {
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
