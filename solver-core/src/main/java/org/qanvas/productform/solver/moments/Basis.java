package org.qanvas.productform.solver.moments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.Combinatorics;

/**
 * The constants that the method keeps for one model or sub-model: those of the model with up to {@code level} further
 * copies of its queues. Queues with equal demands are one kind, so a constant is named by how many copies of each kind
 * are added.
 *
 * <p>Constants are numbered by level, which is their number of copies. Within a level they are numbered by how many
 * kinds are added, which makes the top level's linear system block triangular. Constant 0 is the model itself.
 */
final class Basis {
    /** How many queues of each kind this model has. */
    final int[] multiplicities;

    final int level;

    /** The kinds of which it has at least one. */
    final int[] presentKinds;

    /** For each constant, the added copies by kind. */
    final List<int[]> addedCopies = new ArrayList<>();

    /** The first constant of the top level. */
    final int firstOfTop;

    /** The first constant of the level below the top. */
    final int firstBelowTop;

    /** For each constant below the top, the one with a further queue of each present kind. */
    final int[][] withOneMoreCopy;

    /** The sub-model with one queue fewer, by kind, for the kinds that are branched on. */
    final Map<Integer, Basis> branches;

    final List<Equation> equations = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    /**
     * An equation for the top level's constants. There are two sorts.
     *
     * <p>A convolution expression takes one queue of a kind out of a top constant: G(N) = G⁻(N) + Σᵣ Dᵣ·G(N − 1ᵣ). A
     * population constraint belongs to a constant just below the top, and stands for one row for each full chain:
     * Nᵣ·G(N) = Zᵣ·G(N − 1ᵣ) + Σₖ mₖ·Dₖᵣ·G⁺ᵏ(N − 1ᵣ), where mₖ counts the queues of kind k and G⁺ᵏ has one more.
     *
     * @param kind the kind that is taken out, or {@link #NO_KIND} for a population constraint
     * @param source the basis that holds G⁻: this one, or that of a branch
     * @param without the number of G⁻ in that basis
     */
    record Equation(int constant, int kind, Basis source, int without) {
        private static final int NO_KIND = -1;

        boolean isPopulationConstraint() {
            return kind == NO_KIND;
        }
    }

    private Basis(int[] multiplicities, int level, Map<Integer, Basis> branches, Run run) {
        this.multiplicities = multiplicities;
        this.level = level;
        this.branches = branches;
        presentKinds = kindsIn(multiplicities);
        int[] starts = new int[level + 1];
        for (int count = 0; count <= level; count++) {
            starts[count] = addedCopies.size();
            addedCopies.addAll(placements(count, run));
        }
        firstOfTop = starts[level];
        firstBelowTop = starts[level - 1];
        for (int[] vector : addedCopies) {
            run.check();
            numbers.put(key(vector), numbers.size());
        }
        withOneMoreCopy = IntStream.range(0, firstOfTop)
                .peek(i -> run.check())
                .mapToObj(i -> Arrays.stream(presentKinds)
                        .map(kind -> number(changed(addedCopies.get(i), kind, 1)))
                        .toArray())
                .toArray(int[][]::new);
        listEquations(run);
    }

    /**
     * The bases of a model and all its sub-models. Each comes after those that it needs, so the model's own is last.
     */
    static List<Basis> tree(int[] multiplicities, int chains, int branching, Run run) {
        Map<List<Integer>, Basis> known = new LinkedHashMap<>();
        grow(multiplicities, chains, branching, known, run);
        return List.copyOf(known.values());
    }

    /** The level at which there are enough equations: R without branches, and max(1, R − B) with B of them. */
    static int level(int kinds, int chains, int branching) {
        return Math.max(1, chains - Math.min(branching, kinds));
    }

    /**
     * A model's basis, made after those of its branches unless it is known. The last kinds that are present are
     * branched on.
     */
    private static Basis grow(
            int[] multiplicities, int chains, int branching, Map<List<Integer>, Basis> known, Run run) {
        Basis basis = known.get(key(multiplicities));
        if (basis == null) {
            int[] presentKinds = kindsIn(multiplicities);
            Map<Integer, Basis> branches = new LinkedHashMap<>();
            for (int i = Math.max(0, presentKinds.length - branching);
                    presentKinds.length > 1 && i < presentKinds.length;
                    i++) {
                branches.put(
                        presentKinds[i],
                        grow(changed(multiplicities, presentKinds[i], -1), chains, branching, known, run));
            }
            basis = new Basis(multiplicities, level(presentKinds.length, chains, branching), branches, run);
            known.put(key(multiplicities), basis);
        }
        return basis;
    }

    int size() {
        return addedCopies.size();
    }

    /** The number of constants in the top level. */
    int topSize() {
        return size() - firstOfTop;
    }

    /** All ways to add so many copies, those with fewer kinds first. */
    private List<int[]> placements(int count, Run run) {
        List<int[]> vectors = new ArrayList<>();
        if (presentKinds.length == 0) {
            return count == 0 ? List.of(multiplicities) : vectors;
        }
        Combinatorics.forEachPlacement(count, presentKinds.length, placement -> {
            run.check();
            int[] vector = new int[multiplicities.length];
            for (int i = 0; i < presentKinds.length; i++) {
                vector[presentKinds[i]] = placement[i];
            }
            vectors.add(vector);
        });
        return vectors.stream()
                .collect(Collectors.groupingBy(vector -> kindsIn(vector).length, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Lists the equations from the last block to the first. In each block the convolution expressions, which are
     * sparse, come before the population constraints.
     */
    private void listEquations(Run run) {
        for (int kindsAdded = presentKinds.length; kindsAdded >= 0; kindsAdded--) {
            for (int i = size() - 1; i >= firstBelowTop; i--) {
                run.check();
                int[] vector = addedCopies.get(i);
                if (kindsIn(vector).length != kindsAdded) {
                    continue;
                }
                if (i < firstOfTop) {
                    equations.add(new Equation(i, Equation.NO_KIND, this, i));
                } else {
                    listConvolutions(i);
                }
            }
        }
    }

    /** Taking out an added copy stays within this basis. Taking out one of the model's own queues needs a branch. */
    private void listConvolutions(int constant) {
        int[] vector = addedCopies.get(constant);
        for (int kind : presentKinds) {
            Basis branch = branches.get(kind);
            if (vector[kind] > 0) {
                equations.add(new Equation(constant, kind, this, number(changed(vector, kind, -1))));
            } else if (branch != null) {
                equations.add(new Equation(constant, kind, branch, branch.number(vector)));
            }
        }
    }

    private int number(int[] vector) {
        return requireNonNull(numbers.get(key(vector)));
    }

    private static int[] kindsIn(int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(kind -> counts[kind] > 0)
                .toArray();
    }

    private static int[] changed(int[] vector, int kind, int by) {
        int[] result = vector.clone();
        result[kind] += by;
        return result;
    }

    private static List<Integer> key(int[] vector) {
        return Arrays.stream(vector).boxed().toList();
    }
}
