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

/** A way to run the method that meets no singular system: an order of chains, the bases, and perhaps perturbed demands. */
record MomentPlan(WholeDemands whole, List<Basis> tree) {
    private static final int MOST_ORDERS = 4;

    /** Tries other orders of the chains, and takes the one that needs the fewest digits of perturbation, if any. */
    static MomentPlan find(ClosedNetwork network, int branching, Run run) {
        int chains = network.chains();
        List<Basis> tree = Basis.tree(WholeDemands.of(network).multiplicities(), chains, branching, run);
        PrimeField field = new PrimeField(0, run::check);
        List<MomentPlan> candidates = new ArrayList<>();
        // The last chain is in no matrix, so each gets its turn at being last.
        for (int turn = 0; turn < Math.min(chains, MOST_ORDERS); turn++) {
            int shift = turn;
            int[] order =
                    IntStream.range(0, chains).map(r -> (r + shift) % chains).toArray();
            BitSet perturbed = new BitSet();
            for (int c = 1; c < chains; c++) {
                // The stage before was regular, so making the chain that it filled generic mends this one.
                perturbed.set(
                        c - 1,
                        !new MomentPlan(WholeDemands.of(network, order, perturbed), tree).isRegular(c, field, run));
            }
            candidates.add(new MomentPlan(WholeDemands.of(network, order, perturbed), tree));
            if (perturbed.isEmpty()) {
                if (turn > 0) {
                    run.note(
                            Cause.SOLVER_DETAIL,
                            "The linear system is singular with the chains in their own order, so they were filled in another.");
                }
                return candidates.get(turn);
            }
        }
        run.note(
                Cause.SOLVER_DETAIL,
                "The linear system is singular here, so some demands were perturbed, which moves no result by more than 1e-12.");
        return Collections.min(
                candidates, Comparator.comparingInt(plan -> plan.whole().primes()));
    }

    Basis root() {
        return tree.get(tree.size() - 1);
    }

    private boolean isRegular(int chain, PrimeField field, Run run) {
        return tree.stream().allMatch(basis -> new Stage(basis, whole, field, chain, run).isDetermined());
    }

    /** What one pass found, and how much work it counted. */
    record Residues(long[] values, double multiplications) {}

    /** Modulo one prime, the constants with no or one added queue, each at N and at every N − 1ᵣ; for a trace, then the basis after each job. */
    Residues residues(PrimeField field, Run run) {
        double multiplications = 0;
        Map<Basis, Stage> stages = Map.of();
        LongStream.Builder history = LongStream.builder();
        boolean traced = run.trace().isPresent();
        int chains = whole.chains().length;
        for (int c = 0; c < chains; c++) {
            Map<Basis, Stage> next = new LinkedHashMap<>();
            for (Basis basis : tree) {
                Stage stage = new Stage(basis, whole, field, c, run);
                if (!stage.isDetermined()) {
                    throw new SolverRefusal(
                            Cause.IMPRECISE, "it met a singular linear system that no perturbation mends");
                }
                multiplications += stage.work(whole.populations()[c]);
                next.put(basis, stage);
                stage.start(stages.get(basis), next);
            }
            stages = next;
            for (int n = 1; n <= whole.populations()[c]; n++) {
                for (Stage stage : stages.values()) {
                    run.check();
                    stage.join(n);
                }
                if (traced) {
                    requireNonNull(stages.get(root())).values().forEach(history);
                }
            }
        }
        Stage last = requireNonNull(stages.get(root()));
        LongStream results = IntStream.concat(IntStream.of(0), Arrays.stream(root().above[0]))
                .boxed()
                .flatMapToLong(i -> IntStream.rangeClosed(0, chains).mapToLong(s -> last.value(i, s)));
        return new Residues(
                LongStream.concat(results, history.build()).map(field::residue).toArray(), multiplications);
    }
}
