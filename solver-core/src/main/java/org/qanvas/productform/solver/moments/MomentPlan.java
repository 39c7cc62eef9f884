package org.qanvas.productform.solver.moments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.numeric.PrimeField;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.solution.SolverRefusal;

/**
 * A way to run the method of moments that meets no singular system.
 *
 * <p>While a chain fills, the matrix holds only the demands of the chains that are already full. Special demands, such
 * as zeros or proportional ones, can make it singular. Another order of the chains may avoid that. Failing this, the
 * demands of some chains are perturbed by a tiny amount.
 *
 * @param integers the demands as whole numbers, in the chosen order and perhaps perturbed
 * @param tree the bases of all sub-models, each after those that it needs, and the whole model's last
 */
record MomentPlan(IntegerDemands integers, List<Basis> tree) {
    /** The most orders of the chains that are tried. */
    private static final int MOST_ORDERS = 4;

    /**
     * Takes the first order of the chains that needs no perturbation. If all need some, it takes the one that needs the
     * fewest primes, since perturbed demands have more digits.
     */
    static MomentPlan find(ClosedNetwork network, int branching, Run run) {
        int chains = network.chains();
        List<Basis> tree = Basis.tree(IntegerDemands.of(network).multiplicities(), chains, branching, run);
        PrimeField field = new PrimeField(0, run::check);
        List<MomentPlan> candidates = new ArrayList<>();
        // The demands of the last chain are in no matrix, so the orders are rotations that each put another chain last.
        for (int rotation = 0; rotation < Math.min(chains, MOST_ORDERS); rotation++) {
            int shift = rotation;
            int[] order =
                    IntStream.range(0, chains).map(r -> (r + shift) % chains).toArray();
            BitSet perturbed = positionsToPerturb(network, order, tree, field, run);
            candidates.add(new MomentPlan(IntegerDemands.of(network, order, perturbed), tree));
            if (perturbed.isEmpty()) {
                if (rotation > 0) {
                    run.note(
                            Cause.SOLVER_DETAIL,
                            "The linear system is singular with the chains in their own order, so they were filled in another.");
                }
                return candidates.get(rotation);
            }
        }
        run.note(
                Cause.SOLVER_DETAIL,
                "The linear system is singular here, so some demands were perturbed, which moves no result by more than 1e-12.");
        return Collections.min(
                candidates, Comparator.comparingInt(plan -> plan.integers().primes()));
    }

    /**
     * Checks the systems in their order. Each has the demands of one more chain than the one before, which was regular.
     * So if it is singular, that chain is the one to perturb.
     */
    private static BitSet positionsToPerturb(
            ClosedNetwork network, int[] order, List<Basis> tree, PrimeField field, Run run) {
        BitSet perturbed = new BitSet();
        for (int c = 1; c < order.length; c++) {
            MomentPlan soFar = new MomentPlan(IntegerDemands.of(network, order, perturbed), tree);
            perturbed.set(c - 1, !soFar.isRegular(c, field, run));
        }
        return perturbed;
    }

    /** The basis of the whole model. */
    Basis root() {
        return tree.get(tree.size() - 1);
    }

    /** Whether every sub-model's system has one solution while the chain at this position fills. */
    private boolean isRegular(int chain, PrimeField field, Run run) {
        return tree.stream().allMatch(basis -> new BasisRecursion(basis, integers, field, chain, run).isDetermined());
    }

    /**
     * What one pass found, modulo its prime.
     *
     * @param values first the results, at the places that {@link #resultIndex} gives. If the run is traced, the whole
     *     model's basis after each job follows them.
     * @param multiplications the work that the pass counted
     */
    record Residues(long[] values, double multiplications) {}

    /**
     * Where a result stands among the residues. G(N) of the model itself is at 0.
     *
     * @param constant 0 for the model itself, or 1 + k for the model with one more queue of kind k
     * @param position the position of the chain that has one job fewer
     */
    int resultIndex(int constant, int position) {
        return constant * (1 + integers.chains().length) + 1 + position;
    }

    int resultCount() {
        return (1 + integers.kinds()) * (1 + integers.chains().length);
    }

    /** Runs the whole recursion modulo one prime: chain by chain, and within each chain job by job. */
    Residues residues(PrimeField field, Run run) {
        double multiplications = 0;
        Map<Basis, BasisRecursion> recursions = Map.of();
        LongStream.Builder history = LongStream.builder();
        boolean traced = run.trace().isPresent();
        int chains = integers.chains().length;
        for (int c = 0; c < chains; c++) {
            Map<Basis, BasisRecursion> next = new LinkedHashMap<>();
            for (Basis basis : tree) {
                BasisRecursion recursion = new BasisRecursion(basis, integers, field, c, run);
                if (!recursion.isDetermined()) {
                    throw new SolverRefusal(
                            Cause.IMPRECISE, "it met a singular linear system that no perturbation mends");
                }
                multiplications += recursion.work(integers.populations()[c]);
                next.put(basis, recursion);
                recursion.start(recursions.get(basis), next);
            }
            recursions = next;
            for (int n = 1; n <= integers.populations()[c]; n++) {
                for (BasisRecursion recursion : recursions.values()) {
                    run.check();
                    recursion.join(n);
                }
                if (traced) {
                    requireNonNull(recursions.get(root())).values().forEach(history);
                }
            }
        }
        LongStream results = results(requireNonNull(recursions.get(root())));
        return new Residues(
                LongStream.concat(results, history.build()).map(field::residue).toArray(), multiplications);
    }

    /** The constants with no or one added queue, each at N and then at every N − 1ᵣ. */
    private LongStream results(BasisRecursion last) {
        return IntStream.concat(IntStream.of(0), Arrays.stream(root().withOneMoreCopy[0]))
                .boxed()
                .flatMapToLong(
                        i -> IntStream.rangeClosed(0, integers.chains().length).mapToLong(s -> last.value(i, s)));
    }
}
