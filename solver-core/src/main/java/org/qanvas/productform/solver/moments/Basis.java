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
 * The constants that are kept for one sub-model: those with up to {@code level} added queues. They are numbered by level,
 * and within the top level by how many kinds are added, which makes its linear system block triangular.
 */
final class Basis {
    final int[] multiplicities;
    final int level;
    final int[] present;
    final List<int[]> added = new ArrayList<>();
    /** Where the top level, and the one below it, start. */
    final int top;

    final int belowTop;
    /** For each constant below the top, the one with a further queue of each present kind. */
    final int[][] above;
    /** The sub-model with one queue fewer, by kind, for the kinds that are branched on. */
    final Map<Integer, Basis> branches;

    final List<Equation> equations = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    /**
     * A convolution expression for a top constant and a kind of queue, with the constant that lacks that queue in
     * {@code source}; or, for a negative kind, the population constraints of a constant below the top.
     */
    record Equation(int constant, int kind, Basis source, int without) {}

    private Basis(int[] multiplicities, int level, Map<Integer, Basis> branches, Run run) {
        this.multiplicities = multiplicities;
        this.level = level;
        this.branches = branches;
        present = present(multiplicities);
        int[] starts = new int[level + 1];
        for (int count = 0; count <= level; count++) {
            starts[count] = added.size();
            added.addAll(placements(count, run));
        }
        top = starts[level];
        belowTop = starts[level - 1];
        for (int[] vector : added) {
            run.check();
            numbers.put(key(vector), numbers.size());
        }
        above = IntStream.range(0, top)
                .peek(i -> run.check())
                .mapToObj(i -> Arrays.stream(present)
                        .map(kind -> number(moved(added.get(i), kind, 1)))
                        .toArray())
                .toArray(int[][]::new);
        listEquations(run);
    }

    /** A model's basis after those of all its sub-models, so that each comes after what it needs. */
    static List<Basis> tree(int[] multiplicities, int chains, int branching, Run run) {
        Map<List<Integer>, Basis> known = new LinkedHashMap<>();
        grow(multiplicities, chains, branching, known, run);
        return List.copyOf(known.values());
    }

    /** The level at which the equations are enough: R without branches, else max(1, R − B). */
    static int level(int kinds, int chains, int branching) {
        return Math.max(1, chains - Math.min(branching, kinds));
    }

    private static Basis grow(
            int[] multiplicities, int chains, int branching, Map<List<Integer>, Basis> known, Run run) {
        Basis basis = known.get(key(multiplicities));
        if (basis == null) {
            int[] present = present(multiplicities);
            Map<Integer, Basis> branches = new LinkedHashMap<>();
            for (int i = Math.max(0, present.length - branching); present.length > 1 && i < present.length; i++) {
                branches.put(present[i], grow(moved(multiplicities, present[i], -1), chains, branching, known, run));
            }
            basis = new Basis(multiplicities, level(present.length, chains, branching), branches, run);
            known.put(key(multiplicities), basis);
        }
        return basis;
    }

    int size() {
        return added.size();
    }

    private List<int[]> placements(int count, Run run) {
        List<int[]> vectors = new ArrayList<>();
        if (present.length == 0) {
            return count == 0 ? List.of(multiplicities) : vectors;
        }
        Combinatorics.forEachPlacement(count, present.length, placement -> {
            run.check();
            int[] vector = new int[multiplicities.length];
            for (int i = 0; i < present.length; i++) {
                vector[present[i]] = placement[i];
            }
            vectors.add(vector);
        });
        return vectors.stream()
                .collect(Collectors.groupingBy(vector -> present(vector).length, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** From the last block to the first, and in each the sparse equations before the population constraints. */
    private void listEquations(Run run) {
        for (int support = present.length; support >= 0; support--) {
            for (int i = size() - 1; i >= belowTop; i--) {
                run.check();
                int[] vector = added.get(i);
                if (present(vector).length != support) {
                    continue;
                }
                if (i < top) {
                    equations.add(new Equation(i, -1, this, i));
                }
                for (int kind : i < top ? new int[0] : present) {
                    Basis source = vector[kind] > 0 ? this : branches.get(kind);
                    if (source != null) {
                        equations.add(new Equation(
                                i, kind, source, source.number(vector[kind] > 0 ? moved(vector, kind, -1) : vector)));
                    }
                }
            }
        }
    }

    private int number(int[] vector) {
        return requireNonNull(numbers.get(key(vector)));
    }

    private static int[] present(int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(kind -> counts[kind] > 0)
                .toArray();
    }

    private static int[] moved(int[] vector, int kind, int by) {
        int[] result = vector.clone();
        result[kind] += by;
        return result;
    }

    private static List<Integer> key(int[] vector) {
        return Arrays.stream(vector).boxed().toList();
    }
}
